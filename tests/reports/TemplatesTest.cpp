#include "core/clinic/demo/SampleCase.h"
#include "core/clinic/reporting/ReportCase.h"
#include "core/clinic/visits/Visits.h"
#include "reports/exchange/Dispatch.h"
#include "reports/figures/SpirometryFigures.h"
#include "reports/pages/Logo.h"
#include "tests/reports/PageFixture.h"

#include <QImage>

#include <random>

using namespace pulmo;
using namespace pulmo::test;
using testing::AllOf;
using testing::Not;

namespace {

class Templates : public PageFixture {
protected:
    QString printIn(CaseFile file, const QString& name)
    {
        chooseTemplate(clinic, file, name);
        return print(file);
    }

    static Settings withOwn(std::vector<ReportBlock> blocks, const QString& name = "Brief")
    {
        Settings settings;
        setTemplates(settings, {{.key = "own", .ownName = name, .blocks = std::move(blocks)}});
        return settings;
    }

    CaseFile signedCase(const QString& text)
    {
        const pulmo::Test test = ecscCase({1, 0.99, 0.98}).review.test;
        addAccount("anna", {AccountRole::Physician});
        Clinic anna(signIn("anna"));
        signAndDispatch(anna, test, text);
        writeFile(pdf, anna.signedReport(test.id, 1));
        return anna.open(test.id);
    }

    /// The lowest and the highest point of the band over that volume.
    static Range bandAt(const QPolygonF& band, double x)
    {
        const QRectF slice = band.intersected(QPolygonF(QRectF(x - 1e-4, -1, 2e-4, 40))).boundingRect();
        return {slice.top(), slice.bottom()};
    }
};

} // namespace

TEST_F(Templates, TheStandardPageFollowsAts2017)
{
    pulmo::Test test = curves({0.7, 0.69, 0.68, 0.85, 0.84, 0.83});
    test.reading.referenceSet = "ecsc1993";
    for (std::size_t i = 3; i < test.trials.size(); ++i) {
        test.trials[i].stage = Stage::Post;
    }
    const QString id = take(test, "100").test.id;
    Visit visit{.patientId = patient.id, .day = test.takenAt.date};
    visit.details.referrer = "Dr Okoye";
    visit.details.technicalComment = "Dentures left in.";
    Visits(clinic).save(visit);
    const QString text = print(clinic.open(id));
    // FVC is 0.7 and 0.85 of 4.4 L. ECSC predicts 4.988 L with an RSD of 0.61, and 0.66 L is 13.2 % of that.
    EXPECT_THAT(text, AllOf(Says("Pre LLN z %pred Post z %pred Change Δ% Δ%pred"),
                            Says("FVC (L) ↓ 3.08 3.98 −3.13 62 ↓ 3.74 −2.05 75 +0.66 +21.4 +13.2")));
    EXPECT_THAT(text, AllOf(Says("FET "), Not(Says("FET (s)")), Not(Says("FEF"))));
    EXPECT_THAT(
        text.toStdString(),
        testing::ContainsRegex("Referred by Dr Okoye.*FVC.*Technician.*Dentures left in.*Physician.*Not signed"));
    EXPECT_EQ(pageCount(), 1);
}

TEST_F(Templates, EarlierResultsAreClinicVisits)
{
    ecscCase({0.9}, {2023, 2, 3});
    for (int day = 1; day <= 7; ++day) {
        pulmo::Test atHome = curves({0.5 + 0.01 * day}, {2024, 5, day});
        atHome.atHome = true;
        take(atHome, "100");
    }
    const CaseFile file = ecscCase({0.8});
    ASSERT_EQ(file.earlierTests().size(), 8U);
    EXPECT_THAT(print(file), AllOf(Says("Clinic visits."), Says("This test ↓ 3.52"), Says("3 Feb 2023 ↓ 3.96"),
                                   Not(Says("May 2024"))));
    EXPECT_EQ(printIn(file, "extended").count("3 Feb 2023"), print(file).count("3 Feb 2023") + 1)
        << "the legend names the earlier curve";
}

