#include "core/spirometry/Interpretation.h"

#include "core/spirometry/Blow.h"

namespace pulmo {
namespace {

/// Keeps floating-point error from carrying a value that is exactly at a limit across it.
constexpr double slack = 1e-9;

std::optional<Change> changeOf(Index index, const IndexValues& pre, const IndexValues& post,
                               const Predictions& predictions)
{
    if (!pre[index] || !post[index]) {
        return std::nullopt;
    }
    Change change{.litres = *post[index] - *pre[index]};
    change.percentOfPre = 100 * change.litres / *pre[index];
    if (const std::optional<Norm>& norm = predictions[index].norm) {
        change.percentOfPredicted = norm->percentOfPredicted(change.litres);
    }
    return change;
}

std::optional<bool> either(std::optional<bool> one, std::optional<bool> other)
{
    if (one.value_or(false) || other.value_or(false)) {
        return true;
    }
    return one && other ? std::optional(false) : std::nullopt;
}

std::optional<bool> meets2022(const std::optional<Change>& change)
{
    if (!change || !change->percentOfPredicted) {
        return std::nullopt;
    }
    return *change->percentOfPredicted > 10 + slack;
}

std::optional<bool> meets2005(const std::optional<Change>& change)
{
    if (!change) {
        return std::nullopt;
    }
    return change->percentOfPre > 12 + slack && !withinLimit(change->litres, 0.200);
}

} // namespace

std::optional<Severity> severityOf(double z)
{
    if (z < -4) {
        return Severity::Severe;
    }
    if (z < -2.5) {
        return Severity::Moderate;
    }
    return z < lowerLimitZ ? std::optional(Severity::Mild) : std::nullopt;
}

std::optional<double> zScoreOf(Index index, const IndexValues& values, const Predictions& predictions)
{
    const std::optional<Norm>& norm = predictions[index].norm;
    return norm && values[index] > 0.0 ? std::optional(norm->zScore(*values[index])) : std::nullopt;
}

Impairment classify(double fev1Z, double fvcZ, double ratioZ)
{
    const bool lowFev1 = fev1Z < lowerLimitZ;
    const bool lowFvc = fvcZ < lowerLimitZ;
    Impairment impairment;
    if (ratioZ < lowerLimitZ) {
        impairment.pattern = lowFvc ? Pattern::PossiblyMixed : Pattern::Obstruction;
    } else if (lowFvc) {
        impairment.pattern = Pattern::PossibleRestriction;
    } else if (lowFev1) {
        impairment.pattern = Pattern::LowFev1Only;
    }
    impairment.severity = severityOf(fev1Z);
    return impairment;
}

std::optional<Impairment> classify(const IndexValues& values, const Predictions& predictions)
{
    const std::optional<double> fev1 = zScoreOf(Index::Fev1, values, predictions);
    const std::optional<double> fvc = zScoreOf(Index::Fvc, values, predictions);
    const std::optional<double> ratio = zScoreOf(Index::Fev1Fvc, values, predictions);
    return fev1 && fvc && ratio ? std::optional(classify(*fev1, *fvc, *ratio)) : std::nullopt;
}

BronchodilatorResponse bronchodilatorResponse(const IndexValues& pre, const IndexValues& post,
                                              const Predictions& predictions)
{
    const std::optional<Change> fev1 = changeOf(Index::Fev1, pre, post, predictions);
    const std::optional<Change> fvc = changeOf(Index::Fvc, pre, post, predictions);
    return {fev1, fvc, either(meets2022(fev1), meets2022(fvc)), either(meets2005(fev1), meets2005(fvc))};
}

std::optional<int> goldGrade(const IndexValues& post, const Predictions& predictions)
{
    const std::optional<Norm>& norm = predictions[Index::Fev1].norm;
    if (!norm || !post[Index::Fev1] || !post[Index::Fev1Fvc] || *post[Index::Fev1Fvc] >= 0.70 - slack) {
        return std::nullopt;
    }
    const double percent = norm->percentOfPredicted(*post[Index::Fev1]) + slack;
    if (percent >= 80) {
        return 1;
    }
    if (percent >= 50) {
        return 2;
    }
    if (percent >= 30) {
        return 3;
    }
    return 4;
}

} // namespace pulmo
