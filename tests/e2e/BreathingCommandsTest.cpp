#include "tests/support/Occlusions.h"
#include "tests/support/PassiveLungs.h"
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class BreathingCommands : public testing::Test {
protected:
    QString file(const QString& name, const MouthSignals& mouth) const
    {
        return writeFile(folder.filePath(name), csvOf(mouth));
    }
    static QString warningsIn(const Finished& done) { return done["warnings"].toVariant().toStringList().join(' '); }

    QTemporaryDir folder;
    const QString pdf = folder.filePath("report.pdf");
};

} // namespace

TEST_F(BreathingCommands, TidalReadsAFlowAloneOfEitherSign)
{
    const MouthSignals mouth = spoiled(SineBreathing().recorded(), {.flowNoise = 0.003, .isFlowTurned = true});
    QByteArray csv = "Time (s);Flow (L/min)\n";
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        csv += QString::asprintf("%.3f;%.4f\n", mouth.timeOf(i), 60 * mouth.flow[i]).toLatin1();
    }
    const QString path = writeFile(folder.filePath("flow.csv"), csv);
    const Finished done = pulmoCommand({"tidal", path, "--json", "--pdf", pdf});
    ASSERT_EQ(done.status, 0) << done.err.toStdString();
    EXPECT_NEAR(done["summary"]["rate_per_min"].toDouble(), 15, 0.1);
    EXPECT_NEAR(done["summary"]["vt_l"].toDouble(), 0.5, 0.01);
    EXPECT_NEAR(done["summary"]["tptef_te"].toDouble(), 0.3, 0.015);
    EXPECT_THAT(warningsIn(done), Says("the longer phase is taken for expiration"));
    EXPECT_THAT(pdfText(pdf), testing::AllOf(Says("One breath"), Says("Breaths needed: 10*"), Says("from memory")));
    EXPECT_NEAR(pulmoCommand({"tidal", path, "--json", "--expiration", "positive"})["summary"]["te_s"].toDouble(), 1.6,
                0.03);
    EXPECT_EQ(pulmoCommand({"mechanics", path}).status, 1);
}

TEST_F(BreathingCommands, MechanicsWarnsOfSamplingThatIsSlowForTheLung)
{
    const auto warningsAt = [this](double rateHz) {
        const PassiveLung newborn{.compliance = 0.03, .rateHz = rateHz};
        return warningsIn(pulmoCommand({"mechanics", file("newborn.csv", newborn.recorded()), "--json"}));
    };
    EXPECT_THAT(warningsAt(50), Says("The sampling is slow"));
    EXPECT_THAT(warningsAt(200), testing::Not(Says("The sampling is slow")));
}

TEST_F(BreathingCommands, MechanicsPoolsFilesAndFollowsItsThresholds)
{
    const QString first = file("a.csv", spoiled(PassiveLung{.heldShares = {1, 1}}.recorded(), {.isFlowTurned = true}));
    const QString second = file("b.csv", PassiveLung{.heldShares = {1}}.recorded());
    const QString post = file("c.csv", PassiveLung{.resistance = 2, .heldShares = {1}}.recorded());
    const Finished done = pulmoCommand({"mechanics", first, second, "--post", post, "--json", "--pdf", pdf});
    ASSERT_EQ(done.status, 0) << done.err.toStdString();
    EXPECT_NEAR(done["summary"]["crs_l_kpa"].toDouble(), 0.05, 0.001);
    EXPECT_NEAR(done["summary"]["rrs_kpa_s_l"].toDouble(), 4, 0.1);
    EXPECT_NEAR(done["summary"]["tau_s"].toDouble(), 0.225, 0.005);
    EXPECT_TRUE(done["summary"]["enough_accepted"].toBool());
    EXPECT_NEAR(done["post"]["rrs_kpa_s_l"].toDouble(), 2, 0.1);
    EXPECT_EQ(done["thresholds"][0]["default_is"], "from-memory");
    EXPECT_THAT(pdfText(pdf), testing::AllOf(Says("Passive expiration"), Says("By single occlusion")));

    const Finished strict = pulmoCommand({"mechanics", first, "--threshold", "plateau_ms=1000", "--json"});
    EXPECT_EQ(strict.status, 0);
    EXPECT_TRUE(strict["summary"]["crs_l_kpa"].isNull());
    for (const char* wrong : {"plateau=100", "plateau_ms=soon", "line_r2=99", "line_to_percent=40"}) {
        EXPECT_EQ(pulmoCommand({"mechanics", first, "--threshold", wrong}).status, 2) << wrong;
    }
    EXPECT_THAT(pulmoCommand({"mechanics", file("d.csv", textbookOcclusion())}).err, Says("200 ms or more"));
}

