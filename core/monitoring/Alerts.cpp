#include "core/monitoring/Alerts.h"

#include "core/signal/Series.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>

namespace pulmo {
namespace {

constexpr double rounding = 1e-9; // So that exactly 20 % counts as 20 %.

/// What the detectors share: the list that they add to, and their episode that has not ended.
class Detector {
public:
    Detector(std::vector<Episode>& episodes, const AlertLimits& limits) : m_limits(limits), m_episodes(episodes) {}

    void end()
    {
        if (Episode* episode = open()) {
            episode->ended = true;
        }
        m_open = none;
    }

    std::optional<Baseline> baselineOfOpen() const
    {
        return m_open != none ? std::optional(m_episodes[m_open].baseline) : std::nullopt;
    }

protected:
    Episode* open() { return m_open != none ? &m_episodes[m_open] : nullptr; }

    Episode* raise(AlertKind kind, double from, double day, Baseline baseline = {})
    {
        m_open = m_episodes.size();
        m_episodes.push_back({.kind = kind, .from = from, .raised = day, .renewed = from, .baseline = baseline});
        return open();
    }

    const AlertLimits& m_limits;

private:
    std::vector<Episode>& m_episodes;
    static constexpr std::size_t none = SIZE_MAX;
    std::size_t m_open = none;
};

/// A poor test raises it too, since a patient who is ill blows badly, but only a sound one clears it.
class SingleFalls : public Detector {
public:
    using Detector::Detector;

    void see(const Measurement& sitting, double value, Baseline baseline)
    {
        Episode* episode = open();
        const double fall = 1 - value / (episode != nullptr ? episode->baseline : baseline).value;
        if (fall < m_limits.singleFall - rounding) {
            m_lowInARow = 0;
            if (!sitting.poor && fall < m_limits.singleFall / 2 - rounding) {
                end();
            }
            return;
        }
        episode = episode != nullptr ? episode : raise(AlertKind::SingleFall, sitting.day, sitting.day, baseline);
        // The repeat that confirms a fall is news. The days after it are the sustained fall's to report.
        episode->renewed = ++m_lowInARow <= 2 ? sitting.day : episode->renewed;
        episode->last = sitting.day;
        episode->value = value;
        episode->worstFall = std::max(episode->worstFall, fall);
        episode->poor = sitting.poor;
        episode->test = sitting.test;
        ++episode->count;
    }

private:
    int m_lowInARow = 0;
};

/// A cumulative sum of each day's shortfall. The step is capped, so that no two days can raise an alert, however low.
class SustainedFalls : public Detector {
public:
    using Detector::Detector;

    const std::optional<Baseline>& baseline() const { return m_tracker.current(); }

    void see(const Measurement& best)
    {
        // In units of the limit.
        constexpr double allowance = 0.45;
        constexpr double largestStep = 0.4;
        constexpr double threshold = 0.97;

        m_suspects.push_back(best);
        const Baseline level = baseline().value_or(Baseline());
        if (open() == nullptr) {
            const double shortfall = level.days < leastBaselineDays
                                         ? 0
                                         : (1 - best.value.value_or(0) / level.value) / m_limits.sustainedFall;
            m_sum = std::max(0.0, m_sum + std::min(shortfall - allowance, largestStep));
            if (m_sum >= threshold) {
                raise(AlertKind::SustainedFall, m_suspects.front().day, best.day, level);
            } else if (m_sum == 0) {
                for (const Measurement& cleared : std::exchange(m_suspects, {})) {
                    m_tracker.add(cleared.day, cleared.value.value_or(0));
                }
            }
        }
        if (Episode* episode = open()) {
            follow(*episode);
        }
    }

private:
    void follow(Episode& episode)
    {
        std::vector<double> recent;
        for (const Measurement& day : std::span(m_suspects).last(std::min<std::size_t>(5, m_suspects.size()))) {
            recent.push_back(day.value.value_or(0));
        }
        const double level = middleOf(recent);
        if (episode.count > 0 && 1 - level / episode.baseline.value < 0.4 * m_limits.sustainedFall) {
            end();
            m_suspects.clear(); // The days of a fall never join the baseline.
            m_sum = 0;
            return;
        }
        episode.last = m_suspects.back().day;
        episode.test = m_suspects.back().test;
        episode.value = level;
        episode.worstFall = std::max(episode.worstFall, episode.fall());
        episode.count = static_cast<int>(m_suspects.size());
    }

    BaselineTracker m_tracker;
    std::vector<Measurement> m_suspects; ///< The days since the sum was last zero.
    double m_sum = 0;
};

class PoorTechnique : public Detector {
public:
    using Detector::Detector;

