#pragma once

#include "core/formats/Readers.h"
#include "core/formats/text/TableLayout.h"

namespace pulmo {

/// The columns of a recording from a data logger, whatever file they came in.
struct Channels {
    std::vector<Column> columns;
    /// As written. An empty cell holds no number. Throws InputError for text.
    std::function<std::vector<double>(std::size_t column)> valuesOf;
    std::function<int(std::size_t row)> lineOf;
    std::optional<double> rateHz; ///< As the file states it, apart from any column of times.
};

/// Maps the columns to time, pressure, flow and valve, and makes an interrupter test of them.
/// Throws InputError, with a question where an option would settle it.
FileContents readChannels(const Channels& channels, const ReadOptions& options);

} // namespace pulmo
