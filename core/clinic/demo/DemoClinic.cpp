#include "core/clinic/demo/Demo.h"
#include "core/clinic/demo/DemoLungs.h"
#include "core/clinic/demo/DemoOrders.h"
#include "core/clinic/demo/DemoQuality.h"
#include "core/clinic/demo/DemoStudy.h"
#include "core/clinic/importing/Importer.h"
#include "core/clinic/lab/EcgLab.h"
#include "core/clinic/lab/Lab.h"
#include "core/clinic/monitoring/Correspondence.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/spirometry/Simulator.h"

namespace pulmo {
namespace {

Patient demoPatient(Clinic& clinic, const QString& familyName)
{
    return clinic.patients(familyName, 1).at(0);
}

void addHomeCare(Clinic& clinic)
{
    HomeDevices homeDevices(clinic);

    for (const char* name : {"Brandt", "O'Brien", "Meyer"}) {
        const HomeDevice unit = homeDevices.meet({.serial = "UNIT-" + demoPatient(clinic, name).number(),
                                                  .model = Text::tr("Simulated home meter"),
                                                  .firmware = "1.0",
                                                  .simulated = true});
        homeDevices.setAssigned(unit.serial, demoPatient(clinic, name).id, true);
    }
    const QString abbott = demoPatient(clinic, "Abbott").id;
    homeDevices.addPhone(abbott, true);
    Correspondence(clinic).askForTests(abbott, 7);

    Lab(clinic).logSyringeCheck({.device = "UNIT-" + demoPatient(clinic, "Brandt").number(),
                                 .simulated = true,
                                 .recording = simulateSyringe(3.02)});
}

/// Someone mistyped the year of birth in the spirometer, so the test waits in the tray.
void addDoubtfulTest(Clinic& clinic)
{
    const Patient patient = demoPatient(clinic, "Haddad");
    Test test{.takenAt = {QDate::currentDate().addDays(-1), {11, 20}},
              .deviceModel = Text::tr("Simulator"),
              .body = patient.body,
              .claimed = patient,
              .simulated = true};
    test.claimed.id.clear();
    test.claimed.birthDate = patient.birthDate.addYears(-10);
    const Lungs lungs = lungsOf({Sex::Male, 27, patient.body.heightCm.value_or(178)}, LungKind::Restrictive, 0.56);
    for (const double form : {1.0, 0.985, 0.99}) {
        test.trials.push_back({.payload = simulateBlow({.lungs = lungs.scaled(form), .flowNoise = 0.006})});
    }
    Importer(clinic, {}).take(test);
}

void addSlowManoeuvres(Clinic& clinic)
{
    const Patient patient = demoPatient(clinic, "Żak");
    const std::vector<TestEntry> tests = clinic.testsOf(patient.id);
    const TestEntry& latest =
        *std::ranges::find(tests, TestKind::Spirometry, [](const TestEntry& entry) { return entry.test.kind; });
    Test slow{.takenAt = latest.test.takenAt, .simulated = true};
    for (const double share : {1.07, 1.06, 1.05}) {
        slow.trials.push_back(
            {.payload = simulateSlowBreath(share * latest.summary.stages.pre.best[Index::Fvc].value()),
             .manoeuvre = Manoeuvre::Slow});
    }
    Importer importer(clinic, patient.id);
    importer.addTo(latest.test.id);
    importer.setLive();
    importer.take(slow);
}

} // namespace

bool setUpDemoClinic(Clinic& clinic, const Progress& progress)
{
    if (clinic.patientCount() > 0) {
        return false;
    }
    clinic.saveSettings({.clinicName = Text::tr("Demo Lung Function Clinic"),
                         .clinicAddress = Text::tr("Every patient here is simulated"),
                         .reading = {.secondSet = "ecsc1993"}});
    if (addDemoPatients(clinic, {}, progress).patients < DemoSize().patients) {
        return false;
    }
    addHomeCare(clinic);
    addDoubtfulTest(clinic);
    addSlowManoeuvres(clinic);
    addDemoLungTests(clinic);
    addDemoQualityControl(clinic);
    addDemoStudy(clinic, progress);
    EcgLab(clinic).addSimulatedCases(10, progress);
    EcgLab(clinic).train(EcgMethod::Joint, progress);
    addDemoOrders(clinic);
    Monitor(clinic).refresh();
    return true;
}

} // namespace pulmo
