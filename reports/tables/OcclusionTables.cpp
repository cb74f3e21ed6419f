#include "reports/tables/OcclusionTables.h"

#include "core/kinds/interrupter/InterrupterKind.h"
#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/QualityText.h"
#include "reports/wording/occlusion/MethodsText.h"

namespace pulmo {
namespace {

using Tone = TextTable::Tone;
using Cells = std::vector<TextTable::Cell>;

} // namespace

QString nameWithUnit(Quantity quantity)
{
    const QString name = nameOf(quantity) + (quantity == Quantity::Raw ? " †" : "");
    return unitName(quantity).isEmpty() ? name : QString("%1 (%2)").arg(name, unitName(quantity));
}

QString formatElement(double value, double like)
{
    return formatNumber(value, std::clamp(2 - static_cast<int>(std::floor(std::log10(like))), 0, 7));
}

TextTable rintTable(const Review& review)
{
    const auto& [pre, post] = review.interrupter.stages;
    const RintReading& reading = review.test.rintReading;
    TextTable table{{{"", false}}};
    for (const Stage stage : bothStages) {
        if (review.interrupter.stages[stage]) {
            table.columns.insert(table.columns.end(), {{post ? Text::tr("%1 n").arg(nameOf(stage)) : "n"},
                                                       {nameOf(Average::Median)},
                                                       {nameOf(Average::Mean)},
                                                       {Text::tr("SD")},
                                                       {Text::tr("CV %")}});
        }
    }
    if (pre && post) {
        table.columns.push_back({Text::tr("Change")});
    }
    std::vector<Quantity> shown(principalQuantities.begin(), principalQuantities.end());
    if (std::ranges::count(shown, reading.headline) == 0) {
        shown.insert(shown.begin(), reading.headline);
    }
    for (const Quantity quantity : shown) {
        const bool isHeadline = quantity == reading.headline;
        const int decimals = quantity == Quantity::Antiresonance ? 0 : 3;
        Cells cells{{nameWithUnit(quantity), isHeadline ? Tone::Strong : Tone::Plain}};
        PerStage<std::optional<double>> averages;
        for (const Stage stage : bothStages) {
            if (const std::optional<RintStage>& part = review.interrupter.stages[stage]) {
                const Statistics& of = part->statistics[quantity];
                const auto average = [&](Average kind) {
                    return TextTable::Cell{formatValue(quantity, of.average(kind)),
                                           isHeadline && kind == reading.average ? Tone::Strong : Tone::Plain};
                };
                averages[stage] = of.average(reading.average);
                cells.insert(cells.end(), {{QString::number(of.count), Tone::Quiet},
                                           average(Average::Median),
                                           average(Average::Mean),
                                           {formatValue(quantity, of.deviation)},
                                           {of.variation ? formatNumber(100 * *of.variation, 1) : "–"}});
            }
        }
        if (pre && post) {
            cells.push_back(
                {averages.pre && averages.post ? formatSigned(*averages.post - *averages.pre, decimals) : "–"});
        }
        table.rows.push_back(std::move(cells));
    }
    return table;
}

QString rintTableKey(const Review& review)
{
    const QString key =
        Text::tr("A: two-point line, 15 ms after the valve shuts. B: that line at the upstroke. C: fitted line, %1 ms "
                 "after the command. D: fitted curve, as the valve shuts. Rrs: model fit. † Rrs less an assumed tissue "
                 "resistance; not measured.")
            .arg(decimal(1000 * review.test.rintReading.rintCTimeS));
    const LungModel model = review.test.rintReading.model;
    const QString ofModel =
        model == LungModel::DuBois ? QString() : Text::tr("Model: %1. It gives no Raw.").arg(nameOf(model).toLower());
    return joinPresent({key, ofModel, describeValveLag(review)}, " ");
}

TextTable occlusionTable(const Review& review)
{
    TextTable table{{{Text::tr("No."), false},
                     {Text::tr("At (s)")},
                     {Text::tr("Flow (L/s)")},
                     {"Rint A"},
                     {"B"},
                     {"C"},
                     {"D"},
                     {"Raw †"},
                     {"Rrs"},
                     {Text::tr("Peak (Hz)")},
                     {Text::tr("Verdict"), false}}};
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        const Occlusion& analysis = occlusion.analysis;
        const Tone tone = occlusion.isAccepted() ? Tone::Plain : Tone::Quiet;
        Cells cells{{occlusionName(occlusion)},
                    {formatNumber(review.mouthOf(occlusion).timeOf(analysis.closure.first), 2), tone},
                    {analysis.transient ? formatNumber(analysis.transient->preFlow, 2) : "–", tone}};
        for (const Quantity quantity : principalQuantities) {
            cells.push_back({formatValue(quantity, analysis.valueOf(quantity)), tone});
        }
        cells.push_back({briefVerdict(occlusion), occlusion.isAccepted() ? Tone::Plain : Tone::Flagged});
        table.rows.push_back(std::move(cells));
    }
    return table;
}

