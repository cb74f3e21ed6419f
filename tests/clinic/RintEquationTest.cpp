#include "core/clinic/lab/Lab.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Occlusions.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class RintEquations : public ClinicFixture {};

} // namespace

TEST_F(RintEquations, ATestKeepsTheEquationThatItWasReadWith)
{
    RintEquation own{
        .name = "Ours", .source = "120 adults of this laboratory", .constant = 0.9, .perCm = -0.003, .deviation = 0.05};
    const auto store = [&](double scale, const QString& patientId) {
        pulmo::Test test = interrupterTest({textbookOcclusion(scale)});
        test.body.heightCm = 170;
        test.rintReading.model = LungModel::Viscoelastic;
        test.rintReading.thresholds.set(Threshold::EndTimeMs, 80);
        return take(test, patientId).test.id;
    };
    const QString patientId = addPatient().id;
    const QString before = store(1.1, patientId);
    Lab(clinic).saveRintEquation(own);
    const QString id = store(1, patientId);
    const RintEquation asRead = own;
    own.constant = 1.2;
    Lab(clinic).saveRintEquation(own);

    EXPECT_EQ(Lab(clinic).rintEquation(), own);
    const RintReading reading = clinic.open(id).review.test.rintReading;
    EXPECT_EQ(reading.equation, asRead);
    EXPECT_EQ(reading.model, LungModel::Viscoelastic);
    EXPECT_EQ(reading.thresholds[Threshold::EndTimeMs], 80);
    // 0.9 - 0.003 * 170 = 0.39, and Rint A is 0.4325.
    const RintStage stage = clinic.open(id).review.interrupter.stages.pre.value_or(RintStage());
    EXPECT_NEAR(stage.norm.zScore(stage.rintA).value_or(0), 0.85, 1e-6);
    EXPECT_FALSE(clinic.open(before).review.test.rintReading.equation);
}

TEST_F(RintEquations, AnEquationNeedsItsSourceALimitAndOurUnits)
{
    const RintEquation good{.name = "Ours", .source = "A paper", .constant = 0.35, .deviation = 0.05};
    const auto refusalOf = [&](const std::function<void(RintEquation&)>& spoil) {
        RintEquation equation = good;
        spoil(equation);
        try {
            Lab(clinic).saveRintEquation(equation);
        } catch (const Error& refusal) {
            return refusal.message();
        }
        return QString();
    };
    EXPECT_THAT(refusalOf([](RintEquation& it) { it.source = " "; }), Says("its source"));
    EXPECT_THAT(refusalOf([](RintEquation& it) { it.deviation.reset(); }), Says("either"));
    EXPECT_THAT(refusalOf([](RintEquation& it) { it.constant = 3.5; }), Says("must give kPa"));
    EXPECT_THAT(refusalOf([](RintEquation& it) { it.perCm = -1.2; }), Says("height in cm"));
    EXPECT_THAT(refusalOf([](RintEquation& it) { it.ageYears = {40, 20}; }), Says("must rise"));
    EXPECT_FALSE(Lab(clinic).rintEquation());
}
