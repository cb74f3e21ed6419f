#include "tests/support/Fixtures.h"
#include "tests/support/Programs.h"

#include <QJsonArray>
#include <QProcess>
#include <QTemporaryDir>
#include <QThread>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class CommandLine : public testing::Test {
protected:
    QString file(const QString& name, const QByteArray& bytes) { return writeFile(folder.filePath(name), bytes); }
    QString blow(double scale) { return file(QString("blow %1.csv").arg(scale), csvOf(textbookBlow(scale))); }
    Finished stored(const QStringList& arguments)
    {
        return pulmoCommand(QStringList{"--archive", archive, "--json"} + arguments);
    }
    QJsonArray tests() { return stored({"list", "tests"})["tests"].toArray(); }

    QTemporaryDir folder;
    QString archive = folder.filePath("clinic.sqlite");
};

} // namespace

TEST_F(CommandLine, SpiroGivesEveryPromisedKeyUnderAnyLocale)
{
    const Finished result =
        pulmoCommand({"spiro", blow(0.98), blow(1), blow(0.99), "--json"}, {"LC_ALL=pl_PL.UTF-8", "TZ=Asia/Tokyo"});
    ASSERT_EQ(result.status, 0) << result.err.toStdString();
    for (const char* key : {"fvc_l", "fev1_l", "fev6_l", "fev1_fvc", "pef_l_s", "fef25_l_s", "fef50_l_s", "fef75_l_s",
                            "fef25_75_l_s", "bev_l", "fet_s"}) {
        EXPECT_TRUE(result["best"][key].isDouble() && result["trials"][2][key].isDouble()) << key;
    }
    EXPECT_TRUE(result["best"]["fivc_l"].isNull() && result["best"]["pif_l_s"].isNull());
    EXPECT_NEAR(result["trials"][0]["fvc_l"].toDouble(), 4.4 * 0.98, 0.001);
    EXPECT_NEAR(result["best"]["fev1_l"].toDouble(), textbook::fev1L, 0.001);
    EXPECT_EQ(result["grade"]["fev1"].toString() + result["grade"]["fvc"].toString(), "AA");
    EXPECT_THAT(result["warnings"][0].toString(), Says("no reference values without: sex, age, height"));
}

TEST_F(CommandLine, SpiroComparesPreAndPostAndPrintsWithNoDisplay)
{
    const QString pdf = folder.filePath("out");
    const Finished result = pulmoCommand({"spiro", blow(0.5), "--post", blow(0.7), "--sex", "M", "--age", "40",
                                          "--height", "180", "--reference", "ecsc1993", "--pdf", pdf, "--json"});
    EXPECT_NEAR(result["best"]["fvc_l"].toDouble(), 2.2, 0.001);
    EXPECT_NEAR(result["bronchodilator_response"]["fvc"]["percent_of_predicted"].toDouble(), 100 * 0.88 / 4.988, 0.01);
    EXPECT_NEAR(result["reference"]["fvc"]["z"].toDouble(), (2.2 - 4.988) / 0.61, 0.001);
    EXPECT_THAT(pdfText(pdf), Says("Bronchodilator response: significant"));
}

TEST_F(CommandLine, APoorTestIsAResult)
{
    const QString slow = file("slow.csv", csvOf(simulateBlow({.lungs = {4, 3, 8}, .fault = Fault::SlowStart})));
    const Finished result = pulmoCommand({"spiro", slow, "--mef"});
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.out, Says("Slow start"));
    EXPECT_THAT(result.out, Says("FVC grade F"));
    EXPECT_THAT(pulmoCommand({"spiro", blow(1), "--mef"}).out.simplified(), Says("MEF75 (L/s) 6.60"));
}

TEST_F(CommandLine, AWrongCallIsTwoAndARefusedFileIsOne)
{
    const QString good = blow(1);
    for (const QStringList& call : std::vector<QStringList>{{},
                                                            {"dance"},
                                                            {"spiro"},
                                                            {"spiro", good, "--nope"},
                                                            {"spiro", good, "--height", "1.75"},
                                                            {"spiro", good, "--ethnicity", "martian"},
                                                            {"spiro", good, "--reference", "gli2012"},
                                                            {"spiro", good, "--temperature", "20"},
                                                            {"spiro", good, "--pdf", good},
                                                            {"list", "cats"},
                                                            {"export", "--test", "x"}}) {
        const Finished result = pulmoCommand(call);
        EXPECT_EQ(result.status, 2) << call.join(' ').toStdString();
        EXPECT_TRUE(result.out.isEmpty() && !result.err.isEmpty());
    }
    const QString bare = file("bare.csv", readAll(good).replace("flow_l_s", "flow"));
    const Finished refused = pulmoCommand({"spiro", good, bare, "--json"});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, Says("bare.csv: the column \"flow\" has no unit. Give it with --unit"));
    EXPECT_EQ(pulmoCommand({"spiro", bare, "--unit", "L/s"}).status, 0);
    EXPECT_EQ(stored({"list", "tests"}).status, 1);
    EXPECT_FALSE(QFile::exists(archive));
}

