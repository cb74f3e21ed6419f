#include "reports/studies/StudyTables.h"

#include "reports/studies/StudyText.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo {
namespace {

using Tone = TextTable::Tone;

TextTable::Cell progressCell(const std::vector<const StudyEntry*>& entries)
{
    const auto done = std::ranges::count_if(entries, [](const StudyEntry* entry) { return entry->summary.supported; });
    if (done > 1) {
        return {QString("✓ ×%1").arg(done)};
    }
    if (done == 1) {
        return {"✓"};
    }
    return entries.empty() ? TextTable::Cell{"–", Tone::Quiet} : TextTable::Cell{Text::tr("too few"), Tone::Strong};
}

QString percentCell(std::optional<double> share)
{
    return formatNumber(share ? std::optional(100 * *share) : std::nullopt, 1);
}

} // namespace

TextTable studyProgressTable(const StudyFile& file)
{
    const Study& study = file.study;
    const bool hasNames = std::ranges::any_of(
        file.subjects, [](const StudySubject& subject) { return !subject.patient.name().isEmpty(); });
    TextTable table{{{Text::tr("Code"), false}}};
    if (hasNames) {
        table.columns.push_back({Text::tr("Patient"), false});
    }
    if (!study.groups.empty()) {
        table.columns.push_back({nameOfOne(Factor::Group), false});
    }
    for (const StudyLabel& condition : study.conditions) {
        for (std::size_t step = 0; step < study.protocol.size(); ++step) {
            const QString number = study.protocol.size() > 1 ? QString::number(step + 1) : QString();
            table.columns.push_back({joinPresent({condition.name, number}, " · "), false});
        }
    }
    table.columns.push_back({Text::tr("Steps done"), false});
    for (std::size_t i = 0; i < file.subjects.size(); ++i) {
        const StudySubject& subject = file.subjects[i];
        std::vector<TextTable::Cell> row{{subject.code, Tone::Strong}};
        if (hasNames) {
            row.push_back({subject.patient.label()});
        }
        if (!study.groups.empty()) {
            row.push_back({nameById(study.groups, subject.groupId)});
        }
        for (std::size_t condition = 0; condition < study.conditions.size(); ++condition) {
            for (std::size_t step = 0; step < study.protocol.size(); ++step) {
                row.push_back(progressCell(file.entriesAt(i, condition, step)));
            }
        }
        row.push_back({Text::tr("%1 of %2").arg(file.stepsDone(i)).arg(file.stepsEach())});
        table.rows.push_back(std::move(row));
    }
    return table;
}

std::vector<SubjectStep> stepsOfSubject(const StudyFile& file, std::size_t subject)
{
    std::vector<SubjectStep> steps;
    for (std::size_t condition = 0; condition < file.study.conditions.size(); ++condition) {
        for (std::size_t step = 0; step < file.study.protocol.size(); ++step) {
            std::vector<const StudyEntry*> entries = file.entriesAt(subject, condition, step);
            entries.resize(std::max<std::size_t>(entries.size(), 1));
            for (const StudyEntry* entry : entries) {
                steps.push_back({condition, step, entry});
            }
        }
    }
    return steps;
}

