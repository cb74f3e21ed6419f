#include "core/formats/curves/InterrupterTable.h"

#include "core/formats/curves/Channels.h"
#include "core/formats/curves/CurveColumns.h"
#include "core/formats/curves/CurvePreamble.h"
#include "core/formats/curves/CurveReader.h"
#include "core/formats/curves/MouthColumns.h"
#include "core/formats/text/NamedPatient.h"
#include "core/formats/text/RecorderHeaders.h"
#include "core/occlusion/Closures.h"
#include "core/occlusion/FlowStops.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

bool isMouthHeading(const Heading& heading)
{
    return isCurveHeading(heading) || isValveHeading(heading) ||
           !mouthColumns({{{}, heading}}, Dimension::Pressure).empty();
}

/// A valve's state may be spelled out.
std::optional<double> stateOf(const QString& word)
{
    static const QHash<QString, double> states{{"open", 0},      {"false", 0},  {"off", 0},  {"otwarty", 0},
                                               {"falsz", 0},     {"closed", 1}, {"true", 1}, {"on", 1},
                                               {"zamkniety", 1}, {"prawda", 1}};
    const auto found = word.size() > 1 && word.front().isLetter() ? states.constFind(fold(word)) : states.cend();
    return found == states.cend() ? std::nullopt : std::optional(*found);
}

/// An empty cell holds no number. Throws InputError for text that is no state of a valve.
std::vector<double> channelOf(const Table& table, std::size_t column)
{
    std::size_t filled = 0;
    while (filled + 1 < table.rowCount() && table.text(filled, column).isEmpty()) {
        ++filled;
    }
    const bool mayBeWords = stateOf(table.text(filled, column)).has_value();
    std::vector<double> values;
    values.reserve(table.rowCount());
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        table.checkWidth(row);
        const std::optional<double> state = mayBeWords ? stateOf(table.text(row, column)) : std::nullopt;
        values.push_back(state ? *state : table.number(row, column).value_or(std::numeric_limits<double>::quiet_NaN()));
    }
    return values;
}

FileContents readRunTable(const QString& text, const std::optional<TableLayout>& layout, const ReadOptions& options)
{
    // A logger's headings, such as "ai0", mean nothing here, but a person maps the channels by them.
    const auto isAnyHeading = [](const Heading& heading) { return !heading.words.isEmpty(); };
    const std::optional<TableLayout> loose = layout && layout->hasHeader ? std::nullopt : findTable(text, isAnyHeading);
    const bool takesAny = loose && layout && loose->columns.size() == layout->columns.size();
    const Table table(text, takesAny ? HeadingTest(isAnyHeading) : isMouthHeading);
    const CurvePreamble preamble(table.preamble());
    const auto valuesOf = [&](std::size_t column) { return channelOf(table, column); };
    FileContents contents = readChannels(
        {table.columns(), valuesOf, [&](std::size_t row) { return table.lineOf(row); }, preamble.rateHz()}, options);
    Test& test = contents.tests.front();
    test.claimed = patientNamedIn(table, options.dateOrder);
    test.simulated = preamble.isSimulated();
    test.takenAt = options.readDate ? preamble.date(options.dateOrder) : Timestamp();
    return contents;
}

/// A LabChart export repeats its header, and starts its time again, wherever the recording was stopped.
FileContents readInterrupterTable(const QString& text, const std::optional<TableLayout>& layout,
                                  const ReadOptions& options)
{
    const std::vector<QStringView> blocks = labChartBlocks(text);
    if (blocks.size() < 2) {
        return readRunTable(text, layout, options);
    }
    std::optional<FileContents> whole;
    int linesBefore = 0;
    for (const QStringView block : blocks) {
        try {
            const QString part = block.toString();
            FileContents contents = readRunTable(part, findTable(part, isMouthHeading), options);
            if (!whole) {
                whole = std::move(contents);
            } else {
                whole->tests.front().trials.push_back(std::move(contents.tests.front().trials.front()));
                whole->tests.front().notes << contents.tests.front().notes;
            }
        } catch (const InputError& refusal) {
            throw refusal.below(linesBefore);
        }
        linesBefore += static_cast<int>(block.count('\n'));
    }
    QStringList& notes = whole.value().tests.front().notes;
    notes.removeDuplicates();
    notes << notice("labchart-blocks", blocks.size());
    return std::move(whole).value();
}

