#include "core/formats/lists/SubjectTable.h"
#include "core/formats/text/Numbers.h"
#include "core/records/notices/Notice.h"
#include "tests/support/Fixtures.h"

#include <QTemporaryFile>

#include <rapidcheck.h>

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

namespace {

const QByteArray clean = csvOf(textbookBlow());

QByteArray headed(const QByteArray& header)
{
    return header + clean.mid(clean.indexOf('\n'));
}

QByteArray withLine5(const QByteArray& line)
{
    QByteArrayList lines = clean.split('\n');
    lines[4] = line;
    return lines.join('\n');
}

std::string refusalOf(const QByteArray& bytes)
{
    return errorOf([&] { readTests(bytes, {}); });
}

std::optional<Question> questionOf(const QByteArray& bytes, const ReadOptions& options = {})
{
    try {
        readTests(bytes, {}, options);
    } catch (const InputError& error) {
        return error.question();
    }
    return std::nullopt;
}

double pefOf(const QByteArray& bytes, const ReadOptions& options = {})
{
    return analyseBlow(readTests(bytes, {}, options).tests.at(0).trials.at(0).as<Recording>())
        ->values[Index::Pef]
        .value();
}

} // namespace

TEST(CurveRefusal, EmptyFiles)
{
    for (const char* bytes : {"", " \r\n\n", "\xef\xbb\xbf", "\xff\xfe"}) {
        EXPECT_EQ(refusalOf(bytes), "file: the file is empty");
    }
    EXPECT_EQ(refusalOf("time_s,flow_l_s\n"), "file, line 1: the table has a header and no values");
}

TEST(CurveRefusal, CutOffFiles)
{
    const qsizetype lastRow = clean.indexOf("\n3.000,");
    EXPECT_EQ(refusalOf(clean.left(lastRow + 4)), "file, line 302: the file is cut off in the middle of a row");
    EXPECT_THAT(refusalOf(clean.left(lastRow + 7)), HasSubstr("line 302: the flow is missing from the last row"));
    EXPECT_EQ(refusalOf(clean.left(lastRow + 11)), "file, line 302: the file is cut off in the middle of a number");
    EXPECT_THAT(refusalOf(csvOf(sampled(textbook::flowAt, 100, 0.45))), HasSubstr("cut off 0.40 s into the blow"));
    EXPECT_THAT(refusalOf(QByteArray("\xff\xfet\0i\0m", 7)), HasSubstr("cut off"));
}

TEST(CurveRefusal, NonNumericCellsWithTheirLine)
{
    EXPECT_EQ(refusalOf(withLine5("0.030,abc")), "file, line 5: \"abc\" in column \"flow_l_s\" is not a number");
    for (const char* cell : {"NaN", "inf", "", "#DIV/0!", "1e999", "2.4.1", "0x10", "2 mL"}) {
        EXPECT_THAT(refusalOf(withLine5(QByteArray("0.030,") + cell)), testing::StartsWith("file, line 5: ")) << cell;
    }
    EXPECT_THAT(refusalOf(withLine5("0,030,2,4")), HasSubstr("line 5: the row has 4 cells"));
    EXPECT_THAT(refusalOf(withLine5("0.020,2.4")), HasSubstr("line 5: time does not go forward"));
}

TEST(CurveRefusal, FilesThatHoldNoCurve)
{
    EXPECT_THAT(refusalOf("Dear colleague,\nsee you soon.\n"), HasSubstr("no table was found"));
    EXPECT_THAT(refusalOf(QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16)), HasSubstr("a picture (PNG)"));
    EXPECT_THAT(refusalOf("PK\x03\x04 workbook"), HasSubstr("ZIP"));
    EXPECT_THAT(refusalOf(headed("time_s,Pressure (cmH2O)")), HasSubstr("no column holds values of flow"));
    EXPECT_THAT(refusalOf("time_s,flow_l_s\n0.00,\n0.01,\n"), HasSubstr("no column holds values of flow"));
    EXPECT_THAT(refusalOf(csvOf(textbookBlow(0))), HasSubstr("no forced expiration"));
}

TEST(CurveRefusal, ImplausibleValuesAreNamed)
{
    EXPECT_THAT(
        refusalOf(csvOf(sampled([](double t) { return textbook::volumeAt(t) / 4.4 * 4000; }, 100, 9, Signal::Volume))),
        HasSubstr("an FVC of 4000.0 L is not plausible"));
    EXPECT_THAT(refusalOf(headed("time_ms,flow_l_s")), HasSubstr("sampling rate of 1e+05 Hz"));
    EXPECT_THAT(refusalOf(withLine5("0.030,1e300")), HasSubstr("not plausible"));
}