TextTable subjectStepsTable(const StudyFile& file, const std::vector<SubjectStep>& steps)
{
    TextTable table{{{nameOfOne(Factor::Condition), false},
                     {nameOfOne(Factor::Step), false},
                     {Text::tr("Date"), false},
                     {Text::tr("Accepted"), false},
                     {Text::tr("Result"), false}}};
    for (const auto& [condition, step, entry] : steps) {
        std::vector<TextTable::Cell> row{{file.study.conditions[condition].name}, {stepName(file.study, step)}};
        if (entry == nullptr) {
            row.insert(row.end(), {{"–", Tone::Quiet}, {}, {Text::tr("Not done yet"), Tone::Quiet}});
        } else {
            const Summary::OfStage& summary = entry->summary;
            const Quantity headline = entry->test.rintReading.headline;
            const QString value =
                joinPresent({nameOf(headline), formatValue(headline, summary.best[headline]), unitName(headline)}, " ");
            const QString stage = entry->stage == Stage::Post ? nameOf(entry->stage) : QString();
            row.push_back({joinPresent({formatTime(entry->test.takenAt), stage}, " · ")});
            row.push_back({Text::tr("%1 of %2").arg(summary.occlusions.accepted).arg(summary.occlusions.total)});
            row.push_back({joinPresent({value, summary.supported ? QString() : Text::tr("too few")}, ", ")});
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

TextTable levelTable(const Comparison& comparison)
{
    const Quantity quantity = comparison.choice.quantity;
    TextTable table{{{nameOfOne(comparison.choice.factor), false},
                     {"n"},
                     {Text::tr("Mean")},
                     {Text::tr("SD")},
                     {"Q1"},
                     {Text::tr("Median")},
                     {"Q3"}}};
    for (const Level& level : comparison.levels) {
        const Statistics statistics = Statistics::of(level.plotted);
        const std::optional<Box> box = Box::of(level.plotted);
        std::vector<TextTable::Cell> row{{level.name}, {QString::number(statistics.count)}};
        for (const std::optional<double>& value :
             {statistics.mean, statistics.deviation, box ? std::optional(box->lowerQuartile) : std::nullopt,
              statistics.median, box ? std::optional(box->upperQuartile) : std::nullopt}) {
            row.push_back({formatStatistic(quantity, value)});
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

TextTable repeatabilityTable(const Comparison& comparison)
{
    const Quantity quantity = comparison.choice.quantity;
    TextTable table{{{nameOfOne(comparison.choice.factor), false},
                     {Text::tr("Between"), false},
                     {"n"},
                     {"Sw"},
                     {"CR"},
                     {"CV %"},
                     {"ICC"}}};
    for (const Level& level : comparison.levels) {
        const auto add = [&](const QString& between, const WithinVariation& within, std::optional<double> correlation) {
            table.rows.push_back({{level.name},
                                  {between},
                                  {QString::number(within.sets)},
                                  {formatStatistic(quantity, within.deviation)},
                                  {formatStatistic(quantity, within.repeatability)},
                                  {percentCell(within.variation)},
                                  {formatNumber(correlation, 2)}});
        };
        // Repeated tests are not independent subjects, so occlusions get no correlation.
        if (const std::optional<WithinVariation>& within = level.betweenOcclusions) {
            add(Text::tr("a test's occlusions"), *within, std::nullopt);
        }
        if (const std::optional<WithinVariation>& within = level.betweenTests) {
            add(Text::tr("repeated tests"), *within, within->correlation);
        }
    }
    return table;
}

TextTable subjectValuesTable(const StudyFile& file, const Comparison& comparison, std::size_t first, std::size_t count)
{
    const auto levels = std::span(comparison.levels).subspan(first, std::min(count, comparison.levels.size() - first));
    const bool hasGroups = !file.study.groups.empty();
    TextTable table{{{Text::tr("Code"), false}, {nameOfOne(Factor::Group), false}}};
    if (!hasGroups) {
        table.columns.pop_back();
    }
    for (const Level& level : levels) {
        table.columns.push_back({level.name});
    }
    for (std::size_t subject = 0; subject < file.subjects.size(); ++subject) {
        std::vector<TextTable::Cell> row(hasGroups ? 2 : 1);
        row.front().text = file.subjects[subject].code;
        if (hasGroups) {
            row.back().text = nameById(file.study.groups, file.subjects[subject].groupId);
        }
        for (const Level& level : levels) {
            const auto value = level.values.find(subject);
            row.push_back({formatValue(comparison.choice.quantity,
                                       value == level.values.end() ? std::nullopt : std::optional(value->second))});
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

} // namespace pulmo
