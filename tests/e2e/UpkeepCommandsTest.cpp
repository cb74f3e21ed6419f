#include "core/clinic/access/Authenticator.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Programs.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class UpkeepCommands : public testing::Test {
protected:
    Finished call(const QStringList& arguments, const QString& input = {}) const
    {
        return run("bash", QStringList{"-c", R"(exec "${@:2}" <<<"$1")", "-", input, QString(PULMO_BIN_DIR) + "/pulmo",
                                       "--json", "--archive", archive} +
                               arguments);
    }

    QTemporaryDir folder;
    QString archive = folder.filePath("a.sqlite");
};

} // namespace

TEST_F(UpkeepCommands, ALockedOutAdministratorGetsBackIn)
{
    EXPECT_EQ(call({"accounts", "add", "anna"}, "short").status, 1);
    EXPECT_EQ(call({"accounts", "add", "anna", "--name", "Anna Lis"}, "forgotten password")["accounts"][0]["roles"]
                  .toArray()
                  .size(),
              3);
    EXPECT_EQ(call({"accounts", "add", "ben", "--roles", "boss"}, "another password").status, 2);
    EXPECT_EQ(call({"accounts", "password", "anna"}, "").status, 1);
    EXPECT_EQ(call({"accounts", "password", "anna"}, "a new long password").status, 0);
    EXPECT_NO_THROW(Authenticator(archive, Opening::Existing).signIn("anna", "a new long password"));
    const Finished trail = call({"audit", "--action", "account", "--pdf", folder.filePath("audit.pdf")});
    EXPECT_EQ(trail["entries"][0]["actor"].toString(), "system:" + run("id", {"-un"}).out.trimmed());
    EXPECT_THAT(pdfText(folder.filePath("audit.pdf")), testing::AllOf(Says("Audit trail"), Says("Anna Lis (anna)")));
}

TEST_F(UpkeepCommands, TheDemoHasEveryKindOfAlertAndSurvivesABackup)
{
    ASSERT_EQ(call({"demo"}).status, 0);
    QSet<QString> kinds;
    const QJsonArray alerts = call({"alerts"})["alerts"].toArray();
    for (const auto& alert : alerts) {
        kinds << alert[u"kind"].toString();
    }
    EXPECT_EQ(kinds, (QSet<QString>{"single-fall", "sustained-fall", "missed-tests", "poor-technique", "possible-clad",
                                    "progressive-decline"}));
    const QJsonArray ofCastillo = call({"alerts", "--patient", "DEMO-0004"})["alerts"].toArray();
    EXPECT_TRUE(std::any_of(ofCastillo.begin(), ofCastillo.end(), [](const QJsonValue& alert) {
        return alert[u"kind"] == "progressive-decline" && alert[u"index"] == "fvc" && alert[u"ended"] == false;
    }));
    EXPECT_EQ(alerts[0][u"urgency"], "today");
    EXPECT_GE(call({"alerts", "--patient", "DEMO-0013"})["transplant"]["clad_stage"].toInt(), 1);
    EXPECT_EQ(call({"patient", "report", "DEMO-0012", "--out", folder.filePath("report")}).status, 0);
    EXPECT_THAT(pdfText(folder.filePath("report")),
                testing::AllOf(Says("Monitoring report"), Says("Simulated data"), Says("excessive by GINA")));

    EXPECT_EQ(call({"archive", "backup", folder.filePath("b"), "--encrypt"}, "a long passphrase")["ok"], true);
    EXPECT_EQ(call({"patient", "erase", "DEMO-0001"}).status, 2);
    EXPECT_EQ(call({"patient", "erase", "DEMO-0001", "--yes"})["test_count"], 6 + 4) << "visits and phone tests";
    const QByteArray tests = call({"list", "tests"}).out;
    EXPECT_EQ(call({"archive", "restore", folder.filePath("b")}, "not the passphrase").status, 1);
    EXPECT_EQ(call({"archive", "restore", folder.filePath("b")}, "a long passphrase").status, 0);
    EXPECT_TRUE(call({"list", "tests"}).out == tests) << "the erasure is carried over";
    EXPECT_EQ(call({"archive", "check"})["ok"], true);
}
