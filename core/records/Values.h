#pragma once

#include "core/reference/Index.h"

#include <map>
#include <string>

namespace pulmo {

/// Numbers by the keys of the catalogue of parameters, in its units. One that is absent was not measured.
class Values {
public:
    // The results are const, so that an assignment to one does not compile.
    const std::optional<double> operator[](std::string_view key) const;
    const std::optional<double> operator[](Index index) const { return (*this)[infoOf(index).column]; }
    template <typename Enum>
    requires std::is_enum_v<Enum>
    const std::optional<double> operator[](Enum keyed) const { return (*this)[keyOf(keyed)]; }

    /// With no value, it removes the key.
    void set(std::string_view key, std::optional<double> value);
    void set(const IndexValues& values);
    /// The spirometric ones.
    IndexValues indices() const;

    bool empty() const { return m_values.empty(); }
    auto begin() const { return m_values.begin(); }
    auto end() const { return m_values.end(); }
    bool operator==(const Values&) const = default;

private:
    std::map<std::string, double, std::less<>> m_values;
};

} // namespace pulmo