    void see(const Measurement& sitting)
    {
        m_recent.push_back(sitting);
        if (m_recent.size() > 5) {
            m_recent.pop_front();
        }
        const auto isPoor = [](const Measurement& m) { return m.poor; };
        const auto poor = static_cast<int>(std::count_if(m_recent.begin(), m_recent.end(), isPoor));
        if (m_limits.poorOfFive == 0 || poor < std::max(1, m_limits.poorOfFive - 1)) {
            end();
        } else if (open() == nullptr && poor >= m_limits.poorOfFive) {
            raise(AlertKind::PoorTechnique, std::find_if(m_recent.begin(), m_recent.end(), isPoor)->day, sitting.day);
        }
        if (Episode* episode = open()) {
            episode->last = sitting.day;
            episode->count = poor;
            episode->test = sitting.poor ? sitting.test : episode->test;
        }
    }

private:
    std::deque<Measurement> m_recent;
};

/// Returns the first sitting that is not on the day of the first.
std::size_t endOfDay(std::span<const Measurement> sittings)
{
    std::size_t end = 1;
    while (end < sittings.size() && std::floor(sittings[end].day) == std::floor(sittings.front().day)) {
        ++end;
    }
    return end;
}

void watchFalls(std::span<const Measurement> sittings, const AlertLimits& limits, bool isOver, Watch& result)
{
    SingleFalls single(result.episodes, limits);
    SustainedFalls sustained(result.episodes, limits);
    BaselineTracker ofPoorTests; // For a patient who has no others.
    while (!sittings.empty()) {
        const std::span<const Measurement> day = sittings.first(endOfDay(sittings));
        sittings = sittings.subspan(day.size());
        const Measurement* best = nullptr;
        for (const Measurement& sitting : day) {
            if (!sitting.value) {
                continue;
            }
            const double value = *sitting.value;
            if (const std::optional<Baseline> baseline =
                    sustained.baseline() ? sustained.baseline() : ofPoorTests.current()) {
                single.see(sitting, value, *baseline);
            }
            if (sitting.poor) {
                ofPoorTests.add(sitting.day, value);
            } else if (best == nullptr || value > best->value.value_or(0)) {
                best = &sitting;
            }
        }
        if (best != nullptr) {
            sustained.see(*best);
        }
        // Two falls at once share one baseline, and the sustained fall's rests on more days.
        if (sustained.baselineOfOpen() && single.baselineOfOpen() != sustained.baselineOfOpen()) {
            single.end();
        }
        if (const std::optional<Baseline> held = single.baselineOfOpen(); held || best != nullptr) {
            const double at = best != nullptr ? best->day : day.back().day;
            result.baselines.emplace_back(at, held.value_or(sustained.baseline().value_or(Baseline())));
        }
    }
    if (isOver) {
        single.end();
        sustained.end();
    }
}

} // namespace

Urgency Episode::urgency() const
{
    const bool isFall = !ended && (kind == AlertKind::SingleFall || kind == AlertKind::SustainedFall);
    if (kind == AlertKind::PossibleClad || (kind == AlertKind::ProgressiveDecline && !ended)) {
        return Urgency::Soon;
    }
    if (!isFall) {
        return Urgency::Routine;
    }
    if (kind == AlertKind::SingleFall || fall() >= AlertLimits().singleFall) {
        return Urgency::Today;
    }
    return Urgency::Soon;
}

Watch watch(std::vector<Measurement> measurements, const AlertLimits& limits, std::vector<double> restarts)
{
    const std::vector<Measurement> sittings = sittingsOf(std::move(measurements));
    Watch result;
    std::sort(restarts.begin(), restarts.end());
    std::span<const Measurement> rest(sittings);
    for (const double restart : restarts) {
        const auto before = static_cast<std::size_t>(
            std::count_if(rest.begin(), rest.end(), [&](const Measurement& m) { return m.day < restart; }));
        watchFalls(rest.first(before), limits, true, result);
        result.baselines.emplace_back(restart, Baseline());
        rest = rest.subspan(before);
    }
    watchFalls(rest, limits, false, result);

    PoorTechnique technique(result.episodes, limits);
    for (const Measurement& sitting : sittings) {
        technique.see(sitting);
    }
    return result;
}

std::optional<Episode> missedTests(double since, double today, int allowedDays)
{
    const auto days = static_cast<int>(std::floor(today) - std::floor(since));
    if (allowedDays <= 0 || days < allowedDays) {
        return std::nullopt;
    }
    return Episode{.kind = AlertKind::MissedTests,
                   .from = since,
                   .raised = std::floor(since) + allowedDays,
                   .renewed = since,
                   .last = since,
                   .count = days};
}

bool covers(const Episode& seen, const Episode& now)
{
    const bool isConfirmedSince = now.kind == AlertKind::SingleFall && seen.count == 1 && now.count > 1;
    return !isConfirmedSince && seen.kind == now.kind && seen.from <= now.last && seen.last >= now.renewed &&
           now.worstFall < seen.worstFall + 0.10;
}

} // namespace pulmo