TEST_F(CommandLine, PredictFillsWhatItCanAndSaysWhyNotTheRest)
{
    const QString table = file(
        "people.csv", "id;sex;age_years;height_cm;fvc_l\n=1+1;male;40;180;4,378\nb;male;80;180;3\nc;male;40;180;\n");
    const Finished result = pulmoCommand({"predict", table, "--reference", "ecsc1993"});
    const std::vector<Record> rows = recordsOf(result.out);
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_EQ(result.status, 0);
    EXPECT_EQ(rows[0]["id"], "'=1+1");
    EXPECT_NEAR(rows[0]["fvc_predicted"].toDouble(), 4.988, 1e-9);
    EXPECT_NEAR(rows[0]["fvc_lln"].toDouble(), 3.98455, 1e-9);
    EXPECT_NEAR(rows[0]["fvc_z"].toDouble(), -1, 1e-9);
    EXPECT_NEAR(rows[0]["fvc_percent"].toDouble(), 87.7706, 1e-4);
    EXPECT_EQ(rows[1]["fvc_predicted"] + rows[2]["fvc_z"], "");
    EXPECT_THAT(result.err, Says("people.csv, line 3: ECSC 1993 covers an age of 18 to 70"));

    const Finished unknown =
        pulmoCommand({"predict", file("g.csv", "sex,age,height,ethnicity,fvc\nf,40,160,martian,3\n"), "--reference",
                      "gli2012", "--ethnicity", "caucasian"});
    EXPECT_EQ(recordsOf(unknown.out).at(0)["fvc_predicted"], "");
    EXPECT_THAT(unknown.err, Says("\"martian\" is not a known group"));
}

TEST_F(CommandLine, ImportsListsAndExports)
{
    ASSERT_EQ(stored({"demo", "--patients", "2", "--tests-each", "2"}).status, 0);
    EXPECT_EQ(stored({"import", file("e.xml", NddExport().xml().toUtf8())}).status, 0);
    const Finished joined =
        stored({"import", "--patient", "p-100", "--one-test", "--date", "2025-01-02", blow(0.8), blow(0.79)});
    EXPECT_EQ(stored({"import", blow(0.6), file("renamed.txt", csvOf(textbookBlow(0.6)))}).status, 0);
    EXPECT_EQ(stored({"list", "patients"})["patients"].toArray().size(), 3);
    EXPECT_EQ(tests().size(), 7);
    const QJsonValue newest = stored({"list", "tests", "--patient", "P-100"})["tests"][0];
    EXPECT_EQ(newest["id"], joined["tests"][0]["id"]);
    EXPECT_EQ(newest["kind"].toString(), "spirometry");
    EXPECT_EQ(newest["trial_count"].toInt(), 2);

    const QString out = folder.filePath("out");
    EXPECT_EQ(stored({"export", "--test", newest["id"].toString(), "--format", "pdf", "--out", out}).status, 0);
    EXPECT_THAT(pdfText(out), Says("15 Mar 2024"));
    EXPECT_EQ(stored({"export", "--test", newest["id"].toString(), "--format", "csv", "--out", out}).status, 0);
    EXPECT_NEAR(recordsOf(readAll(out)).at(0)["fvc_l"].toDouble(), 3.52, 0.001);
    EXPECT_EQ(stored({"export", "--test", "none", "--format", "csv", "--out", out}).status, 1);
    EXPECT_TRUE(stored({"archive", "check"})["ok"].toBool());
}

TEST_F(CommandLine, BadFilesLeaveTheArchiveUnchangedAndDoNotStopABatch)
{
    stored({"import", blow(1)});
    const QByteArray before = readAll(archive);
    const QByteArray csv = csvOf(textbookBlow(0.5));
    const QStringList bad{file("in/empty.csv", ""), file("in/cut.csv", csv.left(csv.indexOf("\n2.000") + 3)),
                          file("in/cut.xml", NddExport().xml().toUtf8().left(9000)),
                          file("in/words.csv", QByteArray(csv).replace("4.000000", "four"))};
    const Finished refused = stored(QStringList{"import"} + bad);
    EXPECT_EQ(refused.status, 1);
    EXPECT_EQ(refused["refused"].toArray().size(), 4);
    EXPECT_THAT(refused.err, Says("words.csv, line 12: \"four\""));
    EXPECT_EQ(stored({"import", "--one-test", blow(0.7), bad[0]}).status, 1);
    EXPECT_EQ(readAll(archive), before);

    file("in/deeper/good.CSV", csv);
    EXPECT_EQ(stored({"import", folder.filePath("in")}).status, 1);
    EXPECT_EQ(tests().size(), 2);
}

