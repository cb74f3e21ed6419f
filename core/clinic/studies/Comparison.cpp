#include "core/clinic/studies/Comparison.h"

namespace pulmo {
namespace {

/// The tests and the value that make up one level.
struct LevelChoice {
    QString name;
    ComparisonChoice held;
    std::optional<std::size_t> subject;
};

std::vector<LevelChoice> levelChoicesOf(const StudyResults& results, const ComparisonChoice& choice)
{
    const StudyFile& file = results.file;
    std::vector<LevelChoice> levels;
    const auto addEach = [&](const auto& items, std::size_t ComparisonChoice::*varied) {
        for (std::size_t i = 0; i < items.size(); ++i) {
            levels.push_back({items[i].name, choice});
            levels.back().held.*varied = i;
        }
    };
    switch (choice.factor) {
    case Factor::Condition:
        addEach(file.study.conditions, &ComparisonChoice::condition);
        break;
    case Factor::Step:
        addEach(file.study.protocol, &ComparisonChoice::step);
        break;
    case Factor::Analysis:
        addEach(file.analyses, &ComparisonChoice::analysis);
        break;
    case Factor::Method:
        for (const Quantity quantity : measuredQuantities(results)) {
            if (parameterOf(quantity).unit == parameterOf(choice.quantity).unit) {
                levels.push_back({parameterOf(quantity).name(), choice});
                levels.back().held.quantity = quantity;
            }
        }
        break;
    case Factor::Group:
        for (const StudyLabel& group : file.study.groups) {
            levels.push_back({group.name, choice});
            levels.back().held.groupId = group.id;
        }
        break;
    case Factor::Subject:
        for (std::size_t i = 0; i < file.subjects.size(); ++i) {
            if (choice.groupId.isEmpty() || file.subjects[i].groupId == choice.groupId) {
                levels.push_back({file.subjects[i].code, choice, i});
            }
        }
        break;
    }
    return levels;
}

bool isOfLevel(const StudyFile& file, const StudyEntry& entry, const LevelChoice& level)
{
    const ComparisonChoice& held = level.held;
    const bool isInGroup = held.groupId.isEmpty() || file.subjects[entry.subject].groupId == held.groupId;
    return isInGroup && entry.condition == held.condition && entry.step == held.step &&
           entry.subject == level.subject.value_or(entry.subject);
}

bool keepsTo(const OcclusionSettings& asked, const EntryResult& result)
{
    // A closure by hand can be in either phase, but one value must not mix the two.
    const bool isInPhase =
        asked.trigger == TriggerMode::Manual ? result.phases.size() == 1 : result.phases == std::vector{asked.phase};
    return isInPhase && std::ranges::count(result.settings, asked) == std::ssize(result.settings);
}

/// By their places among the entries, since one can be in several levels.
struct NotedEntries {
    std::set<std::size_t> withFew;
    std::set<std::size_t> offProtocol;
};

Level levelOf(const StudyResults& results, const LevelChoice& chosen, NotedEntries& noted)
{
    const StudyFile& file = results.file;
    const Quantity quantity = chosen.held.quantity;
    Level level{chosen.name};
    std::vector<std::vector<double>> occlusionSets;
    std::vector<std::vector<double>> testSets(file.subjects.size());
    for (std::size_t i = 0; i < file.entries.size(); ++i) {
        const StudyEntry& entry = file.entries[i];
        if (!isOfLevel(file, entry, chosen)) {
            continue;
        }
        const EntryResult& result = results.byAnalysis.at(chosen.held.analysis)[i];
        const std::optional<double> value = result.valueOf(quantity);
        if (!result.hasEnough(quantity)) {
            noted.withFew.insert(i);
        }
        if (!value || !(result.hasEnough(quantity) || chosen.held.takesFew)) {
            continue;
        }
        if (!keepsTo(file.study.protocol[entry.step].settings, result)) {
            noted.offProtocol.insert(i);
        }
        occlusionSets.push_back(result.occlusions[quantity]);
        testSets[entry.subject].push_back(*value);
        if (!level.values.emplace(entry.subject, *value).second) {
            continue;
        }
        if (chosen.subject) {
            level.plotted = result.occlusions[quantity];
        } else {
            level.plotted.push_back(*value);
        }
    }
    level.betweenOcclusions = WithinVariation::of(occlusionSets);
    level.betweenTests = WithinVariation::of(testSets);
    return level;
}

} // namespace

bool Comparison::hasContrast() const
{
    return choice.factor != Factor::Subject && choice.first != choice.second &&
           std::max(choice.first, choice.second) < levels.size();
}

Comparison compare(const StudyResults& results, const ComparisonChoice& choice)
{
    Comparison comparison{choice};
    NotedEntries noted;
    for (const LevelChoice& level : levelChoicesOf(results, choice)) {
        comparison.levels.push_back(levelOf(results, level, noted));
    }
    comparison.testsWithFew = static_cast<int>(noted.withFew.size());
    comparison.testsOffProtocol = static_cast<int>(noted.offProtocol.size());
    if (!comparison.hasContrast()) {
        return comparison;
    }
    const Level& first = comparison.levels[choice.first];
    const Level& second = comparison.levels[choice.second];
    if (!comparison.isPaired()) {
        comparison.ofGroups = MeanDifference::between(first.plotted, second.plotted);
        return comparison;
    }
    std::vector<double> differences;
    for (const auto& [subject, value] : first.values) {
        if (const auto other = second.values.find(subject); other != second.values.end()) {
            comparison.pairs.push_back({subject, value, other->second});
            differences.push_back(other->second - value);
        }
    }
    comparison.agreement = Agreement::ofDifferences(differences);
    return comparison;
}

std::vector<Quantity> measuredQuantities(const StudyResults& results)
{
    std::vector<Quantity> measured;
    for (const Quantity quantity : allQuantities) {
        const auto hasIt = [&](const EntryResult& result) { return !result.occlusions[quantity].empty(); };
        const auto givesIt = [&](const AnalysisResults& all) { return std::ranges::any_of(all, hasIt); };
        if (std::ranges::any_of(results.byAnalysis, givesIt)) {
            measured.push_back(quantity);
        }
    }
    return measured;
}

} // namespace pulmo
