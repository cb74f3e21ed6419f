#include "core/ecg/Training.h"

#include "core/ecg/Calibration.h"
#include "core/signal/Series.h"

#include <map>
#include <set>

namespace pulmo {
namespace {

constexpr int outerEcgFolds = 10;
constexpr int innerEcgFolds = 5;

/// The usable cases, or some of them.
struct EcgCohort {
    int groupCount = 0;
    std::vector<int> places; // In the cohort that it was taken from; for the whole, among the cases given.
    std::vector<int> groups, patients;
    std::vector<const EcgFeatures*> features;
    std::vector<const JointView*> views;

    std::size_t size() const { return groups.size(); }

    std::vector<int> groupSizes() const
    {
        std::vector<int> sizes(groupCount);
        for (const int group : groups) {
            ++sizes[group];
        }
        return sizes;
    }
};

struct EcgFold {
    EcgCohort training, heldOut;
};

EcgFold foldOfCohort(const EcgCohort& cohort, const std::vector<int>& folds, int fold)
{
    EcgFold parts{{cohort.groupCount}, {cohort.groupCount}};
    for (std::size_t i = 0; i < cohort.size(); ++i) {
        EcgCohort& part = folds[i] == fold ? parts.heldOut : parts.training;
        part.places.push_back(static_cast<int>(i));
        part.groups.push_back(cohort.groups[i]);
        part.patients.push_back(cohort.patients[i]);
        part.features.push_back(cohort.features[i]);
        part.views.push_back(cohort.views[i]);
    }
    return parts;
}

/// Counts the fits, and remembers a request to stop.
struct FitCounter {
    const EcgProgress& progress;
    int total = 0;
    int done = 0;
    bool isStopped = false;

    bool advance(int fits = 1)
    {
        done += fits;
        isStopped = isStopped || (progress && !progress(done, total));
        return !isStopped;
    }
};

/// What the folds made of each case of a cohort.
struct HeldOutScores {
    NumberRows posteriors, distances;
    std::vector<double> remoteness;

    explicit HeldOutScores(std::size_t count) : posteriors(count), distances(count), remoteness(count) {}
};

EcgModel fitEachLead(const EcgCohort& cohort, const std::vector<std::string>& groupNames)
{
    EcgModel model{.method = EcgMethod::Paper, .groupNames = groupNames, .groupSizes = cohort.groupSizes()};
    for (const Lead lead : allLeads) {
        NumberRows rows;
        EcgCohort withLead{cohort.groupCount};
        for (std::size_t i = 0; i < cohort.size(); ++i) {
            if (const LeadFeatures& features = cohort.features[i]->leads[lead]; features.isUsable()) {
                rows.push_back(features.periodogram);
                withLead.groups.push_back(cohort.groups[i]);
            }
        }
        Discriminant& discriminant = model.perLead.emplace_back();
        if (std::ranges::min(withLead.groupSizes()) >= 2 && 2 * withLead.size() >= cohort.size()) {
            discriminant =
                fitStepwise(rows, withLead.groups, cohort.groupCount, {.keepsOneVariable = true}).discriminant;
        }
    }
    return model;
}

void trainEachLead(const EcgCohort& cohort, const std::vector<int>& folds, FitCounter& counter, EcgModel& model,
                   HeldOutScores& scores)
{
    for (int fold = 0; fold < outerEcgFolds && !counter.isStopped; ++fold, counter.advance()) {
        const EcgFold parts = foldOfCohort(cohort, folds, fold);
        if (parts.heldOut.size() == 0) {
            continue;
        }
        const EcgModel partial = fitEachLead(parts.training, model.groupNames);
        for (const int place : parts.heldOut.places) {
            const EcgVerdict verdict = scoreLeads(partial, *cohort.features[place]);
            scores.posteriors[place] = verdict.posteriors;
            scores.distances[place] = verdict.squaredDistances;
            scores.remoteness[place] = verdict.remoteness;
        }
    }
    if (!counter.isStopped) {
        model = fitEachLead(cohort, model.groupNames);
    }
}

/// Held-out squared distances of a cohort's cases, for each of `jointShrinkages`.
struct ShrinkageTrials {
    std::vector<NumberRows> distances;
    std::vector<std::size_t> leadCounts;

