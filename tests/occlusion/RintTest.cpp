#include "core/occlusion/RintResult.h"
#include "tests/support/Occlusions.h"

#include <rapidcheck.h>

using namespace pulmo;
using namespace pulmo::test;
using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

namespace {

Occlusion only(const MouthSignals& mouth, const OcclusionOptions& options = {})
{
    const std::vector<Occlusion> all = analyseOcclusions(mouth, options);
    EXPECT_EQ(all.size(), 1U);
    return all.at(0);
}

MouthSignals changed(MouthSignals mouth, SampleSpan span, const std::function<void(MouthSignals&, std::size_t)>& change)
{
    for (std::size_t i = span.first; i < span.end; ++i) {
        change(mouth, i);
    }
    return mouth;
}

MouthSignals cut(const MouthSignals& whole, SampleSpan kept, std::size_t step = 1)
{
    MouthSignals part{whole.intervalS * static_cast<double>(step)};
    for (std::size_t i = kept.first; i < kept.end; i += step) {
        part.append(whole.at(i));
    }
    return part;
}

} // namespace

TEST(Rint, IsWhatTheHandGivesInEitherPhase)
{
    const MouthSignals inspired = changed(textbookOcclusion(), {0, 800}, [](MouthSignals& mouth, std::size_t i) {
        mouth.pressure[i] *= -1;
        mouth.flow[i] *= -1;
    });
    for (const MouthSignals& mouth : {textbookOcclusion(), inspired}) {
        const Occlusion occlusion = only(mouth);
        EXPECT_THAT(occlusion.rejections, IsEmpty());
        EXPECT_NEAR(occlusion.transient.value_or(Transient()).shutS, 0.00125, 1e-9);
        EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::RintA), 0.4325), 1e-9);
        EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::RintB), 0.40678), 1e-5);
        EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::RintC), 0.44), 1e-9);
        EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::RintD), 0.4025), 1e-9);
    }
    EXPECT_EQ(only(inspired).phase(), BreathPhase::Inspiration);
    EXPECT_LT(errorAgainst(only(inspired, {.rintCTimeS = 0.008}).valueOf(Quantity::RintC), 0.416), 1e-9);
}

TEST(Rint, MatchesTheSharedTracesAndTheirVerdicts)
{
    REQUIRE_SHARED();
    const std::vector<Record> expected = sharedOcclusionTable("expected.csv");
    ASSERT_GE(expected.size(), 18U);
    for (const Record& row : expected) {
        for (const bool hasValve : {true, false}) {
            SCOPED_TRACE(row["file"].toStdString() + (hasValve ? "" : " without its valve channel"));
            MouthSignals mouth = sharedTrace(row["file"]);
            const std::vector<Occlusion> commanded = analyseOcclusions(mouth);
            const auto count = static_cast<double>(commanded.size());
            mouth.valve.resize(hasValve ? mouth.size() : 0);
            const std::vector<Occlusion> all = analyseOcclusions(mouth);
            ASSERT_EQ(all.size(), commanded.size());
            PerQuantity<double> means;
            for (std::size_t i = 0; i < all.size(); ++i) {
                EXPECT_EQ(all[i].rejections.empty(), row["acceptable"] == "1");
                for (const Quantity quantity : {Quantity::RintA, Quantity::RintB, Quantity::RintD}) {
                    means[quantity] += all[i].valueOf(quantity).value_or(0) / count;
                }
                // C counts from the command, which only the valve channel tells. So it is read at the same instant.
                const double lateS =
                    mouth.timeOf(all[i].timing.pressure.first) - mouth.timeOf(commanded[i].closure.first);
                const Occlusion atInstant = analyseOcclusions(mouth, {.rintCTimeS = usualRintCTimeS - lateS}).at(i);
                means[Quantity::RintC] += atInstant.valueOf(Quantity::RintC).value_or(0) / count;
                if (hasValve) {
                    EXPECT_EQ(all[i].timing.pressure, all[i].closure);
                    EXPECT_EQ(all[i].timing.flow, all[i].closure);
                    EXPECT_EQ(all[i].delay.alignment, Alignment::InStep);
                } else if (commanded[i].timing.closingLagS < 0.012) {
                    EXPECT_LT(errorAgainst(all[i].valueOf(Quantity::RintC),
                                           commanded[i].valueOf(Quantity::RintC).value_or(0)),
                              0.01);
                }
            }
            for (const Quantity quantity : {Quantity::RintA, Quantity::RintB, Quantity::RintC, Quantity::RintD}) {
                EXPECT_LT(errorAgainst(means[quantity], row[QString(keyOf(quantity).data())].toDouble()), 0.01);
            }
        }
    }
}

