#include "core/spirometry/Quality.h"

namespace pulmo {
namespace {

double fvcOf(const TrialInput& trial)
{
    return trial.blow->values[Index::Fvc].value();
}

/// ATS/ERS 2019: a blow with no plateau still counts as complete if its FVC is above, or close to, the largest
/// earlier one. The first blow has none earlier, and is held against the later ones instead.
bool repeatsFvc(std::span<const TrialInput> trials, std::size_t position, const Standard& standard)
{
    const double fvc = fvcOf(trials[position]);
    const auto reaches = [&](double other) {
        return withinLimit(other - fvc, standard.repeatabilityLimitL(other, other));
    };
    std::optional<double> largestEarlier;
    for (const TrialInput& earlier : trials.first(position)) {
        if (!earlier.rejectedByOperator()) {
            largestEarlier = std::max(largestEarlier.value_or(0), fvcOf(earlier));
        }
    }
    if (largestEarlier) {
        return reaches(*largestEarlier);
    }
    const auto later = trials.subspan(position + 1);
    return std::any_of(later.begin(), later.end(),
                       [&](const TrialInput& trial) { return !trial.rejectedByOperator() && reaches(fvcOf(trial)); });
}

Ending endingOf(std::span<const TrialInput> trials, std::size_t position, const Standard& standard)
{
    const Blow& blow = *trials[position].blow;
    if (blow.plateau) {
        return Ending::Plateau;
    }
    const bool is2019 = standard.rules == Rules::Ats2019;
    const bool underTen = standard.ageYears && *standard.ageYears < 10;
    const double longEnoughIn2005S = underTen ? 3 : 6;
    const double longEnoughS = is2019 ? 15 : longEnoughIn2005S;
    if (blow.values[Index::Fet].value() >= longEnoughS - 1e-6) {
        return Ending::LongEnough;
    }
    return is2019 && repeatsFvc(trials, position, standard) ? Ending::RepeatsFvc : Ending::None;
}

bool happensBefore(std::optional<double> eventS, double seconds)
{
    return eventS && *eventS < seconds;
}

Verdict verdictOf(bool usable, bool acceptable)
{
    if (!usable) {
        return Verdict::Neither;
    }
    if (acceptable) {
        return Verdict::Acceptable;
    }
    return Verdict::Usable;
}

TrialQuality judge(const Blow& blow, Ending ending, const Standard& standard)
{
    const double fvc = blow.values[Index::Fvc].value();
    const bool is2019 = standard.rules == Rules::Ats2019;
    const bool slowStart = !withinLimit(blow.values[Index::Bev].value(), standard.bevLimitL(fvc));
    const bool largeFivc =
        is2019 && !withinLimit(blow.values[Index::Fivc].value_or(0) - fvc, Standard::fivcLimitL(fvc));
    const bool interrupted = blow.closureS || blow.extraBreathS;
    const bool complete = ending != Ending::None && !interrupted;

    const auto timedVolume = [&](Index index, double seconds) {
        const bool disturbed = happensBefore(blow.coughS, seconds) || happensBefore(blow.closureS, seconds) ||
                               happensBefore(blow.extraBreathS, seconds);
        return verdictOf(blow.values[index] && !slowStart && !disturbed, is2019 ? !largeFivc : complete);
    };
    const double windowS = standard.youngChild() ? 0.75 : 1;

    TrialQuality quality{.ending = ending};
    quality.automatic.fev1 = timedVolume(Index::Fev1, 1);
    quality.automatic.fvc = is2019 ? verdictOf(!slowStart && !happensBefore(blow.closureS, windowS),
                                               complete && !largeFivc)
                                   : quality.automatic.fev1; // In 2005 a blow stands or falls as a whole.
    quality.fev075 = standard.youngChild() ? timedVolume(Index::Fev075, windowS) : quality.automatic.fev1;

    for (const auto& [present, fault] : {std::pair{slowStart, Fault::SlowStart},
                                         {happensBefore(blow.coughS, 1), Fault::Cough},
                                         {blow.closureS.has_value(), Fault::GlotticClosure},
                                         {ending == Ending::None && !interrupted, Fault::EarlyEnd},
                                         {blow.extraBreathS.has_value(), Fault::ExtraBreath},
                                         {largeFivc, Fault::FivcTooLarge}}) {
        if (present) {
            quality.faults.push_back(fault);
        }
    }
    return quality;
}

} // namespace

double Standard::bevLimitL(double fvcL) const
{
    return std::max(rules == Rules::Ats2019 ? 0.100 : 0.150, 0.05 * fvcL);
}

double Standard::fivcLimitL(double fvcL)
{
    return std::max(0.100, 0.05 * fvcL);
}

double Standard::repeatabilityLimitL(double largestL, double fvcL, int step) const
{
    if (rules == Rules::Ats2005) {
        return withinLimit(fvcL, 1.0) ? 0.100 : 0.150;
    }
    return youngChild() ? std::max(0.100 + 0.050 * step, 0.1 * largestL) : 0.150 + 0.050 * step;
}

std::vector<TrialQuality> judgeTrials(std::span<const TrialInput> trials, const Standard& standard)
{
    std::vector<TrialQuality> qualities;
    for (std::size_t i = 0; i < trials.size(); ++i) {
        const TrialInput& trial = trials[i];
        TrialQuality quality = judge(*trial.blow, endingOf(trials, i, standard), standard);
        quality.verdicts = trial.override.value_or(quality.automatic);
        if (quality.verdicts.fev1 != quality.automatic.fev1 || trial.rejectedByOperator()) {
            quality.fev075 = quality.verdicts.fev1;
        }
        qualities.push_back(std::move(quality));
    }
    return qualities;
}

} // namespace pulmo
