#include "core/ecg/intervals/Delineation.h"

#include "core/signal/Series.h"

#include <cmath>

namespace pulmo {
namespace {

using LeadSeries = std::vector<std::vector<double>>;

constexpr int samplesInMs(double ms)
{
    return static_cast<int>(ms * MedianBeat::rateHz / 1000);
}

/// The root mean square over the leads, at each sample.
std::vector<double> spatialSize(const LeadSeries& leads)
{
    std::vector<double> sizes(MedianBeat::size);
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        for (const std::vector<double>& lead : leads) {
            sizes[i] += lead[i] * lead[i];
        }
        sizes[i] = std::sqrt(sizes[i] / static_cast<double>(leads.size()));
    }
    return sizes;
}

LeadSeries slopesOfLeads(const LeadSeries& leads, std::size_t reach)
{
    LeadSeries slopes;
    slopes.reserve(leads.size());
    for (const std::vector<double>& lead : leads) {
        slopes.push_back(leastSquaresSlope(lead, 1 / MedianBeat::rateHz, reach));
    }
    return slopes;
}

/// From `first` to `last`, both included.
int placeOfLargest(const std::vector<double>& values, int first, int last)
{
    return static_cast<int>(std::max_element(values.begin() + first, values.begin() + last + 1) - values.begin());
}

class Delineator {
public:
    explicit Delineator(const MedianBeat& beat) : m_beat(beat), m_cycle(samplesInMs(1000 * beat.cycleS))
    {
        LeadSeries scatters;
        for (const MedianLead& lead : beat.leads) {
            if (lead.isUsable()) {
                m_leads.push_back(lead.mv);
                scatters.push_back(lead.scatter);
            }
        }
        m_scatter = spatialSize(scatters);
        m_noise = median(m_scatter) * beat.noiseShare();
        m_slopes = slopesOfLeads(m_leads, MedianBeat::slowReach);
        m_velocity = spatialSize(m_slopes);
    }

    Bounds bounds()
    {
        Bounds found;
        if (!findComplex()) {
            found.all.fill(Obstacle::Noise);
            return found;
        }
        found[WaveBound::QrsOnset] = MedianBeat::secondsOf(m_onset);
        found[WaveBound::QrsOffset] = MedianBeat::secondsOf(m_offset);
        // Each of the two waves limits the search for the other, so the T wave is first placed roughly.
        const auto placeOr = [](const Measured& bound, int otherwise) {
            return bound.value ? static_cast<int>(std::lround(MedianBeat::sampleOf(*bound.value))) : otherwise;
        };
        const auto atQtc = [&](double ms) { return m_onset + samplesInMs(ms * std::sqrt(m_beat.cycleS)); };
        const auto beforeNext = [&](double ms, double leastShare) {
            return m_onset + std::max(m_cycle - samplesInMs(ms), static_cast<int>(leastShare * m_cycle));
        };
        const int latest = std::min(lastSample, atQtc(750));
        const Measured rough =
            findTOffset(std::min(atQtc(550), beforeNext(220, 0.6)), std::min(latest, beforeNext(140, 0.75)));
        const auto shortCycle = static_cast<int>(m_cycle * (1 - m_beat.cycleVariation));
        const Measured p = findPOnset(placeOr(rough, atQtc(380)) - shortCycle);
        const int last = std::min(latest, placeOr(p, 0) + m_cycle);
        found[WaveBound::POnset] = p;
        found[WaveBound::TOffset] = p.value ? findTOffset(last - samplesInMs(40), last) : rough;
        if (m_beat.holdsEarlyBeat) {
            found[WaveBound::TOffset] = Obstacle::IrregularRhythm;
        }
        return found;
    }

private:
    static constexpr int lastSample = MedianBeat::size - 1;
    static constexpr double leastTSlope = 0.5; // In mV/s over the leads, as the next.
    static constexpr double leastPSlope = 0.3;

