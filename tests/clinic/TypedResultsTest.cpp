#include "core/clinic/tests/TypedResults.h"
#include "core/kinds/spirometry/SpirometryKind.h"
#include "tests/exchange/ExchangeFixture.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::AllOf;
using testing::HasSubstr;

namespace {

/// The patient is a man of 40 years and 180 cm on the date that is typed.
class TypedResultsTest : public ExchangeFixture {
protected:
    Finished enter(const QString& kind, const QStringList& words, const QString& date = "2024-06-02") const
    {
        return command(QStringList{"enter", "--patient", "100", "--date", date, "--kind", kind} + words);
    }

    QString entered(const QString& kind, const QStringList& words, const QString& date = "2024-06-02") const
    {
        const Finished finished = enter(kind, words, date);
        EXPECT_EQ(finished.status, 0) << finished.err.toStdString();
        return finished["id"].toString();
    }

    QString text(const QString& id, const QString& format) const { return readAll(exported(id, format)); }
};

} // namespace

TEST(Catalogue, EveryParameterHasOneKeyOneKindAndARange)
{
    std::set<std::string> keys;
    for (const Parameter* parameter : allParameters()) {
        EXPECT_TRUE(keys.insert(parameter->key).second) << parameter->key;
        EXPECT_EQ(findParameter(parameter->key), parameter);
        EXPECT_LT(parameter->plausible.low, parameter->plausible.high) << parameter->key;
        EXPECT_FALSE(parameter->label.empty() || parameter->ucum.isEmpty()) << parameter->key;
    }
    EXPECT_EQ(kindOf(*findParameter("rint_a")).kind(), TestKind::Interrupter);
}

TEST(Catalogue, ATypedValueMayHaveAnyUnitOfItsDimension)
{
    EXPECT_DOUBLE_EQ(parameterOf(Index::Pef).parse("420 l/min"), 7);
    EXPECT_DOUBLE_EQ(parameterOf(Index::Fvc).parse("3250mL"), 3.25);
    EXPECT_DOUBLE_EQ(parameterOf(Index::Fvc).parse(" 3,25 "), 3.25);
    EXPECT_DOUBLE_EQ(parameterOf(Index::Fev1Fvc).parse("78 %"), 0.78);
    for (const auto& refused : {std::tuple{Index::Fvc, "3250", "not plausible"},
                                {Index::Fev1Fvc, "78", "not plausible"},
                                {Index::Pef, "420", "not plausible"},
                                {Index::Fev1, "85 %", "not measured in %"},
                                {Index::Fev1, "2 L/s", "not measured in L/s"},
                                {Index::Fev1, "2.1.3", "not a number"},
                                {Index::Fev1, "2 3", "not a number"},
                                {Index::Fev1, "nan", "not a number"}}) {
        EXPECT_THAT(errorOf([&] { parameterOf(std::get<0>(refused)).parse(std::get<1>(refused)); }),
                    HasSubstr(std::get<2>(refused)));
    }
}

TEST(Feno, IsBandedByAgeAsAts2011Has)
{
    const auto band = [](std::optional<double> age, double ppb) {
        TestEntry entry{{.ageYears = age}};
        entry.summary.stages.pre.best.set("feno_ppb", ppb);
        return kindOf(TestKind("feno")).interpret(entry).at(0).section(' ', 1, 2);
    };
    for (const auto& [age, low, high] : {std::tuple{11.9, 20, 35}, {12, 25, 50}, {70, 25, 50}}) {
        EXPECT_EQ(band(age, low - 1), "is low");
        EXPECT_EQ(band(age, low), "is intermediate");
        EXPECT_EQ(band(age, high), "is intermediate");
        EXPECT_EQ(band(age, high + 1), "is high");
    }
    EXPECT_EQ(band(std::nullopt, 40), "cannot be");
}

