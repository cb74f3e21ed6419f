#include "core/clinic/visits/Visits.h"
#include "core/clinic/backup/Backups.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/clinic/visits/Timeline.h"
#include "reports/wording/VisitText.h"
#include "tests/clinic/ClinicFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

VisitDetails everyAnswer()
{
    return {Indication::SuspectedCopd,
            "cough for a year",
            "Dr Żuk",
            Smoking::Former,
            32.5,
            "Ramipril",
            "Salbutamol",
            6,
            Posture::Standing,
            Contraindications::Present,
            "cataract surgery",
            93,
            2,
            "Ewa",
            "Coughed.\nGood effort."};
}

class VisitsTest : public ClinicFixture {
protected:
    Visit record(const Patient& whose, QDate day, const VisitDetails& details)
    {
        Visit visit = Visits(clinic).draft(whose.id, day).visit;
        visit.details = details;
        return Visits(clinic).save(visit);
    }

    QString blowOn(const Patient& whose, QDate day)
    {
        return take(curves({0.5 + 0.01 * ++m_made}, day), whose.id).test.id;
    }

    Patient patient = addPatient();
    QDate june{2024, 6, 1};
    QDate december{2024, 12, 1};

private:
    int m_made = 0;
};

TestEntry listedTest(QDate day, bool atHome, const TestKind& kind = TestKind::Spirometry)
{
    TestEntry entry;
    entry.test.takenAt.date = day;
    entry.test.atHome = atHome;
    entry.test.kind = kind;
    return entry;
}

} // namespace

TEST_F(VisitsTest, ItGoesWithTheClinicTestsOfItsDayOnly)
{
    const QString before = blowOn(patient, june);
    record(patient, june, everyAnswer());
    EXPECT_EQ(clinic.open(before).visit.value().details, everyAnswer());
    EXPECT_EQ(clinic.open(blowOn(patient, june)).visit.value().details, everyAnswer());
    EXPECT_FALSE(clinic.open(blowOn(patient, june.addDays(1))).visit);
    EXPECT_FALSE(clinic.open(blowOn(addPatient("2", "Kot"), june)).visit);
    pulmo::Test atHome = curves({0.9}, june);
    atHome.atHome = true;
    EXPECT_FALSE(clinic.open(take(atHome, patient.id).test.id).visit);
}

TEST_F(VisitsTest, TheNextStartsFromTheAnswersThatLast)
{
    blowOn(patient, june);
    record(patient, june, everyAnswer());
    const VisitDraft next = Visits(clinic).draft(patient.id, december);
    VisitDetails lasting;
    lasting.indication = Indication::SuspectedCopd;
    lasting.indicationText = "cough for a year";
    lasting.referrer = "Dr Żuk";
    lasting.smoking = Smoking::Former;
    lasting.packYears = 32.5;
    lasting.medication = "Ramipril";
    lasting.posture = Posture::Standing;
    EXPECT_EQ(next.visit.details, lasting);
    EXPECT_EQ(next.carriedFrom, june);
    EXPECT_FALSE(clinic.open(blowOn(patient, december)).visit) << "nobody has confirmed them";
    EXPECT_EQ(Visits(clinic).draft(patient.id, june.addDays(-1)).visit.details, VisitDetails());
}

TEST_F(VisitsTest, AnswersGivenUnderTheWrongPatientGoNowhere)
{
    const QString testId = blowOn(patient, june);
    record(patient, june, everyAnswer());
    clinic.assign(testId, addPatient("2", "Kot").id, "Wrong patient");
    EXPECT_FALSE(clinic.open(testId).visit);
    EXPECT_EQ(Visits(clinic).draft(patient.id, december).visit.details, VisitDetails());
}

TEST_F(VisitsTest, TheHistoryOfAMovedTestSaysThatItsDetailsAreNowOthers)
{
    const Patient other = addPatient("2", "Kot");
    const QString testId = blowOn(patient, june);
    const QString withoutVisit = blowOn(patient, december);
    record(patient, june, everyAnswer());
    record(other, june, {.referrer = "Dr Kot"});
    for (const QString& id : {testId, withoutVisit}) {
        clinic.assign(id, other.id, "Wrong patient");
    }
    EXPECT_EQ(clinic.open(testId).visit.value().details.referrer, "Dr Kot");
    EXPECT_THAT(clinic.open(testId).changes.back().text,
                testing::AllOf(Says("did not move with it"), Says("the visit that this patient has on")));
    EXPECT_THAT(clinic.open(withoutVisit).changes.back().text, testing::Not(Says("visit")));
}

