#include "reports/tables/ResultTables.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

namespace pulmo {
namespace {

using Tone = TextTable::Tone;
using Cells = std::vector<TextTable::Cell>;

/// The arrow says "low" where colour and weight do not print.
TextTable::Cell valueCell(Index index, std::optional<double> value, std::optional<double> z, Tone usual)
{
    const QString text = formatValue(index, value);
    return z && *z < lowerLimitZ ? TextTable::Cell{"↓ " + text, Tone::Flagged} : TextTable::Cell{text, usual};
}

TextTable::Cell zCell(std::optional<double> z)
{
    return {z ? formatNumber(z, 2) : QString(), z && *z < lowerLimitZ ? Tone::Flagged : Tone::Plain};
}

TextTable::Cell verdictCell(Verdict verdict)
{
    return {nameOf(verdict), verdict == Verdict::Acceptable ? Tone::Plain : Tone::Flagged};
}

QString nameWithUnit(Index index, FlowNames names)
{
    return joinPresent({indexName(index, names), unitName(index).isEmpty() ? "" : '(' + unitName(index) + ')'}, " ");
}

QString yesOrNo(std::optional<bool> flag)
{
    if (!flag) {
        return {};
    }
    if (*flag) {
        return Text::tr("yes");
    }
    return Text::tr("no");
}

} // namespace

std::vector<Index> reportedIndices(const Review& review, Extent extent)
{
    std::vector<Index> indices{Index::Fvc, Index::Fev1, Index::Fev1Fvc};
    std::vector<Index> further{Index::Pef, Index::Fef2575, Index::Fet};
    if (extent == Extent::Full) {
        further = {Index::Pef, Index::Fef25, Index::Fef50, Index::Fef75, Index::Fef2575, Index::Fet, Index::Fivc};
    }
    if (review.test.ageYears && *review.test.ageYears <= 7) {
        further.insert(further.begin(), {Index::Fev075, Index::Fev075Fvc});
    } else if (extent == Extent::Full) {
        further.insert(further.begin(), {Index::Fev6, Index::Fev1Fev6});
    }
    further.insert(further.end(), {Index::Vc, Index::Fev1Vc, Index::Ic, Index::Erv, Index::Vt});
    const auto& [pre, post] = review.stages;
    if ((pre || post) && (!pre || pre->isSlowOnly()) && (!post || post->isSlowOnly())) {
        indices = {Index::Vc};
        std::erase(further, Index::Vc);
    }
    for (const Index index : further) {
        if ((pre && pre->best[index]) || (post && post->best[index])) {
            indices.push_back(index);
        }
    }
    return indices;
}

ResultTable resultTable(const CaseFile& file, Extent extent)
{
    const Review& review = file.review;
    const auto& [pre, post] = review.stages;
    ResultTable table{{{{"", false}, {Text::tr("Pred")}, {Text::tr("LLN")}}}};
    std::vector<TextTable::Column>& columns = table.text.columns;
    for (const Stage stage : bothStages) {
        if (review.stages[stage]) {
            columns.insert(columns.end(), {{post ? nameOf(stage) : Text::tr("Value")}, {"z"}, {Text::tr("%pred")}});
        }
    }
    const bool showsChange = pre && post && !review.test.flags.contains(TestFlag::Provoked);
    if (showsChange) {
        columns.push_back({Text::tr("Change")});
    }
    for (const Index index : reportedIndices(review, extent)) {
        const Prediction& prediction = review.predictions[index];
        const std::optional<Norm>& norm = prediction.norm;
        const bool bySecondSet =
            norm && toQString(prediction.set->description().key) != review.test.reading.referenceSet;
        const Tone tone = index <= Index::Fev1Fvc ? Tone::Strong : Tone::Plain;
        Cells cells{{nameWithUnit(index, file.settings.flowNames) + (bySecondSet ? " †" : ""), tone},
                    {norm ? formatValue(index, norm->predicted) : QString(), Tone::Quiet},
                    {norm ? formatValue(index, norm->lowerLimit()) : QString()}};
        PerStage<std::optional<double>>& zScores = table.zScores.emplace_back();
        for (const Stage stage : bothStages) {
            if (const std::optional<StageReview>& part = review.stages[stage]) {
                const std::optional<double> value = part->best[index];
                zScores[stage] = zScoreOf(index, part->best, review.predictions);
                // ATS 2017 leaves out the per cent of a ratio, which is mistaken for the ratio itself.
                const bool hasPercent = norm && value && infoOf(index).measure != Measure::Fraction;
                cells.insert(cells.end(),
                             {valueCell(index, value, zScores[stage], tone),
                              zCell(zScores[stage]),
                              {hasPercent ? formatNumber(norm->percentOfPredicted(*value), 0) : QString()}});
            }
        }
        if (showsChange && pre && post) {
            const bool hasBoth = pre->best[index] && post->best[index];
            cells.push_back({hasBoth ? formatSigned(*post->best[index] - *pre->best[index], 2) : QString()});
        }
        table.text.rows.push_back(std::move(cells));
    }
    return table;
}

TextTable trialTable(const Review& review)
{
    constexpr std::array shown{Index::Fvc, Index::Fev1, Index::Pef};
    const bool hasSlow = std::ranges::count(review.test.trials, Manoeuvre::Slow, &Trial::manoeuvre) > 0;
    TextTable table{{{Text::tr("Trial"), false}}};
    for (const Index index : shown) {
        table.columns.push_back({nameWithUnit(index, FlowNames::Fef)});
    }
    table.columns.insert(table.columns.end(), {{Text::tr("For FEV1"), false},
                                               {hasSlow ? Text::tr("For FVC, VC") : Text::tr("For FVC"), false},
                                               {Text::tr("Why"), false}});
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        const TrialReview& trial = review.trials[i];
        Cells cells{{trialName(review, i) + (trial.isBest ? " ★" : ""), trial.isBest ? Tone::Strong : Tone::Plain}};
        const IndexValues& values = trial.blow ? trial.blow->values : review.test.trials[i].device.values;
        for (const Index index : shown) {
            cells.push_back({formatValue(index, values[index]), trial.blow ? Tone::Plain : Tone::Quiet});
        }
        if (const std::optional<TrialQuality>& quality = trial.quality) {
            const Verdicts& verdicts = quality->verdicts;
            cells.push_back(quality->fev075 > verdicts.fev1 ? TextTable::Cell{Text::tr("FEV0.75 only"), Tone::Flagged}
                                                            : verdictCell(verdicts.fev1));
            cells.push_back(verdictCell(verdicts.fvc));
        } else {
            cells.insert(cells.end(), {{"–"}, trial.slow ? verdictCell(trial.slowVerdict) : TextTable::Cell{"–"}});
        }
        const bool unremarkable = faultsOf(review, i).isEmpty() && !review.test.trials[i].override;
        cells.push_back({describeTrial(review, i), unremarkable ? Tone::Quiet : Tone::Plain});
        table.rows.push_back(std::move(cells));
    }
    return table;
}

