#include "core/clinic/demo/Demo.h"
#include "core/clinic/demo/DemoLungs.h"
#include "core/clinic/tests/TypedResults.h"
#include "core/kinds/lungs/LungValues.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/lungs/LungPatternText.h"
#include "tests/clinic/SourceFixture.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::AllOf;
using testing::Not;

namespace {

/// A man of 40 years and 180 cm, for whom about 5.3 L of FVC, 7.5 L of TLC and a TLCO of 10.8 are predicted.
class LungTests : public SourceFixture {
protected:
    QString typeIn(const TestKind& kind, const std::map<std::string, double>& values, QDate day = {2024, 6, 1})
    {
        TypedResult result{.kind = kind, .takenAt = {day}};
        for (const auto& [key, value] : values) {
            result.values.pre.set(key, value);
        }
        return TypedResults(clinic).enter(patient.id, result).id;
    }

    QString verdictsOn(const QString& id)
    {
        const CaseFile file = clinic.open(id);
        return presentationOf(file.review.test).verdicts(file.review).join(' ');
    }

    QString visitText() { return describeVisitPatterns(patternsOfVisit(clinic.testsOf(patient.id))).join(' '); }

    static QString message(const QString& orders)
    {
        return "MSH|^~\\&|LAB||||202406011200||ORU^R01|1|P|2.5.1\rPID|1||100^^^clinic||Nowak^Łukasz||19840601|M\r" +
               orders;
    }

    /// Each value is its code, its number and its unit, parted by blanks.
    static QString order(const QString& number, const QString& title, const QStringList& values,
                         const QString& status = "F")
    {
        QString text = QString("OBR|1||%1|X^%2|||20240601090%1||||||||||||||||||%3\r").arg(number, title, status);
        for (const QString& value : values) {
            const QStringList parts = value.split(' ');
            text += QString("OBX|1|NM|%1||%2|%3|||||F\r").arg(parts[0], parts[1], parts.value(2));
        }
        return text;
    }

    Values liveValuesOf(const TestKind& kind)
    {
        std::vector<TestEntry> tests = liveTests();
        std::erase_if(tests, [&](const TestEntry& entry) { return familyOf(entry.test) != kind; });
        EXPECT_LE(tests.size(), 1U);
        return tests.empty() ? Values() : tests.front().summary.stages.pre.best;
    }

    Patient patient = addPatient();
    const QString wholeVisit = message(order("1", "Spirometry", {"FEV1 2.6 L", "FVC 3.1 L"}) +
                                       order("2", "Plethysmography", {"TLC 4.6 L", "RV 1.4 L", "RV/TLC 30 %"}) +
                                       order("3", "DLCO", {"DLCO 15 mL/min/mm[Hg]", "VA 4.2 L"}));
};

} // namespace

TEST_F(LungTests, ASpirometryIsReadWithTheTlcOfItsOwnVisit)
{
    const QString spirometry = typeIn(TestKind::Spirometry, {{"fev1_l", 2.6}, {"fvc_l", 3.1}});
    typeIn(TestKind::Volumes, {{"tlc_l", 4.5}}, {2024, 5, 31});
    EXPECT_THAT(verdictsOn(spirometry), Says("takes total lung capacity to tell"));
    const QString volumes = typeIn(TestKind::Volumes, {{"tlc_l", 4.6}, {"vc_l", 3.2}});
    EXPECT_THAT(verdictsOn(spirometry), AllOf(Says("confirms restriction"), Not(Says("to tell"))));
    EXPECT_THAT(verdictsOn(volumes), AllOf(Says("Restriction without obstruction"), Says("restriction is simple")));
    const Values values = clinic.open(volumes).review.summary().stages.pre.best;
    EXPECT_EQ(values["vc_l"], 3.2);
    EXPECT_NEAR(values["rv_tlc"].value(), 1.4 / 4.6, 1e-9);
}

