#pragma once

#include "core/formats/lists/SubjectTable.h"
#include "core/records/Values.h"
#include "core/reference/LungIndex.h"

namespace pulmo {

/// The columns of lung volumes and of transfer in a table of people.
class LungColumns {
public:
    /// Throws InputError if a quantity has two columns, or a unit that is not its own.
    explicit LungColumns(const Table& table);

    /// In the table's order. A heading's unit says which of twins it is; with none, "tlco" is SI and "dlco" is not.
    std::vector<LungIndex> indices() const;
    bool holds(std::size_t column) const;
    /// Adds to `problems` for each cell that cannot be used.
    Values row(std::size_t position, std::vector<InputError>& problems) const;

private:
    struct Measured {
        LungIndex index;
        std::size_t column;
        double toInner;
    };

    const Table& m_table;
    std::vector<Measured> m_measured;
};

} // namespace pulmo
