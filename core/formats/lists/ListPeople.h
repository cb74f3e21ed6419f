#pragma once

#include "core/formats/lists/ListColumns.h"

namespace pulmo {

/// Reads whom each row of a list or a diary names.
class ListPeople {
public:
    /// `births` has the birth date of each row, in a spelling that parseDate reads.
    ListPeople(const ListColumns& columns, QStringList births, std::optional<DateOrder> order);

    /// Throws InputError.
    Patient at(std::size_t row);
    /// What was assumed in the rows read so far.
    const QStringList& notes() const { return m_notes; }

private:
    QDate birthDateAt(std::size_t row) const;
    bool areBareHeightsInInches() const;
    std::optional<double> heightAt(std::size_t row) const;
    std::optional<double> weightAt(std::size_t row);
    Demographics bodyAt(std::size_t row);
    void addNames(std::size_t row, Patient& person) const;
    void addIdentifiers(std::size_t row, Patient& person) const;
    void note(const QString& text);

    const ListColumns& m_columns;
    const Table& m_table;
    QStringList m_births;
    std::optional<DateOrder> m_order;
    std::optional<Unit> m_heightUnit; ///< Of the numbers that have none of their own.
    bool m_isImperial = false;
    QStringList m_notes;
};

/// Not valid for an empty text. Throws InputError for one that is no date.
Timestamp listDateOf(const QString& text, std::optional<DateOrder> order);

} // namespace pulmo
