#include "core/kinds/values/ValueKinds.h"
#include "core/reference/Oscillometry.h"
#include "tests/exchange/ExchangeFixture.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

namespace {

using ValueList = std::vector<std::pair<const char*, double>>;

TestEntry entryOfValues(Sex sex, double years, const ValueList& pre, const ValueList& post = {})
{
    TestEntry entry;
    entry.test.body = {sex, 170, 70};
    entry.test.ageYears = years;
    for (const auto& [key, value] : pre) {
        entry.summary.stages.pre.best.set(key, value);
    }
    for (const auto& [key, value] : post) {
        entry.summary.stages.post.best.set(key, value);
    }
    return entry;
}

Expectation expectedOf(const char* key, const TestEntry& entry)
{
    const Parameter& parameter = *findParameter(key);
    return kindOf(parameter).expectation(parameter, entry, entry.test.reading);
}

std::string wordsOf(const KindDefinition& kind, const TestEntry& entry)
{
    return kind.interpret(entry).join(' ').toStdString();
}

class ValueKinds : public ExchangeFixture {};

} // namespace

TEST(Oscillometry, GivesThePublishedCalculatorsValues)
{
    REQUIRE_SHARED();
    const std::vector<Record> cases = recordsOf(readAll(sharedPath("pft/oscillometry_expected.csv")));
    ASSERT_EQ(cases.size(), 26U);
    for (const Record& row : cases) {
        SCOPED_TRACE((row["set"] + ' ' + row["index"]).toStdString());
        const Subject subject{fromKeyText<Sex>(row["sex"]).value(), row["age_years"].toDouble(),
                              row["height_cm"].toDouble()};
        const Norm norm = oscillometryNorm(fromKeyText<OscillometrySet>(row["set"]).value(), row["index"].toStdString(),
                                           subject, row["weight_kg"].toDouble())
                              .value();
        EXPECT_NEAR(norm.predicted, row["predicted"].toDouble(), 1e-5);
        EXPECT_NEAR(norm.lowerLimit().value(), row["lln"].toDouble(), 1e-5);
        EXPECT_NEAR(norm.valueAtZ(-lowerLimitZ).value(), row["uln"].toDouble(), 1e-5);
        EXPECT_NEAR(norm.zScore(row["measured"].toDouble()), row["z"].toDouble(), 1e-5);
    }
}

TEST(Oscillometry, AChildIsReadByGochicoaAndNobodyOutsideASetsRange)
{
    TestEntry child = entryOfValues(Sex::Female, 5, {{"r5_kpa_s_l", 1.2}});
    child.test.body = {Sex::Female, 110, 18.15};
    // 0.446389 - 0.054965 * 5 + 100.379581 / 110 - 2.606237 / 15
    EXPECT_NEAR(expectedOf("r5_kpa_s_l", child).norm.value().predicted, 0.910357, 1e-5);
    EXPECT_THAT(wordsOf(oscillometryKind(), child),
                AllOf(HasSubstr("outside normal limits in R5"), HasSubstr("Gochicoa")));
    child.test.reading.oscillometrySet = "oostveen2013";
    EXPECT_FALSE(expectedOf("r5_kpa_s_l", child).norm);
    EXPECT_THAT(wordsOf(oscillometryKind(), child), HasSubstr("no limits"));
    child.test.body.weightKg.reset();
    EXPECT_THAT(wordsOf(oscillometryKind(), child), HasSubstr("without sex, age, height and weight"));
}

TEST(Oscillometry, RespondsByAnyOfThreeCriteria)
{
    const auto response = [](const char* key, double before, double after) {
        return wordsOf(oscillometryKind(), entryOfValues(Sex::Male, 40, {{key, before}}, {{key, after}}));
    };
    EXPECT_THAT(response("r5_kpa_s_l", 0.5, 0.3), HasSubstr("shows a bronchodilator response (R5 −40 %)"));
    EXPECT_THAT(response("r5_kpa_s_l", 0.5, 0.31), HasSubstr("no significant"));
    EXPECT_THAT(response("x5_kpa_s_l", -0.4, -0.2), HasSubstr("shows a bronchodilator response (X5 +50 %)"));
    EXPECT_THAT(response("x5_kpa_s_l", -0.2, -0.4), HasSubstr("no significant"));
    EXPECT_THAT(response("ax_kpa_l", 2, 0.5), HasSubstr("no significant"));
}

