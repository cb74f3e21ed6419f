#include "core/clinic/importing/ListImport.h"
#include "tests/exchange/ExchangeFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

using ListImports = ExchangeFixture;

class Cohorts : public ExchangeFixture {
protected:
    /// As Python's own reader, or openpyxl, gives them.
    std::vector<QJsonObject> rows(const QString& format, const QStringList& flags = {}) const
    {
        const QString out = folder.filePath("cohort." + format);
        EXPECT_EQ(command(QStringList{"cohort", "--out", out} + flags, foreignEnvironment()).status, 0);
        const Finished read = run(python, {peerScript, format, out});
        EXPECT_EQ(read["formulas"].toInt(), 0);
        const QJsonArray table = read["rows"].toArray();
        std::vector<QJsonObject> named(static_cast<std::size_t>(table.size() - 1));
        for (int row = 1; row < table.size(); ++row) {
            for (int column = 0; column < table[0].toArray().size(); ++column) {
                named[static_cast<std::size_t>(row - 1)][table[0][column].toString()] = table[row][column];
            }
        }
        return named;
    }
};

QStringList actionsOf(const Finished& finished)
{
    QStringList actions;
    for (const auto& row : finished["rows"].toArray()) {
        actions << row.toObject()["action"].toString();
    }
    return actions;
}

} // namespace

TEST_F(ListImports, APreviewStoresNothingAndDuplicatesAreFound)
{
    const QString file = writeFile(folder.filePath("list.csv"),
                                   "ID;Nazwisko;Imię;Data urodzenia\n1;Kot;Jan;1.02.1970\n1;Kot;Jan;1.02.1970\n"
                                   "2;KOT;Jan;1.02.1970\n100;Lis;Ewa;2.06.1984\n3;Żółć;Ewa;5.05.1999\n");
    const QStringList expected{"stored", "already-stored", "refused", "refused", "stored"};
    EXPECT_EQ(actionsOf(command({"import", file, "--preview"})), expected);
    EXPECT_EQ(clinic.patientCount(), 1);
    const Finished stored = command({"import", file});
    EXPECT_EQ(actionsOf(stored), expected);
    EXPECT_EQ(stored.status, 1);
    EXPECT_THAT(stored.err, Says("list.csv, line 4"));
    EXPECT_EQ(clinic.findPatients("3").at(0).familyName, "Żółć");
}

TEST_F(ListImports, ADiaryBecomesHomeTestsOnce)
{
    const QString file =
        writeFile(folder.filePath("diary.csv"),
                  "Date,Time,PEF,FEV1\n03/04/2024,8:00,420,3.1\n03/04/2024,9:00,420,3.1\n04/04/2024,,450,\n");
    EXPECT_THAT(command({"import", file, "--patient", "100"}).err, Says("--date-order"));
    const auto importFor = [&](const QString& id) {
        return actionsOf(command({"import", file, "--patient", id, "--date-order", "dmy"}));
    };
    EXPECT_EQ(importFor("100"), QStringList(3, "stored"));
    EXPECT_EQ(importFor("100"), QStringList(3, "already-stored"));
    EXPECT_EQ(importFor(addPatient("200").id), QStringList(3, "stored"));
    const TestEntry first = clinic.testsOf(patient.id).back();
    EXPECT_EQ(first.test.takenAt.toIso(), "2024-04-03T08:00:00");
    EXPECT_TRUE(first.test.atHome);
    EXPECT_EQ(first.summary.stages.pre.best[Index::Pef], 7.0);

    const List named = readList("ID,Born,Date,PEF\n100,1984-06-01,2024-05-01,400\n100,1984-06-02,2024-05-02,400\n");
    const std::vector<RowOutcome> outcomes = ListImport(clinic).run(named, {}, BatchMode::Store);
    EXPECT_EQ(outcomes.at(0).action, RowAction::Stored);
    EXPECT_EQ(outcomes.at(1).action, RowAction::Unassigned);
}