TEST_F(CommandLine, AnImportKilledAtAnyMomentLeavesWholeTestsOnly)
{
    constexpr int fileCount = 60;
    for (int i = 0; i < fileCount; ++i) {
        const NddExport one{.id = QString::number(i),
                            .lastName = QString("Name%1x").arg(i),
                            .testDate = QString("2024-03-15T09:%1:00").arg(i, 2, 10, QChar('0'))};
        file(QString("in/%1.xml").arg(i), one.xml().toUtf8());
    }
    const QStringList call{"import", "--archive", archive, folder.filePath("in")};
    int interrupted = 0;
    // The first rounds strike while the archive is being made; the later ones after a newly stored test.
    for (int round = 0; round < 20; ++round) {
        QProcess import;
        import.start(PULMO_BIN_DIR "/pulmo", call);
        ASSERT_TRUE(import.waitForStarted());
        while (!QFile::exists(archive) && !import.waitForFinished(0)) {
            QThread::usleep(50);
        }
        while (round >= 5 && import.waitForReadyRead() && !import.readAll().contains("New test")) {
        }
        QThread::usleep(round % 5 * 700UL + round * 90UL);
        import.kill();
        import.waitForFinished();

        const Finished check = stored({"archive", "check"});
        ASSERT_EQ(check.status, 0) << check.err.toStdString();
        EXPECT_EQ(check["trial_count"].toInt(), 3 * check["test_count"].toInt());
        EXPECT_EQ(check["patient_count"], check["test_count"]);
        interrupted += check["test_count"].toInt() < fileCount ? 1 : 0;
    }
    EXPECT_GT(interrupted, 0);
    EXPECT_EQ(pulmoCommand(call).status, 0);
    EXPECT_EQ(tests().size(), fileCount);
}

TEST_F(CommandLine, ImportsAtOnceStoreATestOnce)
{
    const QStringList call{"import", "--archive", archive, file("e.xml", NddExport().xml().toUtf8())};
    std::array<QProcess, 4> imports;
    for (QProcess& import : imports) {
        import.start(PULMO_BIN_DIR "/pulmo", call);
    }
    for (QProcess& import : imports) {
        ASSERT_TRUE(import.waitForFinished());
        EXPECT_EQ(import.exitCode(), 0) << import.readAllStandardError().toStdString();
    }
    EXPECT_EQ(tests().size(), 1);
}

TEST_F(CommandLine, TheShippedSamplesAreMarkedAsSimulated)
{
    const QString samples = PULMO_SOURCE_DIR "/resources/samples/";
    const Finished result =
        pulmoCommand({"spiro", samples + "pre-1.csv", samples + "pre-2.csv", samples + "pre-3.csv", "--json"});
    EXPECT_TRUE(result["simulated"].toBool());
    EXPECT_EQ(result["grade"]["fev1"].toString(), "A");
}

TEST_F(CommandLine, ListsTheFileFormatsWithoutAnArchive)
{
    const Finished listed = stored({"list", "formats"});
    ASSERT_EQ(listed.status, 0);
    QMap<QString, QJsonObject> formats;
    for (const auto& format : listed["formats"].toArray()) {
        formats[format.toObject()["key"].toString()] = format.toObject();
    }
    const QJsonObject sound{{"key", "sound"},
                            {"name", "Sound of a blow"},
                            {"suffixes", QJsonArray{"wav", "flac", "m4a", "aac", "ogg", "oga", "opus", "webm", "mp3"}},
                            {"size_limit_bytes", 64 * 1024 * 1024}};
    EXPECT_TRUE(formats.value("sound") == sound);
    EXPECT_TRUE(formats.contains("ndd-xml"));
    EXPECT_FALSE(formats.contains("other-xml"));
    EXPECT_THAT(pulmoCommand({"list", "formats"}).out, Says("wav, flac"));
    EXPECT_EQ(stored({"list", "formats", "--search", "ndd"}).status, 2);

    const QJsonObject station{{"key", "station"},
                              {"name", "Occlusion station"},
                              {"kinds", QJsonArray{"interrupter"}},
                              {"transports", QJsonArray{"serial", "bluetooth", "tcp"}},
                              {"baud_rate", 460800}};
    EXPECT_TRUE(stored({"list", "devices"})["devices"].toArray().contains(station));
    EXPECT_THAT(pulmoCommand({"list", "devices"}).out, Says("Vitalograph"));
    EXPECT_FALSE(QFile::exists(archive));
}
