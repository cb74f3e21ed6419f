#include "devices/station/StationSession.h"
#include "tests/support/Occlusions.h"
#include "tests/support/Programs.h"

#include <QJsonArray>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class OcclusionCommands : public testing::Test {
protected:
    QString file(const QString& name, const MouthSignals& mouth) const
    {
        return writeFile(folder.filePath(name), csvOf(mouth));
    }
    Finished stored(const QStringList& arguments) const
    {
        return pulmoCommand(arguments + QStringList{"--json", "--archive", folder.filePath("a.sqlite")});
    }

    QTemporaryDir folder;
};

} // namespace

TEST_F(OcclusionCommands, RintPrintsEveryKeyAndAReport)
{
    const QString pdf = folder.filePath("report.pdf");
    const Finished done = pulmoCommand({"rint", file("a.csv", textbookOcclusion(3)),
                                        file("b.csv", simulatedRun({.artefact = Artefact::ValveLeak})), "--post",
                                        file("c.csv", simulatedRun({.anatomy = {childHeightCm}}, 2000, 2)), "--height",
                                        "110", "--age", "5", "--pdf", pdf, "--json"});
    ASSERT_EQ(done.status, 0) << done.err.toStdString();
    const QJsonValue all = done["occlusions"];
    ASSERT_EQ(all.toArray().size(), 4);
    EXPECT_TRUE(all[0]["accepted"].toBool());
    EXPECT_TRUE(all[0]["reason"].isNull());
    EXPECT_NEAR(all[0]["rint_b"].toDouble(), 3 * 0.40678, 1e-4);
    EXPECT_FALSE(all[1]["accepted"].toBool(true));
    EXPECT_THAT(all[1]["reason"].toString(), Says("the valve leaks"));
    EXPECT_NEAR(all[2]["eit_raw"].toDouble(), 0.682, 0.07);
    EXPECT_NEAR(all[2]["eit_rrs"].toDouble(), 0.834, 0.07);
    EXPECT_NEAR(all[2]["antiresonance_hz"].toDouble(), 211, 15);
    EXPECT_EQ(all[2]["eit_parameters"]["rt"]["basis"], "assumed");
    EXPECT_EQ(all[2]["impedance"][0].toObject().keys(), (QStringList{"frequency_hz", "imag", "real", "reliable"}));
    EXPECT_NEAR(done["summary"]["headline"].toDouble(), 1.2975, 1e-6);
    EXPECT_NEAR(done["summary"]["reference"]["z"].toDouble(), (std::log10(1.2975) + 0.0898) / 0.093, 1e-5);
    EXPECT_TRUE(done["summary"]["rint_a"]["sd"].isNull());
    EXPECT_TRUE(done["bronchodilator_response"]["significant"].toBool());
    for (const char* words : {"Interrupter report", "Median Rint A is 1.30", "above the upper limit", "the valve leaks",
                              "Rrs less assumed Rt", "Not reliable", "not a certified medical device", "Page 2"}) {
        EXPECT_THAT(pdfText(pdf), Says(words));
    }
}

TEST_F(OcclusionCommands, ARealShutterGivesItsRintAndNoWithheldValue)
{
    REQUIRE_SHARED();
    const QStringList input{sharedPath("occlusion/shutter/shutter_02.csv"),
                            "--pressure-unit",
                            "Pa",
                            "--flow-unit",
                            "L/s",
                            "--time-unit",
                            "s"};
    const QString pdf = folder.filePath("report.pdf");
    const Finished done = pulmoCommand(QStringList{"rint", "--pdf", pdf, "--json"} + input);
    ASSERT_EQ(done.status, 0) << done.err.toStdString();
    EXPECT_LT(errorAgainst(done["summary"]["headline"].toDouble(), 0.5748), 0.05);
    const QJsonValue first = done["occlusions"][0];
    EXPECT_EQ(first["fit_withheld"], "channel-delay");
    EXPECT_TRUE(first["impedance"].toArray().isEmpty());
    for (const char* words : {"Median Rint A is 0.5", "withheld", "Flow and pressure"}) {
        EXPECT_THAT(pdfText(pdf), Says(words));
    }

    ASSERT_EQ(stored(QStringList{"import", "--study", "S-1"} + input).status, 0);
    const QJsonValue listed = stored({"list", "tests"})["tests"][0];
    EXPECT_EQ(listed["kind"], "interrupter");
    EXPECT_LT(errorAgainst(listed["occlusions"]["rint_a"].toDouble(), 0.5748), 0.05);
    for (const char* key : {"eit_raw", "eit_rrs", "antiresonance_hz"}) {
        EXPECT_TRUE(first[key].isNull()) << key;
        EXPECT_TRUE(done["summary"][key]["median"].isNull()) << key;
        EXPECT_TRUE(listed["occlusions"][key].isNull()) << key;
    }
}

