#include "core/clinic/demo/SampleCase.h"

#include "core/records/Error.h"
#include "core/spirometry/Simulator.h"

namespace pulmo {
namespace {

void addSampleBlows(Test& test, Stage stage, double severity, int count)
{
    const Subject subject{Sex::Female, test.ageYears.value_or(0), test.body.heightCm.value_or(0)};
    for (int blow = 0; blow < count; ++blow) {
        BlowPlan plan;
        plan.lungs = lungsOf(subject, LungKind::Obstructive, severity).scaled(1 - 0.012 * blow);
        plan.seed = static_cast<std::uint32_t>(blow + 1);
        Trial& trial = test.trials.emplace_back();
        trial.stage = stage;
        trial.payload = simulateBlow(plan);
    }
}

Review sampleReview(const Patient& patient, int halfYearsAgo)
{
    Test test;
    test.takenAt = {QDate::currentDate().addMonths(-6 * halfYearsAgo), QTime(9, 30)};
    test.ageYears = decimalAge(patient.birthDate, test.takenAt.date);
    test.body = patient.body;
    test.simulated = true;
    if (test.ageYears < 18.0) {
        test.body.heightCm = patient.body.heightCm.value_or(0) - 3 * halfYearsAgo;
    } else {
        test.reading.secondSet = "ecsc1993";
    }
    addSampleBlows(test, Stage::Pre, 0.5 - 0.03 * halfYearsAgo, halfYearsAgo == 0 ? 3 : 2);
    if (halfYearsAgo == 0) {
        test.bronchodilator.drug = "Salbutamol";
        test.bronchodilator.dose = "400 µg";
        addSampleBlows(test, Stage::Post, 0.25, 3);
    }
    return review(std::move(test));
}

} // namespace

CaseFile sampleCase(bool isChild)
{
    Patient patient;
    patient.familyName = Text::tr("Sample patient");
    patient.birthDate = QDate::currentDate().addMonths(isChild ? -80 : -650);
    patient.body = isChild ? Demographics{Sex::Female, 120, 22} : Demographics{Sex::Female, 164, 66};
    patient.diagnosis = Text::tr("Asthma");
    patient.simulated = true;

    CaseFile file;
    file.review = sampleReview(patient, 0);
    file.patient = patient;
    file.earlierCurves = std::make_shared<const Review>(sampleReview(patient, 1));
    const Review oldest = sampleReview(patient, 2);
    for (const Review* visit : std::array<const Review*, 3>{&file.review, file.earlierCurves.get(), &oldest}) {
        file.timeline.push_back({visit->test, visit->summary()});
    }
    VisitDetails& details = file.visit.emplace().details;
    details.indication = Indication::FollowUp;
    details.posture = Posture::Sitting;
    details.contraindications = Contraindications::NoneFound;
    details.technicalComment = Text::tr("The technician's comment stands here.");
    file.comments.push_back({file.review.test.takenAt, {}, Text::tr("Comments on the test stand here.")});
    return file;
}

} // namespace pulmo