TEST(CurveRefusal, FilesOverTheSizeLimit)
{
    EXPECT_THAT(refusalOf(QByteArray(curveSizeLimit + 1, '1')), HasSubstr("limit of 32 MiB"));
    QTemporaryFile sparse;
    ASSERT_TRUE(sparse.open() && sparse.resize(fileSizeLimit + 1));
    EXPECT_THAT(errorOf([&] { readTestFile(sparse.fileName()); }), HasSubstr("limit of 256 MiB"));
    EXPECT_THAT(errorOf([&] { readTestFile(sparse.fileName() + ".absent"); }), HasSubstr("cannot be opened"));
}

TEST(CurveQuestion, Units)
{
    EXPECT_EQ(questionOf(headed("time_s,flow")), Question::Unit);
    EXPECT_EQ(questionOf(headed("time_s,Flow (gallons/h)")), Question::Unit);
    EXPECT_EQ(questionOf(headed("time_s,flow"), {.unit = parseUnit("L")}), Question::Unit);
    EXPECT_EQ(questionOf(headed("time,flow"), {.unit = parseUnit("L/s")}), Question::TimeUnit);
    EXPECT_EQ(pefOf(headed("time,flow"), {.unit = parseUnit("L/s"), .timeUnit = parseUnit("s")}), 8);
    EXPECT_EQ(pefOf(clean, {.unit = parseUnit("L/min")}), 8);
}

TEST(CurveQuestion, NoHeaderAndNoRate)
{
    EXPECT_EQ(questionOf(headed("")), Question::Unit);
    EXPECT_EQ(pefOf(headed(""), {.unit = parseUnit("L/s"), .timeUnit = parseUnit("s")}), 8);
    EXPECT_EQ(questionOf(headed("sample,flow_l_s")), Question::Rate);
    EXPECT_EQ(pefOf(headed("sample,flow_l_s"), {.rateHz = 100}), 8);
}

TEST(CurveQuestion, SeveralColumns)
{
    const QByteArray two = QByteArray(clean).replace("\n", ",0\n").replace("flow_l_s,0", "Flow 1 (L/s),Flow 2 (L/s)");
    EXPECT_EQ(questionOf(two), Question::Column);
    EXPECT_EQ(pefOf(two, {.column = "flow 1 (l/s)"}), 8);
}

TEST(CurveQuestion, WhichWayIsOut)
{
    const QByteArray symmetric =
        csvOf(sampled([](double t) { return t < 3 ? (t < 1.5 ? 4 : 3.9) * std::sin(t / 1.5 * M_PI) : 0; }, 100, 5));
    EXPECT_EQ(questionOf(symmetric), Question::Direction);
    EXPECT_NEAR(pefOf(symmetric, {.expirationNegative = true}), 3.9, 1e-6);
}

TEST(CurveQuestion, DayAgainstMonth)
{
    const auto dateOf = [](const QByteArray& date, const ReadOptions& options = {}) {
        return readTests("Date of birth: 1970-01-01\nDate: " + date + '\n' + clean, {}, options)
            .tests[0]
            .takenAt.toIso();
    };
    EXPECT_EQ(questionOf("Date: 03/04/2024\n" + clean), Question::DateOrder);
    EXPECT_EQ(dateOf("03/04/2024", {.dateOrder = DateOrder::DayFirst}), "2024-04-03");
    EXPECT_EQ(dateOf("03/04/2024 2:05 pm", {.dateOrder = DateOrder::MonthFirst}), "2024-03-04T14:05:00");
    EXPECT_EQ(dateOf("13/04/2024"), "2024-04-13");
    EXPECT_EQ(dateOf("04/13/2024"), "2024-04-13");
    EXPECT_EQ(dateOf("3.04.2024"), "2024-04-03");
    EXPECT_EQ(dateOf("3 Apr 2024"), "2024-04-03");
    EXPECT_EQ(dateOf("2024-03-31T02:30:00-03:30"), "2024-03-31T02:30:00-03:30");
}

TEST(CurveBtps, IsAssumedWithoutConditionsAndSaidSo)
{
    EXPECT_THAT(inWords(readTests(clean, {}).tests[0].notes), testing::Contains(Says("taken as BTPS already")));
}

