#include "core/clinic/demo/Demo.h"

#include "core/acoustic/SoundSimulator.h"
#include "core/clinic/demo/DemoChallenge.h"
#include "core/clinic/demo/DemoDiary.h"
#include "core/clinic/demo/DemoStories.h"
#include "core/clinic/demo/DemoVisits.h"
#include "core/clinic/lab/EcgLab.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/formats/sound/SoundFile.h"
#include "core/monitoring/SimulatedDiary.h"
#include "core/occlusion/simulation/SimulatedSubject.h"
#include "core/records/Error.h"
#include "core/records/notices/Notice.h"
#include "core/spirometry/Simulator.h"

#include <random>

namespace pulmo {

class DemoBuilder {
public:
    DemoBuilder(Clinic& clinic, int number, std::optional<int> tests)
        : m_clinic(clinic), m_number(number), m_tests(tests), m_testCount(visitsAmong(tests, number)),
          m_story(storyAt(number - 1)), m_random(static_cast<std::uint32_t>(number))
    {
    }

    /// Returns the number of tests.
    int build()
    {
        const Grant grant = m_clinic.access().grant(Right::Administer);
        Transaction transaction = m_clinic.access().write();
        Patient invented = invent();
        invented.contact = demoContact(m_number);
        const Patient patient = storePatient(grant, invented);
        std::vector<Test> tests = diaryOf(patient);
        for (int visit = 0; visit < m_testCount; ++visit) {
            tests.push_back(testAt(visit, patient));
        }
        if (!m_tests && m_number == challenged) {
            tests.push_back(demoChallengeAfter(tests.back()));
        }
        if (!m_tests && m_story.heart) {
            Test& ecg = tests.emplace_back(simulatedEcgTest({.pattern = *m_story.heart,
                                                             .heartRate = between(60, 90),
                                                             .seed = static_cast<std::uint32_t>(m_number)}));
            ecg.id = newId();
            ecg.trials.front().id = newId();
            ecg.takenAt = {m_today.addDays(-30), QTime(10, 30)};
        }
        for (int week = 2; week < 6 && !m_tests && m_number == phoneOwner; ++week) {
            tests.push_back(phoneTest(week));
        }
        const Remark remark = m_clinic.access().remarkNow(notice("simulated-for-demo"));
        for (Test& test : tests) {
            attachTo(test, patient);
            test.reviewed = test.takenAt.date.daysTo(m_today) > (test.atHome ? 3 : 6);
            grant.archive().tests().save(test, review(test).summary());
            grant.archive().addRemark(test.id, RemarkKind::Change, remark);
        }
        addDemoVisits(grant, patient, m_story, m_number, tests);
        addCare(grant, patient);
        if (!m_tests) {
            addDemoSymptoms(grant, patient.id, m_story.home, m_today);
        }
        transaction.commit();
        return static_cast<int>(tests.size());
    }

    static QString identifierOf(int number) { return QString("DEMO-%1").arg(number, 4, 10, QChar('0')); }

private:
    static constexpr int phoneOwner = 1;
    static constexpr int challenged = 9;

    Test phoneTest(int weeksAgo) const
    {
        Test test{.id = newId(),
                  .kind = TestKind::Acoustic,
                  .takenAt = {m_today.addDays(-7LL * weeksAgo), QTime(8, 15)},
                  .deviceModel = Text::tr("Simulated phone"),
                  .simulated = true,
                  .atHome = true};
        for (int trial = 0; trial < 3; ++trial) {
            const Sound sound = simulateBlowSound(
                {.ratio = 0.66 + 0.01 * weeksAgo, .rateHz = 8000, .seed = static_cast<unsigned>(3 * weeksAgo + trial)});
            test.trials.push_back({.id = newId(), .source = test.deviceModel, .payload = encodeWav(sound, true)});
        }
        return test;
    }

    /// A long series is a home diary, as in life. Curves for all of it would take hours and gigabytes.
    static int visitsAmong(std::optional<int> tests, int number)
    {
        constexpr int usual = 6;
        if (!tests) {
            return usual;
        }
        if (*tests <= 12) {
            return *tests;
        }
        return number <= std::ssize(stories) ? usual : 1;
    }

    static double growthCmPerYear(double ageYears)
    {
        if (ageYears < 12) {
            return 6.5;
        }
        return ageYears < 18 ? 2 : 0;
    }

    static const Story& storyAt(int position) { return stories[static_cast<std::size_t>(position) % stories.size()]; }
    double between(double low, double high) { return std::uniform_real_distribution(low, high)(m_random); }