TEST_F(VisitsTest, AChangeAfterSigningMarksThatDaysTestsAndIsThePhysiciansToMake)
{
    addAccount("anna", {AccountRole::Physician});
    addAccount("lab", {AccountRole::Lab});
    Clinic anna(signIn("anna"));
    Clinic lab(signIn("lab"));
    const QString testId = blowOn(patient, june);
    const QString otherDay = blowOn(patient, december);
    Visit visit = record(patient, june, everyAnswer());
    for (const QString& id : {testId, otherDay}) {
        anna.sign(id, [](const CaseFile&) { return QByteArray("%PDF"); });
    }
    Visits(lab).save(visit);
    EXPECT_TRUE(clinic.open(testId).currentSignature()) << "nothing was changed";

    visit.details.spo2Percent = 88;
    EXPECT_THROW(Visits(lab).save(visit), Refusal);
    EXPECT_EQ(clinic.open(testId).visit.value().details.spo2Percent, 93);
    EXPECT_TRUE(clinic.open(testId).currentSignature());

    Visits(anna).save(visit);
    EXPECT_FALSE(clinic.open(testId).currentSignature());
    EXPECT_FALSE(clinic.open(testId).review.test.reviewed);
    EXPECT_THAT(clinic.open(testId).changes.back().text, Says("visit were changed"));
    EXPECT_TRUE(clinic.open(otherDay).currentSignature());
    EXPECT_EQ(PatientAdmin(clinic).dossier(patient.id).visits.at(1).details, everyAnswer());
}

TEST_F(VisitsTest, TwoPeopleCannotOverwriteEachOther)
{
    const Visit unsaved = Visits(clinic).draft(patient.id, june).visit;
    const Visit first = record(patient, june, everyAnswer());
    EXPECT_THROW(Visits(clinic).save(unsaved), Conflict);
    record(patient, june, {});
    EXPECT_THROW(Visits(clinic).save(first), Conflict);
    EXPECT_EQ(Visits(clinic).of(patient.id).size(), 1U);
}

TEST_F(VisitsTest, ImplausibleAnswersAreNamed)
{
    const auto refusalOf = [&](const VisitDetails& details) {
        return errorOf([&] { record(patient, june, details); });
    };
    EXPECT_THAT(refusalOf({.spo2Percent = 0.95}), testing::HasSubstr("per cent"));
    EXPECT_THAT(refusalOf({.packYears = -1}), testing::HasSubstr("pack-years"));
    EXPECT_THAT(refusalOf({.smoking = Smoking::Never, .packYears = 10}), testing::HasSubstr("never smoked"));
    EXPECT_THAT(refusalOf({.medication = QString(301, 'x')}), testing::HasSubstr("300 characters"));
    EXPECT_THAT(errorOf([&] { record(patient, {1983, 1, 1}, {}); }), testing::HasSubstr("birth"));
    EXPECT_THAT(Visits(clinic).of(patient.id), testing::IsEmpty());
    patient.contact.email = "nowak.example.org";
    EXPECT_THAT(errorOf([&] { clinic.savePatient(patient); }), testing::HasSubstr("email"));
}

TEST_F(VisitsTest, VisitsAndContactDetailsFollowAMergeAndItsUndo)
{
    patient.contact = {"111", {}, {}};
    patient = clinic.savePatient(patient);
    Patient duplicate = addPatient("101");
    duplicate.contact = {"222", "nowak@example.org", "Długa 1"};
    duplicate = clinic.savePatient(duplicate);
    const Visit kepts = record(patient, june, {.referrer = "Kept"});
    const Visit sameDay = record(duplicate, june, {.referrer = "Duplicate"});
    const Visit later = record(duplicate, december, everyAnswer());

    PatientMerge(clinic).merge(duplicate.id, patient.id, "Registered twice");
    EXPECT_EQ(Visits(clinic).of(patient.id).size(), 2U);
    EXPECT_EQ(Visits(clinic).on(patient.id, december).value().details, everyAnswer());
    EXPECT_EQ(clinic.findPatients(patient.id).at(0).contact, (Contact{"111", "nowak@example.org", "Długa 1"}));

    PatientMerge(clinic).undo(duplicate.id, "Two people");
    EXPECT_THAT(Visits(clinic).of(patient.id), testing::ElementsAre(kepts));
    EXPECT_THAT(Visits(clinic).of(duplicate.id), testing::ElementsAre(later, sameDay));
    EXPECT_EQ(clinic.findPatients(patient.id).at(0).contact, patient.contact);
    EXPECT_EQ(clinic.findPatients(duplicate.id).at(0).contact, duplicate.contact);
}

