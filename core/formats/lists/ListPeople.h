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
    /// For a list of patients: a height or weight that cannot be used is left out, with a note.
    Patient listedAt(std::size_t row);
    /// The name and ID as they are written, to show whose row was refused.
    Patient writtenAt(std::size_t row) const;
    /// What was assumed in the rows read so far.
    QStringList notes() const;

private:
    QDate birthDateAt(std::size_t row) const;
    bool areBareHeightsInInches() const;
    std::optional<double> heightAt(std::size_t row) const;
    std::optional<double> weightAt(std::size_t row);
    Demographics sexAndGroupAt(std::size_t row);
    Patient unmeasuredAt(std::size_t row);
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
    QStringList m_heightsLeftOut;
    QStringList m_weightsLeftOut;
};

/// Not valid for an empty text. Throws InputError for one that is no date.
Timestamp listDateOf(const QString& text, std::optional<DateOrder> order);

} // namespace pulmo