TEST_F(Templates, ThePredictedBandRunsThroughTheLimitsOfTheTable)
{
    // ECSC 1993 for this man: PEF 9.482 (RSD 1.21), FEF50 5.232 (1.32), FVC 4.988 (0.61), FEV1 4.09 (0.51).
    CaseFile file = ecscCase({1});
    const QPolygonF loop = flowVolumeFigure(file).band;
    EXPECT_NEAR(bandAt(loop, 0.4988).low, 9.482 - 1.645 * 1.21, 0.01);
    EXPECT_NEAR(loop.boundingRect().bottom(), 9.482 + 1.645 * 1.21, 0.01);
    EXPECT_NEAR(loop.boundingRect().right(), 4.988 + 1.645 * 0.61, 0.01);
    EXPECT_NEAR(bandAt(loop, (4.988 - 1.645 * 0.61) / 2).low, 5.232 - 1.645 * 1.32, 0.01);
    const Range atOneSecond = bandAt(volumeTimeFigure(file).band, 1);
    EXPECT_NEAR(atOneSecond.low, 4.09 - 1.645 * 0.51, 0.01);
    EXPECT_NEAR(atOneSecond.high, 4.09 + 1.645 * 0.51, 0.01);

    file.review.predictions[Index::Pef] = {};
    EXPECT_NEAR(flowVolumeFigure(file).band.boundingRect().left(), (4.988 - 1.645 * 0.61) / 2, 0.01)
        << "no peak is drawn where none is predicted";
}

TEST_F(Templates, BlocksComeInTheirOrderAndNoneTakesTheSafeguardsWithIt)
{
    CaseFile file = ecscCase({2});
    file.review.test.simulated = true;
    file.settings = withOwn({ReportBlock::Interpretation, ReportBlock::Results});
    const QString text = printIn(file, "brief");
    EXPECT_LT(text.indexOf("Automatic"), text.indexOf("FVC (L)"));
    EXPECT_THAT(text, AllOf(Not(Says("Flow (L/s)")), Not(Says("Technician"))));
    EXPECT_THAT(text, AllOf(Says("Nowak, Łukasz"), Says("1 Jun 1984"), Says("Simulated data"), Says("far above"),
                            Says("FEV1 grade E"), Says("Not signed")));
}

TEST_F(Templates, AMissingLimitIsExplainedWhereItsIndexIsPrinted)
{
    // ECSC's FEF75 for a man of 65 years and 1.60 m is 1.15 L/s, with an RSD of 0.78.
    patient.birthDate = {1959, 6, 1};
    patient.body.heightCm = 160;
    clinic.savePatient(patient);
    const CaseFile file = ecscCase({0.7});
    EXPECT_THAT(printIn(file, "extended"), Says("No limit of normal for FEF75"));
    EXPECT_THAT(print(file), Not(Says("FEF75")));
}

TEST_F(Templates, TheLongestPhysiciansTextIsPrintedWhole)
{
    QStringList lines;
    for (int line = 1; line <= 100; ++line) {
        lines << QString("Finding %1 is described here in a sentence of its own.").arg(line);
    }
    const CaseFile file = signedCase(lines.join('\n'));
    ASSERT_GE(pageCount(), 2);
    const QString text = pdfText(pdf);
    for (const QString& line : lines) {
        EXPECT_TRUE(text.contains(line)) << line.toStdString();
    }
    EXPECT_THAT(text, AllOf(Not(Says("Automatic")), Says("Continued on the next page"), Says("Physician (continued)")));
    for (int page = 1; page <= pageCount(); ++page) {
        const QString label = QString("Page %1 of %2.").arg(page).arg(pageCount());
        EXPECT_THAT(textOfPage(page), AllOf(Says("Nowak, Łukasz"), Says("Signed electronically by Dr anna")));
        EXPECT_TRUE(textOfPage(page).contains(label));
    }
    expectTidyPages();
    EXPECT_THAT(printIn(file, "extended"),
                AllOf(Says("Finding 100 "), Says("not the signed document"), Not(Says("Signed electronically"))));
}

TEST_F(Templates, ThePatientsCopyHasNoJargon)
{
    ecscCase({0.9, 0.89, 0.88}, {2023, 2, 3});
    const QString text = printIn(ecscCase({0.7, 0.69, 0.68}), "Patient's copy");
    EXPECT_THAT(text, AllOf(Says("Your breathing test"), Says("less air in all than is usual"), Says("3.08 L"),
                            Says("3.98 L or more"), Says("visit on 3 Feb 2023"), Says("not a diagnosis")));
    EXPECT_THAT(text, AllOf(Not(Says("LLN")), Not(Says("restriction")), Not(Says("this small is usual"))));
    EXPECT_THAT(printIn(ecscCase({1}, {2024, 7, 1}), "patient"), Says("take these numbers with care"));
}