TextTable parameterTable(const ModelFit& fit)
{
    const QString resistance = resistanceUnit.toString();
    const QString inertance = "kPa·s²/L";
    const QString compliance = "L/kPa";
    const std::array<std::pair<QString, QString>, 10> labels{{{Text::tr("Raw, airways"), resistance},
                                                              {Text::tr("Law, airways"), inertance},
                                                              {Text::tr("Et, tissue"), "kPa/L"},
                                                              {Text::tr("Cm, mouth gas"), compliance},
                                                              {Text::tr("Ru, cheeks"), resistance},
                                                              {Text::tr("Lu, cheeks"), inertance},
                                                              {Text::tr("Cu, cheeks"), compliance},
                                                              {Text::tr("Cg, alveolar gas"), compliance},
                                                              {Text::tr("Rt, tissue"), resistance},
                                                              {Text::tr("Lt, tissue"), inertance}}};
    const QStringList bases{Text::tr("Fitted"), Text::tr("Rrs less assumed Rt"), Text::tr("Loose: not a measurement"),
                            Text::tr("Assumed")};
    TextTable table{{{Text::tr("Element"), false},
                     {Text::tr("Value")},
                     {Text::tr("± SD")},
                     {Text::tr("Unit"), false},
                     {Text::tr("Basis"), false}}};
    const double total = fit.model.totalResistance();
    table.rows.push_back({{Text::tr("Rrs, in all"), Tone::Strong},
                          {formatElement(total, total), Tone::Strong},
                          {formatElement(fit.resistanceDeviation(), total)},
                          {resistance},
                          {bases.front()}});
    for (const auto& entry : keysOf(Element{})) {
        const double value = fit.model[entry.first];
        const Basis basis = fit.basisOf(entry.first);
        const Tone tone = basis >= Basis::Loose ? Tone::Quiet : Tone::Plain;
        const auto& [name, unit] = labels[static_cast<std::size_t>(entry.first)];
        table.rows.push_back(
            {{name, tone},
             {formatElement(value, value), tone},
             {basis == Basis::Assumed ? QString() : formatElement(value * fit.relativeDeviation[entry.first], value),
              tone},
             {unit, tone},
             {bases[static_cast<qsizetype>(basis)], tone}});
    }
    return table;
}

TextTable rintHistoryTable(const std::vector<TestEntry>& tests)
{
    constexpr std::array shown{Quantity::RintA, Quantity::Rrs, Quantity::Antiresonance};
    TextTable table{{{Text::tr("Date"), false}}};
    for (const Quantity quantity : shown) {
        table.columns.push_back({nameWithUnit(quantity)});
    }
    table.columns.insert(table.columns.begin() + 2, {"z"});
    table.columns.insert(table.columns.end(), {{Text::tr("Post Rint A")}, {Text::tr("Accepted"), false}});
    for (const TestEntry& entry : tests) {
        const auto& [test, summary, isOutline] = entry;
        const Summary::OfOcclusions& pre = summary.stages.pre.occlusions;
        Cells cells{{formatTime(test.takenAt) + (test.simulated ? Text::tr(" (simulated)") : QString())}};
        for (const Quantity quantity : shown) {
            cells.push_back({formatValue(quantity, summary.stages.pre.best[quantity])});
        }
        const RintNorm norm = rintNormOf(entry);
        const bool isHigh = norm.upperLimit() && summary.stages.pre.best[Quantity::RintA] > norm.upperLimit();
        const std::optional<double> z = norm.zScore(summary.stages.pre.best[Quantity::RintA]);
        cells.insert(cells.begin() + 2, isHigh ? TextTable::Cell{"↑ " + formatNumber(z, 2), Tone::Flagged}
                                               : TextTable::Cell{formatNumber(z, 2)});
        cells.insert(cells.end(), {{formatValue(Quantity::RintA, summary.stages.post.best[Quantity::RintA])},
                                   {describeGrades(test, summary) +
                                    (pre.inspiratory ? Text::tr(", not all expiratory") : QString())}});
        table.rows.push_back(std::move(cells));
    }
    return table;
}

} // namespace pulmo
