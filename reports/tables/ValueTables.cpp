#include "reports/tables/ValueTables.h"

#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

namespace pulmo {
namespace {

TextTable::Cell judgedCell(const Parameter& parameter, std::optional<double> value, const Expectation& expected)
{
    const QString text = formatNumber(value, parameter.decimalsOf(value));
    if (value && expected.isLow(*value)) {
        return {"↓ " + text, TextTable::Tone::Flagged};
    }
    if (value && expected.isHigh(*value)) {
        return {"↑ " + text, TextTable::Tone::Flagged};
    }
    return {text, TextTable::Tone::Strong};
}

TextTable::Cell optionalCell(std::optional<double> value, int decimals)
{
    return {value ? formatNumber(value, decimals) : QString()};
}

/// ATS 2017 leaves out the per cent of a ratio, which is mistaken for the ratio itself.
TextTable::Cell percentCell(const Parameter& parameter, std::optional<double> value, const Expectation& expected)
{
    if (!value || !expected.norm || parameter.unit.isEmpty()) {
        return {};
    }
    return optionalCell(expected.norm->percentOfPredicted(*value), 0);
}

void dropEmptyColumns(TextTable& table)
{
    for (std::ptrdiff_t column = std::ssize(table.columns) - 1; column > 0; --column) {
        if (std::ranges::all_of(table.rows, [&](const auto& row) { return (row.begin() + column)->text.isEmpty(); })) {
            table.columns.erase(table.columns.begin() + column);
            std::ranges::for_each(table.rows, [&](auto& row) { row.erase(row.begin() + column); });
        }
    }
}

} // namespace

TextTable valueTable(const Review& review, ValueColumns columns)
{
    const TestEntry entry{review.test, review.summary()};
    const KindDefinition& kind = kindOf(review.test);
    const auto& [pre, post] = entry.summary.stages;
    const bool hasNorm = std::ranges::any_of(kind.parameters(), [&](const Parameter& parameter) {
        return kind.expectation(parameter, entry, review.test.reading).norm.has_value();
    });
    TextTable table{{{{}, false},
                     {post.best.empty() ? Text::tr("Value") : nameOf(Stage::Pre)},
                     {hasNorm ? Text::tr("LLN") : Text::tr("Lower cut-off")},
                     {hasNorm ? Text::tr("ULN") : Text::tr("Upper cut-off")},
                     {"z"},
                     {Text::tr("%pred")},
                     {nameOf(Stage::Post)},
                     {"z"},
                     {Text::tr("%pred")},
                     {Text::tr("Predicted")}}};
    for (const Parameter& parameter : kind.parameters()) {
        if (!parameter.isShownIn(review.test.units) || (!pre.best[parameter.key] && !post.best[parameter.key])) {
            continue;
        }
        const Expectation expected = kind.expectation(parameter, entry, review.test.reading);
        auto& cells = table.rows.emplace_back(std::vector<TextTable::Cell>{{parameter.nameWithUnit()}});
        for (const Stage stage : bothStages) {
            const Values& values = entry.summary.stages[stage].best;
            cells.push_back(values.empty() ? TextTable::Cell()
                                           : judgedCell(parameter, values[parameter.key], expected));
            // ATS 2017 puts the limits next to the measured value.
            if (stage == Stage::Pre) {
                cells.push_back(optionalCell(expected.lowerLimit, parameter.decimals));
                cells.push_back(optionalCell(expected.upperLimit, parameter.decimals));
            }
            const std::optional<double> z = expected.zScore(values[parameter.key]);
            cells.push_back({z ? formatSigned(z, 2) : QString()});
            cells.push_back(columns == ValueColumns::WithPercent
                                ? percentCell(parameter, values[parameter.key], expected)
                                : TextTable::Cell());
        }
        cells.push_back(expected.norm ? optionalCell(expected.norm->predicted, parameter.decimals) : TextTable::Cell());
    }
    dropEmptyColumns(table);
    return table;
}

TextTable valueHistoryTable(const std::vector<TestEntry>& tests, const Parameter& parameter)
{
    TextTable table{
        {{Text::tr("Tested"), false}, {parameter.nameWithUnit()}, {nameOf(Stage::Post)}, {Text::tr("Source"), false}}};
    for (const TestEntry& entry : tests) {
        const auto& [pre, post] = entry.summary.stages;
        const Expectation expected = kindOf(parameter).expectation(parameter, entry, entry.test.reading);
        table.rows.push_back({{formatTime(entry.test.takenAt)},
                              judgedCell(parameter, pre.best[parameter.key], expected),
                              optionalCell(post.best[parameter.key], parameter.decimals),
                              {joinPresent({entry.test.deviceModel, describeGrades(entry.test, entry.summary)}, " · "),
                               TextTable::Tone::Quiet}});
    }
    if (!table.rows.empty()) {
        dropEmptyColumns(table);
    }
    return table;
}

} // namespace pulmo