TEST_F(Templates, EachShippedOneIsTidyInBothLanguagesOnBothPapers)
{
    CaseFile file = sampleCase(true);
    EXPECT_EQ(templateFor(file).key, "child");
    EXPECT_THAT(print(file), AllOf(Says("FEV0.75"), Says("z-score")));
    file = sampleCase(false);
    for (const ReportTemplate& layout : shippedTemplates()) {
        for (const auto& [language, paper] :
             {std::pair{Language::English, Paper::A4}, {Language::Polish, Paper::Letter}}) {
            SCOPED_TRACE(layout.key.toStdString());
            file.settings.reportTemplate = layout.key;
            file.settings.reportLanguage = language;
            file.settings.paper = paper;
            print(file);
            EXPECT_EQ(pageCount(), layout.key == "extended" ? 2 : 1);
            expectTidyPages();
        }
    }
}

TEST_F(Templates, TheClinicsOwnAreKeptAndTheUsualOneIsSigned)
{
    Settings settings = withOwn({ReportBlock::Results, ReportBlock::Curves, ReportBlock::Interpretation});
    std::vector<ReportTemplate> all = templatesOf(settings);
    all.back().indices = {Index::Pef};
    all.back().showsEarlierCurve = true;
    setTemplates(settings, all);
    settings.reportTemplate = "own";
    clinic.saveSettings(settings);
    EXPECT_TRUE(templatesOf(clinic.settings()) == all);
    ecscCase({0.9}, {2023, 2, 3});
    signedCase({});
    EXPECT_THAT(pdfText(pdf), AllOf(Says("PEF (L/s)"), Says("3 Feb 2023"), Not(Says("Earlier results"))));
}

TEST_F(Templates, OneThatWouldMisleadIsRefused)
{
    const auto refusalOf = [&](const Settings& settings) {
        return QString::fromStdString(errorOf([&] { clinic.saveSettings(settings); }));
    };
    EXPECT_THAT(refusalOf(withOwn({ReportBlock::Curves})), Says("shows no results"));
    EXPECT_THAT(refusalOf(withOwn({ReportBlock::Results}, "STANDARD")), Says("already"));
    EXPECT_THAT(refusalOf(withOwn({ReportBlock::Results}, " ")), Says("needs a name"));
    EXPECT_THAT(refusalOf({.reportTemplate = "patient"}), Says("must have the table of results"));
    EXPECT_THAT(refusalOf({.reportTemplate = "gone"}), Says("no template \"gone\""));
    EXPECT_THAT(refusalOf({.logo = "GIF89a"}), Says("must be a PNG"));
    EXPECT_TRUE(clinic.settings() == Settings());
    for (const char* damaged : {"{", "[1, null]", R"([{"key": "standard", "blocks": ["results", "of-2030"]}])"}) {
        EXPECT_TRUE(templateFor({.reportTemplates = damaged}, 40).has(ReportBlock::Cautions)) << damaged;
    }
}

TEST_F(Templates, ALogoIsMadeSmallAndPrinted)
{
    QImage noise(900, 300, QImage::Format_RGB32);
    std::mt19937 random(1);
    std::generate_n(noise.bits(), noise.sizeInBytes(), [&] { return static_cast<uchar>(random()); });
    const QString picture = folder.filePath("logo.bmp");
    ASSERT_TRUE(noise.save(picture));
    Settings settings;
    settings.logo = readLogo(picture);
    EXPECT_LE(settings.logo.size(), 200'000);
    const QImage kept = QImage::fromData(settings.logo);
    EXPECT_NEAR(1.0 * kept.width() / kept.height(), 3, 0.05);
    clinic.saveSettings(settings);
    print(ecscCase({1}));
    EXPECT_EQ(run("pdfimages", {"-list", pdf}).out.count('\n'), 3) << "one image under the list's two lines of heading";
    EXPECT_THAT(errorOf([&] { readLogo(writeFile(folder.filePath("logo.png"), "no picture")); }),
                testing::HasSubstr("logo.png cannot be read as a picture"));
}
