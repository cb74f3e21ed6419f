#include "reports/tables/ResultTables.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

namespace pulmo {
namespace {

TextTable::Cell verdictCell(Verdict verdict)
{
    return {nameOf(verdict), verdict == Verdict::Acceptable ? TextTable::Tone::Plain : TextTable::Tone::Flagged};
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

TextTable trialTable(const Review& review)
{
    constexpr std::array shown{Index::Fvc, Index::Fev1, Index::Pef};
    const bool hasSlow = std::ranges::count(review.test.trials, Manoeuvre::Slow, &Trial::manoeuvre) > 0;
    const bool hasMvv = std::ranges::count(review.test.trials, Manoeuvre::Mvv, &Trial::manoeuvre) > 0;
    const QString forVolumes = hasSlow ? Text::tr("For FVC, VC") : Text::tr("For FVC");
    TextTable table{{{Text::tr("Trial"), false}}};
    for (const Index index : shown) {
        table.columns.push_back({nameWithUnit(index, FlowNames::Fef)});
    }
    table.columns.insert(
        table.columns.end(),
        {{Text::tr("For FEV1"), false}, {hasMvv ? forVolumes + ", MVV" : forVolumes, false}, {Text::tr("Why"), false}});
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        const TrialReview& trial = review.trials[i];
        std::vector<TextTable::Cell> cells{{trialName(review, i) + (trial.isBest ? " ★" : ""),
                                            trial.isBest ? TextTable::Tone::Strong : TextTable::Tone::Plain}};
        const IndexValues& values = trial.blow ? trial.blow->values : review.test.trials[i].device.values;
        for (const Index index : shown) {
            cells.push_back(
                {formatValue(index, values[index]), trial.blow ? TextTable::Tone::Plain : TextTable::Tone::Quiet});
        }
        if (const std::optional<TrialQuality>& quality = trial.quality) {
            const Verdicts& verdicts = quality->verdicts;
            cells.push_back(quality->fev075 > verdicts.fev1
                                ? TextTable::Cell{Text::tr("FEV0.75 only"), TextTable::Tone::Flagged}
                                : verdictCell(verdicts.fev1));
            cells.push_back(verdictCell(verdicts.fvc));
        } else if (trial.mvv) {
            cells.insert(cells.end(), {{"–"}, verdictCell(trial.mvvVerdict)});
        } else {
            cells.insert(cells.end(), {{"–"}, trial.slow ? verdictCell(trial.slowVerdict) : TextTable::Cell{"–"}});
        }
        const bool unremarkable = faultsOf(review, i).isEmpty() && !review.test.trials[i].override;
        cells.push_back({describeTrial(review, i), unremarkable ? TextTable::Tone::Quiet : TextTable::Tone::Plain});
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
    const auto addColumn = [&](const QString& heading, const IndexValues& values, const QStringList& flags,
                               TextTable::Tone tone) {
        table.columns.push_back({heading});
        const auto shown = [&](Index index) {
            return (isSlow(index) || index == Index::Mvv) && !values[index] ? QString()
                                                                            : formatValue(index, values[index]);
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
                      TextTable::Tone::Quiet);
        }
    };
    for (const QString& name : flagNames) {
        table.rows.push_back({{name}});
    }
    if (const std::optional<StageReview>& part = review.stages[stage];
        part && (part->graded || part->slow || part->mvv)) {
        addColumn(Text::tr("Reported"), part->best, {"", "", review.summary().stages[stage].grades},
                  TextTable::Tone::Strong);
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
            addColumn(Text::tr("Trial %1").arg(trial.number), trial.blow->values, {accepted}, TextTable::Tone::Plain);
        }
        if (trial.slow) {
            addColumn(Text::tr("Slow %1").arg(trial.number), trial.slow->values,
                      {yesOrNo(trial.slowVerdict == Verdict::Acceptable)}, TextTable::Tone::Plain);
        }
        if (trial.mvv) {
            addColumn(QString("MVV %1").arg(trial.number), trial.mvv->values,
                      {yesOrNo(trial.mvvVerdict == Verdict::Acceptable)}, TextTable::Tone::Plain);
        }
        addDevice(Text::tr("Device %1").arg(trial.number), review.test.trials[i].device);
    }
    std::erase_if(table.rows, [](const std::vector<TextTable::Cell>& cells) {
        return std::all_of(cells.begin() + 1, cells.end(), [](const auto& cell) { return cell.text.isEmpty(); });
    });
    return table;
}

} // namespace pulmo
