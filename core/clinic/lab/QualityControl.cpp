#include "core/clinic/lab/QualityControl.h"

#include "core/archive/stores/QualityStore.h"
#include "core/archive/stores/VisitStore.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/tests/TestSteps.h"

namespace pulmo {

namespace {

/// The blows before a bronchodilator, unless there were none. Null if the test has no grades of ours.
const Summary::OfStage* gradedStageOf(const CountedTest& test)
{
    for (const Stage stage : bothStages) {
        if (test.summary && !test.summary->stages[stage].grades.isEmpty()) {
            return &test.summary->stages[stage];
        }
    }
    return nullptr;
}

std::vector<CountedTest> gradedClinicTests(const Grant& grant, QualityPeriod period, const Progress& progress)
{
    QualityStore store(grant.archive().database());
    std::vector<CountedTest> tests = store.clinicTests(period.first, period.last);
    std::set<QString> stale;
    for (const CountedTest& test : tests) {
        if (!test.summary) {
            stale.insert(test.patientId);
        }
    }
    int done = 0;
    for (const QString& patientId : stale) {
        if (progress && !progress(done++, static_cast<int>(stale.size()))) {
            throw Error(Text::tr("Stopped. Nothing was changed."));
        }
        timelineOf(grant, patientId); // It stores fresh summaries.
    }
    if (!stale.empty()) {
        tests = store.clinicTests(period.first, period.last);
    }
    std::erase_if(tests, [](const CountedTest& test) { return gradedStageOf(test) == nullptr; });
    return tests;
}

using OperatorsOfVisits = std::map<std::pair<QString, QDate>, QString>;

OperatorsOfVisits operatorsOf(const std::vector<Visit>& visits)
{
    OperatorsOfVisits names;
    for (const Visit& visit : visits) {
        names[{visit.patientId, visit.day}] = visit.details.operatorName;
    }
    return names;
}

QDate startOfControlBaseline(const CareRecord& care)
{
    QDate start;
    for (const CareEvent& event : care.events) {
        if (event.kind == EventKind::NewBaseline && !event.retracted) {
            start = std::max(start, event.date);
        }
    }
    return start;
}

void chartControl(ControlSeries& series)
{
    for (std::size_t index = 0; index < controlledIndices.size(); ++index) {
        std::vector<ControlValue> values;
        values.reserve(series.tests.size());
        for (const ControlTest& test : series.tests) {
            values.push_back({test.takenAt.date.toJulianDay(), test.values[index]});
        }
        series.charts[index] = controlChart(values);
    }
}

std::vector<ControlSeries> seriesOfControl(const Grant& grant, const Patient& person)
{
    OperatorsOfVisits operators = operatorsOf(VisitStore(grant.archive().database()).of(person.id));
    const QDate start = startOfControlBaseline(grant.archive().care().of(person.id));
    std::vector<TestEntry> timeline = timelineOf(grant, person.id);
    std::ranges::reverse(timeline);
    std::map<QString, ControlSeries> byInstrument;
    for (const TestEntry& entry : timeline) {
        const Test& test = entry.test;
        const Summary::OfStage& blows = entry.summary.stages.pre;
        const std::optional<double> fev1 = blows.best[Index::Fev1];
        const std::optional<double> fvc = blows.best[Index::Fvc];
        if (!isOfCourse(test, person, false) || test.takenAt.date < start || !fev1 || !fvc) {
            continue;
        }
        const QString instrument = joinPresent({test.deviceModel, test.deviceSerial}, " ");
        ControlSeries& series = byInstrument[instrument];
        series.person = person;
        series.instrument = instrument;
        series.simulated = series.simulated || test.simulated;
        // Unknown quality is not poor quality.
        if (!blows.grades.isEmpty() && !blows.supported) {
            ++series.leftOut;
            continue;
        }
        series.tests.push_back(
            {test.id, test.takenAt, {*fev1, *fvc}, blows.grades, operators[{person.id, test.takenAt.date}]});
    }
    std::vector<ControlSeries> all;
    for (auto& [instrument, series] : byInstrument) {
        chartControl(series);
        all.push_back(std::move(series));
    }
    if (all.empty()) {
        all.emplace_back().person = person;
    }
    return all;
}

} // namespace

void GradeTally::add(const Summary::OfStage& graded)
{
    // U, usable but not acceptable, is better than F.
    static const QString bestFirst = "ABCDEUF";
    const auto rankOf = [](const QString& grade) {
        const qsizetype rank = grade.isEmpty() ? -1 : bestFirst.indexOf(grade.front());
        return rank < 0 ? bestFirst.size() - 1 : rank;
    };
    const qsizetype fev1 = rankOf(graded.fev1Grade());
    const qsizetype fvc = rankOf(graded.fvcGrade());
    const qsizetype worse = std::max(fev1, fvc);
    const qsizetype lastGood = bestFirst.indexOf('B');
    ++tests;
    goodFev1 += fev1 <= lastGood ? 1 : 0;
    goodFvc += fvc <= lastGood ? 1 : 0;
    goodBoth += worse <= lastGood ? 1 : 0;
    ++byWorseGrade[bestFirst[worse]];
}

std::vector<SyringeCheck> QualityControl::calibrationLog(const QString& device, QualityPeriod period)
{
    const Grant grant = m_access.grant(Right::RunTests);
    std::vector<SyringeCheck> checks = grant.archive().devices().syringeChecks(device, std::numeric_limits<int>::max());
    std::erase_if(checks, [&](const SyringeCheck& check) { return !period.contains(check.at.date); });
    return checks;
}

QualityStatistics QualityControl::statistics(QualityPeriod period, const Progress& progress)
{
    const Grant grant = m_access.grant(Right::RunTests);
    m_access.note({.action = AuditAction::View, .detail = "quality-statistics"});
    const std::vector<CountedTest> tests = gradedClinicTests(grant, period, progress);
    OperatorsOfVisits operators =
        operatorsOf(VisitStore(grant.archive().database()).between(period.first, period.last));
    QualityStatistics statistics{period, !tests.empty() && std::ranges::all_of(tests, &CountedTest::simulated)};
    std::map<QString, QString> spellings;
    for (const CountedTest& test : tests) {
        if (test.simulated != statistics.simulated) {
            continue;
        }
        const QString& named = operators[{test.patientId, test.day}];
        const QString& typed = named.isEmpty() ? test.recordedBy : named;
        // One person, however the capitals and accents were typed.
        const QString& name = spellings.try_emplace(fold(typed), typed).first->second;
        const QDate month(test.day.year(), test.day.month(), 1);
        for (OperatorTallies* tallies : {&statistics.whole, &statistics.byMonth[month]}) {
            tallies->all.add(*gradedStageOf(test));
            tallies->byOperator[name].add(*gradedStageOf(test));
        }
    }
    return statistics;
}

std::vector<ControlSeries> QualityControl::controls()
{
    const Grant lab = m_access.grant(Right::RunTests);
    std::vector<ControlSeries> all;
    for (const QString& id : QualityStore(lab.archive().database()).controlIds()) {
        if (const std::optional<Grant> grant = m_access.tryGrant(Right::SeeResults, id)) {
            m_access.note({AuditAction::View, id, {}, "control-chart"});
            std::ranges::move(seriesOfControl(*grant, requiredPatient(*grant, id)), std::back_inserter(all));
        }
    }
    return all;
}

} // namespace pulmo
