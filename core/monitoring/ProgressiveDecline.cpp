#include "core/monitoring/ProgressiveDecline.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace pulmo {
namespace {

constexpr double twoYears = 730.5;
constexpr double lateVisitDays = 45;    // By which a visit may miss its anniversary.
constexpr double shortestDecline = 150; // Anything quicker is a fall.

/// The best value of one day.
struct VisitValue {
    double day = 0;
    double share = 0; ///< Of `predicted`.
    double predicted = 1;
    std::size_t test = 0;
};

struct FittedLine {
    std::size_t first = 0;
    double start = 0;
    double end = 0;

    double loss() const { return start > 0 ? 1 - end / start : 0; }
};

/// Grows backwards from the latest visit, so that all the lines to it take one pass.
class LineToVisit {
public:
    LineToVisit(std::span<const VisitValue> visits, std::size_t latest) : m_visits(visits), m_latest(latest)
    {
        add(latest);
    }

    /// Call it for each earlier visit in turn.
    FittedLine from(std::size_t first)
    {
        const double days = add(first);
        const double slope = (m_count * m_xy - m_x * m_y) / (m_count * m_xx - m_x * m_x);
        const double end = (m_y - slope * m_x) / m_count;
        return {first, end + slope * days, end};
    }

private:
    double add(std::size_t visit)
    {
        const double x = m_visits[visit].day - m_visits[m_latest].day;
        const double y = m_visits[visit].share;
        m_count += 1;
        m_x += x;
        m_y += y;
        m_xx += x * x;
        m_xy += x * y;
        return x;
    }

    std::span<const VisitValue> m_visits;
    std::size_t m_latest;
    double m_count = 0;
    double m_x = 0;
    double m_y = 0;
    double m_xx = 0;
    double m_xy = 0;
};

struct DeclineRule {
    double limit = 0;
    double horizonDays = 0;
    /// Of a line that leaves out some visits within the horizon. Trying many lines gives noise many chances.
    double shorterLineFactor = 1;
    /// Whether the limit shrinks with a whole series that is still a little short of the horizon.
    bool isProrated = false;
};

class DeclineFinder {
public:
    DeclineFinder(std::span<const VisitValue> visits, const DeclineRule& rule) : m_visits(visits), m_rule(rule) {}

    std::vector<Episode> episodes()
    {
        for (std::size_t latest = 1; latest < m_visits.size(); ++latest) {
            see(latest);
        }
        return std::move(m_episodes);
    }

private:
    struct Steepest {
        FittedLine line;
        double excess = 0; ///< Its loss, in units of its limit.
    };

    double daysBetween(std::size_t first, std::size_t last) const { return m_visits[last].day - m_visits[first].day; }

    bool isWithinHorizon(std::size_t first, std::size_t latest) const
    {
        return daysBetween(first, latest) <= m_rule.horizonDays + lateVisitDays;
    }

    /// Missing for a line that does not count.
    std::optional<double> limitOf(std::size_t first, std::size_t latest) const
    {
        const double days = daysBetween(first, latest);
        const std::size_t visits = latest - first + 1;
        if (days < shortestDecline) {
            return std::nullopt;
        }
        if (first > 0 && isWithinHorizon(first - 1, latest)) {
            return visits >= 3 ? std::optional(m_rule.limit * m_rule.shorterLineFactor) : std::nullopt;
        }
        const double ofHorizon = (days + lateVisitDays) / m_rule.horizonDays;
        if (m_rule.isProrated && first == 0 && visits >= 4 && ofHorizon >= 0.75 && ofHorizon < 1) {
            return m_rule.limit * days / m_rule.horizonDays;
        }
        return m_rule.limit;
    }

    std::optional<Steepest> steepestTo(std::size_t latest) const
    {
        std::optional<Steepest> steepest;
        LineToVisit lines(m_visits, latest);
        for (std::size_t first = latest; first > 0 && isWithinHorizon(first - 1, latest); --first) {
            const FittedLine line = lines.from(first - 1);
            const std::optional<double> limit = limitOf(line.first, latest);
            if (limit && (!steepest || line.loss() / *limit > steepest->excess)) {
                steepest = {line, line.loss() / *limit};
            }
        }
        return steepest;
    }

    FittedLine lineBetween(std::size_t first, std::size_t latest) const
    {
        LineToVisit lines(m_visits, latest);
        FittedLine line;
        for (std::size_t visit = latest; visit > first; --visit) {
            line = lines.from(visit - 1);
        }
        return line;
    }

