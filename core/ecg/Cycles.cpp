#include "core/ecg/Cycles.h"

#include "core/ecg/BandLimitedLead.h"
#include "core/ecg/intervals/LimbLeads.h"
#include "core/signal/Fourier.h"
#include "core/signal/Series.h"

#include <cmath>

namespace pulmo {
namespace {

constexpr double averagedSeconds = 300;
constexpr double cycleTolerance = 0.2;
constexpr double flatCycleMv = 0.02;

struct CycleSpan {
    double from = 0, to = 0; // Seconds.
};

/// The centre of a complex's steepness over the leads. A peak would jump between R and S waves of like size.
double middleOfComplex(const std::vector<const BandLimitedLead*>& leads, double seconds)
{
    constexpr double step = 0.004;
    constexpr int reach = 45;
    constexpr double windowSteps = 25;
    std::array<double, 2 * reach + 1> energy{};
    for (const BandLimitedLead* lead : leads) {
        double before = lead->at(seconds - (reach + 0.5) * step);
        for (int i = -reach; i <= reach; ++i) {
            const double after = lead->at(seconds + (i + 0.5) * step);
            energy[i + reach] += (after - before) * (after - before);
            before = after;
        }
    }
    double centre = 0;
    for (int pass = 0; pass < 4; ++pass) {
        double total = 0, moment = 0;
        for (int i = -reach; i <= reach; ++i) {
            const double offset = (i - centre) / windowSteps;
            const double weight = energy[i + reach] * std::max(0.0, 1 - offset * offset);
            total += weight;
            moment += weight * i;
        }
        centre = total > 0 ? moment / total : centre;
    }
    return seconds + centre * step;
}

std::vector<CycleSpan> cyclesNearMedian(const std::vector<double>& beatSeconds)
{
    std::vector<double> intervals;
    for (std::size_t i = 1; i < beatSeconds.size(); ++i) {
        intervals.push_back(beatSeconds[i] - beatSeconds[i - 1]);
    }
    const double usual = median(intervals);
    std::vector<CycleSpan> spans;
    for (std::size_t i = 0; i < intervals.size(); ++i) {
        if (std::abs(intervals[i] - usual) < cycleTolerance * usual) {
            spans.push_back({beatSeconds[i], beatSeconds[i + 1]});
        }
    }
    return spans;
}

/// About its own mean, since a shift of the baseline changes no harmonic.
double cycleDeviation(std::span<const double> cycle, std::span<const double> from = {})
{
    double sum = 0, squares = 0;
    for (std::size_t i = 0; i < ecgCyclePoints; ++i) {
        const double difference = cycle[i] - (from.empty() ? 0 : from[i]);
        sum += difference;
        squares += difference * difference;
    }
    return std::sqrt(std::max(0.0, squares - sum * sum / ecgCyclePoints) / ecgCyclePoints);
}

std::vector<double> meanCycleOf(const std::vector<std::vector<double>>& cycles)
{
    std::vector<double> average(ecgCyclePoints);
    for (const std::vector<double>& cycle : cycles) {
        for (std::size_t i = 0; i < ecgCyclePoints; ++i) {
            average[i] += cycle[i] / static_cast<double>(cycles.size());
        }
    }
    return average;
}

/// Drops the cycles that an artefact or an ectopic beat sets apart, and returns the usual deviation of a cycle.
double dropStrayCycles(std::vector<std::vector<double>>& cycles)
{
    std::vector<double> typical(ecgCyclePoints), values(cycles.size());
    for (std::size_t i = 0; i < ecgCyclePoints; ++i) {
        std::ranges::transform(cycles, values.begin(), [i](const auto& cycle) { return cycle[i]; });
        typical[i] = median(values);
    }
    std::ranges::transform(cycles, values.begin(), [&](const auto& cycle) { return cycleDeviation(cycle, typical); });
    const double usual = median(values);
    std::erase_if(cycles, [&](const auto& cycle) { return cycleDeviation(cycle, typical) > 3 * usual + flatCycleMv; });
    return usual;
}

LeadFeatures averagedLead(const BandLimitedLead& lead, std::span<const double> recorded, double rateHz,
                          const std::vector<CycleSpan>& spans)
{
    const auto sampleAt = [&](double seconds) {
        return static_cast<std::size_t>(std::clamp(seconds * rateHz, 0.0, static_cast<double>(recorded.size() - 1)));
    };
    std::vector<std::vector<double>> cycles, flatCycles;
    for (const CycleSpan& span : spans) {
        const auto samples = recorded.subspan(sampleAt(span.from), sampleAt(span.to) - sampleAt(span.from) + 1);
        // A stray lost sample is bridged; more could hide a whole wave.
        const auto lost = std::ranges::count_if(samples, [](double mv) { return !isEcgSample(mv); });
        if (static_cast<double>(lost) > 0.01 * rateHz) {
            continue;
        }
        std::vector<double> cycle(ecgCyclePoints);
        for (std::size_t i = 0; i < ecgCyclePoints; ++i) {
            cycle[i] = lead.at(span.from + (span.to - span.from) * static_cast<double>(i) / ecgCyclePoints);
        }
        const auto [lowest, highest] = std::ranges::minmax(cycle);
        const bool isStuck = std::ranges::count(samples, samples.front()) + lost >= std::ssize(samples);
        (isStuck || highest - lowest < flatCycleMv ? flatCycles : cycles).push_back(std::move(cycle));
    }

    const std::size_t needed = std::min<std::size_t>(fewestEcgCycles, spans.size());
    LeadFeatures features;
    if (cycles.size() >= needed && cycles.size() > flatCycles.size()) {
        const double noise = dropStrayCycles(cycles);
        features.cycleMv = meanCycleOf(cycles);
        const double signal = cycleDeviation(features.cycleMv);
        const auto [lowest, highest] = std::ranges::minmax(features.cycleMv);
        // Either the noise outweighs the beat and is large in itself, or the average is little but noise.
        const bool isNoisy = noise > std::max(signal, 0.1) || noise > signal * std::sqrt(cycles.size()) / 2;
        features.state = isNoisy ? LeadState::Noisy : LeadState::Good;
        if (highest - lowest < flatCycleMv && noise < flatCycleMv) {
            features.state = LeadState::Flat;
        }
    } else if (!flatCycles.empty()) {
        features.cycleMv = meanCycleOf(flatCycles);
        features.state = LeadState::Flat;
    }
    return features;
}

/// Any two limb leads fix the other four (Einthoven and Goldberger).
void deriveLimbCycles(PerLead<LeadFeatures>& leads)
{
    std::vector<Lead> good;
    std::ranges::copy_if(limbLeads, std::back_inserter(good),
                         [&](Lead limb) { return leads[limb].state == LeadState::Good; });
    for (const Lead limb : limbLeads) {
        LeadFeatures& lead = leads[limb];
        if (good.size() < 2 || lead.state != LeadState::Missing) {
            continue;
        }
        lead.state = LeadState::Derived;
        const std::array<double, 2> weights = limbWeights(limb, good[0], good[1]);
        for (std::size_t i = 0; i < ecgCyclePoints; ++i) {
            lead.cycleMv.push_back(weights[0] * leads[good[0]].cycleMv[i] + weights[1] * leads[good[1]].cycleMv[i]);
        }
    }
}

} // namespace

bool LeadFeatures::isUsable() const
{
    const auto isFinite = [](double value) { return std::isfinite(value); };
    return (state == LeadState::Good || state == LeadState::Derived) && cycleMv.size() == ecgCyclePoints &&
           periodogram.size() == ecgHarmonics && std::ranges::all_of(cycleMv, isFinite) &&
           std::ranges::all_of(periodogram, isFinite);
}

EcgFeatures featuresOf(const Ecg& ecg, std::span<const std::size_t> beats)
{
    EcgFeatures features;
    if (!(ecg.rateHz >= 20 && ecg.rateHz <= 100'000)) {
        return features;
    }
    const std::size_t count = std::min(ecg.size(), static_cast<std::size_t>(averagedSeconds * ecg.rateHz));
    std::vector<double> marks;
    for (const std::size_t beat : beats) {
        if (const double seconds = beat / ecg.rateHz; beat < count && (marks.empty() || seconds > marks.back())) {
            marks.push_back(seconds);
        }
    }
    if (marks.size() < 2) {
        return features;
    }

    PerLead<std::span<const double>> recorded;
    PerLead<BandLimitedLead> filtered;
    for (const Lead lead : allLeads) {
        if (const EcgChannel* channel = ecg.find(lead); channel && channel->mv.size() >= count) {
            recorded[lead] = std::span(channel->mv).first(count);
            filtered[lead] = bandLimited(recorded[lead], ecg.rateHz);
        }
    }

    // The first pass finds the good leads, so that only they place the complexes for the second.
    std::vector<CycleSpan> spans;
    for (const bool isFirst : {true, false}) {
        spans = cyclesNearMedian(marks);
        std::vector<const BandLimitedLead*> good;
        for (const Lead lead : allLeads) {
            if (!filtered[lead].mv.empty()) {
                features.leads[lead] = averagedLead(filtered[lead], recorded[lead], ecg.rateHz, spans);
            }
            if (features.leads[lead].state == LeadState::Good) {
                good.push_back(&filtered[lead]);
            }
        }
        if (isFirst) {
            std::ranges::transform(marks, marks.begin(), [&](double mark) { return middleOfComplex(good, mark); });
        }
    }

    deriveLimbCycles(features.leads);
    for (LeadFeatures& lead : features.leads.values) {
        if (!lead.cycleMv.empty()) {
            lead.periodogram = periodogramOf(lead.cycleMv);
        }
    }
    features.cyclesUsed = static_cast<int>(spans.size());
    features.cyclesLeftOut = static_cast<int>(marks.size() - 1 - spans.size());
    for (const CycleSpan& span : spans) {
        features.cycleSeconds += (span.to - span.from) / features.cyclesUsed;
    }
    return features;
}

std::vector<double> periodogramOf(std::span<const double> cycle, std::size_t count)
{
    std::vector<double> points(count);
    if (!cycle.empty()) {
        const std::vector<Complex> bins = fourier(cycle, cycle.size());
        for (std::size_t k = 1; k <= count && 2 * k < cycle.size(); ++k) {
            points[k - 1] = 2 * std::norm(bins[k]) / static_cast<double>(cycle.size());
        }
    }
    return points;
}

} // namespace pulmo
