#include "core/clinic/lab/EcgLab.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/records/Strings.h"
#include "reports/exports/TestCsv.h"
#include "reports/pages/Report.h"
#include "reports/wording/Cautions.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

#include <QImage>

using namespace pulmo;
using namespace pulmo::test;

using testing::HasSubstr;
using EcgLabTest = ClinicFixture;

TEST_F(EcgLabTest, AnEcgIsStoredWholeAndOnceOnThePatientsTimeline)
{
    const Patient patient = addPatient();
    Ecg ecg = simulateEcg({.heartRate = 64, .variability = 0}).ecg;
    ecg.channels[3].mv[100] = NAN;
    const pulmo::Test read =
        readTests(recordingCsv({.payload = EcgRecording{std::make_shared<const Ecg>(ecg)}}, {}, false), "a.csv")
            .tests.at(0);
    const CaseFile file = clinic.open(take(read, "100").test.id);
    EXPECT_TRUE(file.review.test.trials.at(0).as<EcgRecording>() == EcgRecording{std::make_shared<const Ecg>(ecg)});
    EXPECT_NEAR(clinic.testsOf(patient.id).at(0).summary.stages.pre.best[heartRateKey].value(), 64, 0.2);

    std::reverse(ecg.channels.begin(), ecg.channels.end());
    EXPECT_EQ(
        take({.kind = TestKind::Ecg, .trials = {{.payload = EcgRecording{std::make_shared<const Ecg>(ecg)}}}}, "100")
            .action,
        ImportAction::AlreadyStored);
    EXPECT_THAT(errorOf([&] { joinTests({read, curves({1})}); }), HasSubstr("cannot form one test"));
    EXPECT_THAT(errorOf([&] { joinTests({read, read}); }), HasSubstr("a test of its own"));
    EcgLab(clinic).label({file.review.test.id}, EcgLab(clinic).saveGroup({{}, "Normal"}).id);
    EXPECT_EQ(PatientAdmin(clinic).erase(patient.id), 1);
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}

TEST_F(EcgLabTest, EachTrainingIsAVersionThatReadsBackExactly)
{
    EcgLab lab(clinic);
    lab.addSimulatedCases(4);
    EXPECT_THAT(errorOf([&] { lab.train(EcgMethod::Joint); }), HasSubstr("5 patients or more"));
    lab.addSimulatedCases(6);
    EXPECT_EQ(lab.ecgs().size(), 24U);
    EXPECT_THAT(errorOf([&] { lab.train(EcgMethod::Joint, [](int done, int) { return done < 600; }); }),
                HasSubstr("Stopped"));
    for (const EcgMethod method : {EcgMethod::Joint, EcgMethod::Paper}) {
        const TrainedModel trained = lab.train(method).trained;
        const TrainedModel stored = lab.model(lab.models().at(0).version);
        EXPECT_TRUE(stored.model == trained.model && stored.validation == trained.validation &&
                    stored.plot == trained.plot);
        EXPECT_THAT(errorOf([&] { classifyWith(stored, {}, false); }), HasSubstr("says nothing about a real one"));
        const QByteArray file = stored.toFile();
        for (const QByteArray& harmed :
             {file.chopped(9), QByteArray(file).replace("\"format_version\":1", "\"format_version\":2"),
              QByteArray(file).replace("\"Normal\",", ""), QByteArray(file).replace("far_limit", "x")}) {
            EXPECT_THROW(TrainedModel::fromFile(harmed), Error);
        }
    }
    EXPECT_EQ(lab.models().at(0).version, 2);
}

