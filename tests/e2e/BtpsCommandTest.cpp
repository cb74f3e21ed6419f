#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

#include <QJsonArray>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class BtpsCommand : public ClinicFixture {
protected:
    QString curve(double scale, const QByteArray& comments = {})
    {
        return writeFile(folder.filePath(QString("%1.csv").arg(scale)), comments + csvOf(textbookBlow(scale)));
    }
    Finished call(const QStringList& arguments) const
    {
        return pulmoCommand(QStringList{"--archive", path, "--json"} + arguments);
    }
};

} // namespace

TEST_F(BtpsCommand, SpiroAppliesAndStatesBothFactors)
{
    const QStringList room{"spiro",      curve(1), "--temperature", "20", "--pressure", "96.59",
                           "--humidity", "50",     "--json"};
    const QString pdf = folder.filePath("report.pdf");
    const Finished usual = pulmoCommand(room + QStringList{"--pdf", pdf});
    EXPECT_NEAR(usual["best"]["fvc_l"].toDouble(), 4.4 * 1.020, 0.004);
    EXPECT_NEAR(usual["trials"][0]["btps"]["inspiration_factor"].toDouble(), 1.118, 0.0006);
    EXPECT_THAT(usual["btps_applied"].toString(), Says("gas at 34.0 °C"));
    EXPECT_THAT(pdfText(pdf), Says("expiration × 1.020"));
    EXPECT_NEAR(pulmoCommand(room + QStringList{"--expired-temperature", "37"})["best"]["fvc_l"].toDouble(), 4.4,
                0.004);
    EXPECT_EQ(pulmoCommand(room + QStringList{"--expired-temperature", "93"}).status, 2);
    EXPECT_NE(pulmoCommand({"spiro", curve(1), "--expired-temperature", "30"}).status, 0);
}

TEST_F(BtpsCommand, ShowsACorrectionBeforeItMakesIt)
{
    const QString patient = addPatient().id;
    const QByteArray old = "# Temperature: 20 C\n# Pressure: 101.3 kPa\n# Expired gas: as the room\n# BTPS: no\n";
    ASSERT_EQ(call({"import", "--patient", patient, curve(1, old)}).status, 0);
    const auto fvc = [&] { return call({"list", "tests"})["tests"][0]["best"]["fvc_l"].toDouble(); };
    EXPECT_EQ(call({"btps"})["sensors"][0]["outdated"].toInt(), 1);
    EXPECT_NEAR(call({"btps", "correct", "--files"})["tests"][0]["after"]["pre"]["fvc_l"].toDouble(), 4.4 * 1.020,
                0.005);
    EXPECT_NEAR(fvc(), 4.4 * 1.102, 0.005);
    EXPECT_EQ(call({"btps", "correct", "--files", "--expired-temperature", "30", "--apply"}).status, 0);
    EXPECT_NEAR(fvc(), 4.4 * 1.045, 0.005);
    EXPECT_TRUE(call({"btps", "correct", "--files"})["tests"].toArray().isEmpty());
    EXPECT_EQ(call({"btps", "correct", "NO-SUCH"}).status, 1);
    EXPECT_EQ(call({"btps", "correct"}).status, 2);
}

TEST_F(BtpsCommand, ImportChangesASignedTestOnlyWithItsFlag)
{
    addAccount("lab", {AccountRole::Lab});
    const QString id = take(curves({1}), addPatient().id).test.id;
    Clinic(signIn("chief")).sign(id, [](const CaseFile& /*file*/) { return QByteArray("%PDF"); });
    const QStringList add{"import", "--add-to", id, curve(0.99)};
    const Finished refused = call(add);
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, Says("--change-signed"));
    EXPECT_EQ(clinic.open(id).review.trials.size(), 1U);
    EXPECT_TRUE(call(add + QStringList{"--change-signed"})["tests"][0]["changes_signed_test"].toBool());
    EXPECT_EQ(clinic.open(id).review.trials.size(), 2U);
}
