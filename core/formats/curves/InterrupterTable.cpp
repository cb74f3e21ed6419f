#include "core/formats/curves/InterrupterTable.h"

#include "core/formats/curves/CurveColumns.h"
#include "core/formats/curves/CurveReader.h"
#include "core/formats/curves/ListedBlows.h"
#include "core/formats/curves/MouthColumns.h"
#include "core/formats/curves/TableChannels.h"
#include "core/formats/text/NamedPatient.h"
#include "core/occlusion/Closures.h"
#include "core/occlusion/FlowStops.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"
#include "core/spirometry/Breaths.h"

namespace pulmo {
namespace {

/// Where a table's header lies depends on the headings that are looked for, so each reading finds it anew.
struct SignalSource {
    std::vector<Column> columns;
    std::function<std::vector<Channels>()> forRun;
    std::function<std::vector<Channels>()> forCurve;
};

bool isMouthHeading(const Heading& heading)
{
    return isCurveHeading(heading) || isValveHeading(heading) ||
           !mouthColumns({{{}, heading}}, Dimension::Pressure).empty();
}

Table runTableOf(const QString& text)
{
    // A logger's headings, such as "ai0", mean nothing here, but a person maps the channels by them.
    const auto isAnyHeading = [](const Heading& heading) { return !heading.words.isEmpty(); };
    const std::optional<TableLayout> layout = findTable(text, isMouthHeading);
    const std::optional<TableLayout> loose = layout && layout->hasHeader ? std::nullopt : findTable(text, isAnyHeading);
    if (!layout) {
        return {text, isMouthHeading}; // It says why.
    }
    const bool takesAny = loose && loose->columns.size() == layout->columns.size();
    return {takesAny ? *loose : *layout, text, Rows::Samples};
}

void addBlock(Test& whole, Test block)
{
    // One day apart may be one sitting that passed midnight.
    if (block.has<Recording>() && std::abs(whole.takenAt.date.daysTo(block.takenAt.date)) > 1) {
        throw InputError(Text::tr("the blocks were recorded on different days; export each test by itself"));
    }
    whole.claimed = joinedClaims(whole.claimed, block.claimed);
    whole.trials.push_back(std::move(block.trials.front()));
    whole.notes << block.notes;
}

/// A recorder starts a block wherever it was stopped, so some hold only a calibration or a false start.
FileContents readBlocks(const std::vector<Channels>& blocks, const std::function<FileContents(const Channels&)>& read)
{
    if (blocks.size() == 1) {
        return read(blocks.front());
    }
    std::vector<FileContents> parts;
    std::vector<InputError> causes;
    QStringList leftOut;
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        try {
            parts.push_back(read(blocks[i]));
        } catch (const NothingRecorded& cause) {
            causes.push_back(cause);
            leftOut << QString::number(i + 1);
        }
    }
    if (parts.empty()) {
        throw InputError(causes.front());
    }
    Test& test = parts.front().tests.front();
    for (std::size_t i = 1; i < parts.size(); ++i) {
        addBlock(test, std::move(parts[i].tests.front()));
    }
    test.notes.removeDuplicates();
    if (!hasNotice(test.notes, "listed-blows") && !hasNotice(test.notes, "listed-blows-unnamed")) {
        test.notes << notice("labchart-blocks", blocks.size());
    }
    if (!leftOut.isEmpty()) {
        test.notes << notice(test.has<Recording>() ? "blocks-without-blow" : "blocks-without-occlusion",
                             leftOut.join(", "));
    }
    return std::move(parts.front());
}

FileContents readRuns(const SignalSource& source, const ReadOptions& options)
{
    return readBlocks(source.forRun(), [&](const Channels& block) { return readChannels(block, options); });
}

/// A forced blow that was recorded with its pressure can hold a cough, which also stops the flow.
bool holdsOcclusions(const Trial& trial)
{
    const MouthSignals& mouth = trial.mouth();
    const Range flows = extremesOf(mouth.flow);
    const bool isQuietBreathing = std::max(flows.high, -flows.low) < 2.6;
    const FlowStops stops(mouth.flow, mouth.intervalS);
    return isQuietBreathing || stops.recurInBreaths() || stops.buildUp(mouth.pressure);
}

/// Whether a shutter has cut the curve, whatever the other columns are called and whichever their units.
bool isInterrupted(const Recording& recording, const Channels& channels)
{
    const bool isFlow = recording.signal == Signal::Flow;
    const std::vector<double> flow =
        isFlow ? recording.samples : leastSquaresSlope(recording.samples, recording.intervalS, 1);
    const FlowStops stops(flow, recording.intervalS);
    if (stops.empty()) {
        return false;
    }
    // A volume that is counted in coarse steps stands still between them, so its stops alone prove nothing.
    if (isFlow && stops.recurInBreaths()) {
        return true;
    }
    for (std::size_t column = 0; column < channels.columns.size(); ++column) {
        try {
            if (const std::vector<double> other = channels.valuesOf(column);
                other.size() == flow.size() && stops.buildUp(other)) {
                return true;
            }
        } catch (const InputError&) {
            continue; // A column of text is no pressure.
        }
    }
    return false;
}

QString regularBreathingCause()
{
    return Text::tr("the recording holds regular breathing and no forced expiration, so it is no spirometry; with "
                    "a pressure channel it can be read for tidal breathing and passive mechanics");
}

/// Missing if a shutter interrupts the flow.
std::optional<FileContents> readBlows(const SignalSource& source, const ReadOptions& options)
{
    bool hasShutter = false;
    FileContents contents = readBlocks(source.forCurve(), [&](const Channels& block) {
        FileContents curve = readCurve(block, options);
        const Trial& trial = curve.tests.front().trials.front();
        hasShutter = hasShutter || isInterrupted(trial.as<Recording>(), block);
        if (!hasShutter && trial.manoeuvre == Manoeuvre::Forced && isRegularBreathing(traceOf(trial.as<Recording>()))) {
            throw NothingRecorded(regularBreathingCause());
        }
        return curve;
    });
    return hasShutter ? std::nullopt : std::optional(std::move(contents));
}

/// For columns that their headings do not settle. `asInterrupter` is why they could not be read as occlusions, if that
/// was tried.
std::optional<FileContents> readBlowsOr(const std::optional<InputError>& asInterrupter, const SignalSource& source,
                                        const ReadOptions& options)
{
    try {
        return readBlows(source, options);
    } catch (const InputError& asCurve) {
        if (asCurve.message() == regularBreathingCause()) {
            throw;
        }
        // Both readers ask for units, and only this one's questions can settle both kinds of file.
        if (asInterrupter && (!asCurve.question() || asInterrupter->question() == Question::Channels)) {
            throw InputError(*asInterrupter);
        }
        throw;
    }
}

FileContents readInterruptedCurve(const SignalSource& source, const ReadOptions& options)
{
    try {
        return readRuns(source, options);
    } catch (const InputError& refusal) {
        if (refusal.question() != Question::Channels) {
            throw;
        }
        throw InputError(Question::Channels,
                         Text::tr("a shutter interrupts the flow, so this is no blow; but %1").arg(refusal.message()),
                         refusal.choices());
    }
}

FileContents readSource(const SignalSource& source, const ReadOptions& options)
{
    if (options.kind == TestKind::Spirometry) {
        std::optional<FileContents> blows = readBlows(source, options);
        if (!blows) {
            throw InputError(Text::tr("a shutter interrupts the flow, so the file holds occlusions, not spirometry"));
        }
        return std::move(*blows);
    }
    const bool hasValve = std::ranges::any_of(source.columns, isValveHeading, &Column::heading);
    const bool hasPressure = !mouthColumns(source.columns, Dimension::Pressure).empty();
    if (options.kind == TestKind::Interrupter || options.runContent != RunContent::Interruptions ||
        (hasPressure && hasValve)) {
        return readRuns(source, options);
    }
    std::optional<InputError> asInterrupter;
    if (hasPressure && !mouthColumns(source.columns, Dimension::Flow).empty()) {
        try {
            FileContents contents = readRuns(source, options);
            if (holdsOcclusions(contents.tests.front().trials.front())) {
                return contents;
            }
        } catch (const InputError& refusal) {
            asInterrupter = refusal;
        }
    }
    std::optional<FileContents> blows = readBlowsOr(asInterrupter, source, options);
    return blows ? std::move(*blows) : readInterruptedCurve(source, options);
}

FileContents readChosenBlocks(const std::vector<Channels>& blocks, const ReadOptions& options)
{
    const auto all = [&] { return blocks; };
    const SignalSource source{blocks.front().columns, all, all};
    try {
        return readSource(source, options);
    } catch (const UnknownColumns&) {
        // The inputs of a card, such as "ai0" and "ai1", are most often pressure and flow, so those are asked for.
        if (options.kind || source.columns.size() < 2) {
            throw;
        }
        return readRuns(source, options);
    }
}

} // namespace

FileContents readSignals(const std::vector<Channels>& blocks, const ReadOptions& options)
{
    const std::optional<std::vector<Channels>> blows = chosenBlows(blocks, options.column);
    if (!blows) {
        return readChosenBlocks(blocks, options);
    }
    ReadOptions settled = options;
    settled.column.clear();
    FileContents contents = readChosenBlocks(*blows, settled);
    contents.readAs.column = options.column;
    return contents;
}

FileContents readSignalTable(const QString& text, const ReadOptions& options)
{
    if (const std::vector<Channels> listed = listedBlows(text); !listed.empty()) {
        return readSignals(listed, options);
    }
    const auto curveTableOf = [&](const QString& block) { return Table(block, curveHeadingsWith(options.column)); };
    SignalSource source;
    source.columns = findTable(text, isMouthHeading).value_or(TableLayout()).columns;
    source.forRun = [&] { return blocksOf(text, runTableOf); };
    source.forCurve = [&] { return blocksOf(text, curveTableOf); };
    return readSource(source, options);
}

} // namespace pulmo