    /// Later rounds of the stories get other surnames and ages.
    Patient invent()
    {
        const int round = (m_number - 1) / static_cast<int>(stories.size());
        const double ageYears = m_story.ageYears + (round > 0 && m_story.ageYears > 20 ? between(-6, 6) : 0);
        const double metres = m_story.heightCm / 100;
        const double bodyMassIndex = m_story.ageYears < 12 ? 15.5 : between(21, 28);
        return {.familyName = storyAt(m_number - 1 + round).familyName,
                .givenName = m_story.givenName,
                .birthDate = m_today.addDays(-std::lround(ageYears * 365.25 + between(0, ageYears > 12 ? 350 : 50))),
                .body = {m_story.sex, m_story.heightCm, std::round(bodyMassIndex * metres * metres)},
                .diagnosis = Text::tr(m_story.diagnosis),
                .identifiers = {{"demo", identifierOf(m_number)}},
                .simulated = true};
    }

    Test testAt(int visit, const Patient& patient)
    {
        // Visits are up to half a year apart, and none is before the age of 4.
        const double ageNow = decimalAge(patient.birthDate, m_today).value();
        const double spanYears = std::min({0.5 * (m_testCount - 1), 5.0, ageNow - 4.1});
        const double course = m_testCount > 1 ? static_cast<double>(visit) / (m_testCount - 1) : 1;
        const double yearsAgo = spanYears * (1 - course);
        Test test{
            .id = newId(),
            .takenAt = {m_today.addDays(-std::lround(yearsAgo * 365.25) - 1 - m_number % 20 - m_story.home.fallDays),
                        QTime(8, 0).addSecs(60 * static_cast<int>(between(0, 420)))},
            .deviceModel = Text::tr("Simulator"),
            .body = patient.body,
            .reading = {.secondSet = ageNow > 24 && ageNow < 70 ? "ecsc1993" : ""},
            .simulated = true};
        test.body.heightCm = std::round(m_story.heightCm - growthCmPerYear(ageNow) * yearsAgo);

        const Subject subject{m_story.sex, ageNow - yearsAgo, *test.body.heightCm};
        const double severity = m_story.firstSeverity + (m_story.lastSeverity - m_story.firstSeverity) * course;
        const double form = between(0.975, 1.025);
        // A preschool child is tested by the interrupter at every other visit. That is slow, so only the first is.
        if (ageNow < 7 && m_number <= std::ssize(stories) && (m_testCount - visit) % 2 == 0) {
            test.kind = TestKind::Interrupter;
            test.bronchodilator = {"Salbutamol", "200 µg", test.takenAt.time.addSecs(600)};
            // The last is on a fast station, without which there would be no model and no impedance to show.
            const Shutter shutter = visit + 2 < m_testCount ? Shutter::Commercial : Shutter::Fast;
            addRun(test, Stage::Pre, severity, shutter);
            addRun(test, Stage::Post, severity * (1 - m_story.reversibleShare), shutter);
            return test;
        }
        addTrials(test, Stage::Pre, lungsOf(subject, m_story.lungs, severity).scaled(form));
        if (m_story.reversibleShare > 0 && (m_testCount - 1 - visit) % 2 == 0) {
            test.bronchodilator = {"Salbutamol", "400 µg", test.takenAt.time.addSecs(600)};
            addTrials(test, Stage::Post,
                      lungsOf(subject, m_story.lungs, severity * (1 - m_story.reversibleShare)).scaled(form));
        }
        return test;
    }

    /// Oldest first.
    std::vector<Test> diaryOf(const Patient& patient)
    {
        const HomeStory& home = m_story.home;
        const int count = m_tests ? *m_tests - m_testCount : home.days;
        if (count == 0) {
            return {};
        }
        // A story is told with a careful patient. Asked for by number, the diary is as noisy as the alerts are judged
        // on.
        const DiaryPlan plan{.days = 2 * count + 20,
                             .noise = m_tests ? 0.04 : 0.02,
                             .poorEfforts = m_tests ? 0.03 : 0,
                             .seed = static_cast<std::uint32_t>(m_number)};
        const std::vector<Measurement> days = simulateDiary(plan);
        const Lungs lungs =
            lungsOf({m_story.sex, m_story.ageYears, m_story.heightCm}, m_story.lungs, m_story.lastSeverity);
        const int perDay = home.morningDip > 0 ? 2 : 1;
        // A very long diary is pressed into the years since the age of 4.
        const double pace =
            std::min(1.0, static_cast<double>(patient.birthDate.addYears(4).daysTo(m_today) - 30) / plan.days);
        std::vector<Test> tests;
        for (int i = (m_tests ? count : count * perDay) - 1; i >= 0; --i) {
            const Measurement& day = days[static_cast<std::size_t>(i / perDay)];
            const auto daysAgo = static_cast<int>(std::lround(pace * (day.day - days.front().day)));
            const bool isEvening = perDay == 2 && i % 2 == 0;
            const bool isLow = home.fallDays == 1 ? i == 0 : daysAgo < home.fallDays;
            const double level = day.value.value_or(1) * (isLow ? 1 - home.fall : 1);
            Test& test = tests.emplace_back(
                Test{.id = newId(),
                     .kind = TestKind::ResultOnly,
                     .takenAt = {m_today.addDays(-1 - home.silentDays - daysAgo),
                                 QTime(isEvening ? 19 : 7, static_cast<int>(between(0, 60)))},
                     .deviceModel = Text::tr("Simulated home meter"),
                     .deviceSerial = "UNIT-" + patient.number(),
                     .reading = {.secondSet = m_story.ageYears > 24 && m_story.ageYears < 70 ? "ecsc1993" : ""},
                     .simulated = true,
                     .atHome = true});
            IndexValues& values = test.device.pre.values;
            values[Index::Fev1] = std::round(100 * lungs.fev1L * level) / 100;
            values[Index::Fvc] = std::round(100 * std::max(lungs.fev1L * level, lungs.fvcL * (1 + level) / 2)) / 100;
            values[Index::Fev1Fvc] = values[Index::Fev1].value_or(0) / values[Index::Fvc].value_or(1);
            values[Index::Pef] =
                std::round(100 * lungs.pef * level * (isEvening ? 1 : 1 - home.morningDip) * between(0.97, 1.03)) / 100;
            test.device.pre.accepted = !m_story.poorTechnique || i % 4 == 3 || i > 12;
        }
        return tests;
    }

