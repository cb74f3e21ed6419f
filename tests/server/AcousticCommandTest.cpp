#include "tests/server/ServerFixture.h"

#include <QDir>

using namespace pulmo;
using namespace pulmo::test;

namespace {

using AcousticCommand = ServerFixture;

} // namespace

TEST_F(AcousticCommand, GivesAMarkedRatioAndKeepsTheSoundAsItCame)
{
    const QString blow = writeFile(folder.filePath("post.wav"), blowSound(0.86, 1));
    const Finished analysed = command({"acoustic", blow, "--pdf", folder.filePath("a.pdf")});
    EXPECT_NEAR(analysed["fev1_fvc"].toDouble(), 0.86, 0.04);
    EXPECT_THAT(analysed["warnings"][0].toString(), Says("Experimental"));
    EXPECT_THAT(pdfText(folder.filePath("a.pdf")),
                testing::AllOf(Says("Experimental"), Says("hide obstruction"), testing::Not(Says("(L"))));
    const Finished silent = command(
        {"acoustic", writeFile(folder.filePath("silent.wav"), encodeWav({16000, std::vector<float>(64000)}, false))});
    EXPECT_EQ(silent.status, 1);
    EXPECT_THAT(silent.err, Says("no blow"));
    EXPECT_THAT(command({"spiro", blow}).err, Says("holds a sound"));

    addPatient();
    const QString id = command({"import", "--patient", "100", blow})["tests"][0]["id"].toString();
    EXPECT_EQ(command({"import", "--patient", "100", blow})["tests"][0]["action"], "already-stored");
    EXPECT_EQ(command({"list", "tests"})["tests"][0]["kind"], "acoustic");
    EXPECT_TRUE(command({"list", "tests"})["tests"][0]["best"]["fev1_fvc"].isNull());
    command({"export", "--test", id, "--format", "file", "--out", folder.filePath("back.wav")});
    EXPECT_EQ(readAll(folder.filePath("back.wav")), readAll(blow));
    const QString curve = writeFile(folder.filePath("blow.csv"), csvOf(textbookBlow()));
    EXPECT_EQ(command({"import", "--patient", "100", "--add-to", id, curve}).status, 1);
}

TEST_F(AcousticCommand, SaysThatASoundWasCompressedWithLoss)
{
    const QString blow = PULMO_SOURCE_DIR "/tests/fuzz/sounds/blow.m4a";
    const Finished analysed = command({"acoustic", blow, "--pdf", folder.filePath("a.pdf")});
    EXPECT_EQ(analysed.err, "");
    EXPECT_THAT(analysed["warnings"].toVariant().toStringList(), testing::Contains(Says("with loss (AAC)")));
    EXPECT_THAT(pdfText(folder.filePath("a.pdf")), Says("with loss (AAC)"));
    EXPECT_THAT(pulmoCommand({"acoustic", blow}).out, Says("with loss (AAC)"));

    addPatient();
    const QString id = command({"import", "--patient", "100", blow})["tests"][0]["id"].toString();
    command({"export", "--test", id, "--format", "file", "--out", folder.filePath("back.m4a")});
    EXPECT_EQ(readAll(folder.filePath("back.m4a")), readAll(blow));
}
