#include "core/ecg/intervals/MedianBeat.h"

#include "core/ecg/BandLimitedLead.h"
#include "core/ecg/Beats.h"
#include "core/ecg/intervals/CleanLead.h"
#include "core/ecg/intervals/LimbLeads.h"

namespace pulmo {
namespace {

constexpr int complexReach = 40; // Samples on either side of a beat, within which shapes are compared.
constexpr int largestShift = 30;
constexpr double leastLikeness = 0.85;

struct WorkingLead {
    MedianLead result;
    std::span<const double> recorded;
    std::vector<double> mv;
    std::vector<double> slope;
};

/// The standard leads, or else the first two channels of any name.
std::vector<const EcgChannel*> channelsToMeasure(const Ecg& ecg)
{
    std::vector<const EcgChannel*> chosen;
    for (const Lead lead : allLeads) {
        if (const EcgChannel* channel = ecg.find(lead)) {
            chosen.push_back(channel);
        }
    }
    for (const EcgChannel& channel : ecg.channels) {
        if (!channel.lead && chosen.size() < 2) {
            chosen.push_back(&channel);
        }
    }
    return chosen;
}

/// The slopes of the leads together, which no wander of the baseline disturbs.
class ComplexShapes {
public:
    explicit ComplexShapes(const std::vector<WorkingLead>& leads)
    {
        std::vector<double> restlessness;
        for (const WorkingLead& lead : leads) {
            std::vector<double> sizes = lead.slope;
            std::ranges::transform(sizes, sizes.begin(), [](double slope) { return std::abs(slope); });
            restlessness.push_back(median(std::move(sizes)));
        }
        const double usual = median(restlessness);
        for (std::size_t l = 0; l < leads.size(); ++l) {
            if (restlessness[l] <= 3 * usual) {
                m_slopes.push_back(leads[l].slope.data());
            }
        }
    }

    /// The correlation of the complexes around two samples. Every other sample is enough for slopes so smooth.
    double likeness(int one, int other) const
    {
        double product = 0, ofOne = 0, ofOther = 0;
        for (const double* slope : m_slopes) {
            for (int i = -complexReach; i <= complexReach; i += 2) {
                product += slope[one + i] * slope[other + i];
                ofOne += slope[one + i] * slope[one + i];
                ofOther += slope[other + i] * slope[other + i];
            }
        }
        return ofOne * ofOther > 0 ? product / std::sqrt(ofOne * ofOther) : 0;
    }