TEST_F(LungTests, ANormalTlcRulesRestrictionOut)
{
    const QString spirometry = typeIn(TestKind::Spirometry, {{"fev1_l", 1.3}, {"fvc_l", 3.1}});
    typeIn(TestKind::Volumes, {{"tlc_l", 7.6}, {"rv_l", 4.3}});
    EXPECT_THAT(verdictsOn(spirometry), AllOf(Says("due to air trapping"), Not(Says("possibly"))));
    EXPECT_THAT(visitText(), AllOf(Says("obstruction without restriction"), Says("There is air trapping")));
}

TEST_F(LungTests, AMixedDisorderIsNotAlsoCalledSimpleRestriction)
{
    typeIn(TestKind::Spirometry, {{"fev1_l", 1.8}, {"fvc_l", 3.5}});
    typeIn(TestKind::Volumes, {{"tlc_l", 4.7}, {"rv_l", 1.1}});
    EXPECT_THAT(visitText(), AllOf(Says("Mixed obstruction and restriction"), Not(Says("simple"))));
}

TEST_F(LungTests, ALowVaDoesNotConfirmRestriction)
{
    typeIn(TestKind::Spirometry, {{"fev1_l", 2.6}, {"fvc_l", 3.1}});
    typeIn(TestKind::Transfer, {{"tlco", 5}, {"va_l", 4}});
    EXPECT_THAT(visitText(), AllOf(Says("cannot be told without TLC"), Says("VA is no substitute"),
                                   Says("TLCO is severely reduced"), Says("not adjusted for haemoglobin")));
}

TEST_F(LungTests, TheAdjustedValueStandsBesideTheMeasuredInTheClinicsUnits)
{
    const QString id = typeIn(TestKind::Transfer, {{"dlco", 22.5}, {"va_l", 6.5}, {"hb_g_dl", 8}});
    const auto table = [&] {
        return presentationOf(TestKind::Transfer).table(clinic.open(id)).toPlainText().simplified();
    };
    // 22.5 / 2.987 = 7.53, and the factor is 1.7 × 8 / 18.22 = 0.7464.
    EXPECT_THAT(table(),
                AllOf(Says("TLCO (mmol/min/kPa) ↓ 7.53"), Says("for Hb (mmol/min/kPa) 10.09"), Not(Says("mmHg"))));
    EXPECT_THAT(verdictsOn(id), Says("The haemoglobin can account"));

    Settings settings = clinic.settings();
    settings.units = UnitSystem::Traditional;
    clinic.saveSettings(settings);
    EXPECT_THAT(table(), AllOf(Says("DLCO (mL/min/mmHg) ↓ 22.5"), Says("for Hb (mL/min/mmHg) 30.1"), Not(Says("kPa"))));
    EXPECT_EQ(presentationOf(TestKind::Transfer).headline(clinic.testsOf(patient.id).at(0)), "DLCO 22.5 mL/min/mmHg");
    for (const Finding& sent : presentationOf(TestKind::Transfer).findings(clinic.open(id).review)) {
        EXPECT_THAT(sent.ucum, Not(Says("kPa")));
    }
}

TEST_F(LungTests, MixedUpUnitsAreConvertedRefusedOrNamed)
{
    EXPECT_NEAR(parameterOf(LungIndex::Tlco).parse("29.87 mL/min/mmHg"), 10, 1e-9);
    EXPECT_NEAR(parameterOf(LungIndex::Hb).parse("135 g/L"), 13.5, 1e-9);
    EXPECT_THROW(parameterOf(LungIndex::Tlco).parse("10 mL/min/kPa"), Error);
    EXPECT_THAT(errorOf([&] {
                    typeIn(TestKind::Transfer, {{"tlco", 24}, {"kco_si", 1.3}, {"va_l", 6.2}});
                }),
                testing::HasSubstr("KCO times VA is 8.06"));
    EXPECT_THAT(errorOf([&] {
                    typeIn(TestKind::Volumes, {{"tlc_l", 3}, {"rv_l", 4}});
                }),
                testing::HasSubstr("RV is larger than TLC"));
    EXPECT_THAT(cautionsOf(clinic.open(typeIn(TestKind::Transfer, {{"tlco", 28}}))).join(' '),
                Says("not taken for mmol"));
}

