#pragma once

#include "core/reference/Index.h"

#include <functional>
#include <vector>

namespace pulmo {

/// One row of a table compiled in from resources/reference.
class CoefficientRow {
public:
    CoefficientRow(const std::vector<std::string_view>& headings, const std::vector<std::string_view>& cells)
        : m_headings(headings), m_cells(cells)
    {
    }

    std::string_view text(std::string_view heading) const;
    double number(std::string_view heading) const;
    Index index() const { return fromKey<Index>(text("index")).value(); }
    Sex sex() const { return fromKey<Sex>(text("sex")).value(); }
    std::optional<Group> group() const { return fromKey<Group>(text("ethnicity")); }

private:
    const std::vector<std::string_view>& m_headings;
    const std::vector<std::string_view>& m_cells;
};

void forEachRow(std::string_view table, const std::function<void(const CoefficientRow&)>& visit);

} // namespace pulmo
