#include "reports/kinds/ValuesPresentation.h"

#include "core/records/Json.h"
#include "core/records/notices/Notice.h"
#include "reports/exports/Csv.h"
#include "reports/exports/TestFacts.h"
#include "reports/figures/TrendFigure.h"
#include "reports/pages/ReportSheet.h"
#include "reports/tables/ValueTables.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

#include <QJsonArray>

namespace pulmo {
namespace {

/// The kind's headline if the test has it, and else the first value that it has.
const Parameter* leadingParameter(const TestEntry& entry)
{
    const auto isGiven = [&](const Parameter& parameter) {
        const auto& [pre, post] = entry.summary.stages;
        return parameter.isShownIn(entry.test.units) && (pre.best[parameter.key] || post.best[parameter.key]);
    };
    const KindDefinition& kind = kindOf(entry.test);
    const Parameter* headline = kind.headline(entry.test);
    const auto first = std::ranges::find_if(kind.parameters(), isGiven);
    return first == kind.parameters().end() || isGiven(*headline) ? headline : &*first;
}

QString flagOf(double value, const Expectation& expected)
{
    if (expected.isLow(value)) {
        return "L";
    }
    if (expected.isHigh(value)) {
        return "H";
    }
    // Within a fixed cut-off a value need not be normal.
    return expected.norm && (expected.lowerLimit || expected.upperLimit) ? "N" : "";
}

Finding findingOf(const Parameter& parameter, double value, const Expectation& expected, const QString& stage)
{
    const QString name = joinPresent({parameter.name(), stage}, " ");
    const bool isLoinc = !parameter.loinc.isEmpty() && stage.isEmpty();
    const QString localCode = joinPresent({toQString(parameter.key), stage}, "_");
    return {.coding = {isLoinc ? parameter.loinc : localCode, name, isLoinc},
            .shortName = name,
            .value = value,
            .decimals = parameter.decimalsOf(value),
            .ucum = parameter.ucum,
            .predicted = expected.norm ? std::optional(expected.norm->predicted) : std::nullopt,
            .lowerLimit = expected.lowerLimit,
            .upperLimit = expected.upperLimit,
            .flag = flagOf(value, expected),
            .isVitalSign = parameter.key == heartRateKey};
}

} // namespace

QString ValuesPresentation::headline(const TestEntry& entry) const
{
    const Parameter* parameter = leadingParameter(entry);
    if (parameter == nullptr) {
        return kindOf(entry.test).name();
    }
    QStringList values;
    for (const Stage stage : bothStages) {
        if (const std::optional<double> value = entry.summary.stages[stage].best[parameter->key]) {
            values << formatNumber(value, parameter->decimalsOf(value));
        }
    }
    return joinPresent({parameter->name(), values.join(" → "), parameter->unit}, " ");
}

QString ValuesPresentation::summary(const TestEntry& entry) const
{
    if (!traitsOf(entry.test).hasResults) {
        return inWords(entry.test.notes).value(0, kindOf(entry.test).name());
    }
    return joinPresent({headline(entry), describeGrades(entry.test, entry.summary)}, " · ");
}

QString ValuesPresentation::describeFile(const Review& review, Stage /*stage*/) const
{
    return headline({review.test, review.summary()});
}

QStringList ValuesPresentation::verdicts(const Review& review) const
{
    return kindOf(review.test).interpret({review.test, review.summary()});
}

QString ValuesPresentation::finding(const Review& review) const
{
    const QStringList sentences = verdicts(review);
    return sentences.isEmpty() ? headline({review.test, review.summary()}) : sentences.front();
}

QStringList ValuesPresentation::cautions(const CaseFile& /*file*/) const
{
    return {};
}

TextTable ValuesPresentation::table(const CaseFile& file) const
{
    return valueTable(file.review);
}

QString ValuesPresentation::legend(const Review& review) const
{
    const Parameter* parameter = leadingParameter({review.test, review.summary()});
    return parameter == nullptr ? QString() : kindOf(review.test).describeLimits(*parameter);
}

std::vector<Figure> ValuesPresentation::figures(const CaseFile& file) const
{
    const Parameter* parameter = leadingParameter({file.review.test, file.review.summary()});
    if (parameter == nullptr) {
        return {};
    }
    return {trendFigure(file, *parameter, {.marksTest = true})};
}

QString ValuesPresentation::reportTitle(const Test& test) const
{
    return kindOf(test).name();
}

void ValuesPresentation::paint(const CaseFile& file, PageWriter& page) const
{
    paintValuesReport(file, page);
}

QJsonObject ValuesPresentation::json(const Review& review) const
{
    const Summary summary = review.summary();
    const Values& post = summary.stages.post.best;
    return {{"values", toJson(summary.stages.pre.best)},
            {"post", post.empty() ? QJsonValue() : QJsonObject{{"values", toJson(post)}}},
            {"interpretation", QJsonArray::fromStringList(verdicts(review))}};
}

QByteArray ValuesPresentation::csv(const CaseFile& file) const
{
    const std::vector<Parameter>& parameters = kindOf(file.review.test).parameters();
    QStringList headings{"stage"};
    for (const Parameter& parameter : parameters) {
        headings << toQString(parameter.key);
    }
    FactsCsv table(file, headings);
    const Summary summary = file.review.summary();
    for (const Stage stage : bothStages) {
        const Values& values = summary.stages[stage].best;
        QStringList cells{keyText(stage)};
        for (const Parameter& parameter : parameters) {
            cells << csvNumber(values[parameter.key]);
        }
        if (!values.empty()) {
            table.add(cells);
        }
    }
    return table.bytes();
}

Service ValuesPresentation::service(const Test& test) const
{
    if (const Presentation& own = presentationOf(familyOf(test)); &own != this) {
        return own.service(test);
    }
    const InLanguage ofCodes(Language::English);
    const Coding local{test.kind.key(), kindOf(test).name()};
    // GDT names lung volumes by their method, which is not recorded.
    static const QHash<QString, QString> gdtKinds{
        {"oscillometry", "LUFU08"}, {"mouth-pressures", "LUFU11"}, {"transfer", "LUFU13"}, {"walk", "ERGO00"}};
    return {local, local, "PF", gdtKinds.value(test.kind.key(), "LUFU00")};
}

std::vector<Finding> ValuesPresentation::findings(const Review& review) const
{
    const TestEntry entry{review.test, review.summary()};
    const KindDefinition& kind = kindOf(review.test);
    const bool namesStage = !entry.summary.stages.post.best.empty();
    std::vector<Finding> all;
    for (const Stage stage : bothStages) {
        for (const Parameter& parameter : kind.parameters()) {
            if (const std::optional<double> value = entry.summary.stages[stage].best[parameter.key];
                value && parameter.isShownIn(review.test.units)) {
                all.push_back(findingOf(parameter, *value, kind.expectation(parameter, entry, review.test.reading),
                                        namesStage ? keyText(stage) : QString()));
            }
        }
    }
    return all;
}

const Presentation& valuesPresentation()
{
    static const ValuesPresentation presentation;
    return presentation;
}

} // namespace pulmo