TEST_F(BreathingCommands, RintGivesEveryMethodAndTakesAnEquation)
{
    const QString run = file("a.csv", textbookOcclusion(3));
    const Finished imai =
        pulmoCommand({"rint", run, "--height", "110", "--rint-reference", "imai2015", "--json", "--pdf", pdf});
    ASSERT_EQ(imai.status, 0) << imai.err.toStdString();
    EXPECT_NEAR(imai["occlusions"][0]["rint_end"].toDouble(), 3 * 0.594, 1e-4);
    EXPECT_NEAR(imai["summary"]["expiration"]["rint_opening"]["median"].toDouble(), 3 * 0.594, 1e-4);
    EXPECT_TRUE(imai["summary"]["inspiration"].isNull());
    EXPECT_EQ(imai["summary"]["models"].toArray().size(), 3);
    EXPECT_NEAR(imai["summary"]["reference"]["uln"].toDouble(), 1.4 * 0.7893, 1e-6);
    EXPECT_TRUE(imai["summary"]["reference"]["z"].isNull());
    EXPECT_THAT(imai["interpretation"][0].toString(), Says("above the upper limit of normal (164 % of predicted)"));
    EXPECT_THAT(pdfText(pdf), testing::AllOf(Says("Imai et al., 2015"), Says("Opening Rint")));

    const Finished simple =
        pulmoCommand({"rint", file("b.csv", simulatedRun()), "--eit-model", "one-compartment", "--json", "--pdf", pdf});
    const QJsonValue occlusion = simple["occlusions"][0];
    EXPECT_EQ(occlusion["eit_rrs"], occlusion["models"][0]["rrs"]);
    EXPECT_NEAR(occlusion["eit_rrs"].toDouble(), 0.259, 0.026);
    EXPECT_EQ(occlusion["preferred_model"], "dubois");
    EXPECT_THAT(pdfText(pdf), testing::AllOf(Says("The models compared"), Says("E, elastance"), Says("Damped sine")));

    const QByteArray own = R"({"name": "Ours", "source": "Our study", "scale": "linear", "constant": 1.0, "sd": 0.2)";
    const auto withOwn = [&](const QByteArray& rest) {
        return pulmoCommand(
            {"rint", run, "--json", "--rint-reference", writeFile(folder.filePath("own.json"), own + rest)});
    };
    const Finished ours = withOwn("}");
    EXPECT_NEAR(ours["summary"]["reference"]["z"].toDouble(), (1.2975 - 1) / 0.2, 1e-3);
    EXPECT_THAT(warningsIn(ours), Says("Source: Our study"));
    EXPECT_THAT(withOwn(R"(, "percm": -0.001})").err, Says("percm"));
    EXPECT_THAT(withOwn(R"(, "per_cm": "-0.001"})").err, Says("per_cm"));
    EXPECT_EQ(withOwn(",").status, 1);
}

TEST_F(BreathingCommands, ALabChartExportGivesBreathsAndNoRint)
{
    REQUIRE_SHARED();
    const QString path = sharedPath("occlusion/lab-files/labchart_ventilated_100hz.txt");
    EXPECT_THAT(pulmoCommand({"rint", path}).err, Says("there is no Rint"));
    const QStringList archive{"--json", "--archive", folder.filePath("a.sqlite")};
    const Finished taken = pulmoCommand(QStringList{"import", path, "--breathing"} + archive);
    ASSERT_EQ(taken.status, 0) << taken.err.toStdString();
    const QString id = pulmoCommand(QStringList{"list", "tests"} + archive)["tests"][0]["id"].toString();
    ASSERT_EQ(pulmoCommand(QStringList{"export", "--test", id, "--format", "pdf", "--out", pdf} + archive).status, 0);
    EXPECT_THAT(pdfText(pdf), testing::AllOf(Says("The rate is 26.0 a minute"), Says("50 of 50 breaths")));
}

TEST_F(BreathingCommands, ALabViewFileIsReadWithoutItsUnusedChannels)
{
    REQUIRE_SHARED();
    const Finished done = pulmoCommand({"tidal", sharedPath("occlusion/lab-files/with_empty_fields.lvm")});
    EXPECT_THAT(done.err, Says("the columns are X_Value, Dev0/Ai0, Dev0/Ai2, Dev0/Ai0 1"));
}
