#include "core/ecg/Classifier.h"

#include <cmath>
#include <functional>

namespace pulmo {
namespace {

bool modelHasLead(const EcgModel& model, Lead lead)
{
    const int place = static_cast<int>(lead);
    return model.method == EcgMethod::Paper ? !model.perLead[place].variables.empty()
                                            : std::ranges::binary_search(model.joint.leads, place);
}

void scoreEachLead(const EcgModel& model, const EcgFeatures& features, EcgVerdict& verdict)
{
    std::size_t variables = 0;
    for (const Lead lead : allLeads) {
        if (features.leads[lead].isUsable() && modelHasLead(model, lead)) {
            const Discriminant& discriminant = model.perLead[static_cast<std::size_t>(lead)];
            const std::vector<double> distances = squaredDistances(discriminant, features.leads[lead].periodogram);
            const std::vector<double> posteriors = posteriorsOf(distances);
            verdict.perLead.push_back({lead, likeliestGroup(posteriors), posteriors, distances});
            variables += discriminant.variables.size();
        }
    }
    verdict.squaredDistances.resize(model.groupNames.size());
    if (verdict.perLead.empty()) {
        verdict.posteriors = posteriorsOf(verdict.squaredDistances);
        return;
    }
    const auto count = static_cast<double>(verdict.perLead.size());
    verdict.posteriors.resize(model.groupNames.size());
    for (const LeadVerdict& lead : verdict.perLead) {
        for (std::size_t group = 0; group < verdict.posteriors.size(); ++group) {
            verdict.posteriors[group] += lead.posteriors[group] / count;
            verdict.squaredDistances[group] += lead.squaredDistances[group] / count;
        }
    }
    verdict.remoteness = std::ranges::min(verdict.squaredDistances) * count / static_cast<double>(variables);
}

void scoreJoinedLeads(const EcgModel& model, const EcgFeatures& features, EcgVerdict& verdict)
{
    const JointView view = jointViewOf(features);
    verdict.squaredDistances = squaredDistances(model.joint, std::array{&view}).front();
    verdict.posteriors = posteriorsOf(verdict.squaredDistances, model.groupSizes, model.joint.temperature);
    verdict.remoteness = remotenessOf(verdict.squaredDistances, sharedLeads(model.joint, view).size());
}

/// The bound keeps the squares and products of a file's numbers finite too.
bool isModelNumber(double value)
{
    return std::abs(value) < 1e50;
}

bool isModelDivisor(double value)
{
    return value > 1e-6 && isModelNumber(value);
}

bool isModelRow(const std::vector<double>& row, std::size_t size)
{
    return row.size() == size && std::ranges::all_of(row, isModelNumber);
}

bool isModelTable(const NumberRows& table, std::size_t rows, std::size_t columns)
{
    return table.size() == rows &&
           std::ranges::all_of(table, [&](const auto& row) { return isModelRow(row, columns); });
}

bool isWellFormedLead(const Discriminant& lead, std::size_t groups)
{
    const std::size_t count = lead.variables.size();
    if (count == 0) {
        return true;
    }
    const auto isHarmonic = [&](int variable) {
        return variable >= 0 && variable < static_cast<int>(ecgHarmonics) &&
               std::ranges::count(lead.variables, variable) == 1;
    };
    return std::ranges::all_of(lead.variables, isHarmonic) && isModelNumber(lead.wilksLambda) &&
           isModelTable(lead.centroids, groups, count) && isModelTable(lead.covariance, count, count) &&
           isModelTable(lead.coefficients, groups, count) && isModelRow(lead.constants, groups) &&
           isModelRow(squaredDistances(lead, std::vector(ecgHarmonics, 1.0)), groups);
}

bool isWellFormedJoint(const JointDiscriminant& joint, std::size_t groups)
{
    const std::size_t count = joint.leads.size() * jointVariablesPerLead;
    return !joint.leads.empty() && joint.leads.front() >= 0 && joint.leads.back() < std::ssize(allLeads) &&
           std::ranges::adjacent_find(joint.leads, std::greater_equal{}) == joint.leads.end() &&
           joint.scales.size() == count && std::ranges::all_of(joint.scales, isModelDivisor) &&
           isModelTable(joint.centroids, groups, count) && !joint.factors.empty() && joint.factors.size() <= count &&
           isModelTable(joint.factors, joint.factors.size(), count) && isModelDivisor(joint.ridge) &&
           isModelDivisor(joint.temperature) && joint.shrinkage >= 0 && joint.shrinkage <= 1 &&
           isModelTable(centroidDistances(joint), groups, groups);
}

} // namespace

std::optional<EcgShortfall> shortfallOf(const EcgFeatures& features)
{
    if (features.cyclesUsed < fewestEcgCycles || !(features.cycleSeconds > 0)) {
        return EcgShortfall::TooFewCycles;
    }
    if (std::ranges::count_if(features.leads.values, &LeadFeatures::isUsable) < fewestEcgLeads) {
        return EcgShortfall::TooFewLeads;
    }
    return std::nullopt;
}

EcgVerdict classify(const EcgModel& model, const EcgFeatures& features)
{
    std::vector<LeftOutLead> leftOut;
    for (const Lead lead : allLeads) {
        if (!features.leads[lead].isUsable() || !modelHasLead(model, lead)) {
            leftOut.push_back({lead, features.leads[lead].state});
        }
    }
    std::optional<EcgShortfall> shortfall = shortfallOf(features);
    if (!shortfall && std::ssize(allLeads) - std::ssize(leftOut) < fewestEcgLeads) {
        shortfall = EcgShortfall::TooFewLeads;
    }
    EcgVerdict verdict = shortfall ? EcgVerdict{.cannotTell = shortfall} : scoreLeads(model, features);
    verdict.leftOut = std::move(leftOut);
    return verdict;
}

EcgVerdict scoreLeads(const EcgModel& model, const EcgFeatures& features)
{
    EcgVerdict verdict;
    if (model.method == EcgMethod::Paper) {
        scoreEachLead(model, features, verdict);
    } else {
        scoreJoinedLeads(model, features, verdict);
    }
    verdict.group = likeliestGroup(verdict.posteriors);
    verdict.canonical = canonicalCoordinates(model.canonical, verdict.squaredDistances);
    verdict.isFar = !(verdict.remoteness <= model.farLimit);
    return verdict;
}

bool isWellFormed(const EcgModel& model)
{
    const std::size_t groups = model.groupNames.size();
    if (model.featureVersion != ecgFeatureVersion || groups < 2 || model.groupSizes.size() != groups ||
        std::ranges::min(model.groupSizes) < 1 || !isModelNumber(model.farLimit) || model.farLimit < 0) {
        return false;
    }
    const std::size_t axes = std::min<std::size_t>(2, groups - 1);
    if (!isModelTable(model.canonical.weights, axes, groups) || !isModelRow(model.canonical.constants, axes) ||
        !isModelRow(model.canonical.eigenvalues, axes)) {
        return false;
    }
    const bool isSound =
        model.method == EcgMethod::Paper
            ? model.perLead.size() == allLeads.size() &&
                  std::ranges::all_of(model.perLead, [&](const auto& lead) { return isWellFormedLead(lead, groups); })
            : model.method == EcgMethod::Joint && isWellFormedJoint(model.joint, groups);
    return isSound &&
           std::ranges::count_if(allLeads, [&](Lead lead) { return modelHasLead(model, lead); }) >= fewestEcgLeads;
}

} // namespace pulmo