TEST_F(TypedResultsTest, FenoAppearsEverywhereAndIsMarkedAsTyped)
{
    entered("feno", {"feno_ppb=22"}, "2024-01-10");
    const QString id = entered("feno", {"feno_ppb=61", "--source", "City Lab"});
    const QJsonValue listed = command({"list", "tests"})["tests"][0];
    EXPECT_EQ(listed["kind"].toString(), "feno");
    EXPECT_EQ(listed["values"]["feno_ppb"].toDouble(), 61);
    EXPECT_TRUE(listed["typed"].toBool());
    EXPECT_THAT(pdfText(exported(id, "pdf")), AllOf(Says("Typed in from a report"), Says("FeNO is high (over 50 ppb)"),
                                                    Says("City Lab"), Says("Trend of FeNO"), Says("10 Jan 2024")));
    EXPECT_THAT(text(id, "hl7"),
                AllOf(Says("|feno_ppb^FeNO^99PULMODESK||61|[ppb]^^UCUM|<50|H|"), Says("Typed in from a report")));
    EXPECT_THAT(text(id, "gdt"), Says("8411FeNO\r\n011842061"));
    EXPECT_THAT(text(id, "csv"), AllOf(Says("stage,feno_ppb,"), Says("\npre,61,")));
    const Finished validated = run("node", {PULMO_SOURCE_DIR "/tests/peers/validate-fhir.cjs", exported(id, "fhir")});
    EXPECT_EQ(validated.status, 0) << validated.out.toStdString() << validated.err.toStdString();
    EXPECT_EQ(clinic.open(id).trend(*findParameter("feno_ppb")).at(0).value.pre, 22);

    ASSERT_EQ(command({"cohort", "--out", folder.filePath("cohort.csv")}).status, 0);
    QStringList cells;
    for (const Record& row : recordsOf(QString(readAll(folder.filePath("cohort.csv"))).remove('"'))) {
        cells << row["feno_ppb"] + ' ' + row["typed"];
    }
    EXPECT_THAT(cells, testing::UnorderedElementsAre("22 true", " false", "61 true"));
}

TEST_F(TypedResultsTest, ASpirometryGetsItsRatioItsResponseAndItsDocument)
{
    const QString scan = writeFile(folder.filePath("scan.pdf"), "%PDF-1.4 the report");
    const QString id = entered("spirometry", {"fvc_l=5", "fev1_l=2500 mL", "fev1_l_post=3,1", "fvc_l_post=5", "--grade",
                                              "b", "--attach", scan});
    const Review review = clinic.open(id).review;
    EXPECT_EQ(review.test.kind, TestKind::ResultOnly);
    EXPECT_EQ(review.stages.pre.value().best[Index::Fev1Fvc], 0.5);
    EXPECT_NEAR(review.response.value().fev1.value().percentOfPre, 24, 1e-9);
    EXPECT_EQ(text(id, "file"), "%PDF-1.4 the report");
    EXPECT_THAT(pdfText(exported(id, "pdf")),
                AllOf(Says("Typed in from a report"), Says("obstruction"), testing::Not(Says("device's"))));
}

TEST_F(TypedResultsTest, EveryKindThatCanBeTypedCanBePrintedAndSent)
{
    for (const KindDefinition* kind : typedKinds()) {
        const Parameter& parameter = kind->parameters().front();
        const QString value =
            QString::number(std::round(std::sqrt(parameter.plausible.low * parameter.plausible.high) + 0.5));
        const QString id = entered(kind->kind().key(), {toQString(parameter.key) + '=' + value});
        EXPECT_EQ(clinic.open(id).review.summary().stages.pre.best[parameter.key], value.toDouble());
        EXPECT_THAT(pdfText(exported(id, "pdf")), AllOf(Says(parameter.label), Says("Typed in from a report")));
        for (const char* format : {"csv", "json", "hl7", "fhir", "gdt"}) {
            EXPECT_THAT(text(id, format), Says(value.toUtf8())) << parameter.key << ' ' << format;
        }
    }
}