TEST_F(EcgLabTest, APauseAndFaultsThatAveragingHidesAreNamed)
{
    Ecg ecg = simulateEcg({.heartRate = 60, .variability = 0}).ecg;
    const auto cautions = [&] {
        return cautionsOf({review({.kind = TestKind::Ecg,
                                   .trials = {{.payload = EcgRecording{std::make_shared<const Ecg>(ecg)}}}})})
            .join(' ');
    };
    EXPECT_EQ(cautions(), "");
    const auto second = static_cast<std::ptrdiff_t>(ecg.rateHz);
    for (std::size_t i = 0; i < ecg.size(); ++i) {
        ecg.channels[8].mv[i] += 1.5 * std::sin(314.159 * static_cast<double>(i) / ecg.rateHz);
    }
    std::fill(ecg.channels[9].mv.begin() + 6 * second, ecg.channels[9].mv.end(), 0.0);
    EXPECT_THAT(cautions(), testing::AllOf(Says("Noisy leads: V3."), Says("Flat leads: V4 for 4 s.")));

    const SimulatedEcg steady = simulateEcg({.heartRate = 60, .variability = 0});
    ecg = steady.ecg;
    for (EcgChannel& channel : ecg.channels) {
        const auto from = channel.mv.begin() + static_cast<std::ptrdiff_t>(steady.beats[2]) + 6 * second / 10;
        std::fill(from, from + 4 * second, *from);
    }
    EXPECT_THAT(cautions(), Says("No beat was found for 5.0 s"));
}

TEST_F(EcgLabTest, ASecondTableChangesNoLabelAndMergesNobody)
{
    const auto record = [&](std::uint32_t seed, const char* group, const char* patient) {
        const QString file =
            writeFile(folder.filePath(QString("%1.csv").arg(seed)),
                      recordingCsv(simulatedEcgTest({.rateHz = 250, .seed = seed}).trials.at(0), {}, false));
        return LabelledRecord{QString::number(seed), file, group, patient};
    };
    EcgLab lab(clinic);
    EXPECT_THAT(lab.addCases({record(1, "A", "1"), record(2, "A", "1")}), testing::IsEmpty());
    EXPECT_THAT(lab.addCases({record(1, "B", "1")}), testing::ElementsAre(Says("labelled A already")));
    EXPECT_THAT(lab.addCases({record(3, "A", "1")}), testing::ElementsAre(Says("has other ECGs already")));
    EXPECT_THAT(lab.addCases({record(3, "A", "1"), record(1, "A", "1")}), testing::IsEmpty());
    EXPECT_EQ(lab.ecgs().size(), 3U);
    lab.addSimulatedCases(6);
    EXPECT_THAT(errorOf([&] { lab.train(EcgMethod::Joint); }), HasSubstr("two groups"))
        << "the simulated ones are left out";
    EXPECT_EQ(clinic.patients().size(), 25U);
    addPatient("100", "Zych");
    EXPECT_EQ(clinic.patients().front().familyName, "Zych");
}

TEST(EcgPage, IsTrueToTwentyFiveMillimetresASecondAndTenAMillivolt)
{
    // A block of 1 mV and 2 s in a rhythm strip of its own, at 10 pixels a millimetre.
    Ecg ecg{500, {{"MLII", {}, std::vector(5000, 0.0)}}};
    std::fill(ecg.channels[0].mv.begin() + 2000, ecg.channels[0].mv.begin() + 3000, 1.0);
    const QTemporaryDir folder;
    const QString pdf =
        writeFile(folder.filePath("e.pdf"),
                  reportPdf({review({.kind = TestKind::Ecg,
                                     .trials = {{.payload = EcgRecording{std::make_shared<const Ecg>(ecg)}}}})}));
    const QImage page = QImage::fromData(run("pdftoppm", {"-r", "254", "-gray", "-png", pdf}).out);
    std::vector<std::pair<int, int>> lines; // Each long black line's height and length.
    for (int y = 0; y < page.height(); ++y) {
        int length = 0;
        for (int x = 0; x < page.width(); ++x) {
            if (qGray(page.pixel(x, y)) < 60) {
                ++length;
                continue;
            }
            if (length > 400 && length < 1100 && (lines.empty() || y - lines.back().first > 5)) {
                lines.emplace_back(y, length);
            } else if (length > 400 && length < 1100) {
                lines.back().second = std::max(lines.back().second, length);
            }
            length = 0;
        }
    }
    ASSERT_GE(lines.size(), 2U);
    EXPECT_NEAR(lines[0].second, 500, 5);
    EXPECT_NEAR(lines[1].first - lines[0].first, 100, 2);
}
