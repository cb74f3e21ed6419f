#include "tests/support/Fixtures.h"
#include "tests/support/Programs.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::test;

TEST(EcgCommand, MeasuresWhatItCanAndNamesWhatItCannot)
{
    REQUIRE_SHARED();
    const QTemporaryDir folder;
    const QString fibrillating = sharedPath("ecg/intervals/ludb_051.hea");
    const Finished measured = pulmoCommand(
        {"ecg", "measure", sharedPath("ecg/exports/muse.xml"), fibrillating, folder.filePath("none"), "--json"});
    EXPECT_EQ(measured.status, 1);
    const QJsonValue records = measured["records"];
    for (const auto& [key, theirs] : {std::pair{"pr_ms", 138}, {"qrs_ms", 96}, {"qt_ms", 452}, {"axis_deg", 20}}) {
        EXPECT_EQ(records[0]["machine"][key].toInt(), theirs);
        EXPECT_NEAR(records[0][key].toDouble(-999), theirs, 25) << key;
    }
    EXPECT_TRUE(records[1]["pr_ms"].isNull());
    EXPECT_EQ(records[1]["cannot_measure"]["pr_ms"].toString(), "no-p-wave");
    EXPECT_TRUE(records[2]["qtc_ms"].isNull());
    EXPECT_THAT(records[2]["error"].toString(), Says("cannot be opened"));

    const QString pdf = folder.filePath("a.pdf");
    EXPECT_THAT(pulmoCommand({"ecg", "measure", fibrillating, "--pdf", pdf}).out, Says("Cannot measure PR"));
    EXPECT_THAT(pdfText(pdf), Says("QRS onset"));
    EXPECT_EQ(pulmoCommand({"ecg", "measure", fibrillating, fibrillating, "--pdf", pdf}).status, 2);
}

TEST(MvvCommand, TakesTriesAloneAndRefusesABlow)
{
    const QTemporaryDir folder;
    const QString breathing = writeFile(folder.filePath("a.csv"), csvOf(simulateMvv(120)));
    const Finished alone = pulmoCommand({"spiro", "--mvv", breathing, "--pdf", folder.filePath("a.pdf"), "--json"});
    ASSERT_EQ(alone.status, 0) << alone.err.toStdString();
    EXPECT_NEAR(alone["best"]["mvv_l_min"].toDouble(), 120, 1);
    EXPECT_EQ(alone["trials"][0]["mvv_quality"].toString(), "acceptable");
    EXPECT_THAT(pdfText(folder.filePath("a.pdf")), Says("MVV (L/min) 120"));
    const QString blow = writeFile(folder.filePath("b.csv"), csvOf(textbookBlow()));
    EXPECT_THAT(pulmoCommand({"spiro", "--mvv", blow}).err, Says("no run of fast breaths"));
}