    /// The complex lasts while the spatial velocity stays above a level, which yields to very small and large
    /// complexes, and to noise.
    bool findComplex()
    {
        constexpr double levelSlope = 2.5; // In mV/s, which is 45 degrees on paper.
        constexpr int quietSamples = samplesInMs(10);
        constexpr int centre = MedianBeat::centre;
        const std::vector<double> velocity = spatialSize(slopesOfLeads(m_leads, 3));
        const int steepest = placeOfLargest(velocity, centre - samplesInMs(60), centre + samplesInMs(60));
        const auto edge = [&](int direction) -> std::optional<int> {
            constexpr int reach = samplesInMs(180);
            // The floor is noise before the complex, and after it the slope of the ST segment too.
            std::vector<double> beyond;
            for (int step = 1; step <= reach; ++step) {
                beyond.push_back(velocity[steepest + direction * step]);
            }
            std::ranges::sort(beyond);
            const double level = std::clamp(levelSlope, 0.02 * velocity[steepest], 0.06 * velocity[steepest]);
            const double threshold = std::max(level, 2.5 * beyond[beyond.size() / 8]);
            int quiet = 0;
            for (int step = 1; step <= reach && threshold < velocity[steepest] / 4; ++step) {
                quiet = velocity[steepest + direction * step] < threshold ? quiet + 1 : 0;
                if (quiet == quietSamples) {
                    return steepest + direction * (step - quiet + 1);
                }
            }
            return std::nullopt;
        };
        const std::optional<int> onset = edge(-1);
        const std::optional<int> offset = edge(1);
        m_onset = onset.value_or(0);
        m_offset = offset.value_or(0);
        return onset && offset;
    }

    /// Where the limb that is steepest at `steepest` meets the baseline, which is level by `level`. That is the corner
    /// which makes the largest trapezium (Vázquez-Seisdedos et al. 2011), in the lead along which the limb runs.
    int cornerOfLimb(int steepest, int level) const
    {
        const int direction = level > steepest ? 1 : -1;
        std::pair best{0.0, steepest};
        for (int i = steepest; i != level; i += direction) {
            double height = 0;
            for (std::size_t l = 0; l < m_leads.size(); ++l) {
                const double here = meanBetween(m_leads[l], i - 2, i + 2);
                height += direction * m_slopes[l][steepest] * (here - m_leads[l][steepest]);
            }
            best = std::max(best, {height * std::abs(2 * level - i - steepest), i});
        }
        return best.second;
    }

    /// Whether the leads together are moving towards the levels that they have at `rest`.
    bool isReturning(int place, int rest) const
    {
        double towards = 0;
        for (std::size_t l = 0; l < m_leads.size(); ++l) {
            const double level = meanBetween(m_leads[l], rest - samplesInMs(20), rest);
            towards += m_slopes[l][place] * (level - m_leads[l][place]);
        }
        return towards > 0;
    }

    /// Whether the wave slows down clearly between the two, so that the later is no ripple on the earlier.
    bool isOwnLimb(int limb, int earlier) const
    {
        return limb <= earlier ||
               *std::min_element(m_velocity.begin() + earlier, m_velocity.begin() + limb) < 0.7 * m_velocity[limb];
    }

    bool isSteepestWithin(int place, int reach) const
    {
        return placeOfLargest(m_velocity, std::max(0, place - reach), std::min(lastSample, place + reach)) == place;
    }

    /// The T wave is the steepest thing before `reach`, and is over by `last`.
    Measured findTOffset(int reach, int last) const
    {
        std::vector<int> limbs;
        for (int i = m_offset + samplesInMs(60); i + samplesInMs(16) <= last; ++i) {
            if (isSteepestWithin(i, samplesInMs(16))) {
                limbs.push_back(i);
            }
        }
        if (limbs.empty() || limbs.front() > reach) {
            return Obstacle::UnclearTEnd;
        }
        const int steepest =
            std::ranges::max(limbs, {}, [&](int limb) { return limb <= reach ? m_velocity[limb] : 0; });
        if (m_velocity[steepest] < leastTSlope) {
            return Obstacle::FlatTWave;
        }
        if (m_velocity[steepest] < 4 * m_noise) {
            return Obstacle::Noise;
        }
        // A notched or biphasic wave has a further limb soon after. That of a U wave is later, and gentler.
        const double steep = std::max(0.3 * m_velocity[steepest], 2.5 * m_noise);
        const int soon = steepest + samplesInMs(140);
        std::optional<int> lastLimb;
        for (const int limb : limbs) {
            const bool isInTime = limb >= steepest && limb <= (lastLimb ? soon : steepest + samplesInMs(260));
            // With a long PR, `last` may lie on the next P wave, so the level before the complex counts too.
            const bool returns = isReturning(limb, last) || isReturning(limb, m_onset);
            if (isInTime && returns && m_velocity[limb] > steep && isOwnLimb(limb, steepest)) {
                lastLimb = limb;
            }
        }
        if (!lastLimb) {
            return Obstacle::UnclearTEnd;
        }
        const auto cornerAfter = [&](int limb) { return cornerOfLimb(limb, std::min(last, limb + samplesInMs(160))); };
        int corner = cornerAfter(*lastLimb);
        // Where the vector turns without slowing, that corner is the peak of the wave in other leads.
        if (const int onward = corner + samplesInMs(16); onward < std::min(soon, last) && m_velocity[onward] > steep) {
            corner = cornerAfter(onward);
        }
        return last - corner < samplesInMs(6) ? Measured(Obstacle::UnclearTEnd) : MedianBeat::secondsOf(corner);
    }