    bool isBackAtStart(const FittedLine& line, std::size_t latest) const
    {
        // A sudden fall tilts the line, which then starts above anything measured.
        const double start = std::min(line.start, m_visits[line.first].share);
        return m_visits[latest].share >= start * (1 - m_rule.limit / 4);
    }

    void see(std::size_t latest)
    {
        const std::optional<Steepest> steepest = steepestTo(latest);
        if (m_open && (isBackAtStart(*m_open, latest) || (steepest && steepest->excess < 0.5))) {
            m_episodes.back().ended = true;
            m_open.reset();
        }
        std::optional<FittedLine> line;
        if (steepest && steepest->excess >= 1 - 1e-9 && !isBackAtStart(steepest->line, latest)) {
            line = steepest->line;
        }
        if (m_open) {
            // A decline that goes on is told from its start, so that it is seen to deepen.
            const FittedLine whole = lineBetween(m_open->first, latest);
            if (whole.loss() > (line ? line->loss() : m_rule.limit)) {
                line = whole;
            }
        } else if (line) {
            const double day = m_visits[latest].day;
            m_episodes.push_back({.kind = AlertKind::ProgressiveDecline, .raised = day, .renewed = day});
        }
        if (line) {
            m_open = line;
            describe(m_episodes.back(), *line, latest);
        }
    }

    void describe(Episode& episode, const FittedLine& line, std::size_t latest) const
    {
        const VisitValue& first = m_visits[line.first];
        const VisitValue& last = m_visits[latest];
        episode.from = first.day;
        episode.last = last.day;
        episode.count = static_cast<int>(latest - line.first + 1);
        episode.baseline = {line.start * first.predicted, episode.count};
        episode.value = line.end * last.predicted;
        episode.ageing = 1 - last.predicted / first.predicted;
        episode.worstFall = std::max(episode.worstFall, episode.fall());
        episode.test = last.test;
    }

    std::span<const VisitValue> m_visits;
    DeclineRule m_rule;
    std::vector<Episode> m_episodes;
    std::optional<FittedLine> m_open; ///< Of the last episode, until it ends.
};

std::vector<VisitValue> visitValuesOf(std::vector<Measurement> measurements, const std::vector<double>& predicted)
{
    std::vector<VisitValue> visits;
    for (const Measurement& sitting : soundSittingsOf(std::move(measurements))) {
        const double expected = predicted.empty() ? 1 : predicted.at(sitting.test);
        const VisitValue visit{sitting.day, sitting.value.value_or(0) / expected, expected, sitting.test};
        if (visits.empty() || std::floor(visits.back().day) != std::floor(visit.day)) {
            visits.push_back(visit);
        } else if (visit.share > visits.back().share) {
            visits.back() = visit;
        }
    }
    return visits;
}

std::vector<Episode> declinesIn(std::span<const VisitValue> visits, const DeclineRule& rule,
                                std::vector<double> restarts)
{
    if (rule.limit <= 0) {
        return {};
    }
    std::vector<Episode> episodes;
    std::ranges::sort(restarts);
    for (const double restart : restarts) {
        const auto before = static_cast<std::size_t>(
            std::ranges::count_if(visits, [&](const VisitValue& visit) { return visit.day < restart; }));
        for (Episode& episode : DeclineFinder(visits.first(before), rule).episodes()) {
            episode.ended = true;
            episodes.push_back(episode);
        }
        visits = visits.subspan(before);
    }
    std::ranges::copy(DeclineFinder(visits, rule).episodes(), std::back_inserter(episodes));
    return episodes;
}

} // namespace

std::vector<Episode> fvcDeclines(std::vector<Measurement> fvc, double limit, const std::vector<double>& restarts)
{
    const DeclineRule rule{.limit = limit, .horizonDays = twoYears, .shorterLineFactor = 1.2, .isProrated = true};
    return declinesIn(visitValuesOf(std::move(fvc), {}), rule, restarts);
}

std::vector<Episode> fev1Declines(std::vector<Measurement> fev1, const std::vector<double>& predicted, double limit,
                                  const std::vector<double>& restarts)
{
    const DeclineRule rule{.limit = limit, .horizonDays = 5 * twoYears};
    return declinesIn(visitValuesOf(std::move(fev1), predicted), rule, restarts);
}

} // namespace pulmo
