#include "reports/exports/SheetFile.h"

#include "core/records/Strings.h"
#include "reports/exports/Csv.h"

#include <cmath>

namespace pulmo {
namespace {

QByteArray csvRowOf(const std::vector<SheetCell>& cells)
{
    QString row;
    row.reserve(8 * std::ssize(cells));
    for (const SheetCell& cell : cells) {
        if (const double* number = std::get_if<double>(&cell)) {
            row += csvNumber(*number);
        } else if (const QString* text = std::get_if<QString>(&cell)) {
            row += csvCell(*text);
        }
        row += ',';
    }
    row.back() = '\n';
    return row.toUtf8();
}

} // namespace

void SheetRow::add(std::string_view name, SheetCell cell, std::string_view suffix)
{
    if (m_headings != nullptr) {
        *m_headings << toQString(name) + toQString(m_ending) + toQString(suffix);
    }
    m_cells.push_back(std::move(cell));
}

void SheetRow::addRounded(std::string_view name, std::optional<double> value, std::string_view suffix)
{
    add(name, value && std::isfinite(*value) ? SheetCell(std::round(*value * 1e4) / 1e4) : SheetCell(), suffix);
}

SheetFile::SheetFile(const QString& path, const QString& archiveAddress, const QStringList& headings)
    : m_csv("\xef\xbb\xbf" + csvRow(headings))
{
    if (path.endsWith(".xlsx", Qt::CaseInsensitive)) {
        m_book.emplace(WorkFolder::placeFor(archiveAddress), headings);
    }
}

void SheetFile::add(const SheetRow& row)
{
    if (m_book) {
        m_book->add(row.cells());
    } else {
        m_csv += csvRowOf(row.cells());
    }
    ++m_rowCount;
}

QByteArray SheetFile::finish()
{
    return m_book ? m_book->finish() : m_csv;
}

} // namespace pulmo
