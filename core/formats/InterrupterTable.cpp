#include "core/formats/InterrupterTable.h"

#include "core/formats/Channels.h"
#include "core/formats/CurveColumns.h"
#include "core/formats/CurvePreamble.h"
#include "core/formats/CurveReader.h"
#include "core/occlusion/Closures.h"
#include "core/records/Strings.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

bool isMouthHeading(const Heading& heading)
{
    return isCurveHeading(heading) || isValveHeading(heading) ||
           !likeliestColumns({{{}, heading}}, Dimension::Pressure).empty();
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

FileContents readInterrupterTable(const QString& text, const std::optional<TableLayout>& layout,
                                  const ReadOptions& options)
{
    // A logger's headings, such as "ai0", mean nothing here, but a person maps the channels by them.
    const auto isAnyHeading = [](const Heading& heading) { return !heading.words.isEmpty(); };
    const std::optional<TableLayout> loose = layout && layout->hasHeader ? std::nullopt : findTable(text, isAnyHeading);
    const bool takesAny = loose && layout && loose->columns.size() == layout->columns.size();
    const Table table(text, takesAny ? HeadingTest(isAnyHeading) : isMouthHeading);
    const CurvePreamble preamble(table.preamble());
    const auto valuesOf = [&](std::size_t column) {
        const bool mayBeWords = stateOf(table.text(0, column)).has_value();
        std::vector<double> values;
        values.reserve(table.rowCount());
        for (std::size_t row = 0; row < table.rowCount(); ++row) {
            table.checkWidth(row);
            const std::optional<double> state = mayBeWords ? stateOf(table.text(row, column)) : std::nullopt;
            values.push_back(state ? *state
                                   : table.number(row, column).value_or(std::numeric_limits<double>::quiet_NaN()));
        }
        return values;
    };
    FileContents contents = readChannels(
        {table.columns(), valuesOf, [&](std::size_t row) { return table.lineOf(row); }, preamble.rateHz()}, options);
    Test& test = contents.tests.front();
    test.simulated = preamble.isSimulated();
    test.takenAt = options.readDate ? preamble.date(options.dateOrder) : Timestamp();
    return contents;
}

/// A forced blow that was recorded with its pressure can hold a cough, which also stops the flow.
bool isQuietBreathing(const FileContents& contents)
{
    const Range flows = extremesOf(contents.tests.front().trials.front().mouth().flow);
    return std::max(flows.high, -flows.low) < 2.6;
}

} // namespace

FileContents readSignalTable(const QString& text, const ReadOptions& options)
{
    if (options.kind == TestKind::Spirometry) {
        return readCurve(text, options);
    }
    const std::optional<TableLayout> layout = findTable(text, isMouthHeading);
    const std::vector<Column> columns = layout ? layout->columns : std::vector<Column>();
    const bool hasValve = std::any_of(columns.begin(), columns.end(),
                                      [](const Column& column) { return isValveHeading(column.heading); });
    const bool hasPressure = !likeliestColumns(columns, Dimension::Pressure).empty();
    if (options.kind == TestKind::Interrupter || (hasPressure && hasValve)) {
        return readInterrupterTable(text, layout, options);
    }
    if (!hasPressure || likeliestColumns(columns, Dimension::Flow).empty()) {
        return readCurve(text, options);
    }
    std::optional<InputError> asInterrupter;
    try {
        if (FileContents contents = readInterrupterTable(text, layout, options); isQuietBreathing(contents)) {
            return contents;
        }
    } catch (const InputError& refusal) {
        asInterrupter = refusal;
    }
    try {
        return readCurve(text, options);
    } catch (const InputError& asCurve) {
        // Both readers ask for units, and only this one's questions can settle both kinds of file.
        throw asInterrupter && (!asCurve.question() || asInterrupter->question() == Question::Channels)
            ? InputError(*asInterrupter)
            : InputError(asCurve);
    }
}

bool isVentilatorLog(QStringView start)
{
    static const QRegularExpression breathStart(R"([\r\n]BS, ?S:\d+)");
    return breathStart.match('\n' + start.toString()).hasMatch();
}

FileContents refuseVentilatorLog(const QString& /*text*/, const ReadOptions& /*options*/)
{
    throw InputError(
        Text::tr("there is no Rint: this is the log of a Puritan Bennett 840 ventilator. Its sampling rate "
                 "of 50 Hz is too low, since Rint needs 200 Hz or more, and its pauses are no sudden "
                 "interruptions of flow"));
}

} // namespace pulmo
