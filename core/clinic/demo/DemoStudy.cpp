#include "core/clinic/demo/DemoStudy.h"

#include "core/clinic/lab/LabRuns.h"
#include "core/clinic/studies/Studies.h"
#include "core/occlusion/simulation/SimulatedSubject.h"

namespace pulmo {
namespace {

constexpr int demoChildren = 10;

Study demoStudyDesign()
{
    Study study{.name = Text::tr("Preschool wheeze"),
                .aim = Text::tr("Does salbutamol lower Rint, and does a quicker protocol agree?")};
    study.groups = {{{}, Text::tr("Healthy controls")}, {{}, Text::tr("Wheeze")}};
    study.conditions = {{{}, Text::tr("At baseline")}, {{}, Text::tr("After salbutamol"), Stage::Post}};
    const OcclusionSettings atPeak{.firstBreath = 1, .breaths = 6};
    const OcclusionSettings threeEach{
        .trigger = TriggerMode::Flow, .count = 3, .gapMs = 100, .firstBreath = 1, .breaths = 2};
    study.protocol = {{{}, Text::tr("Six at peak flow"), atPeak},
                      {{}, Text::tr("Three in each of two breaths"), threeEach}};
    return study;
}

class DemoChild {
public:
    DemoChild(Clinic& clinic, const Study& study, int number) : m_clinic(clinic), m_study(study), m_number(number)
    {
        Patient patient{.simulated = true};
        patient.identifiers.append({Patient::studyIssuer, QString("PW-%1").arg(number + 1, 2, 10, QChar('0'))});
        patient.body = {number % 3 == 0 ? Sex::Female : Sex::Male, m_heightCm};
        m_patientId = clinic.savePatient(patient).id;
        Studies(clinic).enrol(study.id, m_patientId, study.groups[wheezes() ? 1 : 0].id);
    }

    void measure(std::size_t condition, std::size_t step)
    {
        const ProtocolStep& asked = m_study.protocol[step];
        const Stage stage = m_study.conditions[condition].stage;
        const double atBaseline = (wheezes() ? 0.3 : 0.05) + 0.02 * (m_number * 3 % 7);
        const double severity = atBaseline * (stage == Stage::Post ? 0.3 + 0.06 * m_number : 1);
        SubjectPlan plan = withRealBreathing({{m_heightCm, 1 - 0.45 * severity, 1 - 0.9 * severity}});
        plan.artefact = Artefact::Cough;
        plan.artefactChance = 0.04;
        plan.seed = static_cast<std::uint32_t>(100 * m_number + ++m_runs);
        Test test{.kind = TestKind::Interrupter, .deviceModel = Text::tr("Simulator"), .simulated = true};
        test.takenAt = {QDate::currentDate().addDays(2 * (m_number - demoChildren)),
                        QTime(9, 30).addSecs(240 * m_runs + (stage == Stage::Post ? 900 : 0))};
        test.ageYears = 3.4 + (m_heightCm - 100) / 7;
        test.rintReading = asked.reading;
        test.bronchodilator.drug = stage == Stage::Post ? Text::tr("Salbutamol") : QString();
        const auto mouth = std::make_shared<const MouthSignals>(simulateExperiment(plan, asked.settings));
        test.trials.push_back(
            {.stage = stage, .takenAt = test.takenAt, .payload = Run{mouth, RunSetup{asked.settings, asked.name}}});
        Importer importer(m_clinic, m_patientId);
        const RunPlace place{.slot = {m_study.id, m_study.conditions[condition].id, asked.id}};
        m_clinic.markReviewed(LabRuns(m_clinic).store(importer, std::move(test), place).test.id);
    }

private:
    bool wheezes() const { return m_number % 2 == 1; }

    Clinic& m_clinic;
    const Study& m_study;
    int m_number;
    double m_heightCm = 101 + m_number * 7 % 22;
    QString m_patientId;
    int m_runs = 0;
};

} // namespace

void addDemoStudy(Clinic& clinic, const Progress& progress)
{
    const Study study = Studies(clinic).save(demoStudyDesign());
    for (int number = 0; number < demoChildren && (!progress || progress(number, demoChildren)); ++number) {
        DemoChild child(clinic, study, number);
        child.measure(0, 0);
        if (number < 4) {
            child.measure(0, 0); // For repeatability.
        }
        if (number < demoChildren - 1) {
            child.measure(0, 1);
            child.measure(1, 0);
        }
        if (number < demoChildren - 2) {
            child.measure(1, 1);
        }
    }
}

} // namespace pulmo