    void addCare(const Grant& grant, const Patient& patient)
    {
        CareStore care = grant.archive().care();
        const QString author = Text::tr("Simulator");
        if (*m_story.medication != 0) {
            care.saveEvent(patient.id, {EventKind::Medication, m_today.addDays(-70), Text::tr(m_story.medication), 0,
                                        author, newId()});
        }
        if (m_story.transplanted) {
            care.saveEvent(patient.id, {EventKind::Transplant,
                                        m_today.addDays(-std::lround(182.6 * std::min(m_testCount, 11))),
                                        {},
                                        0,
                                        author,
                                        newId()});
        }
        // The diaries end on the day of their making, and a week later all would have missed their tests.
        if (m_story.home.silentDays == 0 && (m_story.home.days > 0 || m_tests > m_testCount)) {
            care.savePlan(patient.id, {.missedDays = 0});
        }
    }

    enum class Shutter { Fast, Commercial };

    void addRun(Test& test, Stage stage, double severity, Shutter shutter)
    {
        SubjectPlan plan = withRealBreathing(
            {.anatomy = {test.body.heightCm.value_or(childHeightCm), 1 - 0.45 * severity, 1 - 0.9 * severity},
             .artefact = Artefact::LipsPart,
             .artefactChance = 0.15,
             .seed = static_cast<std::uint32_t>(m_random())});
        OcclusionSettings settings{.intervalUs = 1000, .firstBreath = 1, .breaths = 8};
        if (shutter == Shutter::Commercial) {
            plan = withRealShutter(plan);
            settings.intervalUs = 5000;
        }
        test.trials.push_back(
            {.id = newId(),
             .stage = stage,
             .takenAt = {test.takenAt.date, test.takenAt.time.addSecs(stage == Stage::Post ? 1500 : 0)},
             .payload =
                 Run{std::make_shared<const MouthSignals>(simulateExperiment(plan, settings)), RunSetup{settings}}});
    }

    void addTrials(Test& test, Stage stage, const Lungs& lungs)
    {
        constexpr auto faults = keysOf(Fault{});
        int faulty = 0;
        if (m_story.poorTechnique) {
            faulty = 3;
        } else if (between(0, 1) < 0.4) {
            faulty = 1;
        }
        const int clean = m_story.poorTechnique ? 1 : 3;
        for (int i = 0; i < faulty + clean; ++i) {
            BlowPlan plan{.lungs = lungs.scaled(between(0.975, 1)), .flowNoise = 0.006};
            plan.lungs.pef *= between(0.93, 1.03);
            plan.seed = static_cast<std::uint32_t>(m_random());
            if (i < faulty) {
                plan.fault = faults[m_random() % faults.size()].first;
            }
            const int secondsIn = 60 * i + (stage == Stage::Post ? 1500 : 0);
            test.trials.push_back({.id = newId(),
                                   .stage = stage,
                                   .takenAt = {test.takenAt.date, test.takenAt.time.addSecs(secondsIn)},
                                   .payload = simulateBlow(plan)});
        }
    }

    Clinic& m_clinic;
    int m_number;
    std::optional<int> m_tests;
    int m_testCount; ///< In the clinic.
    const Story& m_story;
    std::mt19937 m_random;
    QDate m_today = QDate::currentDate();
};

DemoCount addDemoPatients(Clinic& clinic, DemoSize size, const Progress& progress)
{
    DemoCount added;
    for (int number = 1; added.patients < size.patients; ++number) {
        if (!clinic.findPatients(DemoBuilder::identifierOf(number)).empty()) {
            continue;
        }
        if (progress && !progress(added.patients, size.patients)) {
            break;
        }
        added.tests += DemoBuilder(clinic, number, size.testsEach).build();
        ++added.patients;
    }
    Monitor(clinic).refresh();
    return added;
}

} // namespace pulmo
