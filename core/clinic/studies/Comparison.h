#pragma once

#include "core/clinic/studies/StudyAnalyses.h"
#include "core/signal/Agreement.h"

namespace pulmo {

/// What a comparison varies. The steps of a protocol are its settings.
enum class Factor { Condition, Step, Method, Analysis, Group, Subject };

constexpr auto keysOf(Factor /*tag*/)
{
    return std::to_array<Key<Factor>>({{Factor::Condition, "conditions"},
                                       {Factor::Step, "steps"},
                                       {Factor::Method, "methods"},
                                       {Factor::Analysis, "analyses"},
                                       {Factor::Group, "groups"},
                                       {Factor::Subject, "subjects"}});
}

/// All but the factor is held as it is given here. The numbers are places in the lists of the StudyFile.
struct ComparisonChoice {
    Factor factor = Factor::Condition;
    Quantity quantity = Quantity::RintA;
    std::size_t condition = 0;
    std::size_t step = 0;
    std::size_t analysis = 0;
    QString groupId;       ///< Empty for all subjects.
    bool takesFew = false; ///< Tests with too few accepted occlusions count too.
    std::size_t first = 0; ///< The two levels whose difference is taken.
    std::size_t second = 1;
};

/// One condition, step, method, analysis, group or subject.
struct Level {
    QString name;
    /// By subject, from their first test that counts. Later ones are repeats.
    std::map<std::size_t, double> values;
    /// What its box shows: those values, or a single subject's occlusions.
    std::vector<double> plotted;
    std::optional<WithinVariation> betweenOcclusions; ///< Within each test that counts.
    std::optional<WithinVariation> betweenTests;      ///< Within each subject who has repeats.
};

struct SubjectPair {
    std::size_t subject = 0;
    double first = 0;
    double second = 0;
};

struct Comparison {
    ComparisonChoice choice;
    std::vector<Level> levels;
    std::vector<SubjectPair> pairs;
    std::optional<Agreement> agreement;     ///< Of the pairs.
    std::optional<MeanDifference> ofGroups; ///< Groups have this in place of pairs.
    int testsWithFew = 0;                   ///< Left out, unless the choice takes them.
    int testsOffProtocol = 0;               ///< Among those that count: recorded with other settings than their step's.

    /// Whether each subject can be in each level.
    bool isPaired() const { return choice.factor != Factor::Group && choice.factor != Factor::Subject; }
    /// Whether the choice names two levels that can be set against each other.
    bool hasContrast() const;
};

Comparison compare(const StudyResults& results, const ComparisonChoice& choice);

/// Those of which some test has a value.
std::vector<Quantity> measuredQuantities(const StudyResults& results);

} // namespace pulmo