TextTable trialDetailTable(const CaseFile& file, Stage stage)
{
    const Review& review = file.review;
    TextTable table{{{"", false}}};
    for (const IndexInfo& info : allIndices) {
        table.rows.push_back({{nameWithUnit(info.index, file.settings.flowNames)}});
    }
    const QStringList flagNames{Text::tr("Accepted"), Text::tr("Rank"), Text::tr("Grade")};
    const auto addColumn = [&](const QString& heading, const IndexValues& values, const QStringList& flags, Tone tone) {
        table.columns.push_back({heading});
        const auto shown = [&](Index index) {
            return isSlow(index) && !values[index] ? QString() : formatValue(index, values[index]);
        };
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const bool isIndex = row < allIndices.size();
            table.rows[row].push_back(
                {isIndex ? shown(allIndices[row].index) : flags.value(static_cast<qsizetype>(row - allIndices.size())),
                 tone});
        }
    };
    const auto addDevice = [&](const QString& heading, const DeviceResult& device) {
        if (device != DeviceResult()) {
            addColumn(heading, device.values,
                      {yesOrNo(device.accepted), device.rank ? QString::number(*device.rank) : "", device.grade},
                      Tone::Quiet);
        }
    };
    for (const QString& name : flagNames) {
        table.rows.push_back({{name}});
    }
    if (const std::optional<StageReview>& part = review.stages[stage]; part && (part->graded || part->slow)) {
        addColumn(Text::tr("Reported"), part->best, {"", "", review.summary().stages[stage].grades}, Tone::Strong);
    }
    addDevice(Text::tr("Device"), review.test.device[stage]);
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        const TrialReview& trial = review.trials[i];
        if (review.test.trials[i].stage != stage) {
            continue;
        }
        if (trial.blow && trial.quality) {
            const auto [fev1, fvc] = trial.quality->verdicts;
            const bool isFvcAccepted = fvc == Verdict::Acceptable;
            const bool isOnlyOne = (fev1 == Verdict::Acceptable) != isFvcAccepted;
            const char* which = isFvcAccepted ? "FVC" : "FEV1";
            const QString accepted = isOnlyOne ? Text::tr("%1 only").arg(which) : yesOrNo(isFvcAccepted);
            addColumn(Text::tr("Trial %1").arg(trial.number), trial.blow->values, {accepted}, Tone::Plain);
        }
        if (trial.slow) {
            addColumn(Text::tr("Slow %1").arg(trial.number), trial.slow->values,
                      {yesOrNo(trial.slowVerdict == Verdict::Acceptable)}, Tone::Plain);
        }
        addDevice(Text::tr("Device %1").arg(trial.number), review.test.trials[i].device);
    }
    std::erase_if(table.rows, [](const Cells& cells) {
        return std::all_of(cells.begin() + 1, cells.end(), [](const auto& cell) { return cell.text.isEmpty(); });
    });
    return table;
}

TextTable historyTable(const std::vector<TestEntry>& tests, const InterpretationSettings& reading)
{
    constexpr std::array shown{Index::Fvc, Index::Fev1, Index::Fev1Fvc};
    TextTable table{{{Text::tr("Date"), false}}};
    for (const Index index : shown) {
        table.columns.insert(table.columns.end(), {{nameWithUnit(index, FlowNames::Fef)}, {"z"}});
    }
    table.columns.insert(table.columns.end(), {{Text::tr("Post FEV1 (L)")}, {Text::tr("Grades"), false}});
    for (const auto& [test, summary, isOutline] : tests) {
        const Predictions predictions = predictionsFor(test, reading);
        const auto& [pre, post] = summary.stages;
        Cells cells{{formatDate(test.takenAt.date) + (test.simulated ? Text::tr(" (simulated)") : QString())}};
        for (const Index index : shown) {
            const std::optional<double> z = zScoreOf(index, pre.best.indices(), predictions);
            cells.insert(cells.end(), {valueCell(index, pre.best[index], z, Tone::Plain), zCell(z)});
        }
        cells.insert(cells.end(),
                     {{formatValue(Index::Fev1, post.best[Index::Fev1])}, {describeGrades(test, summary)}});
        table.rows.push_back(std::move(cells));
    }
    return table;
}

} // namespace pulmo
