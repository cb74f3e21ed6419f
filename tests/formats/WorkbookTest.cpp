#include "core/formats/text/Table.h"
#include "core/formats/text/TextDecoding.h"
#include "core/formats/workbooks/CellFormat.h"
#include "core/formats/workbooks/Zip.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Workbooks.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

namespace {

QString textOfBook(const RawWorkbook& book)
{
    return decodeTable(book.bytes()).text;
}

std::string shownAs(const char* code, double value, DateSystem system = DateSystem::From1900)
{
    return CellFormat::ofCode(code).written(value, system);
}

} // namespace

// ECMA-376 counts 1 January 1900 as day 1 and has a 29 February 1900; its other system starts 1,462 days later.
TEST(CellFormats, SerialsAreTheDaysOfTheStandard)
{
    EXPECT_EQ(dayOfSerial(1, DateSystem::From1900), QDate(1900, 1, 1));
    EXPECT_EQ(dayOfSerial(59, DateSystem::From1900), QDate(1900, 2, 28));
    EXPECT_FALSE(dayOfSerial(60, DateSystem::From1900).isValid());
    EXPECT_EQ(dayOfSerial(61, DateSystem::From1900), QDate(1900, 3, 1));
    EXPECT_EQ(dayOfSerial(36526, DateSystem::From1900), QDate(2000, 1, 1));
    EXPECT_EQ(dayOfSerial(36526 - 1462, DateSystem::From1904), QDate(2000, 1, 1));
}

TEST(CellFormats, ACodeTellsDatesAndTimesFromNumbers)
{
    for (const char* code :
         {"dd/mm/yyyy", "d\\.m\\.yy;@", "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "mmm-yy", "DD.MM."}) {
        EXPECT_EQ(shownAs(code, 36526), "2000-01-01") << code;
    }
    for (const char* code : {"General", "0", "#,##0.00", "0.00E+00", "0 \"days\"", "[Red]0;[Blue]-0", "0\\ \\m\\L", "@",
                             "0.0 s", "_-* #,##0\\ [$zł-415]_-", "General\" ms\""}) {
        EXPECT_EQ(shownAs(code, 36526), "36526") << code;
    }
    EXPECT_EQ(shownAs("m/d/yy h:mm AM/PM", 36526.75), "2000-01-01 18:00:00");
    EXPECT_EQ(shownAs("h:mm", 0.333333333333333), "08:00:00");
    EXPECT_EQ(shownAs("mm:ss.000", 1.002 / 86400), "00:00:01.002");
    EXPECT_EQ(shownAs("[h]:mm", 1.5), "36:00:00");
    EXPECT_EQ(shownAs("yyyy-mm-dd", 36525.9999999999), "2000-01-01");
    EXPECT_EQ(shownAs("0.0%", 0.784), "78.4%");
    EXPECT_EQ(shownAs("000000", 42), "000042");
    EXPECT_EQ(shownAs("0", 2.46), "2.46") << "a format does not round the value";
    EXPECT_EQ(shownAs("General", 0.07000000000000001), "0.07");
}

TEST(Workbooks, StringsOfEveryKindAndGapsKeepTheirPlaces)
{
    const RawWorkbook book{
        .rows =
            "<row r='2'><c r='C2' t='s'><v>1</v></c><c r='E2' t='inlineStr'><is><r><t>a </t></r><r><t>&amp; b</t></r>"
            "</is></c></row><row r='4'><c r='B4' s='1'/><c><v>7</v></c><c t='b'><v>1</v></c><c t='e'><v>#N/A</v></c>"
            "</row><row><c r='C5' t='str'><f>A1</f><v>two\nlines</v></c><c t='d'><v>2026-02-03T08:00:00</v></c></row>",
        .strings =
            "<si><t/></si><si><r><rPr><b/></rPr><t>Żó</t></r><r><t>łć_x000D_</t></r><rPh><t>zolc</t></rPh></si>"};
    EXPECT_EQ(textOfBook(book), "\nŻółć\t\ta & b\n\n7\tTRUE\t#N/A\ntwo lines\t2026-02-03T08:00:00\n");
}

TEST(Workbooks, ThreeDecimalsAreNeverAGroupOfDigits)
{
    const RawWorkbook book{.rows = "<row><c><v>980</v></c></row><row><c><v>1.234</v></c></row>"};
    const Table table(textOfBook(book), [](const Heading&) { return false; });
    EXPECT_EQ(table.number(1, 0), 1.234);
}

TEST(Workbooks, AFormulaWithNoSavedResultIsNoValue)
{
    EXPECT_EQ(textOfBook({.rows = "<row><c><f>1+1</f><v/></c><c><f>1-1</f><v>0</v></c></row>"}), "#UNCALCULATED!\t0\n");
}

TEST(Workbooks, DamageIsNamed)
{
    const QByteArray whole = RawWorkbook{.rows = "<row><c><v>1</v></c></row>"}.bytes();
    EXPECT_THAT(errorOf([&] { decodeTable(whole.chopped(30)); }), HasSubstr("cut off or damaged"));
    QByteArray flipped = whole;
    flipped[flipped.lastIndexOf("xl/data.xml") - 30] = 'x'; // In the CRC that the directory gives.
    EXPECT_THAT(errorOf([&] { decodeTable(flipped); }), HasSubstr("cut off or damaged"));
    EXPECT_THAT(errorOf([] { textOfBook({}); }), HasSubstr("workbook is empty"));
    EXPECT_THAT(errorOf([] { textOfBook({.rows = "<row><c>"}); }), HasSubstr("damaged in its part"));
    for (const char* rows : {"<row><c t='s'><v>3</v></c></row>", "<row r='1048577'/>",
                             "<row r='2'><c><v>1</v></c></row><row r='1'><c><v>1</v></c></row>"}) {
        EXPECT_THAT(errorOf([&] { textOfBook({.rows = rows}); }), HasSubstr("sheet is damaged")) << rows;
    }
    EXPECT_THAT(errorOf([] { decodeTable(zipOf({{"blow.csv", "1\n"}})); }), HasSubstr("unpack it"));
}

TEST(Workbooks, WhatASmallFileUnpacksToIsBounded)
{
    Zip zip(zipOf({{"a", QByteArray(3 << 20, ' ')}}), 2 << 20);
    EXPECT_THAT(errorOf([&] { zip.read("a", [](QByteArrayView) { return true; }); }), HasSubstr("limit of 2 MiB"));

    const QByteArray repeating = "<row><c t='s'><v>0</v></c></row>";
    const RawWorkbook echo{.rows = repeating.repeated(1400),
                           .strings = "<si><t>" + QByteArray(100'000, 'x') + "</t></si>"};
    EXPECT_THAT(errorOf([&] { textOfBook(echo); }), HasSubstr("limit of 128 MiB"));
    EXPECT_THAT(errorOf([] { textOfBook({.rows = "<row><c r='XFD1'><v>1</v></c></row>"}); }), HasSubstr("2,000 cells"));
    const RawWorkbook deep{.rows = QByteArray("<a>").repeated(300'000) + QByteArray("</a>").repeated(300'000)};
    EXPECT_THAT(errorOf([&] { textOfBook(deep); }), HasSubstr("damaged in its part"));

    ZipEntries parts = RawWorkbook().parts();
    parts.back().second = "<!DOCTYPE a [<!ENTITY e '1'>]><a><sheetData><row><c><v>&e;</v></c></row></sheetData></a>";
    EXPECT_THAT(errorOf([&] { decodeTable(zipOf(parts)); }), HasSubstr("damaged in its part"));
}
