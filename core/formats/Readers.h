#pragma once

#include "core/formats/InputError.h"
#include "core/formats/text/Dates.h"
#include "core/formats/text/Units.h"
#include "core/records/Test.h"

#include <functional>

namespace pulmo {

struct ColumnMapping;

/// As the name of a column, says that the file has none for that channel.
inline constexpr QLatin1String noColumn("none");

/// Where a channel of an interrupter recording stands, and how it becomes kPa or L/s.
struct ChannelMap {
    QString column; ///< A heading, or a number from 1. Empty to go by the headings.
    std::optional<Unit> unit;
    std::optional<double> scale; ///< For volts or counts: the unit's worth of one of them, after `zero` is taken off.
    double zero = 0;
};

/// What a recording of pressure and flow must hold to be taken.
enum class RunContent {
    Interruptions,
    Breathing, ///< With or without closures.
    Flow       ///< As that, and with or without pressure. One without holds zeros in its place, and is not for storing.
};

/// Answers to what a file may leave open. What the file does state is never overruled, but for its direction,
/// which is only ever inferred, and its ambient conditions. FileContents::readAs shows which answers held.
struct ReadOptions {
    QString column;
    std::optional<Unit> unit; ///< Of flow or volume.
    std::optional<Unit> timeUnit;
    std::optional<double> rateHz;
    std::optional<bool> expirationNegative;
    std::optional<bool> isBtps;
    std::optional<Ambient> ambient;
    std::optional<double> expiredGasC;
    std::optional<DateOrder> dateOrder;
    bool readDate = true; ///< Off where the date is given or not needed, so that an unclear one raises no question.
    std::optional<Manoeuvre> manoeuvre; ///< Of a curve. Without it, forced unless the file says that it is slow.
    std::optional<TestKind> kind;       ///< Of a table, in place of what its headings suggest.
    ChannelMap pressure;
    ChannelMap flow;
    QString valveColumn;
    QString timeColumn;
    std::optional<double> millivoltsPerUnit; ///< Of an ECG table.
    /// For an import: also gives cancellations and steps of a challenge, as tests that are Test::isRetracted().
    bool withRetractions = false;
    RunContent runContent = RunContent::Interruptions;
    /// What a person says that each column of a table is, in place of its headings.
    std::shared_ptr<const ColumnMapping> mapping;
    QString sheet; ///< Of a workbook: a name, or a number from 1.
    /// Lets the reader of a large file leave the curves in it. The caller must then use FileContents::wholeTest.
    bool mayDeferCurves = false;
};

struct FileContents {
    std::vector<Test> tests;
    std::vector<InputError> refused; ///< Tests that could not be read, in a file whose others could.
    QStringList skipped;             ///< A sentence on each part of the file that is not a test of ours.
    QStringList columns;             ///< Of an interrupter recording, for mapping its channels anew.
    /// The columns, units and sign that the reader went by, whether from the file or from the options. An option that
    /// a reader does not put here counts as not followed, and the command line refuses its flag.
    ReadOptions readAs;
    /// Set if the tests lack their samples, which it reads from the file.
    std::function<void(Test&)> loadCurves;

    /// Throws InputError if the samples are still in the file, and that has changed.
    Test wholeTest(std::size_t position) const;
};

inline constexpr qint64 curveSizeLimit = 32LL << 20;
inline constexpr qint64 runSizeLimit = 128LL << 20;
inline constexpr qint64 fileSizeLimit = 256LL << 20;

/// Throws InputError for a file that cannot be opened, or that is over the limit.
QByteArray loadFile(const QString& path, qint64 limit = fileSizeLimit);

/// Picks a row of fileFormats() by content, never by the file's name, which is only recorded. Throws InputError.
FileContents readTests(const QByteArray& bytes, const QString& fileName, const ReadOptions& options = {});
/// Also reads a record of several files, such as WFDB.
FileContents readTestFile(const QString& path, const ReadOptions& options = {});

} // namespace pulmo
