#include "core/clinic/access/AuditTrail.h"
#include "core/clinic/demo/Demo.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/clinic/tests/Interpretations.h"
#include "core/clinic/tests/TypedResults.h"
#include "reports/exchange/SignedResult.h"
#include "reports/wording/FindingText.h"
#include "tests/exchange/ExchangeFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class PhysicianTexts : public ExchangeFixture {
protected:
    PhysicianTexts() { giveToBoth(patient); }

    void giveToBoth(const Patient& whom) { PatientAdmin(clinic).setPhysicians(whom.id, physicians, {}); }
    void sign(const QString& text) { signAndDispatch(anna, anna.open(testId).review.test, text); }
    QString message(const QString& format) const { return readAll(exported(testId, format)); }
    int storedDrafts() const
    {
        return Database(path, Opening::Again).scalar("SELECT COUNT(*) FROM interpretation_drafts").toInt();
    }

    QStringList physicians{addAccount("anna", {AccountRole::Physician}).id,
                           addAccount("bert", {AccountRole::Physician}).id};
    Clinic anna{signIn("anna")};
    Interpretations texts{anna};
};

} // namespace

TEST_F(PhysicianTexts, EveryMessageHasTheSignedTextInPlaceOfTheAutomaticOneAndNeverADraft)
{
    texts.saveDraft(testId, patient.id, {"Only a thought"});
    const QString automatic = automaticInterpretation(clinic.open(testId)).at(0);
    const QByteArray opening = automatic.left(25).toUtf8();
    for (const char* format : {"hl7", "fhir", "gdt"}) {
        EXPECT_THAT(message(format), testing::AllOf(Says(opening.constData()), testing::Not(Says("Only a thought"))));
    }
    sign("Asthma | well controlled.\r\nReview\x1cin a year.");
    for (const char* format : {"hl7", "fhir", "gdt"}) {
        EXPECT_THAT(message(format), testing::AllOf(Says("well controlled."), Says("Review in a year."),
                                                    Says("FEV1 grade A"), testing::Not(Says(opening.constData()))));
    }
    EXPECT_THAT(message("hl7"), Says(R"(Asthma \F\ well)"));
    EXPECT_EQ(storedDrafts(), 0);
    EXPECT_TRUE(std::ranges::any_of(anna.open(testId).changes,
                                    [&](const Remark& line) { return line.text.contains(automatic); }));
}

TEST_F(PhysicianTexts, ThePageOfEveryKindHoldsAllOfTheLongestText)
{
    addDemoPatients(clinic, {});
    TypedResult feno{.kind = TestKind("feno"), .takenAt = {{2024, 6, 3}}};
    feno.values.pre.set("feno_ppb", 12);
    TypedResults(clinic).enter(patient.id, feno);
    std::map<TestKind, pulmo::Test> kinds;
    clinic.listTests(clinic.patients(), [&](const Patient& /*patient*/, const TestEntry& entry) {
        if (traitsOf(entry.test).hasResults && !entry.test.withdrawn) {
            kinds.emplace(entry.test.kind, entry.test);
        }
    });
    EXPECT_GE(kinds.size(), 6U);
    QStringList lines;
    for (int line = 0; line < 100; ++line) {
        lines << QString("Remark%1x on this test, which the physician wrote.").arg(line);
    }
    for (const auto& [kind, test] : kinds) {
        const QString text =
            pdfText(writeFile(folder.filePath("long.pdf"), reportToBeSigned(anna, test, lines.join('\n'))));
        EXPECT_EQ(text.count(QRegularExpression(R"(Remark\d+x)")), 100) << kind.key().toStdString();
    }
}

TEST_F(PhysicianTexts, OnlyAnotherTextCanBeSignedAgainAndItGoesOutAsACorrection)
{
    sign("Asthma.");
    EXPECT_THAT(errorOf([&] { sign(" Asthma.\n"); }), testing::HasSubstr("signed this version already"));
    EXPECT_THAT(errorOf([&] { sign(QString(6001, 'a')); }), testing::HasSubstr("Shorten it"));
    sign("COPD.");
    EXPECT_THAT(message("hl7"), testing::AllOf(Says("|PF|C|"), Says("COPD."), testing::Not(Says("Asthma."))));
    sign({});
    EXPECT_FALSE(shownInterpretation(clinic.open(testId)).isPhysicians);
}