/// A forced blow that was recorded with its pressure can hold a cough, which also stops the flow.
bool holdsOcclusions(const MouthSignals& mouth)
{
    const Range flows = extremesOf(mouth.flow);
    const bool isQuietBreathing = std::max(flows.high, -flows.low) < 2.6;
    const FlowStops stops(mouth.flow, mouth.intervalS);
    return isQuietBreathing || stops.recurInBreaths() || stops.buildUp(mouth.pressure);
}

/// Whether a shutter has cut the curve, whatever the other columns of its table are called and whichever their units.
bool isInterrupted(const FileContents& curve, const QString& text)
{
    const Recording& recording = curve.tests.front().trials.front().as<Recording>();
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
    const Table table(text, isCurveHeading);
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        try {
            if (stops.buildUp(channelOf(table, column))) {
                return true;
            }
        } catch (const InputError&) {
            continue; // A column of text is no pressure.
        }
    }
    return false;
}

/// For a table that its headings do not settle. `asInterrupter` is why it could not be read as occlusions, if it was
/// tried.
FileContents readCurveOr(const std::optional<InputError>& asInterrupter, const QString& text,
                         const ReadOptions& options)
{
    try {
        return readCurve(text, options);
    } catch (const InputError& asCurve) {
        // Both readers ask for units, and only this one's questions can settle both kinds of file.
        if (asInterrupter && (!asCurve.question() || asInterrupter->question() == Question::Channels)) {
            throw InputError(*asInterrupter);
        }
        throw;
    }
}

FileContents readInterruptedCurve(const QString& text, const std::optional<TableLayout>& layout,
                                  const ReadOptions& options)
{
    try {
        return readInterrupterTable(text, layout, options);
    } catch (const InputError& refusal) {
        if (refusal.question() != Question::Channels) {
            throw;
        }
        throw InputError(Question::Channels,
                         Text::tr("a shutter interrupts the flow, so this is no blow; but %1").arg(refusal.message()),
                         refusal.choices());
    }
}

} // namespace

FileContents readSignalTable(const QString& text, const ReadOptions& options)
{
    if (options.kind == TestKind::Spirometry) {
        FileContents curve = readCurve(text, options);
        if (isInterrupted(curve, text)) {
            throw InputError(Text::tr("a shutter interrupts the flow, so the file holds occlusions, not spirometry"));
        }
        return curve;
    }
    const std::optional<TableLayout> layout = findTable(text, isMouthHeading);
    const std::vector<Column> columns = layout ? layout->columns : std::vector<Column>();
    const bool hasValve = std::any_of(columns.begin(), columns.end(),
                                      [](const Column& column) { return isValveHeading(column.heading); });
    const bool hasPressure = !mouthColumns(columns, Dimension::Pressure).empty();
    if (options.kind == TestKind::Interrupter || options.runContent != RunContent::Interruptions ||
        (hasPressure && hasValve)) {
        return readInterrupterTable(text, layout, options);
    }
    std::optional<InputError> asInterrupter;
    if (hasPressure && !mouthColumns(columns, Dimension::Flow).empty()) {
        try {
            FileContents contents = readInterrupterTable(text, layout, options);
            if (holdsOcclusions(contents.tests.front().trials.front().mouth())) {
                return contents;
            }
        } catch (const InputError& refusal) {
            asInterrupter = refusal;
        }
    }
    FileContents curve = readCurveOr(asInterrupter, text, options);
    if (isInterrupted(curve, text)) {
        return readInterruptedCurve(text, layout, options);
    }
    return curve;
}

bool isVentilatorLog(QStringView start)
{
    static const QRegularExpression breathStart(R"([\r\n]BS, ?S:\d+)");
    return breathStart.match('\n' + start.toString()).hasMatch();
}

FileContents refuseVentilatorLog(const QString& /*text*/, const ReadOptions& options)
{
    if (options.runContent != RunContent::Interruptions) {
        throw InputError(Text::tr("this is the log of a Puritan Bennett 840 ventilator, which is not read. Give a "
                                  "table of time, pressure and flow"));
    }
    throw InputError(
        Text::tr("there is no Rint: this is the log of a Puritan Bennett 840 ventilator. Its sampling rate "
                 "of 50 Hz is too low, since Rint needs 100 Hz or more, and its pauses are no sudden "
                 "interruptions of flow"));
}

} // namespace pulmo