    /// Of the wave that is steepest at `fastest`. Nothing before `first` is looked at.
    std::optional<int> onsetOfAtrialWave(int first, int fastest) const
    {
        const int last = m_onset - samplesInMs(24);
        int limb = fastest;
        for (int i = fastest; i > std::max(first, fastest - samplesInMs(110)); --i) {
            if (m_velocity[i] > 0.35 * m_velocity[fastest] && isSteepestWithin(i, samplesInMs(8))) {
                limb = i;
            }
        }
        const int onset = cornerOfLimb(limb, std::max(first, limb - samplesInMs(50)));
        const auto overWave = [&](const std::vector<double>& values) {
            return meanBetween(values, onset, std::min(last, onset + samplesInMs(100)));
        };
        // Flutter waves have no quiet before them.
        const int quietFrom = std::max(first, onset - samplesInMs(110));
        const double before = meanBetween(m_velocity, quietFrom, onset);
        // Waves that do not keep their place before the complex are weaker in the median than in each beat.
        const bool isInEveryBeat = overWave(m_velocity) > std::max(leastPSlope, 1.2 * overWave(m_scatter));
        const bool standsApart = onset - first >= samplesInMs(6) && before < 0.6 * overWave(m_velocity);
        return isInEveryBeat && standsApart && last - onset > samplesInMs(40) ? std::optional(onset) : std::nullopt;
    }

    /// `first` is where the beat before ends.
    Measured findPOnset(int first) const
    {
        first = std::max({first, 0, m_onset - samplesInMs(480)});
        const int last = m_onset - samplesInMs(24);
        const int near = std::max(first + samplesInMs(20), m_onset - samplesInMs(240));
        if (last - near < samplesInMs(40)) {
            return Obstacle::NoPWave;
        }
        const int fastest = placeOfLargest(m_velocity, near, last);
        std::optional<int> onset = onsetOfAtrialWave(first, fastest);
        // With a very long PR, the wave lies further back and nothing like it follows.
        const int far = placeOfLargest(m_velocity, first + samplesInMs(20), near);
        if (!onset && m_velocity[far] > 2 * m_velocity[fastest]) {
            onset = onsetOfAtrialWave(first, far);
        }
        return onset && !isRepeated(*onset, first) ? MedianBeat::secondsOf(*onset) : Measured(Obstacle::NoPWave);
    }

    /// Whether the same wave also comes shortly before or after, as in flutter.
    bool isRepeated(int onset, int first) const
    {
        constexpr int length = samplesInMs(80);
        for (int other = first; other + length <= m_onset; ++other) {
            const int lag = onset - other;
            if (std::abs(lag) < samplesInMs(160) || std::abs(lag) > samplesInMs(320)) {
                continue;
            }
            double own = 0;
            double difference = 0;
            for (const std::vector<double>& slope : m_slopes) {
                for (int i = onset; i < onset + length; ++i) {
                    own += slope[i] * slope[i];
                    difference += (slope[i] - slope[i - lag]) * (slope[i] - slope[i - lag]);
                }
            }
            if (difference < own / 4) {
                return true;
            }
        }
        return false;
    }

    const MedianBeat& m_beat;
    int m_cycle;
    LeadSeries m_leads;
    LeadSeries m_slopes;
    std::vector<double> m_velocity; ///< Smoothed for P and T waves.
    std::vector<double> m_scatter;
    double m_noise = 0; ///< Of that velocity.
    int m_onset = 0;
    int m_offset = 0;
};

} // namespace

Bounds delineate(const MedianBeat& beat)
{
    return Delineator(beat).bounds();
}

} // namespace pulmo
