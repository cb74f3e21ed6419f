#pragma once

#include "core/formats/lists/ListHeadings.h"
#include "core/formats/lists/Lists.h"
#include "core/formats/text/Table.h"

#include <map>

namespace pulmo {

/// A table whose columns have been told apart by their headings.
class ListColumns {
public:
    /// `pefColumn` is a person's word that a column such as "Value" holds PEF: its heading, or its number from 1.
    ListColumns(Table table, const QString& pefColumn);

    const Table& table() const { return m_table; }
    std::optional<ListKind> kind() const;
    /// Whether it was meant as a list, even if it lacks a column.
    bool looksLikeOne() const { return m_columns.size() + m_measurements.size() >= 2; }
    const std::vector<DiaryColumn>& measurements() const { return m_measurements; }
    /// Of the measurements that are taken as PEF though nothing says that they are, and only a person can.
    const QStringList& doubtfulTitles() const { return m_doubtful; }
    bool followsPefColumn() const { return m_followsPefColumn; }
    /// Of a column that means the same as an earlier one, if there is any.
    const QString& twinTitle() const { return m_twinTitle; }
    /// On the columns that are left out, and those whose meaning is inferred.
    QStringList notes() const;

    std::optional<std::size_t> column(ListField field) const;
    /// Those after the first, such as an NHS number beside a hospital's own.
    const std::vector<std::size_t>& furtherIdColumns() const { return m_furtherIds; }
    /// Empty if there is no such column, or no value.
    QString text(std::size_t row, ListField field) const;
    /// From its column, or else from any other cell that holds just "PM", "evening" or the like.
    QString dayPartText(std::size_t row) const;
    /// By any cell of the row that says so.
    bool isAfterMedication(std::size_t row) const;

private:
    void addColumn(std::size_t column);
    void addField(std::size_t column, ListField field);
    void addMeasurement(const DiaryColumn& measured);
    void addOther(std::size_t column);
    void settleUnnamed(const QString& pefColumn);
    bool speaksOfPeakFlow() const;
    /// Whether most of its filled cells pass.
    bool mostlyHolds(std::size_t column, const std::function<bool(const QString&)>& passes) const;

    Table m_table;
    std::map<ListField, std::size_t> m_columns;
    std::vector<std::pair<ListField, std::size_t>> m_secondChoices;
    std::vector<std::size_t> m_furtherIds;
    std::vector<DiaryColumn> m_measurements;
    std::vector<DiaryColumn> m_unnamed;
    std::vector<std::size_t> m_otherColumns; ///< Any of which may say that a reading followed medication.
    QStringList m_unused;
    QStringList m_afterMedication;
    QStringList m_takenAsPef;
    QStringList m_doubtful;
    bool m_followsPefColumn = false;
    QString m_twinTitle;
};

} // namespace pulmo