TEST(Rejection, NamesWhatTheSamplesLack)
{
    const MouthSignals good = textbookOcclusion();
    const auto lose = [](MouthSignals& mouth, std::size_t i) {
        mouth.pressure[i] = mouth.flow[i] = NAN;
        mouth.valve[i] = 0;
    };
    const std::vector<std::pair<MouthSignals, Rejection>> withoutValues{
        {cut(good, {0, 800}, 40), Rejection::RateTooLow},
        {cut(good, {390, 800}), Rejection::CutOff},
        {cut(good, {0, 520}), Rejection::CutOff},
        {changed(good, {480, 490}, lose), Rejection::LostSamples},
        {changed(good, {395, 405}, lose), Rejection::LostSamples},
        {changed(good, {550, 600},
                 [](MouthSignals& mouth, std::size_t i) {
                     mouth.valve[i] = 0;
                     mouth.pressure[i] = 0.02;
                     mouth.flow[i] = 0.5;
                 }),
         Rejection::TooShort},
        {changed(good, {0, 800}, [](MouthSignals& mouth, std::size_t i) { mouth.flow[i] *= 0.09; }),
         Rejection::TooLittleFlow},
        {changed(good, {0, 800},
                 [](MouthSignals& mouth, std::size_t i) { mouth.pressure[i] = std::min(mouth.pressure[i], 0.26); }),
         Rejection::Clipped},
        {changed(good, {0, 1},
                 [](MouthSignals& mouth, std::size_t) {
                     mouth.flowLimits = Range{-0.5, 0.5};
                 }),
         Rejection::Clipped}};
    for (const auto& [mouth, reason] : withoutValues) {
        const Occlusion occlusion = only(mouth);
        EXPECT_THAT(occlusion.rejections, ElementsAre(reason)) << keyOf(reason);
        for (const Quantity quantity : principalQuantities) {
            EXPECT_FALSE(occlusion.valueOf(quantity)) << keyOf(reason);
        }
        EXPECT_EQ(occlusion.valueOf(Quantity::RintEnd).has_value(), reason == Rejection::TooShort) << keyOf(reason);
    }
    EXPECT_THAT(only(cut(good, {0, 680})).rejections, ElementsAre(Rejection::CutOff));
    EXPECT_THAT(only(changed(good, {670, 680}, lose)).rejections, ElementsAre(Rejection::LostSamples));
    EXPECT_THAT(only(changed(good, {100, 200}, lose)).rejections, IsEmpty());
}

TEST(Rejection, NoSingleBadSampleMovesAnAcceptedRintFar)
{
    for (const int intervalUs : {500, 2000}) {
        const MouthSignals whole = simulatedRun({.anatomy = {childHeightCm}}, intervalUs);
        const SampleSpan closure = only(whole).closure;
        const std::size_t lead = whole.samplesIn(0.012);
        const MouthSignals good = cut(whole, {closure.first - lead, whole.size()});
        const double truth = only(good).valueOf(Quantity::RintA).value_or(0);
        for (std::size_t at = 0; at < lead + closure.size(); at += good.samplesIn(0.002)) {
            for (const double spike : {-0.2, -0.05, 0.05, 0.2}) {
                for (const auto channel : {&MouthSignals::flow, &MouthSignals::pressure}) {
                    MouthSignals bad = good;
                    (bad.*channel)[at] += spike;
                    const Occlusion occlusion = only(bad);
                    EXPECT_TRUE(!occlusion.rejections.empty() ||
                                errorAgainst(occlusion.valueOf(Quantity::RintA), truth) < 0.08)
                        << at << ' ' << spike;
                }
            }
        }
    }
}

TEST(Rejection, CatchesEachSimulatedArtefactAndNoNoise)
{
    for (const double heightCm : {adultHeightCm, childHeightCm}) {
        for (const auto& [artefact, reason] : {std::pair{Artefact::ValveLeak, Rejection::FlowNotStopped},
                                               {Artefact::LipsPart, Rejection::NoSecondaryRise},
                                               {Artefact::GlottisCloses, Rejection::FlowNotResumed},
                                               {Artefact::Voice, Rejection::Unsteady},
                                               {Artefact::Cough, Rejection::Unsteady}}) {
            EXPECT_THAT(only(simulatedRun({.anatomy = {heightCm}, .artefact = artefact})).rejections, Contains(reason))
                << keyOf(artefact) << ' ' << heightCm;
        }
        EXPECT_THAT(only(simulatedRun({.anatomy = {heightCm}, .noise = 3})).rejections, IsEmpty());
    }
}

