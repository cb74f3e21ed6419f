#pragma once

#include "core/formats/lists/Lists.h"
#include "core/formats/text/Table.h"
#include "core/formats/text/TextDecoding.h"
#include "core/formats/text/TimeOfDay.h"

#include <map>

namespace pulmo {

enum class ListField {
    Number,
    Pesel,
    FamilyName,
    GivenName,
    Name,
    BirthDate,
    Sex,
    Height,
    Weight,
    Group,
    Diagnosis,
    Date,
    Time,
    DayPart,
    Stage
};

/// A column of measurements. A diary may have one for the morning and one for the evening.
struct DiaryColumn {
    std::size_t column = 0;
    Index index = Index::Pef;
    std::optional<DayPart> part;
    bool isOneTry = false; ///< As "PEF 2": the best of such columns counts.
};

/// A table whose columns have been told apart by their English or Polish headings.
class ListColumns {
public:
    /// Throws InputError.
    explicit ListColumns(const QByteArray& bytes);

    const Table& table() const { return m_table; }
    std::optional<ListKind> kind() const;
    /// Whether it was meant as a list, even if it lacks a column.
    bool looksLikeOne() const { return m_columns.size() + m_measurements.size() >= 2; }
    const std::vector<DiaryColumn>& measurements() const { return m_measurements; }
    /// Of a column that means the same as an earlier one, if there is any.
    const QString& twinTitle() const { return m_twinTitle; }
    const QStringList& unusedTitles() const { return m_unused; }
    const QString& guessedEncoding() const { return m_decoded.guessedEncoding; }

    std::optional<std::size_t> column(ListField field) const;
    /// Empty if there is no such column, or no value.
    QString text(std::size_t row, ListField field) const;
    /// From its column, or else from any other cell that holds just "PM", "evening" or the like.
    QString dayPartText(std::size_t row) const;
    /// By any cell of the row that says so.
    bool isAfterMedication(std::size_t row) const;

private:
    void addColumn(std::size_t column);
    /// Whether most of its filled cells pass.
    bool mostlyHolds(std::size_t column, const std::function<bool(const QString&)>& passes) const;

    DecodedText m_decoded;
    Table m_table;
    std::map<ListField, std::size_t> m_columns;
    std::vector<DiaryColumn> m_measurements;
    std::vector<std::size_t> m_otherColumns; ///< Any of which may say that a reading followed medication.
    QStringList m_unused;
    QString m_twinTitle;
};

} // namespace pulmo