TEST(Oscillometry, TakesOtherPressureUnitsAndDoubtsATenfoldValue)
{
    const Parameter& r5 = *findParameter("r5_kpa_s_l");
    EXPECT_NEAR(r5.parse("4.5 cmH2O.s/L"), 0.4413, 1e-4);
    EXPECT_DOUBLE_EQ(r5.parse("4,5 hPa/(L/s)"), 0.45);
    EXPECT_DOUBLE_EQ(findParameter("ax_kpa_l")->parse("12 hPa/L"), 1.2);
    EXPECT_THAT(errorOf([&] { r5.parse("4.5 hPa/L"); }), HasSubstr("not measured in"));
    EXPECT_THAT(errorOf([&] { r5.parse("4.5"); }), HasSubstr("not plausible"));
    EXPECT_THAT(wordsOf(oscillometryKind(), entryOfValues(Sex::Male, 40, {{"r5_kpa_s_l", 2.4}})), HasSubstr("not hPa"));
}

TEST(SixMinuteWalk, IsPredictedByEnrightWithinItsAges)
{
    // 7.57 * 170 - 5.02 * 60 - 1.76 * 70 - 309, and 2.11 * 170 - 5.78 * 60 - 2.29 * 70 + 667.
    const Expectation man = expectedOf("walk_distance_m", entryOfValues(Sex::Male, 60, {}));
    const Expectation woman = expectedOf("walk_distance_m", entryOfValues(Sex::Female, 60, {}));
    EXPECT_NEAR(man.norm.value().predicted, 553.5, 1e-9);
    EXPECT_NEAR(man.lowerLimit.value(), 400.5, 1e-9);
    EXPECT_NEAR(woman.norm.value().predicted, 518.6, 1e-9);
    EXPECT_NEAR(woman.lowerLimit.value(), 379.6, 1e-9);
    EXPECT_FALSE(expectedOf("walk_distance_m", entryOfValues(Sex::Male, 39, {})).norm);
}

TEST(SixMinuteWalk, DesaturationIsFourPointsOrEightyEight)
{
    const auto words = [](double rest, double lowest) {
        return wordsOf(
            walkKind(),
            entryOfValues(Sex::Male, 60,
                          {{"walk_distance_m", 400}, {"spo2_rest_percent", rest}, {"spo2_lowest_percent", lowest}}));
    };
    EXPECT_THAT(words(97, 93), AllOf(HasSubstr("is reduced: 400 m, 72 %"), HasSubstr("There is desaturation")));
    EXPECT_THAT(words(97, 94), HasSubstr("no significant desaturation"));
    EXPECT_THAT(words(90, 88), HasSubstr("There is desaturation"));
    EXPECT_THAT(words(87, 86), AllOf(HasSubstr("already at rest"), Not(HasSubstr("no significant"))));
}

TEST(MouthPressures, HaveTheLimitsOfHarikKhanAndEvans)
{
    const TestEntry man = entryOfValues(Sex::Male, 50, {{"mip_cmh2o", 60}, {"mep_cmh2o", 120}});
    // 126 - 51.4 + 24.01, less 1.645 * 22.4.
    EXPECT_NEAR(expectedOf("mip_cmh2o", man).lowerLimit.value(), 61.762, 1e-9);
    EXPECT_NEAR(expectedOf("mep_cmh2o", man).lowerLimit.value(), 75.5, 1e-9);
    const TestEntry woman = entryOfValues(Sex::Female, 50, {});
    // 171 - 34.7 + 60.27 - 126.31.
    EXPECT_NEAR(expectedOf("mip_cmh2o", woman).norm.value().predicted, 70.26, 1e-9);
    EXPECT_NEAR(expectedOf("mep_cmh2o", woman).lowerLimit.value(), 66.5, 1e-9);
    EXPECT_THAT(wordsOf(mouthPressuresKind(), man), HasSubstr("MIP is reduced. MEP is within normal limits."));
    EXPECT_FALSE(expectedOf("mep_cmh2o", entryOfValues(Sex::Male, 12, {})).norm);
}