TEST_F(TypedResultsTest, WhatCannotBeRightIsRefusedAndNothingIsStored)
{
    entered("feno", {"feno_ppb=38"});
    const QString notes = writeFile(folder.filePath("notes.pdf"), "plain text");
    for (const auto& [refused, status, cause] :
         {std::tuple{enter("feno", {"feno_ppb=38"}), 1, "already"},
          {enter("feno", {"feno_ppb=3800"}), 1, "not plausible"},
          {enter("feno", {"feno_ppb_post=38"}), 1, "no stages"},
          {enter("feno", {"fev1_l=2"}), 2, "It has: feno_ppb"},
          {enter("feno", {"feno_ppb=20", "feno_ppb=21"}), 2, "twice"},
          {enter("feno", {"feno_ppb=20"}, "1980-01-01"), 1, "older than the patient"},
          {enter("feno", {"feno_ppb=20"}, "3/4/2024"), 2, "--date"},
          {enter("feno", {"feno_ppb=20", "--attach", notes}), 1, "not a PDF"},
          {enter("acoustic", {"sound_fev1_fvc=0.7"}), 2, "feno"},
          {enter("spirometry", {"fev1_l=3", "fvc_l=2"}), 1, "larger than FVC"},
          {enter("spirometry", {"fev1_l=2.1", "pef_l_s=0.7"}), 1, "larger than PEF"},
          {enter("spirometry", {"fev1_l=2", "fvc_l=4", "fev1_fvc=0.8"}), 1, "does not fit"}}) {
        EXPECT_EQ(refused.status, status) << cause;
        EXPECT_THAT(refused.err, Says(cause));
    }
    EXPECT_EQ(clinic.testsOf(patient.id).size(), 2U);
}

TEST_F(TypedResultsTest, StayOutOfAlertsAndBaselines)
{
    entered("spirometry", {"fev1_l=1.2", "fvc_l=3", "--grade", "A"});
    const CaseFile file = clinic.open(testId);
    EXPECT_EQ(file.trend(parameterOf(Index::Fev1)).size(), 2U);
    EXPECT_EQ(file.course().measurements(Index::Fev1, Setting::Clinic).size(), 1U);
}

TEST_F(TypedResultsTest, AChildsOldReportDoesNotGetTodaysHeight)
{
    const QDate today = QDate::currentDate();
    const Patient child = clinic.savePatient({.familyName = "Lind",
                                              .birthDate = today.addYears(-11),
                                              .body = {Sex::Female, 145},
                                              .identifiers = {{"clinic", "7"}}});
    TypedResult result{.takenAt = {today.addYears(-3)}};
    result.values.pre.set("fev1_l", 1.4);
    EXPECT_EQ(TypedResults(clinic).enter(child.id, result).body.heightCm, std::nullopt);
    result.takenAt = {today.addDays(-30)};
    EXPECT_EQ(TypedResults(clinic).enter(child.id, result).body.heightCm, 145);
}

TEST_F(TypedResultsTest, ALikelySlipIsStoredWithACaution)
{
    entered("spirometry", {"fev1_l=2.1"});
    const Finished again = enter("spirometry", {"fev1_l=2.2", "fev1_l_post=1.4", "--height", "158"});
    EXPECT_THAT(again.out,
                AllOf(Says("158 cm differs from the 180 cm"), Says("withdraw that one"), Says("FEV1 fell by 36 %")));
}

TEST(DeviceValues, GetTheRatioThatTheDeviceLeftOut)
{
    pulmo::Test test{.kind = TestKind::ResultOnly};
    test.device.pre.values[Index::Fev1] = 2;
    test.device.pre.values[Index::Fvc] = 4;
    EXPECT_EQ(review(test).stages.pre.value().best[Index::Fev1Fvc], 0.5);
}

TEST_F(TypedResultsTest, AValueJustUnderACutOffIsNotShownAsOnIt)
{
    entered("feno", {"feno_ppb=24.6"});
    EXPECT_THAT(pulmoCommand({"list", "tests", "--archive", path}).out, Says("FeNO 24.6 ppb"));
}
