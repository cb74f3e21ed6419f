#include "core/formats/Readers.h"
#include "core/kinds/interrupter/ModelComparison.h"
#include "core/signal/Series.h"
#include "tests/support/Occlusions.h"
#include "tests/support/PassiveLungs.h"
#include "tests/support/Shared.h"

#include <numbers>

using namespace pulmo;
using namespace pulmo::test;

namespace {

MouthSignals breathedIn(MouthSignals mouth)
{
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        mouth.pressure[i] *= -1;
        mouth.flow[i] *= -1;
    }
    return mouth;
}

/// A lung of R 0.5, E 5 and L 0.002, and perhaps a viscoelastic part, whose flow of 0.5 L/s stops within 10 ms.
/// The muscles go on as if it had not.
MouthSignals seriesLung(double r2, double tau2)
{
    constexpr double pi = std::numbers::pi;
    constexpr double stepS = 0.00005;
    MouthSignals mouth{0.0005};
    double missedL = 0;
    double relaxed = 0;
    for (int step = 0; step < 12'000; ++step) {
        const double sinceS = step * stepS - 0.2;
        const double shutting = std::clamp(sinceS / 0.010, 0.0, 1.0);
        const double opening = std::clamp((sinceS - 0.180) / 0.010, 0.0, 1.0);
        const double missed = 0.25 * (std::cos(pi * opening) - std::cos(pi * shutting));
        const double slope = 25 * pi * (std::sin(pi * shutting) - std::sin(pi * opening));
        missedL += missed * stepS;
        relaxed += (r2 * missed - relaxed) * stepS / tau2;
        if (step % 10 == 0) {
            mouth.append(
                {0.5 * missed + 5 * missedL + 0.002 * slope + relaxed, 0.5 - missed, step >= 4000 && step < 7600});
        }
    }
    return spoiled(mouth, {0.0005, 0.0005});
}

double elementOf(const LungModelFit* fit, SeriesElement element)
{
    return fit == nullptr ? 0 : fit->elements.at(static_cast<std::size_t>(element)).value;
}

} // namespace

TEST(FurtherMethods, AreWhatTheHandGivesInEitherPhase)
{
    // The last sample is at 99.5 ms, so the last 5 ms average 0.297 kPa. The flow is 0.5 L/s before and after.
    for (const MouthSignals& mouth : {textbookOcclusion(), breathedIn(textbookOcclusion())}) {
        const Occlusion occlusion = analyseOcclusions(mouth).at(0);
        EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::RintEnd), 0.594), 1e-9);
        EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::RintOpening), 0.594), 1e-9);
        EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::Conductance), 1 / 0.4325), 1e-9);
    }
    MouthSignals surging = textbookOcclusion();
    std::fill(surging.flow.begin() + 600, surging.flow.end(), 0.75);
    std::fill(surging.pressure.begin() + 600, surging.pressure.end(), 0.03);
    OcclusionOptions options;
    options.thresholds.set(Threshold::EndTimeMs, 60);
    const Occlusion occlusion = analyseOcclusions(surging, options).at(0);
    EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::RintOpening), (0.297 - 0.01) / 0.75), 1e-9);
    EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::RintEnd), (0.2 + 0.05875) / 0.5), 1e-9);
}

TEST(Ringing, IsThatOfADampedSine)
{
    // 0.2 kPa × (1 − e^(−90 t) cos 2π 80 t), whose extremes are a half period apart and shrink by e^(−90/160).
    MouthSignals mouth = textbookOcclusion();
    const double w = 2 * std::numbers::pi * 80;
    for (std::size_t i = 400; i < 600; ++i) {
        const double timeS = mouth.timeOf(i - 400);
        mouth.pressure[i] = 0.02 + 0.2 * (1 - std::exp(-90 * timeS) * std::cos(w * timeS));
    }
    const double peakS = (std::numbers::pi - std::atan(90 / w)) / w;
    const double overshoot = -std::exp(-90 * peakS) * std::cos(w * peakS);
    const Occlusion occlusion = analyseOcclusions(spoiled(mouth, {0.001, 0.001})).at(0);
    EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::OscillationAmplitude), overshoot * (1 + std::exp(-90.0 / 160))),
              0.02);
    EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::OscillationDamping), 90), 0.03);
    EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::OscillationFrequency), 80), 0.01);

    for (std::size_t i = 400; i < 600; ++i) {
        mouth.pressure[i] = 0.02 + 0.2 * (1 - std::exp(-300 * mouth.timeOf(i - 400)));
    }
    EXPECT_FALSE(analyseOcclusions(spoiled(mouth, {0.003, 0.003})).at(0).ringing);
    EXPECT_FALSE(analyseOcclusions(simulatedRun({}, 2000)).at(0).ringing);
}

