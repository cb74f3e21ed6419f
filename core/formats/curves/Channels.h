#pragma once

#include "core/formats/Readers.h"
#include "core/formats/text/TableLayout.h"

namespace pulmo {

/// The columns of a recording, whatever file they came in. The functions keep alive what they read from.
struct Channels {
    std::vector<Column> columns;
    /// As written, and as long for each column. An empty cell holds no number. Throws InputError for text.
    std::function<std::vector<double>(std::size_t column)> valuesOf;
    /// 0 in a file that has no lines.
    std::function<int(std::size_t row)> lineOf = [](std::size_t /*row*/) { return 0; };
    std::optional<double> rateHz; ///< As the file states it, apart from any column of times.
    std::function<bool(std::size_t column)> hasValues = [](std::size_t /*column*/) { return true; };
    /// Throws InputError if the last number looks cut off.
    std::function<void()> checkEnd = [] {};
    /// Whom the file names. Throws InputError for two people.
    std::function<Patient(std::optional<DateOrder>)> patient = [](std::optional<DateOrder> /*order*/) {
        return Patient();
    };
    QString preamble;    ///< Free text, which may give a date and ambient conditions.
    Timestamp startedAt; ///< Where the format has a field for it.
    QStringList notes;

    bool hasHeader() const;
    /// With what the file says of it, and no trial.
    Test emptyTest(const ReadOptions& options) const;
};

/// A recording that is sound, but holds nothing of what was looked for. Other blocks of its file may.
class NothingRecorded : public InputError {
public:
    using InputError::InputError;
};

/// Maps the columns to time, pressure, flow and valve, and makes an interrupter test of them.
/// Throws InputError, with a question where an option would settle it.
FileContents readChannels(const Channels& channels, const ReadOptions& options);

} // namespace pulmo
