#pragma once

#include "core/formats/Dates.h"
#include "core/formats/InputError.h"
#include "core/formats/Units.h"
#include "core/records/Test.h"

namespace pulmo {

/// Answers to what a file may leave open. What the file does state is never overruled, but for its direction,
/// which is only ever inferred, and its ambient conditions.
struct ReadOptions {
    QString column;
    std::optional<Unit> unit; ///< Of flow or volume.
    std::optional<Unit> timeUnit;
    std::optional<double> rateHz;
    std::optional<bool> expirationNegative;
    std::optional<bool> isBtps;
    std::optional<Ambient> ambient;
    std::optional<DateOrder> dateOrder;
    bool readDate = true; ///< Off where the date is given or not needed, so that an unclear one raises no question.
};

struct FileContents {
    std::vector<Test> tests;
    std::vector<InputError> refused; ///< Tests that could not be read, in a file whose others could.
    QStringList skipped;             ///< A sentence on each part of the file that is not a test of ours.
};

inline constexpr qint64 curveSizeLimit = 32LL << 20;
inline constexpr qint64 fileSizeLimit = 256LL << 20;

/// Throws InputError for a file that cannot be opened, or that is over the limit.
QByteArray loadFile(const QString& path, qint64 limit = fileSizeLimit);

/// Picks the reader by content, never by the file's name, which is only recorded. Throws InputError.
FileContents readTests(const QByteArray& bytes, const QString& fileName, const ReadOptions& options = {});
FileContents readTestFile(const QString& path, const ReadOptions& options = {});

} // namespace pulmo
