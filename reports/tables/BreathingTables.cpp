#include "reports/tables/BreathingTables.h"

#include "core/records/Error.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/BreathingText.h"

namespace pulmo {
namespace {

QString formatThousandfold(std::optional<double> value)
{
    return value ? formatNumber(1000 * *value, 1) : formatNumber(value, 1);
}

std::vector<TextTable::Cell> holdRow(const MechanicsReview& stage, std::size_t position)
{
    const auto& [run, occlusion] = stage.occlusions[position];
    const std::optional<PassiveExpiration>& expiration = occlusion.expiration;
    const bool hasLine = expiration && occlusion.plateau;
    return {
        {holdName(stage, position)},
        {formatNumber(stage.runs[run].timeOf(occlusion.hold.span.first), 1)},
        {formatNumber(1000 * occlusion.hold.durationS, 0)},
        {formatNumber(occlusion.recoil(), 3)},
        {formatThousandfold(hasLine && !occlusion.fault ? std::optional(expiration->extrapolatedL()) : std::nullopt)},
        {formatNumber(hasLine ? std::optional(expiration->line.rSquared) : std::nullopt, 3)},
        {formatNumber(occlusion.timeConstantS(), 3)},
        {formatThousandfold(occlusion.compliance())},
        {formatNumber(occlusion.resistance(), 2)},
        {briefVerdict(occlusion), occlusion.plateau ? TextTable::Tone::Plain : TextTable::Tone::Flagged}};
}

} // namespace

TextTable tidalTable(const std::vector<TidalReview>& stages)
{
    TextTable table{{{"", false}}};
    for (const TidalReview& stage : stages) {
        const QString median = nameOf(Average::Median);
        table.columns.insert(
            table.columns.end(),
            {{stages.size() > 1 ? QString("%1: %2").arg(nameOf(stage.stage), median.toLower()) : median},
             {nameOf(Average::Mean)},
             {Text::tr("SD")},
             {Text::tr("CV %")}});
    }
    for (const auto& entry : keysOf(TidalIndex{})) {
        const TidalIndex index = entry.first;
        const bool isMain = index == TidalIndex::Rate || index == TidalIndex::Volume || index == TidalIndex::TimeToPeak;
        const TextTable::Tone tone = isMain ? TextTable::Tone::Strong : TextTable::Tone::Plain;
        std::vector<TextTable::Cell> cells{{nameOf(index), tone}};
        for (const TidalReview& stage : stages) {
            const Statistics of = stage.statisticsOf(index);
            cells.insert(cells.end(), {{formatTidal(index, of.median), tone},
                                       {formatTidal(index, of.mean)},
                                       {formatTidal(index, of.deviation)},
                                       {of.variation ? formatNumber(100 * *of.variation, 1) : "–"}});
        }
        table.rows.push_back(std::move(cells));
    }
    return table;
}

TextTable breathTable(const std::vector<TidalReview>& stages)
{
    constexpr std::array shown{TidalIndex::Volume, TidalIndex::InspiratoryTime, TidalIndex::ExpiratoryTime,
                               TidalIndex::TimeToPeak};
    TextTable table{{{Text::tr("No."), false}, {Text::tr("At (s)")}}};
    for (const TidalIndex index : shown) {
        table.columns.push_back({nameOf(index)});
    }
    table.columns.push_back({Text::tr("Left out"), false});
    for (const TidalReview& stage : stages) {
        int number = 0;
        for (const TidalRun& run : stage.runs) {
            for (const TidalBreath& breath : run.breaths) {
                const TextTable::Tone tone = breath.fault ? TextTable::Tone::Quiet : TextTable::Tone::Plain;
                std::vector<TextTable::Cell> cells{
                    {(stage.stage == Stage::Post ? Text::tr("Post %1") : "%1").arg(++number)},
                    {formatNumber(breath.startS, 1), tone}};
                for (const TidalIndex index : shown) {
                    cells.push_back({formatTidal(index, breath.valueOf(index)), tone});
                }
                cells.push_back({breath.fault ? nameOf(*breath.fault) : QString(), tone});
                table.rows.push_back(std::move(cells));
            }
        }
    }
    return table;
}

TextTable holdTable(const std::vector<MechanicsReview>& stages)
{
    TextTable table{{{Text::tr("No."), false},
                     {Text::tr("At (s)")},
                     {Text::tr("Shut (ms)")},
                     {"P (kPa)"},
                     {"V (mL)"},
                     {"r²"},
                     {"τ (s)"},
                     {"Crs"},
                     {"Rrs"},
                     {Text::tr("Verdict"), false}}};
    for (const MechanicsReview& stage : stages) {
        for (std::size_t i = 0; i < stage.occlusions.size(); ++i) {
            table.rows.push_back(holdRow(stage, i));
        }
    }
    return table;
}

} // namespace pulmo