TEST_F(VisitsTest, AMergeThatGivesASignedTestOtherDetailsMarksItAndSoDoesItsUndo)
{
    addAccount("anna", {AccountRole::Physician});
    Clinic anna(signIn("anna"));
    const auto sign = [&](const QString& id) { anna.sign(id, [](const CaseFile&) { return QByteArray("%PDF"); }); };
    const Patient duplicate = addPatient("101");
    const QString sameDay = blowOn(patient, june);
    const QString otherDay = blowOn(patient, december);
    record(patient, december, {.referrer = "Kept"});
    record(duplicate, june, everyAnswer());
    sign(sameDay);
    sign(otherDay);

    PatientMerge(clinic).merge(duplicate.id, patient.id, "Registered twice");
    EXPECT_FALSE(clinic.open(sameDay).currentSignature());
    EXPECT_TRUE(clinic.open(otherDay).currentSignature());
    sign(sameDay);
    PatientMerge(clinic).undo(duplicate.id, "Two people");
    EXPECT_FALSE(clinic.open(sameDay).currentSignature());
    EXPECT_TRUE(clinic.open(otherDay).currentSignature());
}

TEST_F(VisitsTest, ItIsBackedUpCheckedAndErased)
{
    const Visit visit = record(patient, june, everyAnswer());
    Backups(clinic).write(folder.filePath("one.backup"), {});
    record(patient, june, {});
    Backups(clinic).restore(folder.filePath("one.backup"), {});
    EXPECT_THAT(Visits(clinic).of(patient.id), testing::ElementsAre(visit));

    Archive archive(path, Opening::Again);
    archive.database().run("UPDATE visits SET content = REPLACE(content, '32.5', '2.5')");
    EXPECT_THAT(clinic.check().problems, testing::Contains(Says("visits")));
    EXPECT_THAT(errorOf([&] { Visits(clinic).of(patient.id); }), testing::HasSubstr("not as it was stored"));

    PatientAdmin(clinic).erase(patient.id);
    EXPECT_EQ(archive.database().scalar("SELECT COUNT(*) FROM visits").toInt(), 0);
}

TEST(VisitLines, OnlyWhatWasAnsweredIsStated)
{
    const auto textOf = [](const VisitDetails& details) {
        QStringList lines;
        for (const LabelledLine& line : visitLines(details)) {
            lines << line.label + ": " + line.text;
        }
        return lines.join(" | ").toStdString();
    };
    EXPECT_EQ(textOf({}), "");
    EXPECT_EQ(textOf({.spo2Percent = 97}), "SpO₂: 97 %");
    EXPECT_EQ(textOf({.spo2Percent = 97, .oxygenLMin = 0}), "SpO₂: 97 % on room air");
    EXPECT_EQ(textOf(everyAnswer()),
              "Indication: Suspected COPD: cough for a year | Referred by: Dr Żuk | Smoking: Former smoker, 32.5 "
              "pack-years | Medication: Ramipril | Last inhaler: Salbutamol, 6 h before the test | Posture: Standing | "
              "Contraindications: Checked, present: cataract surgery | SpO₂: 93 % on oxygen, 2 L/min | Operator: Ewa");
}

TEST(TimelineGroups, ADayInTheClinicIsOneVisitAndHomeTestsBetweenVisitsAreOneRun)
{
    const std::vector<TestEntry> timeline{listedTest({2024, 12, 19}, false),
                                          listedTest({2024, 12, 19}, true, TestKind::ResultOnly),
                                          listedTest({2024, 12, 19}, false, TestKind::Ecg),
                                          listedTest({2024, 7, 2}, true, TestKind::ResultOnly),
                                          listedTest({2024, 6, 19}, false),
                                          listedTest({2024, 6, 18}, false),
                                          listedTest({2024, 1, 5}, true, TestKind::Acoustic)};
    using Places = std::vector<std::vector<std::size_t>>;
    const auto placesOf = [&](const TimelineFilter& filter) {
        Places places;
        for (const TimelineGroup& group : groupTimeline(timeline, filter)) {
            places.push_back(group.entries);
        }
        return places;
    };
    EXPECT_EQ(placesOf({}), (Places{{0, 2}, {1, 3}, {4}, {5}, {6}}));
    EXPECT_EQ(placesOf({TestPlace::Clinic}), (Places{{0, 2}, {4}, {5}}));
    EXPECT_EQ(placesOf({TestPlace::Home}), (Places{{1, 3, 6}}));
    EXPECT_EQ(placesOf({std::nullopt, TestKind::Spirometry}), (Places{{0}, {1, 3}, {4}, {5}}));
    const TimelineGroup run = groupTimeline(timeline).at(1);
    EXPECT_EQ(describeMonths(run.first, run.last), "Jul–Dec 2024");
}