TEST(Ringing, HasTheFrequencyOfTheAntiresonanceThatNgspiceGives)
{
    REQUIRE_SHARED();
    for (const Record& row : sharedOcclusionTable("expected.csv")) {
        if (row["acceptable"] == "1" && row["file"].endsWith("_2000.csv")) {
            const Occlusion occlusion = analyseOcclusions(sharedTrace(row["file"])).at(0);
            EXPECT_LT(
                errorAgainst(occlusion.valueOf(Quantity::OscillationFrequency), row["antiresonance_hz"].toDouble()),
                0.03)
                << row["file"].toStdString();
        }
    }
}

TEST(ShortClosures, GiveTheMethodsThatTheyCanSupport)
{
    pulmo::Test test = interrupterTest({simulateExperiment({}, {.closureMs = 50, .firstBreath = 1, .breaths = 2})});
    const RintStage usual = reviewInterrupter(test).stages.pre.value_or(RintStage());
    EXPECT_EQ(usual.accepted, 0);
    EXPECT_FALSE(usual.rintA);
    for (const Quantity quantity : {Quantity::RintEnd, Quantity::RintOpening, Quantity::OscillationDamping}) {
        EXPECT_EQ(usual.statistics[quantity].count, 2) << keyOf(quantity);
    }
    // The lung's Rrs is 0.259.
    EXPECT_LT(errorAgainst(usual.statistics[Quantity::RintOpening].median, 0.259), 0.1);

    test.rintReading.headline = Quantity::RintEnd;
    const RintStage atEnd = reviewInterrupter(test).stages.pre.value_or(RintStage());
    EXPECT_EQ(atEnd.accepted, 2);
    EXPECT_EQ(atEnd.headline, usual.statistics[Quantity::RintEnd].median);

    for (const Artefact artefact : {Artefact::ValveLeak, Artefact::GlottisCloses}) {
        test = interrupterTest({simulateExperiment({.artefact = artefact}, {.closureMs = 50, .firstBreath = 1})});
        EXPECT_FALSE(reviewInterrupter(test).occlusions.at(0).isCounted()) << keyOf(artefact);
    }
}

TEST(SlowSampling, GivesRintAOfTheSharedTracesAt100Hz)
{
    REQUIRE_SHARED();
    for (const Record& row : sharedOcclusionTable("expected.csv")) {
        if (row["acceptable"] != "1" || !row["file"].endsWith("_2000.csv")) {
            continue;
        }
        const MouthSignals fine = sharedTrace(row["file"]);
        for (const std::size_t first : {0U, 5U, 10U, 15U}) {
            MouthSignals slow{0.01};
            for (std::size_t i = first; i < fine.size(); i += 20) {
                slow.append(fine.at(i));
            }
            slow.valve.resize(first % 2 == 0 ? slow.size() : 0);
            SCOPED_TRACE(row["file"].toStdString() + " from sample " + std::to_string(first));
            const std::vector<Occlusion> all = analyseOcclusions(slow);
            ASSERT_EQ(all.size(), 1U);
            EXPECT_THAT(all[0].rejections, testing::IsEmpty());
            EXPECT_LT(errorAgainst(all[0].valueOf(Quantity::RintA), row["rint_a"].toDouble()), 0.1);
            EXPECT_TRUE(all[0].valueOf(Quantity::RintEnd));
            EXPECT_FALSE(all[0].valueOf(Quantity::RintB) || all[0].valueOf(Quantity::RintD) || all[0].fit);
            EXPECT_TRUE(all[0].impedance.empty());
        }
    }
}

TEST(Phases, AreSummarisedApart)
{
    pulmo::Test test = interrupterTest({textbookOcclusion(2), breathedIn(textbookOcclusion(1)), textbookOcclusion(3)});
    test.body.heightCm = 110;
    const RintStage stage = reviewInterrupter(test).stages.pre.value_or(RintStage());
    ASSERT_EQ(stage.phases.size(), 2U);
    EXPECT_LT(errorAgainst(stage.phases[0].statistics[Quantity::RintA].median, 2.5 * 0.4325), 1e-9);
    EXPECT_LT(errorAgainst(stage.phases[1].statistics[Quantity::RintA].median, 0.4325), 1e-9);
    EXPECT_TRUE(stage.phases[0].norm.norm);
    EXPECT_EQ(stage.phases[1].norm.gap, RintGap::OtherPhase);
    EXPECT_EQ(stage.norm.gap, RintGap::OtherPhase);
}