TEST_F(OcclusionCommands, ALongReportListsEveryOcclusion)
{
    MouthSignals mouth{0.0005};
    for (int copy = 0; copy < 90; ++copy) {
        const MouthSignals one = textbookOcclusion(1 + copy / 100.0);
        for (std::size_t i = 0; i < one.size(); ++i) {
            mouth.append(one.at(i));
        }
    }
    const QString pdf = folder.filePath("report.pdf");
    ASSERT_EQ(pulmoCommand({"rint", file("many.csv", mouth), "--pdf", pdf}).status, 0);
    const QString text = pdfText(pdf);
    for (int copy = 0; copy < 90; ++copy) {
        EXPECT_TRUE(text.contains(QString(" %1 %2 0.50 ").arg(copy + 1).arg(0.2 + 0.4 * copy, 0, 'f', 2))) << copy;
    }
}

TEST_F(OcclusionCommands, RintNamesTheFlagThatSettlesAFile)
{
    const QString path =
        writeFile(folder.filePath("raw.csv"), csvOf(textbookOcclusion()).replace("pressure_kpa", "ch1"));
    const Finished refused = pulmoCommand({"rint", path});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, Says("--pressure-column"));
    EXPECT_THAT(QString(pulmoCommand({"rint", path, "--pressure-column", "ch1", "--pressure-scale", "2"}).out),
                Says("0.865"));
    EXPECT_EQ(pulmoCommand({"rint", path, "--headline", "antiresonance_hz"}).status, 2);
    EXPECT_EQ(pulmoCommand({"simulate", "station"}).status, 2);
}

TEST_F(OcclusionCommands, AnExportedRunIsTheSameRunWithTheSameGaps)
{
    MouthSignals mouth = textbookOcclusion();
    std::fill_n(mouth.flow.begin() + 100, 30, NAN);
    ASSERT_EQ(stored({"import", file("a.csv", mouth), "--study", "S-1", "--height", "110"}).status, 0);
    const QJsonValue listed = stored({"list", "tests", "--patient", "S-1"})["tests"][0];
    EXPECT_EQ(listed["kind"], "interrupter");
    EXPECT_NEAR(listed["occlusions"]["rint_a"].toDouble(), 0.4325, 1e-6);

    const QString out = folder.filePath("out.csv");
    const auto exported = [&](const QStringList& more) {
        EXPECT_EQ(
            stored(QStringList{"export", "--test", listed["id"].toString(), "--format", "csv", "--out", out} + more)
                .status,
            0);
        return readAll(out);
    };
    const std::vector<Record> results = recordsOf(exported({}).mid(3));
    EXPECT_EQ(results.at(1)["row"], "median");
    EXPECT_NEAR(results.at(1)["rint_d"].toDouble(), 0.4025, 1e-6);
    EXPECT_EQ(recordsOf(exported({"--spectra"})).size(), 116U);
    EXPECT_TRUE(exported({"--trial", "1"}).contains("\n0.05,0.02,,\n"));
    EXPECT_EQ(stored({"import", out, "--study", "S-1"})["tests"][0]["action"], "already-stored");
}

TEST_F(OcclusionCommands, TheDriverOutlivesASimulatorThatIsKilled)
{
    const QString link = folder.filePath("station");
    QProcess simulator;
    const auto launch = [&] {
        simulator.start(PULMO_BIN_DIR "/pulmo", {"simulate", "station", "--link", link, "--subject", "child"});
    };
    station::Session session({link}, 2000);
    std::vector<pulmo::Test> finished;
    const auto waitFor = [&](const std::function<bool(const station::DriverStatus&)>& condition) {
        return QTest::qWaitFor(
            [&] {
                station::Session::News news = session.look();
                std::ranges::move(news.finished, std::back_inserter(finished));
                return condition(news.status);
            },
            60'000);
    };
    launch();
    ASSERT_TRUE(waitFor([](const auto& status) { return status.link == station::LinkState::Streaming; }));
    session.command(
        [](station::Driver& driver) { driver.start({.intervalUs = 2000, .firstBreath = 1, .breaths = 2}); });
    ASSERT_TRUE(waitFor([](const auto& status) { return status.trains == 1 && !status.isClosed; }));
    simulator.kill();
    simulator.waitForFinished();
    ASSERT_TRUE(waitFor([](const auto& status) { return status.link == station::LinkState::Searching; }));
    launch();
    ASSERT_TRUE(waitFor([&](const auto&) { return !finished.empty(); }));
    const MouthSignals& mouth = finished[0].trials.at(0).mouth();
    EXPECT_FALSE(mouth.gaps().empty());
    const std::vector<Occlusion> all = analyseOcclusions(mouth, {childHeightCm});
    ASSERT_EQ(all.size(), 2U);
    EXPECT_NEAR(all[1].valueOf(Quantity::RintA).value_or(0), 0.87, 0.08);

    simulator.terminate();
    ASSERT_TRUE(simulator.waitForFinished());
    EXPECT_EQ(simulator.exitCode(), 0);
    EXPECT_FALSE(QFileInfo(link).isSymLink());
}
