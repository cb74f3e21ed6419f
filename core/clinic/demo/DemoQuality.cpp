#include "core/clinic/demo/DemoQuality.h"

#include "core/archive/stores/VisitStore.h"
#include "core/clinic/demo/DemoVisits.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/spirometry/Simulator.h"

#include <random>

namespace pulmo {

namespace {

constexpr int weeksSinceLeak = 4;
constexpr double shareLeftByLeak = 0.92;

/// The Monday of that week, and never today.
QDate controlDay(int weeksAgo)
{
    const QDate yesterday = QDate::currentDate().addDays(-1);
    return yesterday.addDays(1 - yesterday.dayOfWeek() - 7LL * weeksAgo);
}

void addDemoSyringeChecks(const Grant& grant)
{
    std::mt19937 random(1);
    std::uniform_real_distribution volumeL(2.975, 3.035);
    const auto log = [&](const Timestamp& at, double readL) {
        SyringeCheck check{Text::tr("Simulator"), {}, at, demoOperator(at.date.dayOfYear()), true};
        check.recording = simulateSyringe(readL);
        grant.archive().devices().addSyringeCheck(check);
    };
    for (QDate day = controlDay(7); day < QDate::currentDate(); day = day.addDays(1)) {
        if (day == controlDay(weeksSinceLeak)) {
            log({day, QTime(7, 40)}, syringeL * shareLeftByLeak);
            log({day, QTime(8, 10)}, volumeL(random));
        } else if (day.dayOfWeek() <= Qt::Friday) {
            log({day, QTime(7, 40)}, volumeL(random));
        }
    }
}

void addDemoControlTest(const Grant& grant, const Patient& person, const Timestamp& at, const Lungs& lungs)
{
    Test test;
    test.id = newId();
    test.takenAt = at;
    test.deviceModel = Text::tr("Simulator");
    test.simulated = true;
    test.reviewed = true;
    for (const double form : {1.0, 0.99, 0.985}) {
        const auto seed = static_cast<std::uint32_t>(at.date.toJulianDay() + std::ssize(test.trials));
        Trial& trial = test.trials.emplace_back();
        trial.id = newId();
        trial.payload = simulateBlow({.lungs = lungs.scaled(form), .flowNoise = 0.006, .seed = seed});
    }
    attachTo(test, person);
    grant.archive().tests().save(test, review(test).summary());
}

void addDemoControl(const Grant& grant)
{
    Patient person;
    person.familyName = "Mazur";
    person.givenName = "Ewa";
    person.birthDate = QDate::currentDate().addYears(-38).addDays(-100);
    person.body = {Sex::Female, 168, 62};
    person.identifiers = {{"demo", "DEMO-QC-1"}};
    person.simulated = true;
    person.isBiologicalControl = true;
    person = storePatient(grant, person);

    const Lungs lungs = lungsOf({Sex::Female, 38, 168}, LungKind::Healthy, 0);
    // In per cent, week by week.
    constexpr std::array forms{0.4, -1.6, 1.9, -0.3, 1.1, -2.1, 0.2, 1.5, -0.9, -0.2, 1.2, -0.7, 0.3};
    for (int week = 0; week < 22; ++week) {
        const int weeksAgo = 21 - week;
        const QDate day = controlDay(weeksAgo);
        const double form = 1 + forms[static_cast<std::size_t>(week) % forms.size()] / 100;
        Lungs today = lungs.scaled(form);
        today.fvcL *= 1 + forms[static_cast<std::size_t>(week + 5) % forms.size()] / 300;
        Visit visit{newId(), person.id, day};
        visit.details.operatorName = demoOperator(1 + week % 2);
        visit.details.posture = Posture::Sitting;
        visit.savedAt = {day, QTime(7, 45)};
        visit.savedBy = visit.details.operatorName;
        if (weeksAgo == weeksSinceLeak) {
            visit.details.technicalComment = Text::tr("A cracked tube was replaced, and the test repeated.");
            addDemoControlTest(grant, person, {day, QTime(7, 50)}, today.scaled(shareLeftByLeak));
        }
        addDemoControlTest(grant, person, {day, QTime(8, 20)}, today);
        VisitStore(grant.archive().database()).add(visit);
    }
}

} // namespace

void addDemoQualityControl(Clinic& clinic)
{
    const Grant grant = clinic.access().grant(Right::Administer);
    Transaction transaction = clinic.access().write();
    addDemoSyringeChecks(grant);
    addDemoControl(grant);
    transaction.commit();
}

} // namespace pulmo
