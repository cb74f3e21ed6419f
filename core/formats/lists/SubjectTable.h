#pragma once

#include "core/formats/InputError.h"
#include "core/formats/text/Table.h"
#include "core/reference/Index.h"

namespace pulmo {

/// A table with one person a row: sex, age, height, perhaps a group, and any measured indices.
class SubjectTable {
public:
    /// Throws InputError if sex, age or height has no column, or if a quantity has two.
    explicit SubjectTable(const QByteArray& bytes, const QString& sheet = {});

    struct Row {
        std::optional<Subject> subject;
        QString groupText; ///< As written, for a message when it names no group.
        IndexValues measured;
        std::vector<InputError> problems; ///< One for each cell that could not be used.
    };

    const Table& table() const { return m_table; }
    /// In the table's order, then FEV1/FVC if only its two volumes are given.
    const std::vector<Index>& indices() const { return m_indices; }
    /// Headings such as "FEV1 (post)", which name an index and something more, and are not used.
    const QStringList& unclearTitles() const { return m_unclearTitles; }
    bool hasGroups() const { return m_group.has_value(); }
    /// Whether sex and group are the numbers of the GLI's own tables, which a column "ethnic" of 1 to 5 shows.
    bool hasGliCodes() const { return m_hasGliCodes; }
    bool isNumeric(std::size_t column) const;
    Row row(std::size_t position) const;

private:
    struct Quantity {
        std::size_t column = 0;
        Unit unit;
        Range plausible;
        QString unitName;
    };

    std::optional<double> read(std::size_t row, const Quantity& quantity, bool required, Row& result) const;

    Table m_table;
    std::optional<std::size_t> m_sex;
    std::optional<std::size_t> m_group;
    std::optional<Quantity> m_age;
    std::optional<Quantity> m_height;
    PerIndex<std::optional<Quantity>> m_measured;
    std::vector<Index> m_indices;
    QStringList m_unclearTitles;
    bool m_hasGliCodes = false;
};

} // namespace pulmo
