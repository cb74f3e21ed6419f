#include "core/formats/vendors/NddLargeExport.h"
#include "tests/support/Fixtures.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

namespace {

/// What the reader gives for an export that it holds whole is what it must give a part at a time.
class LargeExport : public testing::Test {
protected:
    FileContents readInParts(const QByteArray& bytes) const
    {
        return readLargeNddExport(writeFile(path, bytes), {.withRetractions = true, .mayDeferCurves = true});
    }

    void expectAsInMemory(const QByteArray& bytes) const
    {
        const FileContents whole = readTests(bytes, {}, {.withRetractions = true});
        const FileContents inParts = readInParts(bytes);
        ASSERT_EQ(inParts.tests.size(), whole.tests.size());
        for (std::size_t i = 0; i < whole.tests.size(); ++i) {
            EXPECT_TRUE(inParts.wholeTest(i) == whole.tests[i]) << i;
        }
        EXPECT_EQ(inParts.skipped, whole.skipped);
        ASSERT_EQ(inParts.refused.size(), whole.refused.size());
        for (std::size_t i = 0; i < whole.refused.size(); ++i) {
            EXPECT_EQ(inParts.refused[i].describe({}), whole.refused[i].describe({}));
        }
    }

    QTemporaryDir folder;
    QString path = folder.filePath("export.xml");
};

} // namespace

TEST_F(LargeExport, GivesTheSameTestsAndLinesInAnyEncoding)
{
    const QString tests =
        NddExport{.stage = "Pre", .scales = {1}}.testXml() + "<!-- <Test> --><Test/>\n" +
        NddExport{.testDate = "2024-03-15T09:55:00", .stage = "Post", .scales = {1.1, 1.05}}.testXml() +
        NddExport{.scales = {1}}.testXml().replace("0.800000", "oops") +
        NddExport{.type = "CAL", .scales = {1}}.testXml();
    QString xml = NddExport{.lastName = "Wiśniewska-Żółć", .firstName = "Małgorzata"}.xml(tests);
    const qsizetype patient = xml.indexOf("<Patient ");
    xml.insert(patient, "<Patient/>" + xml.mid(patient, xml.indexOf("</Patients>") - patient).replace("P-100", "P-99"));
    for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1250"}) {
        SCOPED_TRACE(encoding);
        expectAsInMemory(QStringEncoder(encoding).encode("\n" + xml));
    }
    expectAsInMemory("\xef\xbb\xbf" + xml.toUtf8().replace("\n", "\r\n") + "\x1a");
}

TEST_F(LargeExport, GivesTheSameForRealExports)
{
    REQUIRE_SHARED();
    for (const char* file : {"spirometry/ndd-xml/three_trials.xml", "spirometry/ndd-xml/no_curves.xml",
                             "faults/spirometry/ndd_challenge.xml"}) {
        SCOPED_TRACE(file);
        expectAsInMemory(readAll(sharedPath(file)));
    }
}

TEST_F(LargeExport, HoldsNoSamplesUntilATestIsAskedFor)
{
    const QByteArray padded = NddExport().xml().toUtf8() + QByteArray(5 << 20, ' ');
    const FileContents contents = readTestFile(writeFile(path, padded), {.mayDeferCurves = true});
    EXPECT_EQ(contents.tests.at(0).trials.at(1).recording()->samples.capacity(), 0U);
    EXPECT_EQ(contents.wholeTest(0).trials.at(1).recording()->samples, textbookBlow(0.99).samples);
    EXPECT_EQ(readTestFile(path).tests.at(0).trials.at(1).recording()->samples, textbookBlow(0.99).samples);

    writeFile(path, NddExport{.scales = {0.5, 0.5, 0.5}}.xml().toUtf8());
    EXPECT_THAT(errorOf([&] { contents.wholeTest(0); }), HasSubstr("has changed since it was read"));
}

TEST_F(LargeExport, IsRefusedWholeIfItIsCutOffOrDamaged)
{
    const QByteArray xml = NddExport().xml().toUtf8();
    const auto refusalOf = [&](const QByteArray& bytes) { return errorOf([&] { readInParts(bytes); }); };
    EXPECT_THAT(refusalOf(xml.chopped(5)), HasSubstr("cut off before the end"));
    EXPECT_THAT(refusalOf(xml + xml), HasSubstr("damaged"));
    EXPECT_THAT(refusalOf(QByteArray(xml).replace("</FirstName>", "</Name>")), HasSubstr("line 3: the XML is damaged"));
    EXPECT_THAT(refusalOf("<!DOCTYPE ndd [<!ENTITY a \"b\">]><ndd>&a;</ndd>"), HasSubstr("entities"));
    EXPECT_THAT(refusalOf(QByteArray("<ndd>").repeated(100)), HasSubstr("more levels"));
    EXPECT_THAT(refusalOf("<ndd><!--" + QByteArray(6 << 20, 'x') + "--></ndd>"), HasSubstr("longer than any export"));
}
