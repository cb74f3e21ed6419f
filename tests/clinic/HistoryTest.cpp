#include "core/archive/CheckedRows.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/tests/TestHistory.h"
#include "core/records/notices/Notice.h"
#include "tests/clinic/ClinicFixture.h"

using namespace pulmo;
using namespace pulmo::test;

using HistoryTest = ClinicFixture;

TEST_F(HistoryTest, AMoveIsKnownByItsCodeWhateverItSays)
{
    const Patient former = addPatient("100", "Kowalski");
    const QString id = take(curves({1}), "100").test.id;
    clinic.assign(id, addPatient("101").id, "Mixed up");
    Database database(path, Opening::Existing);
    updateChecked(database, "remarks", {{"text", "Given away by Jan K."}}, "code = ?", {QString(movedCode)});
    clinic.setWithdrawn(id, true, "It belongs in the Unassigned tray");

    const std::vector<Remark> exported = PatientAdmin(clinic).dossierTest(id).changes;
    ASSERT_EQ(exported.size(), 1U);
    EXPECT_THAT(exported.front().text, Says("Withdrawn"));
    PatientAdmin(clinic).erase(former.id);
    const std::vector<Remark> history = clinic.open(id).changes;
    EXPECT_EQ(history.at(1).text, "Removed with an erased patient.");
    EXPECT_THAT(history.at(2).text, Says("Withdrawn"));
}

TEST(ReleasedHistory, AMoveIsKnownByItsWordingInEitherLanguage)
{
    for (const char* move : {"Assigned to Smith, John from Nowak, Janina. Mixed up.",
                             "Returned to the Unassigned tray from Nowak, Janina. Mixed up.",
                             "Imported from a.csv. Moves the stored test from the Unassigned tray to Smith, John.",
                             "Przypisano do: Smith, John (poprzednio: Nowak, Janina). Pomyłka.",
                             "Zwrócono na listę „Nieprzypisane” (poprzednio: Nowak, Janina). Pomyłka."}) {
        EXPECT_EQ(linesOfFormerOwners({{.text = "New test for Nowak, Janina."}, {.text = move}, {.text = "Signed"}}), 2)
            << move;
    }
}

TEST_F(HistoryTest, AnErasedBirthDateGoesInAnyWording)
{
    const Patient erased = addPatient("100", "Kowalski");
    pulmo::Test test = curves({1});
    test.notes = {"Kowalski, Łukasz came into the world on 1984-06-01.", "Calibrated on 1984-06-01."};
    const QString id = take(test, addPatient("101").id).test.id;
    PatientAdmin(clinic).erase(erased.id);
    EXPECT_EQ(inWords(clinic.open(id).review.test.notes),
              (QStringList{"an erased patient came into the world on ….", "Calibrated on 1984-06-01."}));
}

TEST_F(HistoryTest, ACommentIsItsAccountsAndNotANamesakes)
{
    const QString id = take(curves({1}), addPatient().id).test.id;
    Account first = addAccount("first", {AccountRole::Lab});
    Account second = addAccount("second", {AccountRole::Lab});
    addAccount("anna", {AccountRole::Physician});
    second.name = first.name;
    Accounts(clinic).save(second);
    Clinic author(signIn("first"));
    Clinic namesake(signIn("second"));
    author.addComment(id, "Good effort");
    Remark comment = author.open(id).comments.at(0);
    EXPECT_THROW(namesake.retractComment(id, comment, "Mine"), Refusal);
    comment.authorId = second.id;
    EXPECT_THROW(namesake.retractComment(id, comment, "Mine"), Refusal);

    first.name = "Married Name";
    Accounts(clinic).save(first);
    author.retractComment(id, comment, "Wrong test");
    EXPECT_TRUE(author.open(id).comments.empty());

    author.addComment(id, "From before accounts were kept");
    Database database(path, Opening::Existing);
    updateChecked(database, "remarks", {{"author_id", QVariant()}}, "1 = 1", {});
    comment = author.open(id).comments.at(0);
    EXPECT_THROW(author.retractComment(id, comment, "Mine"), Refusal);
    Clinic(signIn("anna")).retractComment(id, comment, "Wrong test");
    EXPECT_TRUE(author.open(id).comments.empty());
}