TEST_F(PhysicianTexts, ATextNoLongerStandsOnceItsTestHasChanged)
{
    sign("Asthma.");
    anna.moveTrial(testId, anna.open(testId).review.test.trials[0].id, Stage::Post);
    EXPECT_THAT(message("hl7"), testing::AllOf(Says("|PF|P\r"), testing::Not(Says("Asthma."))));
}

TEST_F(PhysicianTexts, ThePreviewStoresNothing)
{
    const QString mark = clinic.changeMark();
    EXPECT_TRUE(reportToBeSigned(anna, anna.open(testId).review.test, "Asthma.").startsWith("%PDF"));
    EXPECT_EQ(clinic.changeMark(), mark);
    EXPECT_TRUE(clinic.open(testId).signatures.empty());
}

TEST_F(PhysicianTexts, ADraftIsItsAuthorsAndIsAuditedOnce)
{
    texts.saveDraft(testId, patient.id, {"Ast", "x"});
    texts.saveDraft(testId, patient.id, {"Asthma", "x"});
    EXPECT_EQ(texts.draft(testId), (PhysicianText{"Asthma", "x"}));
    Clinic bert(signIn("bert"));
    EXPECT_FALSE(Interpretations(bert).draft(testId));
    EXPECT_EQ(std::ranges::count_if(AuditTrail(clinic).search({.action = AuditAction::Change}),
                                    [](const AuditLine& line) { return line.entry.detail == "draft"; }),
              1);
    texts.saveDraft(testId, patient.id, {});
    EXPECT_EQ(texts.draft(testId), PhysicianText());
    texts.discardDraft(testId, patient.id);
    EXPECT_FALSE(texts.draft(testId));
}

TEST_F(PhysicianTexts, ADraftStaysWithWhomItIsAboutAndIsErasedWithThem)
{
    const Patient other = addPatient("200", "Other");
    giveToBoth(other);
    texts.saveDraft(testId, patient.id, {"His asthma"});
    clinic.assign(testId, other.id, "wrong patient");
    EXPECT_FALSE(texts.draft(testId));
    clinic.assign(testId, patient.id, "right after all");
    EXPECT_EQ(texts.draft(testId).value().text, "His asthma");
    clinic.assign(testId, other.id, "wrong patient");
    PatientAdmin(clinic).erase(patient.id);
    EXPECT_EQ(storedDrafts(), 0);
}

TEST_F(PhysicianTexts, ADraftFollowsAMergeAndItsUndoing)
{
    const Patient kept = addPatient("200", awkwardName, "=1+1");
    giveToBoth(kept);
    texts.saveDraft(testId, patient.id, {"His asthma"});
    PatientMerge(clinic).merge(patient.id, kept.id, "Same person");
    EXPECT_EQ(texts.draft(testId).value().text, "His asthma");
    PatientMerge(clinic).undo(patient.id, "Two people");
    EXPECT_EQ(texts.draft(testId).value().text, "His asthma");
    PatientAdmin(clinic).erase(patient.id);
    EXPECT_EQ(storedDrafts(), 0);
}

TEST_F(PhysicianTexts, ThePhrasesAreTheClinicsAndNobodyOverwritesAnothersEdit)
{
    EXPECT_FALSE(texts.phrases());
    const std::vector<Phrase> library{{"Żółć", "One.\nTwo."}};
    texts.savePhrases(library, {});
    Clinic bert(signIn("bert"));
    EXPECT_EQ(Interpretations(bert).phrases(), library);
    EXPECT_THROW(Interpretations(bert).savePhrases({}, {}), Conflict);
    Interpretations(bert).savePhrases({}, library);
    EXPECT_THAT(texts.phrases().value(), testing::IsEmpty());
}

TEST_F(PhysicianTexts, TheChangeIsSinceAClinicTestOfAnEarlierDayAndBeforeTheBronchodilator)
{
    take(curves({1.25, 1.24, 1.23}, {2023, 6, 1}), patient.id);
    pulmo::Test atHome = curves({0.7}, {2024, 5, 1});
    atHome.atHome = true;
    take(atHome, patient.id);
    pulmo::Test sameDay = curves({0.8, 0.79});
    sameDay.takenAt = {{2024, 6, 1}, {7, 0}, 7200};
    take(sameDay, patient.id);
    // From 5.50 L to 4.40 L.
    EXPECT_THAT(describeChangeSinceLastVisit(clinic.open(testId)),
                testing::AllOf(Says("1 Jun 2023, before the bronchodilator"), Says("FVC −1.10 L (−20.0 %)")));
}
