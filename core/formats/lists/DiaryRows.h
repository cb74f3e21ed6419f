#pragma once

#include "core/formats/lists/ListDates.h"
#include "core/formats/lists/ListPeople.h"

namespace pulmo {

/// Gives `list` a row for each sitting of the diary, with its units and notes. Throws InputError.
void readDiaryRows(const ListColumns& columns, const DateColumn& days, std::optional<DateOrder> order,
                   ListPeople& people, List& list);

/// Runs `read`. If that refuses the row, without a question, the list gets the refusal in its place.
void readRowOrRefuse(const Table& table, std::size_t row, List& list, const std::function<void()>& read);

} // namespace pulmo
