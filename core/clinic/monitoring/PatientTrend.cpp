#include "core/clinic/monitoring/PatientTrend.h"
#include "core/clinic/monitoring/Ageing.h"
#include "core/clinic/tests/BtpsScale.h"
#include "core/kinds/Kinds.h"
#include "core/monitoring/ProgressiveDecline.h"

namespace pulmo {

namespace {

double startOf(QDate date)
{
    return static_cast<double>(date.toJulianDay());
}

/// Up to and with the day.
std::vector<double> lastValues(const std::vector<Measurement>& sittings, double day)
{
    constexpr std::size_t most = 40;
    std::vector<double> values;
    for (auto sitting = sittings.rbegin(); sitting != sittings.rend() && values.size() < most; ++sitting) {
        if (sitting->value && sitting->day <= day) {
            values.push_back(sitting->value.value_or(0));
        }
    }
    std::reverse(values.begin(), values.end());
    return values;
}

} // namespace

bool isPoor(const TestEntry& entry, Index index)
{
    const DeviceResult& device = entry.test.device.pre;
    const QString& grades = entry.summary.stages.pre.grades;
    const QString ownGrade = index == Index::Fvc ? grades.right(1) : grades.left(1);
    const QString grade = grades.isEmpty() ? device.grade.left(1) : ownGrade;
    return (grades.isEmpty() && device.accepted == false) || grade == "D" || grade == "F" || grade == "U" ||
           (grade == "E" && entry.summary.trialCount > 1);
}

namespace {

/// A typed result is another laboratory's, and one slip in it could end an alert or move a baseline.
bool countsForAlerts(const Test& test, Setting setting)
{
    return traitsOf(test).feedsAlerts && !test.isTyped() && test.atHome == (setting == Setting::Home);
}

} // namespace

PatientTrend::PatientTrend(const Patient& patient, const std::vector<TestEntry>& timeline, CareRecord care,
                           bool simulated)
    : m_care(std::move(care)), m_simulated(simulated || patient.simulated), m_isMain(patient.simulated || !simulated)
{
    std::copy_if(timeline.begin(), timeline.end(), std::back_inserter(m_tests),
                 [&](const TestEntry& entry) { return isOfCourse(entry.test, patient, simulated); });
    std::erase_if(m_care.events, [](const CareEvent& event) { return event.retracted; });
}

std::vector<Measurement> PatientTrend::measurements(Index index, Setting setting) const
{
    const BtpsScale scale(m_tests);
    std::vector<Measurement> found;
    for (std::size_t i = 0; i < m_tests.size(); ++i) {
        const Test& test = m_tests[i].test;
        if (countsForAlerts(test, setting)) {
            const Measurement measurement{dayNumber(test.takenAt), scale.valueOf(m_tests[i], Stage::Pre, index),
                                          isPoor(m_tests[i], index), i};
            if (measurement.value || measurement.poor) {
                found.push_back(measurement);
            }
        }
    }
    return found;
}

Index PatientTrend::followedIndex(Setting setting) const
{
    // By the latest tests, so that a change of meter does not leave the patient unwatched.
    constexpr std::size_t latest = 5;
    std::vector<IndexValues> recent;
    for (const TestEntry& entry : m_tests) {
        if (const Values& values = entry.summary.stages.pre.best; recent.size() < latest &&
                                                                  countsForAlerts(entry.test, setting) &&
                                                                  (values[Index::Fev1] || values[Index::Pef])) {
            recent.push_back(values.indices());
        }
    }
    const auto isMeasured = [&](Index index) {
        return std::ranges::any_of(recent, [&](const IndexValues& values) { return values[index].has_value(); });
    };
    for (const Index index : {m_care.plan.index, Index::Fev1, Index::Pef}) {
        if (isMeasured(index)) {
            return index;
        }
    }
    return m_care.plan.index;
}

std::vector<double> PatientTrend::restarts() const
{
    std::vector<double> days;
    for (const CareEvent& event : events()) {
        if (event.kind == EventKind::NewBaseline || event.kind == EventKind::Transplant) {
            // A test on the day of a transplant was done with the old lungs.
            days.push_back(startOf(event.date) + (event.kind == EventKind::Transplant ? 1 : 0));
        }
    }
    return days;
}

Watch PatientTrend::watched(Index index, Setting setting) const
{
    return watch(measurements(index, setting), m_care.plan.limits, restarts());
}

std::optional<Baseline> PatientTrend::baseline(Setting setting) const
{
    const auto days = watched(followedIndex(setting), setting).baselines;
    return !days.empty() && days.back().second.days > 0 ? std::optional(days.back().second) : std::nullopt;
}

std::vector<Episode> PatientTrend::declines(Index index) const
{
    const AlertLimits& limits = m_care.plan.limits;
    if (index == Index::Fvc) {
        return fvcDeclines(measurements(index, Setting::Clinic), limits.fvcDecline, restarts());
    }
    if (index != Index::Fev1) {
        return {};
    }
    std::vector<Measurement> fev1 = measurements(index, Setting::Clinic);
    const std::vector<std::optional<double>> byAge = fev1ByAge(m_tests);
    const auto lacksAge = [&](const Measurement& m) { return !byAge[m.test]; };
    // With nothing known of age, the whole loss counts.
    if (!std::ranges::all_of(fev1, lacksAge)) {
        std::erase_if(fev1, lacksAge);
    }
    std::vector<double> predicted(byAge.size());
    std::ranges::transform(byAge, predicted.begin(),
                           [](const std::optional<double>& value) { return value.value_or(1); });
    std::vector<Episode> episodes = fev1Declines(std::move(fev1), predicted, limits.fev1Decline, restarts());
    // CLAD tells of the same loss, from the transplant's own baseline.
    const Allograft graft = transplant().value_or(GraftState()).graft.value_or(Allograft());
    if (graft.stage > 0 && !graft.isTooEarly) {
        std::erase_if(episodes, [](const Episode& episode) { return !episode.ended; });
    }
    return episodes;
}

std::optional<Episode> PatientTrend::openDecline(Index index) const
{
    const std::vector<Episode> episodes = declines(index);
    return !episodes.empty() && !episodes.back().ended ? std::optional(episodes.back()) : std::nullopt;
}

std::optional<Alert> PatientTrend::missedTestsAlert() const
{
    const auto latest = std::ranges::find_if(
        m_tests, [](const TestEntry& entry) { return entry.test.atHome && !traitsOf(entry.test).isExperimental; });
    const QDate tested = latest == m_tests.end() ? QDate() : latest->test.takenAt.date;
    const bool areExpected = m_care.hasUnit || (tested.isValid() && !m_care.unitChanged.isValid());
    const QDate since = std::max(tested, m_care.unitChanged);
    const int allowed = m_care.plan.missedDays;
    const std::optional<Episode> episode = m_isMain && areExpected && since.isValid()
                                               ? missedTests(startOf(since), startOf(since) + allowed, allowed)
                                               : std::nullopt;
    if (!episode) {
        return std::nullopt;
    }
    const Index index = followedIndex(Setting::Home);
    return Alert{*episode,
                 index,
                 true,
                 m_simulated,
                 since == tested ? latest->test.id : QString(),
                 lastValues(sittingsOf(measurements(index, Setting::Home)), episode->raised),
                 m_care.plan.limits};
}

/// A graft can fail too slowly for the other alerts, whose baseline follows the last two years.
std::optional<Alert> PatientTrend::cladAlert() const
{
    const GraftState state = transplant().value_or(GraftState());
    const Allograft graft = state.graft.value_or(Allograft());
    if (graft.stage == 0 || graft.isTooEarly || state.confirmation) {
        return std::nullopt;
    }
    const std::vector<Measurement> sittings = soundSittingsOf(measurements(Index::Fev1, state.setting));
    // A fall that has come to last three weeks, or three months, is news.
    const double renewed = firstDayOf(cladCertainty(graft.lowSince, graft.latestDay), graft.lowSince);
    const Episode episode{AlertKind::PossibleClad, graft.lowSince, graft.lowSince,       renewed,
                          graft.latestDay,         false,          {graft.baselineL, 2}, graft.latestL,
                          1 - graft.share(),       graft.stage};
    return Alert{episode,
                 Index::Fev1,
                 state.setting == Setting::Home,
                 m_simulated,
                 m_tests[sittings.back().test].test.id,
                 lastValues(sittings, graft.latestDay),
                 m_care.plan.limits};
}

std::vector<Alert> PatientTrend::alerts() const
{
    std::vector<Alert> all;
    const auto add = [&](const std::vector<Episode>& episodes, Index index, Setting setting) {
        if (episodes.empty()) {
            return;
        }
        const std::vector<Measurement> sittings = sittingsOf(measurements(index, setting));
        for (const Episode& episode : episodes) {
            all.push_back({episode, index, setting == Setting::Home, m_simulated, m_tests[episode.test].test.id,
                           lastValues(sittings, episode.last), m_care.plan.limits});
            all.back().episode.test = 0;
        }
    };
    for (const Setting setting : bothSettings) {
        const Index index = followedIndex(setting);
        add(watched(index, setting).episodes, index, setting);
    }
    for (const Index index : {Index::Fvc, Index::Fev1}) {
        add(declines(index), index, Setting::Clinic);
    }
    for (const std::optional<Alert>& other : {missedTestsAlert(), cladAlert()}) {
        if (other) {
            all.push_back(*other);
        }
    }
    for (Alert& alert : all) {
        // Through its stored form, whose times are rounded as the acknowledged ones were.
        const Alert stored = m_care.acknowledged.empty() ? Alert() : alertFromJson(toJson(alert));
        for (const Alert& seen : m_care.acknowledged) {
            alert.acknowledged = seen.covers(stored) ? seen.acknowledged : alert.acknowledged;
        }
    }
    std::stable_sort(all.begin(), all.end(),
                     [](const Alert& a, const Alert& b) { return a.episode.raised > b.episode.raised; });
    return all;
}

std::vector<Alert> PatientTrend::alertsBy(QDate today) const
{
    std::vector<Alert> due;
    for (Alert& alert : alerts()) {
        if (isDue(alert, today)) {
            due.push_back(std::move(alert));
        }
    }
    return due;
}

QDate PatientTrend::lastTransplant() const
{
    QDate last;
    for (const CareEvent& event : events()) {
        last = event.kind == EventKind::Transplant ? event.date : last;
    }
    return last;
}

std::optional<YearlyChange> PatientTrend::yearlyChangeOf(Index index, Setting setting, QDate from, QDate to) const
{
    std::vector<Measurement> within = measurements(index, setting);
    const QDate first = std::max(from, lastTransplant().addDays(1));
    std::erase_if(within, [&](const Measurement& m) {
        return (first.isValid() && m.day < startOf(first)) || (to.isValid() && m.day >= startOf(to) + 1);
    });
    return yearlyChange(std::move(within));
}

PeakFlowState PatientTrend::peakFlow() const
{
    const std::vector<Measurement> flows = measurements(Index::Pef, Setting::Home);
    PeakFlowState state{.best = m_care.plan.bestPef ? m_care.plan.bestPef : estimatedBestPef(flows),
                        .isEstimated = !m_care.plan.bestPef,
                        .variability = pefVariability(flows)};
    for (const Measurement& sitting : sittingsOf(flows)) {
        if (sitting.value) {
            state.latest = sitting.value;
            state.latestDate = timeOfDayNumber(sitting.day).date;
        }
    }
    return state;
}

std::optional<GraftState> PatientTrend::transplant() const
{
    GraftState state{lastTransplant()};
    if (!state.transplanted.isValid()) {
        return std::nullopt;
    }
    for (const Setting setting : bothSettings) {
        if (!state.graft) {
            state.setting = setting;
            state.graft = allograftOf(measurements(Index::Fev1, setting), startOf(state.transplanted));
        }
    }
    const Allograft graft = state.graft.value_or(Allograft());
    for (const CareEvent& event : events()) {
        if (event.kind == EventKind::CladConfirmed && graft.stage > 0 && event.stage == graft.stage &&
            startOf(event.date) + 1 > graft.lowSince) {
            state.confirmation = event;
        }
    }
    return state;
}

bool isDue(Alert& alert, QDate today)
{
    if (alert.episode.kind != AlertKind::MissedTests) {
        return true;
    }
    alert.episode.count = static_cast<int>(startOf(today) - alert.episode.from);
    return startOf(today) >= alert.episode.raised;
}

bool isPending(const Alert& alert, QDate today)
{
    const Episode& episode = alert.episode;
    return !alert.acknowledged &&
           (!episode.ended || (episode.kind == AlertKind::SustainedFall && episode.last >= startOf(today) - 30));
}

bool comesBefore(const Alert& one, const Alert& other)
{
    const auto rank = [](const Episode& episode) {
        const bool isSlow = episode.kind == AlertKind::ProgressiveDecline;
        return std::tuple(episode.urgency(), episode.ended, isSlow, -episode.fall(), episode.kind, -episode.count);
    };
    return rank(one.episode) < rank(other.episode);
}

} // namespace pulmo