    explicit ShrinkageTrials(std::size_t count)
        : distances(jointShrinkages.size(), NumberRows(count)), leadCounts(count)
    {
    }

    void add(const EcgFold& parts)
    {
        if (parts.heldOut.size() == 0) {
            return;
        }
        const auto fits = fitJoint(parts.training.views, parts.training.groups, parts.training.groupCount);
        for (std::size_t trial = 0; trial < fits.size(); ++trial) {
            NumberRows held = squaredDistances(fits[trial], parts.heldOut.views);
            for (std::size_t i = 0; i < held.size(); ++i) {
                distances[trial][parts.heldOut.places[i]] = std::move(held[i]);
                leadCounts[parts.heldOut.places[i]] = sharedLeads(fits[trial], *parts.heldOut.views[i]).size();
            }
        }
    }
};

PosteriorCalibration calibrateWithin(const EcgCohort& cohort, FitCounter& counter)
{
    const std::vector<int> folds = foldsByPatient(cohort.groups, cohort.patients, innerEcgFolds);
    ShrinkageTrials trials(cohort.size());
    for (int fold = 0; fold < innerEcgFolds; ++fold) {
        trials.add(foldOfCohort(cohort, folds, fold));
        if (!counter.advance()) {
            return {};
        }
    }
    return calibratePosteriors(trials.distances, cohort.groups, cohort.groupSizes());
}

void trainJoinedLeads(const EcgCohort& cohort, const std::vector<int>& folds, FitCounter& counter, EcgModel& model,
                      HeldOutScores& scores)
{
    ShrinkageTrials trials(cohort.size());
    for (int fold = 0; fold < outerEcgFolds; ++fold) {
        const EcgFold parts = foldOfCohort(cohort, folds, fold);
        if (parts.heldOut.size() == 0) {
            counter.advance(innerEcgFolds);
        } else if (const PosteriorCalibration inner = calibrateWithin(parts.training, counter); !counter.isStopped) {
            trials.add(parts);
            const std::vector<int> priors = parts.training.groupSizes();
            for (const int place : parts.heldOut.places) {
                scores.posteriors[place] =
                    posteriorsOf(trials.distances[inner.candidate][place], priors, inner.temperature);
            }
        }
        if (!counter.advance()) {
            return;
        }
    }

    // The posteriors above are settled, so the outer folds can now tune the final model without flattering them.
    const PosteriorCalibration chosen = calibratePosteriors(trials.distances, cohort.groups, model.groupSizes);
    model.joint = fitJoint(cohort.views, cohort.groups, cohort.groupCount)[chosen.candidate];
    model.joint.temperature = chosen.temperature;
    scores.distances = trials.distances[chosen.candidate];
    for (std::size_t i = 0; i < cohort.size(); ++i) {
        scores.remoteness[i] = remotenessOf(scores.distances[i], trials.leadCounts[i]);
    }
}

/// The paper has a space for each lead. Taking the leads as independent makes one, with their mean distances.
CanonicalVariates canonicalPlaneOf(const EcgModel& model)
{
    const std::size_t groups = model.groupSizes.size();
    NumberRows between(groups, std::vector<double>(groups));
    if (!model.joint.leads.empty()) {
        between = centroidDistances(model.joint);
    }
    const auto isUsed = [](const Discriminant& lead) { return !lead.variables.empty(); };
    const auto used = static_cast<double>(std::ranges::count_if(model.perLead, isUsed));
    for (const Discriminant& lead : model.perLead) {
        const NumberRows distances = isUsed(lead) ? centroidDistances(lead) : NumberRows{};
        for (std::size_t a = 0; a < distances.size(); ++a) {
            for (std::size_t b = 0; b < groups; ++b) {
                between[a][b] += distances[a][b] / used;
            }
        }
    }
    CanonicalVariates variates = canonicalVariates(between, model.groupSizes);
    const std::size_t axes = std::min<std::size_t>(2, groups - 1);
    variates.weights.resize(axes);
    variates.constants.resize(axes);
    variates.eigenvalues.resize(axes);
    return variates;
}

CanonicalPlot canonicalPlotOf(const EcgModel& model, const NumberRows& distances, const std::vector<int>& groups)
{
    CanonicalPlot plot;
    const std::size_t axes = model.canonical.constants.size();
    std::vector<NumberRows> places(model.groupSizes.size(), NumberRows(axes));
    for (std::size_t i = 0; i < groups.size(); ++i) {
        plot.cases.push_back(canonicalCoordinates(model.canonical, distances[i]));
        for (std::size_t axis = 0; axis < axes; ++axis) {
            places[groups[i]][axis].push_back(plot.cases.back()[axis]);
        }
    }
    for (const NumberRows& group : places) {
        std::ranges::transform(group, plot.centroids.emplace_back(axes).begin(), middleOf);
    }
    return plot;
}

/// Notes in `result` what is left out, and why there can be no training.
EcgCohort usableCohort(std::span<const EcgCase> cases, int groupCount, EcgTraining& result)
{
    EcgCohort cohort{groupCount};
    std::map<std::pair<std::string, int>, int> patientNumbers;
    std::vector<std::set<int>> members(groupCount);
    for (int i = 0; i < std::ssize(cases); ++i) {
        const EcgCase& given = cases[i];
        if (given.group < 0 || given.group >= groupCount) {
            result.failure = EcgTrainingFailure::UnknownGroup;
        } else if (const auto shortfall = shortfallOf(given.features)) {
            result.leftOut.push_back({i, *shortfall});
        } else {
            const std::pair key{given.patient, given.patient.empty() ? i : 0};
            const int patient = patientNumbers.emplace(key, static_cast<int>(patientNumbers.size())).first->second;
            members[given.group].insert(patient);
            cohort.places.push_back(i);
            cohort.groups.push_back(given.group);
            cohort.patients.push_back(patient);
            cohort.features.push_back(&given.features);
        }
    }
    for (int group = 0; group < groupCount; ++group) {
        if (std::ssize(members[group]) < fewestPatientsPerGroup) {
            result.smallGroups.push_back(group);
            result.failure = result.failure.value_or(EcgTrainingFailure::TooFewPatients);
        }
    }
    if (groupCount < 2) {
        result.failure = EcgTrainingFailure::TooFewGroups;
    }
    return cohort;
}

} // namespace

EcgTraining train(std::span<const EcgCase> cases, const std::vector<std::string>& groupNames, EcgMethod method,
                  const EcgProgress& progress)
{
    EcgTraining result;
    EcgCohort cohort = usableCohort(cases, static_cast<int>(groupNames.size()), result);
    if (result.failure) {
        return result;
    }
    const bool isJoint = method == EcgMethod::Joint;
    std::vector<JointView> views(cohort.size());
    for (std::size_t i = 0; i < cohort.size(); ++i) {
        views[i] = isJoint ? jointViewOf(*cohort.features[i]) : JointView{};
        cohort.views.push_back(&views[i]);
    }

    const std::vector<int> folds = foldsByPatient(cohort.groups, cohort.patients, outerEcgFolds);
    EcgModel model{.method = method, .groupNames = groupNames, .groupSizes = cohort.groupSizes()};
    HeldOutScores scores(cohort.size());
    FitCounter counter{progress, outerEcgFolds * (isJoint ? innerEcgFolds + 1 : 1) + 1};
    if (counter.advance(0)) {
        (isJoint ? trainJoinedLeads : trainEachLead)(cohort, folds, counter, model, scores);
    }
    if (!counter.advance()) {
        result.failure = EcgTrainingFailure::Stopped;
        return result;
    }
    model.canonical = canonicalPlaneOf(model);
    model.farLimit = farLimitOf(scores.remoteness);
    if (!isWellFormed(model)) {
        result.failure = EcgTrainingFailure::TooFewLeads;
        return result;
    }

    std::vector<HeldOutVerdict> verdicts;
    for (std::size_t i = 0; i < cohort.size(); ++i) {
        verdicts.push_back({cohort.places[i], cohort.patients[i], folds[i], cohort.groups[i],
                            likeliestGroup(scores.posteriors[i]), scores.posteriors[i]});
    }
    result.validation = validationOf(std::move(verdicts), cohort.groupCount);
    result.plot = canonicalPlotOf(model, scores.distances, cohort.groups);
    result.model = std::move(model);
    return result;
}

} // namespace pulmo