TEST(Closures, AreNotFoundInFreeBreathing)
{
    SimulatedSubject subject({.anatomy = {childHeightCm}, .noise = 3, .irregular = true}, 0.002);
    MouthSignals mouth{0.002};
    while (mouth.size() < 10'000) {
        mouth.append(subject.next(false));
    }
    mouth.valve.clear();
    EXPECT_EQ(analyseOcclusions(mouth).size(), 0U);
}

TEST(Occlusions, OfAnySignalsAreFiniteOrMissing)
{
    EXPECT_TRUE(rc::check([](std::uint32_t seed, bool hasValve) {
        std::mt19937 random(seed);
        std::uniform_real_distribution level(-1.0, 1.0);
        MouthSignals mouth{OcclusionSettings::intervalsUs[random() % 7] / 1e6};
        for (int stretch = 0; stretch < 8; ++stretch) {
            const MouthSample held =
                random() % 8 == 0 ? MouthSample() : MouthSample{level(random), level(random), random() % 2 == 0};
            const double noise = random() % 2 == 0 ? 0 : 0.01;
            for (auto length = random() % 2 == 0 ? random() % 4 : random() % 250; length > 0; --length) {
                mouth.append(
                    {held.pressure + noise * level(random), held.closed ? 0 * held.flow : held.flow, held.closed});
            }
        }
        mouth.valve.resize(hasValve ? mouth.size() : 0);
        for (const Occlusion& occlusion : analyseOcclusions(mouth)) {
            RC_ASSERT(occlusion.rint || !occlusion.rejections.empty());
            for (const Quantity quantity : allQuantities) {
                RC_ASSERT(std::isfinite(occlusion.valueOf(quantity).value_or(0)));
            }
        }
    }));
}

TEST(Statistics, AreThoseOfASample)
{
    const Statistics four = Statistics::of({4, 1, 9, 2});
    EXPECT_EQ(four.mean, 4);
    EXPECT_EQ(four.median, 3);
    EXPECT_LT(errorAgainst(four.deviation, std::sqrt(38.0 / 3)), 1e-12);
    EXPECT_LT(errorAgainst(four.variation, std::sqrt(38.0 / 3) / 4), 1e-12);
    EXPECT_EQ(Statistics::of({7, 1, 2}).median, 2);
    EXPECT_FALSE(Statistics::of({7}).deviation);
    EXPECT_FALSE(Statistics::of({}).median);
}

TEST(RintNorm, IsMerkussForChildrenBreathingOut)
{
    // log10 Rint = 0.645 - 0.00668 * 110 = -0.0898, with a deviation of 0.093.
    const RintNorm child = RintNorm::of(110, 5, true);
    EXPECT_NEAR(child.norm.value_or(Norm()).predicted, 0.8132, 1e-4);
    EXPECT_NEAR(child.upperLimit().value_or(0), 1.1566, 1e-4);
    EXPECT_NEAR(child.zScore(1.0).value_or(0), 0.0898 / 0.093, 1e-9);
    EXPECT_EQ(RintNorm::of(110, 5, false).gap, RintGap::OtherPhase);
    EXPECT_EQ(RintNorm::of(160, 13.9, true).gap, RintGap::None);
    EXPECT_EQ(RintNorm::of(160, 14, true).gap, RintGap::OtherAge);
    EXPECT_EQ(RintNorm::of(92, 2.9, true).gap, RintGap::OtherAge);
    EXPECT_EQ(RintNorm::of(160, {}, true).gap, RintGap::NoAge);
    EXPECT_EQ(RintNorm::of({}, 5, true).gap, RintGap::NoHeight);

    EXPECT_EQ(RintResponse::of(1.6, 1.33, child).significant, true); // By its size: z falls by 0.86.
    EXPECT_EQ(RintResponse::of(0.8, 0.6, child).significant, true);  // By z, which falls by 1.34.
    EXPECT_EQ(RintResponse::of(1.2, 0.95, child).significant, false);
    EXPECT_FALSE(RintResponse::of(0.8, 0.3, RintNorm::of(175, 40, true)).significant);
}