TEST(Scores, AreBandedAtTheirPublishedCuts)
{
    for (const auto& [key, score, band] : {std::tuple{"cat", 9, "low impact"},
                                           {"cat", 10, "medium"},
                                           {"cat", 20, "medium"},
                                           {"cat", 21, ": high"},
                                           {"cat", 31, "very high"},
                                           {"act", 19, "not well"},
                                           {"act", 20, "is well"},
                                           {"act", 25, "totally"},
                                           {"mmrc", 1, "less breathless"},
                                           {"mmrc", 2, "more breathless"}}) {
        EXPECT_THAT(wordsOf(scoresKind(), entryOfValues(Sex::Male, 40, {{key, score}})), HasSubstr(band));
    }
    EXPECT_THAT(wordsOf(scoresKind(), entryOfValues(Sex::Male, 8, {{"act", 22}})), HasSubstr("from 12 years"));
}

TEST_F(ValueKinds, AreTypedStoredAndExported)
{
    const auto enter = [&](const QString& kind, const QStringList& words) {
        return command(
            QStringList{"enter", "--patient", "100", "--date", "2024-06-02", "--weight", "80", "--kind", kind} + words);
    };
    Settings settings = clinic.settings();
    settings.reading.oscillometrySet = "gochicoa2023";
    clinic.saveSettings(settings);
    const Finished oscillometry = enter("oscillometry", {"r5_kpa_s_l=0.55", "r20_kpa_s_l=0.35", "x5_kpa_s_l=-0.2"});
    ASSERT_EQ(oscillometry.status, 0) << oscillometry.err.toStdString();
    const CaseFile file = clinic.open(oscillometry["id"].toString());
    EXPECT_EQ(oscillometrySetOf(file.review.test), "gochicoa2023");
    EXPECT_NEAR(file.review.summary().stages.pre.best["r5_r20_kpa_s_l"].value(), 0.2, 1e-9);

    const Finished walk = enter("walk", {"walk_distance_m=420", "spo2_rest_percent=96", "spo2_lowest_percent=87"});
    EXPECT_THAT(readAll(exported(walk["id"].toString(), "hl7")).toStdString(),
                AllOf(HasSubstr("64098-7"), HasSubstr("desaturation")));
    EXPECT_THAT(enter("walk", {"spo2_rest_percent=96"}).err.toStdString(), HasSubstr("Give the distance"));
    EXPECT_THAT(enter("scores", {"cat=12.5"}).err.toStdString(), HasSubstr("whole number"));
    EXPECT_EQ(enter("scores", {"mmrc=0"}).status, 0);
    EXPECT_THAT(enter("oscillometry", {"r5_kpa_s_l=0.5", "r20_kpa_s_l=0.4", "r5_r20_kpa_s_l=0.3"}).err.toStdString(),
                HasSubstr("does not fit"));
}

TEST(Scores, AreNeitherBandedNorMarkedOutsideTheirAges)
{
    for (const auto& [key, years] :
         {std::pair{"childhood_act", 59.0}, {"childhood_act", 12.0}, {"childhood_act", 3.9}, {"act", 11.9}}) {
        const TestEntry entry = entryOfValues(Sex::Male, years, {{key, 15}});
        EXPECT_THAT(wordsOf(scoresKind(), entry),
                    AllOf(HasSubstr("is 15 of"), HasSubstr("not banded"), Not(HasSubstr("controlled"))));
        EXPECT_FALSE(expectedOf(key, entry).isLow(15));
    }
    for (const auto& [key, years] : {std::pair{"childhood_act", 4.0}, {"childhood_act", 11.9}, {"act", 12.0}}) {
        const TestEntry entry = entryOfValues(Sex::Male, years, {{key, 15}});
        EXPECT_THAT(wordsOf(scoresKind(), entry), HasSubstr("not well controlled"));
        EXPECT_TRUE(expectedOf(key, entry).isLow(15));
    }
}