TEST(LungModels, EachIsPreferredForItsOwnLung)
{
    const Occlusion plain = analyseOcclusions(seriesLung(0, 1), {.model = LungModel::OneCompartment}).at(0);
    EXPECT_EQ(preferredModel(plain.models), LungModel::OneCompartment);
    EXPECT_LT(errorAgainst(plain.valueOf(Quantity::Rrs), 0.5), 0.02);
    EXPECT_LT(errorAgainst(elementOf(plain.fitOf(plain.model), SeriesElement::E), 5), 0.05);
    EXPECT_LT(errorAgainst(elementOf(plain.fitOf(plain.model), SeriesElement::L), 0.002), 0.05);
    EXPECT_FALSE(plain.valueOf(Quantity::Raw));

    const Occlusion viscous = analyseOcclusions(seriesLung(0.4, 0.03), {.model = LungModel::Viscoelastic}).at(0);
    EXPECT_EQ(preferredModel(viscous.models), LungModel::Viscoelastic);
    EXPECT_LT(errorAgainst(viscous.valueOf(Quantity::Rrs), 0.5), 0.05);

    const Occlusion simulated = analyseOcclusions(simulatedRun()).at(0);
    EXPECT_EQ(simulated.models.size(), 3U);
    EXPECT_EQ(preferredModel(simulated.models), LungModel::DuBois);
}

TEST(LungModels, TheSimplestFitsTheRealShutter)
{
    REQUIRE_SHARED();
    ReadOptions options{.timeUnit = parseUnit("s"), .kind = TestKind::Interrupter};
    options.pressure.unit = parseUnit("Pa");
    options.flow.unit = parseUnit("L/s");
    for (const Record& row : sharedOcclusionTable("shutter/expected.csv")) {
        pulmo::Test test = readTestFile(sharedPath("occlusion/shutter/" + row["file"]), options).tests.at(0);
        test.rintReading.model = LungModel::OneCompartment;
        const InterrupterReview review = reviewInterrupter(test);
        const ModelStanding simplest = compareModels(review, Stage::Pre).front();
        SCOPED_TRACE(row["file"].toStdString());
        EXPECT_GE(10 * simplest.resistance.count, 9 * row["occlusions"].toInt());
        EXPECT_LT(errorAgainst(simplest.resistance.median, row["median_rint_a"].toDouble()), 0.15);
        for (const OcclusionReview& occlusion : review.occlusions) {
            EXPECT_FALSE(fitsPoorly(occlusion.analysis, LungModel::OneCompartment));
        }
    }
}

TEST(RintNorm, OfImaiHasALimitAndNoZScore)
{
    const RintEquation imai = publishedRintEquation("imai2015").value_or(RintEquation());
    const auto normAt = [&](double heightCm, std::optional<double> ageYears) {
        return RintNorm::of(imai, {heightCm, ageYears, std::nullopt, BreathPhase::Expiration});
    };
    // 2.513 - 0.01567 * 100 = 0.946.
    EXPECT_NEAR(normAt(100, 4).norm.value_or(Norm()).predicted, 0.946, 1e-9);
    EXPECT_NEAR(normAt(100, std::nullopt).upperLimit().value_or(0), 1.3244, 1e-9);
    EXPECT_FALSE(normAt(100, 4).zScore(1.0));
    EXPECT_EQ(normAt(100, 6.5).gap, RintGap::OtherAge);
    EXPECT_EQ(normAt(122, 6).gap, RintGap::OtherHeight);
}

TEST(RintNorm, OfALabsOwnEquationNeedsWhatItsTermsDo)
{
    const RintEquation own{.phase = BreathPhase::Inspiration,
                           .scale = EquationScale::Ln,
                           .constant = -1,
                           .perYear = 0.002,
                           .ifMale = -0.1,
                           .deviation = 0.2,
                           .ageYears = {18, 80}};
    const RintNorm man = RintNorm::of(own, {std::nullopt, 50, Sex::Male, BreathPhase::Inspiration});
    EXPECT_NEAR(man.zScore(std::exp(-0.6)).value_or(0), 2, 1e-9);
    EXPECT_EQ(RintNorm::of(own, {170, 50, std::nullopt, BreathPhase::Inspiration}).gap, RintGap::NoSex);
    EXPECT_EQ(RintNorm::of(own, {170, std::nullopt, Sex::Male, BreathPhase::Inspiration}).gap, RintGap::NoAge);
    EXPECT_EQ(RintNorm::of(own, {170, 50, Sex::Male, BreathPhase::Expiration}).gap, RintGap::OtherPhase);
}