    /// Where near `beat` the complex at `model` is repeated, if it is.
    std::optional<int> match(int model, int beat) const
    {
        std::pair best{likeness(model, beat), beat};
        // Coarsely, and then about the best place so far.
        for (const auto& [reach, step] : {std::pair{largestShift - 2, 4}, {2, 1}}) {
            const int around = best.second;
            for (int place = around - reach; place <= around + reach; place += step) {
                best = std::max(best, {likeness(model, place), place});
            }
        }
        return best.first >= leastLikeness ? std::optional(best.second) : std::nullopt;
    }

private:
    std::vector<const double*> m_slopes;
};

/// For each beat, its aligned sample if it has the commonest shape.
std::vector<std::optional<int>> alignCommonest(const ComplexShapes& shapes, const std::vector<int>& beats)
{
    std::vector<std::optional<int>> best(beats.size());
    const auto countOf = [](const auto& aligned) {
        return std::ranges::count_if(aligned, [](std::optional<int> place) { return place.has_value(); });
    };
    // Beats that follow the longest intervals are tried first. In a bigeminy those are the normal ones.
    std::vector<std::pair<int, std::size_t>> order;
    for (std::size_t i = 1; i < beats.size(); ++i) {
        order.emplace_back(beats[i - 1] - beats[i], i);
    }
    std::ranges::sort(order);
    order.resize(std::min<std::size_t>(order.size(), 8));
    for (const auto& [interval, model] : order) {
        std::vector<std::optional<int>> aligned;
        aligned.reserve(beats.size());
        for (const int beat : beats) {
            aligned.push_back(shapes.match(beats[model], beat));
        }
        if (countOf(aligned) > countOf(best) + 1) {
            best = std::move(aligned);
        }
        if (5 * countOf(best) >= 4 * std::ssize(beats)) {
            break;
        }
    }
    return best;
}

double variationOfCycles(const std::vector<std::optional<int>>& aligned)
{
    std::vector<double> cycles;
    for (std::size_t i = 1; i < aligned.size(); ++i) {
        if (aligned[i - 1] && aligned[i]) {
            cycles.push_back(*aligned[i] - *aligned[i - 1]);
        }
    }
    if (cycles.size() < 2) {
        return 0;
    }
    // From the median deviation, so that one early beat and its pause do not make a rhythm irregular.
    const double usual = middleOf(cycles);
    std::ranges::transform(cycles, cycles.begin(), [&](double cycle) { return std::abs(cycle - usual); });
    return 1.4826 * middleOf(cycles) / usual;
}

/// Those of the aligned beats whose T wave no early beat falls on.
std::vector<int> undisturbedBeats(const std::vector<std::optional<int>>& aligned, const std::vector<int>& beats,
                                  double cycle)
{
    std::vector<int> kept;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        const bool isCutShort = i + 1 < beats.size() && beats[i + 1] - beats[i] < 0.8 * cycle;
        if (aligned[i] && !isCutShort) {
            kept.push_back(aligned[i].value_or(0));
        }
    }
    return kept;
}

/// Subtracts straight lines between the levels shortly before each complex.
void levelBaseline(std::vector<double>& mv, const std::vector<int>& beats)
{
    std::vector<double> places;
    std::vector<double> levels;
    for (const int beat : beats) {
        places.push_back(beat - 40);
        levels.push_back(meanBetween(mv, beat - 45, beat - 35));
    }
    std::size_t next = 1;
    for (std::size_t i = 0; i < mv.size(); ++i) {
        const auto place = static_cast<double>(i);
        while (next + 1 < places.size() && places[next] < place) {
            ++next;
        }
        const double share = (place - places[next - 1]) / std::max(1.0, places[next] - places[next - 1]);
        mv[i] -= std::lerp(levels[next - 1], levels[next], std::clamp(share, -0.5, 1.5));
    }
}

/// Fills in the lead's median, and returns the usual distance of a beat from it, in mV.
double takeMedian(WorkingLead& lead, const std::vector<int>& beats, double recordedPerSample)
{
    const std::vector<double> slope = leastSquaresSlope(lead.mv, 1 / MedianBeat::rateHz, MedianBeat::slowReach);
    const auto centreAndSpread = [](std::vector<double>& values) {
        const double middle = middleOf(values);
        for (double& value : values) {
            value = std::abs(value - middle);
        }
        return std::pair(middle, middleOf(values));
    };
    std::vector<double> distances;
    std::vector<double> levels;
    std::vector<double> slopes;
    for (std::size_t i = 0; i < MedianBeat::size; ++i) {
        levels.clear();
        slopes.clear();
        for (const int beat : beats) {
            // A sample before the recording wraps round to a huge number.
            const std::size_t at = static_cast<std::size_t>(beat) + i - MedianBeat::centre;
            if (at < lead.mv.size() &&
                isEcgSample(lead.recorded[static_cast<std::size_t>(static_cast<double>(at) * recordedPerSample)])) {
                levels.push_back(lead.mv[at]);
                slopes.push_back(slope[at]);
            }
        }
        if (levels.empty()) {
            lead.result.mv.assign(MedianBeat::size, 0);
            lead.result.scatter = lead.result.mv;
            return 0;
        }
        const auto [level, distance] = centreAndSpread(levels);
        lead.result.mv.push_back(level);
        lead.result.scatter.push_back(centreAndSpread(slopes).second);
        distances.push_back(distance);
    }
    return median(distances);
}

void judgeMedianLeads(std::vector<WorkingLead>& leads, const std::vector<double>& distances, double leftOver)
{
    constexpr double flatMv = 0.05;
    // What is left in the median. More than this bends a T wave, and more than the first a P wave too.
    constexpr double harmlessMv = 0.015;
    constexpr double tolerableMv = 0.05;
    const double most = std::clamp(3 * leftOver * median(distances), harmlessMv, tolerableMv);
    for (std::size_t l = 0; l < leads.size(); ++l) {
        const Range extremes = extremesOf(leads[l].result.mv);
        if (leftOver * distances[l] > most) {
            leads[l].result.state = LeadState::Noisy;
        } else if (extremes.high - extremes.low < flatMv) {
            leads[l].result.state = LeadState::Flat;
        }
    }
}

void deriveMedianLimbLeads(std::vector<MedianLead>& leads)
{
    std::vector<MedianLead> good;
    std::ranges::copy_if(leads, std::back_inserter(good),
                         [](const MedianLead& lead) { return lead.isUsable() && lead.lead && isLimbLead(*lead.lead); });
    for (const Lead limb : limbLeads) {
        if (good.size() < 2 || std::ranges::count(leads, limb, &MedianLead::lead) > 0) {
            continue;
        }
        const std::array<double, 2> weights = limbWeights(limb, good[0].lead.value(), good[1].lead.value());
        MedianLead derived{std::string(keyOf(limb)), limb, LeadState::Derived};
        for (std::size_t i = 0; i < MedianBeat::size; ++i) {
            derived.mv.push_back(weights[0] * good[0].mv[i] + weights[1] * good[1].mv[i]);
            derived.scatter.push_back(std::hypot(weights[0] * good[0].scatter[i], weights[1] * good[1].scatter[i]));
        }
        leads.insert(leads.begin() + static_cast<int>(limb), std::move(derived));
    }
}

/// Spikes that come with beats, and not at random.
bool followsSpikes(std::span<const double> spikesS, std::span<const std::size_t> beats, double rateHz)
{
    const auto paced = std::ranges::count_if(beats, [&](std::size_t beat) {
        const double beatS = static_cast<double>(beat) / rateHz;
        return std::ranges::any_of(spikesS, [&](double atS) { return Range{0.02, 0.35}.contains(beatS - atS); });
    });
    return paced >= 2 && 4 * paced >= std::ssize(beats);
}

} // namespace

