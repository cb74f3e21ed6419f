#include "core/records/Values.h"

namespace pulmo {

const std::optional<double> Values::operator[](std::string_view key) const
{
    const auto found = m_values.find(key);
    return found == m_values.end() ? std::nullopt : std::optional(found->second);
}

void Values::set(std::string_view key, std::optional<double> value)
{
    if (value) {
        m_values.insert_or_assign(std::string(key), *value);
    } else if (const auto found = m_values.find(key); found != m_values.end()) {
        m_values.erase(found);
    }
}

void Values::set(const IndexValues& values)
{
    for (const IndexInfo& info : allIndices) {
        set(info.column, values[info.index]);
    }
}

IndexValues Values::indices() const
{
    IndexValues values;
    for (const IndexInfo& info : allIndices) {
        values[info.index] = (*this)[info.column];
    }
    return values;
}

} // namespace pulmo
