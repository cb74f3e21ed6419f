#include "core/reference/CoefficientTable.h"

#include <charconv>
#include <map>
#include <stdexcept>
#include <string>

namespace pulmo {
namespace {

std::vector<std::string_view> split(std::string_view text, char separator)
{
    std::vector<std::string_view> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

} // namespace

std::string_view CoefficientRow::text(std::string_view heading) const
{
    const auto column = std::find(m_headings.begin(), m_headings.end(), heading) - m_headings.begin();
    return m_cells.at(static_cast<std::size_t>(column));
}

double CoefficientRow::number(std::string_view heading) const
{
    const std::string_view cell = text(heading);
    double value = 0;
    const auto [end, error] = std::from_chars(cell.begin(), cell.end(), value);
    if (error != std::errc() || end != cell.end()) {
        throw std::logic_error("a reference table holds '" + std::string(cell) + "' where a number belongs");
    }
    return value;
}

void forEachRow(std::string_view table, const std::function<void(const CoefficientRow&)>& visit)
{
    static const std::map<std::string_view, std::string_view> tables{
#include "ReferenceTables.inc"
    };
    const std::vector<std::string_view> lines = split(tables.at(table), '\n');
    const std::vector<std::string_view> headings = split(lines.front(), ',');
    for (std::size_t i = 1; i < lines.size(); ++i) {
        if (!lines[i].empty()) {
            visit(CoefficientRow(headings, split(lines[i], ',')));
        }
    }
}

} // namespace pulmo
