#include "app/cli/AddedColumns.h"

#include "core/formats/InputError.h"
#include "core/records/Json.h"
#include "reports/exports/Csv.h"

namespace pulmo::cli {
namespace {

class ExtendedTable {
public:
    ExtendedTable(const Table& table, const AddedColumns& added) : m_table(table), m_added(added)
    {
        for (std::size_t i = 0; i < table.columns().size(); ++i) {
            if (!added.headings.contains(table.columns()[i].title, Qt::CaseInsensitive)) {
                m_kept.push_back(i);
                m_headings << table.columns()[i].title;
            }
        }
    }

    void printCsv() const
    {
        QByteArray csv = csvRow(m_headings + m_added.headings);
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            QStringList cells;
            for (const std::size_t column : m_kept) {
                // A decimal comma would not survive in a table with commas between its cells.
                const QString text = m_table.text(row, column);
                const std::optional<double> number = text.contains(',') ? numberAt(row, column) : std::nullopt;
                cells << (number ? csvNumber(number) : text);
            }
            for (const auto& value : m_added.compute(row)) {
                cells << (value.isDouble() ? csvNumber(value.toDouble()) : value.toString());
            }
            csv += csvRow(cells);
            if (csv.size() > 1 << 16) {
                print(std::exchange(csv, {}));
            }
        }
        print(csv);
    }

    QJsonArray rows() const
    {
        QJsonArray all;
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            QJsonObject json;
            for (const std::size_t column : m_kept) {
                const std::optional<double> number = numberAt(row, column);
                json[m_table.columns()[column].title] =
                    number ? QJsonValue(*number) : textOrNull(m_table.text(row, column));
            }
            const QJsonArray values = m_added.compute(row);
            for (qsizetype i = 0; i < values.size(); ++i) {
                json[m_added.headings[i]] = values[i];
            }
            all.append(json);
        }
        return all;
    }

private:
    std::optional<double> numberAt(std::size_t row, std::size_t column) const
    {
        try {
            return m_added.isNumeric(column) ? m_table.number(row, column) : std::nullopt;
        } catch (const InputError&) {
            return std::nullopt; // It stays as written, and the command names it.
        }
    }

    const Table& m_table;
    const AddedColumns& m_added;
    std::vector<std::size_t> m_kept;
    QStringList m_headings;
};

} // namespace

void printWithColumns(const Call& call, const Table& table, const AddedColumns& added, QJsonObject json)
{
    const ExtendedTable extended(table, added);
    if (call.wantsJson()) {
        json["rows"] = extended.rows();
        print(json);
    } else {
        extended.printCsv();
    }
}

} // namespace pulmo::cli
