#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/lists/SubjectTable.h"
#include "core/formats/text/TextDecoding.h"
#include "core/records/Strings.h"
#include "core/records/lab/TrainedModel.h"
#include "tests/support/Fixtures.h"

#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::test;

using testing::HasSubstr;

namespace {

std::string refusalOfBytes(const QByteArray& bytes)
{
    return errorOf([&] { readTests(bytes, "file"); });
}

QByteArray times(qsizetype count, const QByteArray& piece)
{
    return piece.repeated(count);
}

QByteArray exportWith(const QByteArray& before, const QByteArray& added)
{
    return NddExport{.scales = {1}, .curves = false}.xml().toUtf8().replace(before, added + before);
}

} // namespace

TEST(Limits, ARowHasAtMostTwoThousandCellsThatCount)
{
    const QByteArray blow = csvOf(textbookBlow());
    EXPECT_THAT(refusalOfBytes(blow + times(5000, ",") + "1" + times(5000, ",") + '\n'), HasSubstr("2,000 cells"));
    EXPECT_EQ(refusalOfBytes(blow + "# " + times(5000, "word,") + '\n' + times(5000, ",") + '\n'), "no error");
    EXPECT_THAT(refusalOfBytes("LabVIEW Measurement\t\nX_Value" + times(5000, "\ta") + "\n1\n"),
                HasSubstr("line 2: the row has more than the limit of 2,000 cells"));
}

TEST(Limits, ATableHasAtMost32MillionCells)
{
    EXPECT_THAT(errorOf([] { SubjectTable("sex,age,height\nf,50,160\n" + times(16'001, times(1999, ",") + "1\n")); }),
                HasSubstr("line 16002: the table holds more than the limit of 32 million cells"));
}

TEST(Limits, AColumnWithNoValuesIsPassedOver)
{
    QByteArray csv = csvOf(textbookBlow());
    csv.insert(csv.indexOf('\n'), times(1000, ",flow (L/s)"));
    EXPECT_EQ(refusalOfBytes(csv), "no error");
}

TEST(Limits, EveryLineEndBecomesOne)
{
    EXPECT_EQ(decodeText("a\r\nb\rc\n\r\r\nd\r\xef\xbb\xbf\n\x1a").text, "a\nb\nc\n\n\nd\n");
}

TEST(Limits, TextFoldsAlikeAtAnyLength)
{
    const QString accents = QString("\u0301\u0316").repeated(200'000);
    EXPECT_EQ(fold("Ż" + accents + "ÓŁW"), "zolw");
    for (int before = 60; before < 68; ++before) {
        EXPECT_EQ(fold(QString(before, 'A') + "\U0001d400Ę"), QString(before + 1, 'a') + 'e');
    }
}

TEST(Limits, ProseIsNoUnitAndNoDate)
{
    EXPECT_FALSE(parseUnit("L" + QString(200, ' ') + "s"));
    EXPECT_THAT(refusalOfBytes(exportWith("</TestDate>", times(500'000, " ") + 'x')), HasSubstr("is not a date"));
}

TEST(Limits, XmlIsRefusedBeforeItsMarkupCostsMoreThanItsSize)
{
    QByteArray attributes;
    for (int i = 0; i <= 100; ++i) {
        attributes += " a" + QByteArray::number(i) + " = ''";
    }
    EXPECT_THAT(refusalOfBytes("<ndd>\n<a" + attributes + "/></ndd>"), HasSubstr("line 2: an element has more than"));
    EXPECT_THAT(refusalOfBytes("<!DOCTYPE ndd [<!ATTLIST a b CDATA 'c'>]><ndd/>"), HasSubstr("declares"));
    EXPECT_EQ(refusalOfBytes(exportWith("<Intervals>", "<Note>" + times(500, "=") + "</Note>")), "no error");
}

TEST(Limits, AnExportHasNoMoreOfAnythingThanADeviceWrites)
{
    EXPECT_THAT(refusalOfBytes(exportWith("</Trials>", times(100, "<Trial/>"))), HasSubstr("100 trials"));
    EXPECT_THAT(refusalOfBytes(exportWith("</Tests>", times(50'000, "<Test/>"))), HasSubstr("50,000 tests"));
    EXPECT_THAT(refusalOfBytes(exportWith("<Height>", times(200, "<a/>"))), HasSubstr("more parts"));
    const FileContents named = readTests(exportWith("</LastName>", times(5000, "a")), "file");
    EXPECT_EQ(named.tests.at(0).claimed.familyName.size(), 500);
}

TEST(Limits, AWfdbRecordReadsEachFileOnceAndAllWithinOneLimit)
{
    const QTemporaryDir folder;
    const auto refusalOfHeader = [&](const QByteArray& header) {
        return errorOf([&] { readWfdb(writeFile(folder.filePath("r.hea"), header)); });
    };
    writeFile(folder.filePath("a.dat"), QByteArray(400, 0));
    writeFile(folder.filePath("b.dat"), QByteArray(400, 0));
    EXPECT_THAT(refusalOfHeader("r 3 100 100\na.dat 16\nb.dat 16\na.dat 16\n"), HasSubstr("not listed together"));
    ASSERT_TRUE(QFile::resize(folder.filePath("b.dat"), fileSizeLimit - 1));
    EXPECT_THAT(refusalOfHeader("r 2 100 100\na.dat 16\nb.dat 16\n"), HasSubstr("larger than the limit of 256 MiB"));
}

TEST(Limits, AModelFileIsWeighedBeforeItIsParsed)
{
    EXPECT_THAT(errorOf([] { TrainedModel::fromFile('[' + times(1'000'000, "[],") + "0]"); }),
                HasSubstr("more values"));
}

TEST(Limits, Hl7HasAtMostHalfAMillionSegmentsAndShortHeaders)
{
    const QByteArray message =
        "MSH|^~\\&|" + times(5000, "A") + "||||||ORU\rOBR|1||||||20240601\rOBX|1|NM|FVC||3|L|||||F\r";
    EXPECT_LT(readTests(message, "file").tests.at(0).deviceModel.size(), 300);
    EXPECT_THAT(refusalOfBytes(message + times(500'000, "ZZZ\r")), HasSubstr("500,000 segments"));
}

TEST(Limits, ATableOfLabelsIsCountedBeforeItsRecordsAreLookedFor)
{
    const QTemporaryDir folder;
    const QString path = writeFile(folder.filePath("labels.csv"), "record,group,patient\n" + times(100'001, "a,b,1\n"));
    EXPECT_THAT(errorOf([&] { readLabels(path); }), HasSubstr("more than 100000 rows"));
}