TEST_F(LungTests, OneMessageGivesThreeTestsOnce)
{
    takeFile(wholeVisit);
    EXPECT_EQ(takeFile(wholeVisit).action, ImportAction::AlreadyStored);
    EXPECT_EQ(liveTests().size(), 3U);
    EXPECT_THAT(visitText(), AllOf(Says("Restriction without obstruction"), Says("alveolar-capillary")));
}

TEST_F(LungTests, ACorrectionChangesOnlyItsOwnTest)
{
    takeFile(wholeVisit);
    const ImportOutcome outcome = takeFile(message(order("2", "Plethysmography", {"TLC 7 L"}, "C")));
    EXPECT_THAT(outcome.describe(), Says("TLC 4.6 L → 7 L"));
    EXPECT_NEAR(liveValuesOf(TestKind::Volumes)["rv_tlc"].value(), 0.2, 1e-9);
    EXPECT_EQ(liveValuesOf(TestKind::Spirometry)["fvc_l"], 3.1);
    takeFile(message(order("3", "DLCO", {"TLCO 6 mmol/min/kPa"}, "C")));
    EXPECT_NEAR(liveValuesOf(TestKind::Transfer)["dlco"].value(), 17.922, 1e-9);
}

TEST_F(LungTests, ACancellationWithdrawsOnlyItsOwnTest)
{
    takeFile(wholeVisit);
    EXPECT_EQ(takeFile(message(order("3", "DLCO", {}, "X"))).action, ImportAction::Withdrawn);
    EXPECT_TRUE(liveValuesOf(TestKind::Transfer).empty());
    takeFile(message(order("1", "Spirometry", {}, "X")));
    ASSERT_EQ(liveTests().size(), 1U);
    EXPECT_EQ(liveTests().front().test.kind, TestKind::Volumes);
}

TEST_F(LungTests, AnOrderThatIsCancelledAsAWholeTakesAllItsTests)
{
    takeFile(message(order("1", "PFT", {"FEV1 2.6 L", "FVC 3.1 L", "TLC 4.6 L", "TLCO 5 mmol/min/kPa"})));
    ASSERT_EQ(liveTests().size(), 3U);
    takeFile(message(order("1", "PFT", {}, "X")));
    EXPECT_EQ(liveTests().size(), 0U);
}

TEST_F(LungTests, VolumesAreNotTheOtherHalfOfASpirometry)
{
    takeFile(message(order("1", "Plethysmography", {"TLC 4.6 L"})));
    takeFile(message(order("2", "Spirometry post", {"FEV1 2.6 L", "FVC 3.1 L"})));
    EXPECT_EQ(liveTests().size(), 2U);
}

TEST_F(LungTests, TheDemoShowsFibrosisAndEmphysema)
{
    addDemoPatients(clinic, {.patients = 4, .testsEach = 2}, {});
    EXPECT_EQ(addDemoLungTests(clinic), 8);
    EXPECT_EQ(addDemoLungTests(clinic), 0);
    const auto lastVisitOf = [&](const QString& name) {
        const Patient person = clinic.patients(name).at(0);
        return visitPatternsInBrief(patternsOfVisit(clinic.testsOf(person.id))).toStdString();
    };
    EXPECT_THAT(lastVisitOf("Castillo"), testing::MatchesRegex("Restriction, .*; TLCO .* reduced.*"));
    EXPECT_THAT(lastVisitOf("Brandt"), testing::MatchesRegex("Obstruction with air trapping.*; TLCO .* reduced.*"));
}

TEST_F(LungTests, AnExportThatComesAgainAddsItsSlowTestToTheStoredOne)
{
    const QString id = take(NddExport().read()).test.id;
    const QString slow = "<Test TypeOfTest='SVC'><TestDate>2024-03-15T09:10:00</TestDate><BestValues><ResultParameter "
                         "ID='VCmax'><DataValue>4.6</DataValue></ResultParameter></BestValues></Test>";
    EXPECT_EQ(takeFile(NddExport().xml(slow + NddExport().testXml())).action, ImportAction::Extended);
    EXPECT_EQ(clinic.open(id).review.stages.pre.value().best[Index::Vc], 4.6);
    EXPECT_EQ(liveTests().size(), 1U);
}