double MedianBeat::noiseShare() const
{
    return 1.4826 * 1.2533 / std::sqrt(static_cast<double>(beatsS.size()));
}

int MedianBeat::independentLeads() const
{
    int limb = 0;
    int chest = 0;
    for (const MedianLead& lead : leads) {
        if (lead.lead && lead.state == LeadState::Good) {
            ++(isLimbLead(*lead.lead) ? limb : chest);
        }
    }
    return std::min(limb, 2) + chest;
}

MedianBeat medianBeatOf(const Ecg& ecg, std::span<const std::size_t> beats)
{
    MedianBeat result;
    if (!Range{50, 100'000}.contains(ecg.rateHz)) {
        return result;
    }
    const std::size_t count = std::min(ecg.size(), static_cast<std::size_t>(measuredEcgSeconds * ecg.rateHz));
    beats = beats.first(static_cast<std::size_t>(std::ranges::lower_bound(beats, count) - beats.begin()));
    result.beatsFound = static_cast<int>(beats.size());
    if (result.beatsFound < fewestEcgCycles) {
        return result;
    }
    result.cycleS = 60 / heartRate(beats, ecg.rateHz).value_or(60);

    std::vector<WorkingLead> leads;
    std::vector<std::span<const double>> recorded;
    for (const EcgChannel* channel : channelsToMeasure(ecg)) {
        recorded.push_back(std::span(channel->mv).first(count));
        WorkingLead& lead = leads.emplace_back();
        lead.result.name = channel->lead ? std::string(keyOf(*channel->lead)) : channel->name;
        lead.result.lead = channel->lead;
        lead.recorded = recorded.back();
        lead.mv = cleanLead(lead.recorded, ecg.rateHz);
        lead.slope = leastSquaresSlope(lead.mv, 1 / MedianBeat::rateHz, 4);
    }
    result.isPaced = followsSpikes(pacingSpikesS(recorded, ecg.rateHz), beats, ecg.rateHz);

    const double recordedPerSample = ecg.rateHz / MedianBeat::rateHz;
    constexpr int margin = complexReach + largestShift + 1;
    std::vector<int> places;
    for (const std::size_t beat : beats) {
        const auto place = static_cast<int>(static_cast<double>(beat) / recordedPerSample);
        if (place >= margin && place + margin < std::ssize(leads.front().mv)) {
            places.push_back(place);
        }
    }
    const std::vector<std::optional<int>> aligned = alignCommonest(ComplexShapes(leads), places);
    std::vector<int> alike;
    for (const std::optional<int> place : aligned) {
        if (place) {
            alike.push_back(*place);
        }
    }
    if (std::ssize(alike) < fewestEcgCycles || 3 * alike.size() < places.size()) {
        return result;
    }
    const std::vector<int> undisturbed = undisturbedBeats(aligned, places, result.cycleS * MedianBeat::rateHz);
    result.holdsEarlyBeat = std::ssize(undisturbed) < fewestEcgCycles;
    const std::vector<int>& used = result.holdsEarlyBeat ? alike : undisturbed;
    result.cycleVariation = variationOfCycles(aligned);
    for (const int place : used) {
        result.beatsS.push_back(place / MedianBeat::rateHz);
    }
    std::vector<double> distances;
    for (WorkingLead& lead : leads) {
        levelBaseline(lead.mv, alike);
        distances.push_back(takeMedian(lead, used, recordedPerSample));
    }
    judgeMedianLeads(leads, distances, result.noiseShare());
    for (WorkingLead& lead : leads) {
        result.leads.push_back(std::move(lead.result));
    }
    deriveMedianLimbLeads(result.leads);
    return result;
}

} // namespace pulmo