TEST(CurveBtps, IsNeverAppliedTwice)
{
    const ReadOptions room{.ambient = Ambient{20, 101.325, 1}};
    const QByteArray conditions = "# Temperature: 20 °C\n# Pressure: 760 mmHg\n# Humidity: 100 %\n";
    EXPECT_NEAR(pefOf(clean, room), 8 * 1.020, 0.005);
    EXPECT_EQ(pefOf(headed("time_s,Flow (L/s BTPS)"), room), 8);
    EXPECT_EQ(pefOf(conditions + "# BTPS: yes\n" + clean), 8);
    EXPECT_NEAR(pefOf(conditions + "# BTPS: no\n" + clean), 8 * 1.020, 0.005);
    EXPECT_NEAR(pefOf(conditions + "# Not corrected to BTPS\n" + clean, room), 8 * 1.020, 0.005);
    EXPECT_EQ(questionOf(conditions + clean), Question::Btps);
    EXPECT_EQ(questionOf(headed("time_s,Flow (L/s ATPS)")), Question::Btps);
    EXPECT_EQ(pefOf(conditions + clean, {.isBtps = true}), 8);
}

TEST(CurveBtps, IsReadFromPlainWordingAndAskedOtherwise)
{
    const auto file = [](const char* line) {
        return QByteArray("Body temperature: 37 C\nBlood pressure: 120/80\nTemperature: 68 F\nPressure: 1,013 hPa\n") +
               line + '\n' + clean;
    };
    for (const char* line : {"Corrected from ATPS to BTPS", "All values at BTPS.", "BTPS,true"}) {
        EXPECT_EQ(pefOf(file(line)), 8) << line;
        EXPECT_EQ(questionOf(file(line), {.isBtps = false}), Question::Btps) << line;
    }
    for (const char* line :
         {"BTPS corrected: N", "BTPS: disabled", "Needs BTPS correction", "Values before BTPS correction",
          "Korekcja BTPS: brak", "BTPS (yes/no): no", "BTPS? no", "Conditions: ATPS"}) {
        EXPECT_NEAR(pefOf(file(line)), 8 * 1.020, 0.005) << line;
    }
    for (const char* line : {"BTPS factor: 1.09", "Do not apply BTPS again", "BTPS: pending", "BTPS: yes\nBTPS: no"}) {
        EXPECT_EQ(questionOf(file(line)), Question::Btps) << line;
        EXPECT_EQ(pefOf(file(line), {.isBtps = true}), 8) << line;
    }
    EXPECT_EQ(pefOf("Temperature: 500\nPressure: 3\nBTPS: yes\n" + clean), 8);
}

TEST(CurveRate, IsFoundAmongOtherRates)
{
    const QByteArray csv = "Heart rate: 72 bpm\nSamples: 801\nSampling rate: 1,000 Hz\n" +
                           csvOf(sampled(textbook::flowAt, 1000, 4)).replace("time_s", "count");
    EXPECT_EQ(readTests(csv, {}).tests.at(0).trials.at(0).recording()->intervalS, 0.001);
}

TEST(Units, PressuresGoToKilopascals)
{
    EXPECT_NEAR(parseHeading("Pmouth (cmH₂O)").unit.value().toInner(10), 0.980665, 1e-6);
    EXPECT_NEAR(parseHeading("p_hPa").unit.value().toInner(1013.25), 101.325, 1e-9);
}

TEST(Numbers, ReadAsPeopleWriteThem)
{
    for (const auto& [text, value] : std::map<QString, double>{{"1,5", 1.5},
                                                               {"−0.25", -0.25},
                                                               {"+2", 2},
                                                               {"1,234.5", 1234.5},
                                                               {"1.234,5", 1234.5},
                                                               {"1 234,5", 1234.5},
                                                               {"1,234,567", 1234567},
                                                               {"2,5E-3", 0.0025},
                                                               {".5", 0.5}}) {
        EXPECT_EQ(parseNumber(text), value) << text.toStdString();
    }
    for (const char* text : {"", "-", "1,2,3", "1 2", "e5", "1.2.3", "nan", "1-2", "+-1"}) {
        EXPECT_FALSE(parseNumber(QString(text))) << text;
    }
}

TEST(ReaderProperty, DamagedFilesAreReadOrRefusedAndNothingElse)
{
    const std::array originals{clean, NddExport{.scales = {1}}.xml().toUtf8(),
                               QByteArray("sex,age_years,height_cm,fev1_l\nmale,40,180,3.5\n\"f\",50,160,2\n")};
    EXPECT_TRUE(rc::check([&](const std::vector<std::pair<std::uint16_t, char>>& damage, bool cut) {
        QByteArray bytes = *rc::gen::elementOf(originals);
        for (const auto& [place, byte] : std::span(damage).first(std::min<std::size_t>(damage.size(), 4))) {
            bytes[place % bytes.size()] = byte;
        }
        bytes.truncate(cut ? *rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, bytes.size())) : bytes.size());
        // Any exception but an InputError escapes, and fails the property.
        RC_ASSERT(!errorOf([&] { readTests(bytes, {}); }).empty());
        RC_ASSERT(!errorOf([&] { SubjectTable(bytes).row(0); }).empty());
    }));
}