TEST_F(Cohorts, NamesStayTextAndNumbersNumbers)
{
    take(curves({0.5}), addPatient("007", "<r>_x0041_</r>", "@x").id);
    const std::vector<QJsonObject> book = rows("xlsx");
    ASSERT_EQ(book.size(), 2U);
    EXPECT_EQ(book[0]["patient_identifier"].toString() + book[0]["family_name"].toString(), "007<r>_x0041_</r>");
    EXPECT_EQ(book[1]["family_name"].toString() + book[1]["given_name"].toString(), awkwardName + "=1+1");
    EXPECT_NEAR(book[1]["fvc_l_post"].toDouble(), 4.84, 0.002);
    EXPECT_NEAR(book[1]["fvc_z"].toDouble(), (4.4 - 4.988) / 0.61, 0.005);
    const QJsonObject row = rows("csv").at(1);
    EXPECT_EQ(row["family_name"].toString() + row["given_name"].toString(), awkwardName + "'=1+1");
    EXPECT_EQ(row["fvc_z"].toString().toDouble(), book[1]["fvc_z"].toDouble());
}

TEST_F(Cohorts, PseudonymsHoldWithinAStudyAndGiveNothingAway)
{
    take(curves({0.5}, {2024, 6, 11}), patient.id);
    clinic.setWithdrawn(take(curves({0.6}), patient.id).test.id, true, "practice");
    take(curves({0.7}));
    const std::vector<QJsonObject> first = rows("csv", {"--pseudonyms", "ASTHMA"});
    ASSERT_EQ(first.size(), 2U);
    EXPECT_EQ(first[1]["day"], "10");
    const QByteArray bytes = readAll(folder.filePath("cohort.csv"));
    for (const QString& secret :
         {QString("Brien"), patient.id.right(12), testId.right(12), QString("1984"), QString("2024-")}) {
        EXPECT_FALSE(bytes.contains(secret.toUtf8())) << secret.toStdString();
    }
    EXPECT_EQ(rows("xlsx", {"--pseudonyms", "asthma", "--from", "2024-06-05"}).at(0)["pseudonym"],
              first[0]["pseudonym"]);
    EXPECT_NE(rows("csv", {"--pseudonyms", "COPD"}).at(0)["pseudonym"], first[0]["pseudonym"]);
}

TEST_F(ListImports, AChosenPatientGetsNobodyElsesRows)
{
    const Patient lis = addPatient("1", "Lis", "Jan");
    const List list =
        readList("ID,Name,Date,PEF\n1,Jan Lis,2024-05-01,400\n3,,2024-05-02,400\n,Bob Jones,2024-05-03,400\n");
    std::vector<RowAction> actions;
    for (const RowOutcome& outcome : ListImport(clinic).run(list, lis.id, BatchMode::Store)) {
        actions.push_back(outcome.action);
    }
    EXPECT_EQ(actions, (std::vector{RowAction::Stored, RowAction::Unassigned, RowAction::Unassigned}));
}

TEST_F(ListImports, AnyIdentifierMatchesAndAnotherIssuersNeedsTheWholeName)
{
    const Patient lis = addPatient("1", "Lis", "Jan");
    const auto ownerOf = [&](const QString& family, const QList<Identifier>& identifiers, double size) {
        pulmo::Test test = curves({size});
        test.claimed = {
            .familyName = family, .givenName = "Jan", .birthDate = lis.birthDate, .identifiers = identifiers};
        return take(test).test.patientId;
    };
    EXPECT_EQ(ownerOf("Kot", {{"LAB", "998"}, {"clinic", "1"}}, 0.5), lis.id);
    EXPECT_EQ(ownerOf("Lis", {{"LAB", "1"}}, 0.6), lis.id);
    EXPECT_EQ(ownerOf("Kot", {{"LAB", "1"}}, 0.7), "");
}

TEST_F(Cohorts, StaleResultsAreWorkedOutAnewAndGiveTheSameRows)
{
    take(curves({0.5}, {2023, 1, 1}), patient.id);
    const std::vector<QJsonObject> fresh = rows("csv");
    Database(path, Opening::Existing).run("DELETE FROM summaries");
    EXPECT_EQ(rows("csv"), fresh);
    EXPECT_EQ(fresh.at(0)["taken_at"], "2023-01-01");
}

TEST_F(Cohorts, ATestWithAnothersSexAndHeightHasNoPredictions)
{
    clinic.assign(take(NddExport().read()).test.id, patient.id, "mix-up");
    const QJsonObject row = rows("csv").at(0);
    EXPECT_NEAR(row["fvc_l"].toString().toDouble(), 4.4, 0.005);
    EXPECT_EQ(row["fvc_z"].toString() + row["fvc_percent"].toString(), "");
}
