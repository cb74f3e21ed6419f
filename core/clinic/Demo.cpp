#include "core/clinic/Demo.h"

#include "core/occlusion/SimulatedSubject.h"
#include "core/records/Error.h"
#include "core/spirometry/Simulator.h"

#include <random>

namespace pulmo {
namespace {

/// An invented patient and the course of their lungs.
struct Story {
    const char* familyName;
    const char* givenName;
    Sex sex;
    double ageYears;
    double heightCm;
    const char* diagnosis;
    LungKind lungs;
    double firstSeverity;
    double lastSeverity;
    double reversibleShare = 0; ///< Of the severity, that a bronchodilator takes away. With 0, none is given.
    bool poorTechnique = false;
};

constexpr auto stories = std::to_array<Story>({
    {"Abbott", "Helen", Sex::Female, 54, 164, "Asthma", LungKind::Obstructive, 0.42, 0.55, 0.5},
    {"Brandt", "Jürgen", Sex::Male, 68, 176, "COPD", LungKind::Obstructive, 0.62, 0.85, 0.04},
    {"Wiśniewski", "Łukasz", Sex::Male, 34, 183, "", LungKind::Healthy, 0, 0},
    {"Castillo", "Inés", Sex::Female, 66, 158, "Pulmonary fibrosis", LungKind::Restrictive, 0.3, 0.66},
    {"Okafor", "Daniel", Sex::Male, 59, 174, "Sarcoidosis", LungKind::Mixed, 0.42, 0.52, 0.05},
    {"Nowak", "Zofia", Sex::Female, 5.8, 114, "Recurrent wheeze", LungKind::Obstructive, 0.2, 0.36, 0.8},
    {"Lindqvist", "Maja", Sex::Female, 16, 167, "Cystic fibrosis", LungKind::Obstructive, 0.55, 0.25},
    {"Dubois", "Hervé", Sex::Male, 79, 169, "Chronic cough", LungKind::Healthy, 0, 0, 0, true},
    {"Tanaka", "Emi", Sex::Female, 43, 160, "", LungKind::Healthy, 0, 0},
    {"Żak", "Małgorzata", Sex::Female, 61, 166, "COPD", LungKind::Obstructive, 0.4, 0.48, 0.08},
    {"Haddad", "Samir", Sex::Male, 27, 178, "Kyphoscoliosis", LungKind::Restrictive, 0.55, 0.56},
    {"O'Brien", "Patrick", Sex::Male, 47, 181, "Occupational asthma", LungKind::Obstructive, 0.2, 0.45, 0.6},
});

} // namespace

class DemoBuilder {
public:
    DemoBuilder(Clinic& clinic, int number, int testCount)
        : m_clinic(clinic), m_number(number), m_testCount(testCount), m_story(storyAt(number - 1)),
          m_random(static_cast<std::uint32_t>(number))
    {
    }

    void build()
    {
        Transaction transaction = m_clinic.m_archive.write();
        const Patient patient = m_clinic.savePatient(invent());
        for (int visit = 0; visit < m_testCount; ++visit) {
            Test test = testAt(visit, patient);
            Clinic::attach(test, patient);
            m_clinic.store(test, Text::tr("Simulated for the demo clinic."));
        }
        transaction.commit();
    }

    static QString identifierOf(int number) { return QString("DEMO-%1").arg(number, 4, 10, QChar('0')); }

private:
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
                .birthDate = m_today.addDays(-std::lround(ageYears * 365.25 + between(0, 50))),
                .body = {m_story.sex, m_story.heightCm, std::round(bodyMassIndex * metres * metres)},
                .diagnosis = m_story.diagnosis,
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
        Test test{.id = newId(),
                  .takenAt = {m_today.addDays(-std::lround(yearsAgo * 365.25) - 1 - m_number % 20),
                              QTime(8, 0).addSecs(60 * static_cast<int>(between(0, 420)))},
                  .deviceModel = Text::tr("Simulator"),
                  .body = patient.body,
                  .reading = {.secondSet = ageNow > 24 && ageNow < 70 ? "ecsc1993" : ""},
                  .simulated = true};
        const double growthCmPerYear = ageNow < 12 ? 6.5 : ageNow < 18 ? 2 : 0;
        test.body.heightCm = std::round(m_story.heightCm - growthCmPerYear * yearsAgo);

        const Subject subject{m_story.sex, ageNow - yearsAgo, *test.body.heightCm};
        const double severity = m_story.firstSeverity + (m_story.lastSeverity - m_story.firstSeverity) * course;
        const double form = between(0.975, 1.025);
        // A preschool child is tested by the interrupter at every other visit. That is slow, so only the first is.
        if (ageNow < 7 && m_number <= std::ssize(stories) && (m_testCount - visit) % 2 == 0) {
            test.kind = TestKind::Interrupter;
            test.bronchodilator = {"Salbutamol", "200 µg", test.takenAt.time.addSecs(600)};
            addRun(test, Stage::Pre, severity);
            addRun(test, Stage::Post, severity * (1 - m_story.reversibleShare));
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

    void addRun(Test& test, Stage stage, double severity)
    {
        const SubjectPlan plan{
            .anatomy = {test.body.heightCm.value_or(childHeightCm), 1 - 0.45 * severity, 1 - 0.9 * severity},
            .irregular = true,
            .artefact = Artefact::LipsPart,
            .artefactChance = 0.15,
            .seed = static_cast<std::uint32_t>(m_random())};
        const OcclusionSettings settings{.intervalUs = 1000, .firstBreath = 1, .breaths = 8};
        test.trials.push_back(
            {.id = newId(),
             .stage = stage,
             .takenAt = {test.takenAt.date, test.takenAt.time.addSecs(stage == Stage::Post ? 1500 : 0)},
             .run = Run{std::make_shared<const MouthSignals>(simulateExperiment(plan, settings)), RunSetup{settings}}});
    }

    void addTrials(Test& test, Stage stage, const Lungs& lungs)
    {
        constexpr auto faults = keysOf(Fault{});
        const int faulty = m_story.poorTechnique ? 3 : between(0, 1) < 0.4 ? 1 : 0;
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
                                   .recording = simulateBlow(plan)});
        }
    }

    Clinic& m_clinic;
    int m_number;
    int m_testCount;
    const Story& m_story;
    std::mt19937 m_random;
    QDate m_today = QDate::currentDate();
};

int addDemoPatients(Clinic& clinic, DemoSize size, const Progress& progress)
{
    int added = 0;
    for (int number = 1; added < size.patients; ++number) {
        if (!clinic.findPatients(DemoBuilder::identifierOf(number)).empty()) {
            continue;
        }
        if (progress && !progress(added, size.patients)) {
            break;
        }
        DemoBuilder(clinic, number, size.testsEach).build();
        ++added;
    }
    return added;
}

void setUpDemoClinic(Clinic& clinic, const Progress& progress)
{
    if (clinic.patientCount() == 0) {
        clinic.saveSettings({Text::tr("Demo Lung Function Clinic"), Text::tr("Every patient here is simulated")});
        addDemoPatients(clinic, {}, progress);
    }
}

} // namespace pulmo
