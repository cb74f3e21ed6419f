#include "tests/support/Fixtures.h"
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::test;

TEST(ModelCommand, GivesTheParametersAndPutsThemOnTheReport)
{
    const QTemporaryDir folder;
    const QStringList call{"spiro",    writeFile(folder.filePath("a.csv"), csvOf(textbookBlow())),
                           "--sex",    "male",
                           "--age",    "25",
                           "--height", "195",
                           "--json"};
    EXPECT_TRUE(pulmoCommand(call)["model"].isUndefined());
    const QJsonValue model = pulmoCommand(call + QStringList{"--model", "--pdf", folder.filePath("a.pdf")})["model"];
    EXPECT_NEAR(model["A_in"].toDouble(), 0.75 * 8, 0.01);
    EXPECT_NEAR(model["omega"].toDouble(), 2 * 6 / textbook::fvcL, 0.01);
    EXPECT_NEAR(model["B_out2"].toDouble(), 1 / 0.5, 0.05);
    EXPECT_NEAR(model["reference"]["B_out2"].toDouble(), 2.08105, 0.002);
    EXPECT_NEAR(pulmoCommand(call + QStringList{"--model-mode", "paper"})["model"]["reference"]["B_out2"].toDouble(),
                1.94, 0.005);
    EXPECT_THAT(pdfText(folder.filePath("a.pdf")),
                testing::AllOf(Says("Spirometry model"), Says("Research aid"), Says("Obstructive")));
}

TEST(EcgCommand, FindsBeatsTrainsAndClassifies)
{
    REQUIRE_SHARED()
    const Finished beats = pulmoCommand({"ecg", "beats", sharedPath("ecg/mitdb/100.hea"), "--lead", "1", "--json"});
    EXPECT_EQ(beats["samples"].toArray().size(), 2273);
    EXPECT_NEAR(beats["samples"][0].toInt(), 77, 2);
    EXPECT_THAT(pulmoCommand({"ecg", "beats", sharedPath("ecg/mitdb/100"), "--lead", "3"}).err, Says("it has 2"));

    const QTemporaryDir folder;
    const QString copy = writeFile(folder.filePath("a.csv"), readAll(sharedPath("ecg/formats/E07500_mv.csv")));
    EXPECT_EQ(pulmoCommand({"ecg", "beats", copy, "--pdf", copy}).status, 2);
    const QString model = folder.filePath("model.json");
    const Finished trained = pulmoCommand(
        {"ecg", "train", sharedPath("ecg/ptbxl/labels.csv"), "--out", model, "--method", "paper", "--json"});
    ASSERT_EQ(trained.status, 0) << trained.err.toStdString();
    EXPECT_GE(trained["macro_auc"].toDouble(), 0.77);
    EXPECT_NEAR(trained["largest_group_rate"].toDouble(), 150.0 / 395, 1e-9);

    const Finished verdicts =
        pulmoCommand({"ecg", "classify", "--model", model, sharedPath("ecg/formats/E07500.hea"),
                      sharedPath("ecg/formats/E07500_uv_semicolon.csv"), sharedPath("ecg/formats/100_3chan.hea"),
                      folder.filePath("none"), "--json"});
    const QJsonValue records = verdicts["records"];
    EXPECT_EQ(verdicts.status, 1);
    EXPECT_EQ(records[0]["leads"].toArray().size(), 12);
    EXPECT_NEAR(records[0]["posteriors"]["NORM"].toDouble(-1), records[1]["posteriors"]["NORM"].toDouble(), 1e-9);
    EXPECT_THAT(QString(QJsonDocument(records[2].toObject()).toJson()), Says("Missing leads: V1, V2, V3, V4, V5, V6"));
    EXPECT_THAT(records[3]["error"].toString(), Says("cannot be opened"));
}
