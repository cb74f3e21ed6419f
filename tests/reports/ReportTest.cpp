#include "reports/pages/Report.h"
#include "core/clinic/demo/Demo.h"
#include "reports/exports/Csv.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestCsv.h"
#include "reports/figures/FigureView.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/InterpretationText.h"
#include "tests/reports/PageFixture.h"

#include <QImage>
#include <QPainter>

using namespace pulmo;
using namespace pulmo::test;
using testing::Contains;
using testing::Not;

using ReportTest = PageFixture;

TEST_F(ReportTest, HoldsWhatAPatientsFileNeeds)
{
    clinic.saveSettings({"Poradnia Płucna", "ul. Długa 1"});
    ecscCase({0.9}, {2022, 2, 3});
    clinic.addComment(ecscCase({0.7, 0.69, 0.68}).review.test.id, "<b>Review</b> in 6 months & repeat");
    const QString text = print(clinic.open(clinic.testsOf(patient.id).at(0).test.id));
    // ECSC for a man of 40 years and 1.80 m: FVC 4.988 with an RSD of 0.61; measured 0.7 * 4.4.
    for (const char* expected :
         {"Poradnia Płucna", "Nowak, Łukasz", "1 Jun 1984", "FVC (L) ↓ 3.08 3.98 −3.13 62", "FEV1 grade A",
          "ECSC 1993 (Quanjer", "Flow (L/s)", "Time (s)", "3 Feb 2022 ↓ 3.96", "possible restriction",
          "<b>Review</b> in 6 months & repeat", "signature", "not a certified medical device"}) {
        EXPECT_THAT(text, Says(expected));
    }
    EXPECT_THAT(text, Not(Says("Simulated")));
    EXPECT_THAT(info(), Says("(A4)"));
    EXPECT_EQ(run("pdfimages", {"-list", pdf}).out.count('\n'), 2) << "a vector page lists no image under the heading";
    EXPECT_EQ(pageCount(), 1);
    expectTidyPages();
}

TEST_F(ReportTest, StaysTidyWithEverythingTooLong)
{
    addDemoPatients(clinic, {1, 9});
    CaseFile file = clinic.open(clinic.testsOf(clinic.findPatients("DEMO-0001").at(0).id).at(0).test.id);
    file.patient->familyName = QString("Wolfeschlegelsteinhausen-").repeated(20);
    file.patient->diagnosis = file.settings.clinicName = file.settings.clinicAddress =
        QString("Very long words ").repeated(40);
    file.patient->identifiers[0].value = QString("9").repeated(200);
    file.review.test.notes = QStringList(60, "Something was assumed.");
    file.comments = {{Timestamp::now(), "doctor", QString("The patient reports a cough. ").repeated(900)}};
    for (const Paper paper : {Paper::A4, Paper::Letter}) {
        file.settings.paper = paper;
        const QString text = print(file);
        EXPECT_THAT(text, Says("the rest is in PulmoDesk"));
        EXPECT_THAT(text, Says("Simulated data"));
        EXPECT_THAT(text, Says("Bronchodilator response"));
        expectTidyPages();
    }
    EXPECT_THAT(info(), Says("(letter)"));
}

TEST_F(ReportTest, PrintsAFairlyLongCommentWhole)
{
    CaseFile file = ecscCase({1, 0.99, 0.98});
    file.comments = {
        {Timestamp::now(), "doctor", QString("The patient reports a cough. ").repeated(100) + "Last words."}};
    EXPECT_THAT(print(file), Says("Last words."));
    expectTidyPages();
}

TEST_F(ReportTest, WordingSaysWhatCannotBeTold)
{
    EXPECT_THAT(interpretationOf(ecscCase({1}).review), Contains(Says("does not support a firm reading")));
    EXPECT_THAT(interpretationOf(ecscCase({0.99, 0.98}).review), Not(Contains(Says("does not support"))));
    EXPECT_THAT(cautionsOf(ecscCase({2}, {2020, 6, 1})), Contains(Says("far above")));
    const CaseFile child = ecscCase({0.5}, {1994, 6, 1});
    EXPECT_THAT(interpretationOf(child.review), Contains(Says("cannot be told")));
    EXPECT_THAT(cautionsOf(child), Contains(Says("ECSC 1993 covers an age of 18 to 70 years, not 10")));
    EXPECT_THAT(print(clinic.open(take(curves({0.4})).test.id)), Says("Unassigned"));
}

TEST_F(ReportTest, ALoopIsDrawnAtTwoToOneInAnyShapeOfArea)
{
    // 2 L by 4 L/s is a square at that scale.
    Figure figure{
        .x = {.range = {0, 5}}, .y = {.range = {-3, 9}}, .twoToOne = true, .band = QPolygonF(QRectF(1, 1, 2, 4))};
    FigureStyle style = FigureStyle::paper();
    style.band = Qt::red;
    for (const QSize size : {QSize(300, 700), QSize(900, 300)}) {
        QImage image(size, QImage::Format_RGB32);
        FigureCanvas(image).draw(figure, style, image.rect());
        QRect red;
        for (int y = 0; y < size.height(); ++y) {
            for (int x = 0; x < size.width(); ++x) {
                red |= image.pixelColor(x, y) == Qt::red ? QRect(x, y, 1, 1) : QRect();
            }
        }
        EXPECT_GT(red.width(), 50);
        EXPECT_NEAR(red.width(), red.height(), 2);
    }
}

TEST_F(ReportTest, TheCsvHoldsValuesAndNoFormula)
{
    patient.familyName = "=HYPERLINK(1)";
    clinic.savePatient(patient);
    const QByteArray csv = resultsCsv(ecscCase({1}));
    const Record trial = recordsOf(csv).back();
    EXPECT_EQ(trial["row"], "trial");
    EXPECT_NEAR(trial["fev1_l"].toDouble(), textbook::fev1L, 0.001);
    EXPECT_EQ(trial["family_name"], "'=HYPERLINK(1)");
    EXPECT_EQ(csvRow({"-1.5", "-x", "@a", "a,\"b\"", ""}), "-1.5,'-x,'@a,\"a,\"\"b\"\"\",\n");
}

TEST_F(ReportTest, AnExportedCurveReadsBackAsItWas)
{
    Trial trial{.payload = textbookBlow(1.0 / 3)};
    trial.recording()->ambient = {21.5, 99.25, 0.4};
    trial.recording()->isBtps = false;
    const Timestamp takenAt{{2024, 4, 3}, {9, 5}, 7200};
    const pulmo::Test back = readTests(recordingCsv(trial, takenAt, true), {}).tests.at(0);
    EXPECT_TRUE(back.trials.at(0).payload == trial.payload);
    EXPECT_TRUE(back.takenAt == takenAt && back.simulated);
}

TEST_F(ReportTest, OutputIsOwnerOnlyAndNeverReplacesAnArchive)
{
    writeOutputFile(pdf, "x");
    EXPECT_FALSE(QFile::permissions(pdf).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
    EXPECT_THAT(errorOf([&] { writeOutputFile(path, "x"); }), testing::HasSubstr("is an archive"));
    EXPECT_THAT(errorOf([&] { writeOutputFile(pdf + "/x", "x"); }), testing::HasSubstr("cannot be written"));
    EXPECT_EQ(safeFileName("../Żak, M./\\:*"), "Żak-M");
}
