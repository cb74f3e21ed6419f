#include "core/formats/FileFormats.h"
#include "core/formats/vendors/NddReader.h"
#include "tests/support/Fixtures.h"

using namespace pulmo;
using namespace pulmo::test;

TEST(FileFormats, EachHasItsOwnKeyAndALimitThatAFileCanReach)
{
    QStringList keys;
    for (const FileFormat& format : fileFormats()) {
        SCOPED_TRACE(format.key.toStdString());
        keys << format.key;
        EXPECT_GT(format.sizeLimit, 0);
        EXPECT_LE(format.sizeLimit, fileSizeLimit);
        EXPECT_EQ(format.suffixes.isEmpty(), format.use == FormatUse::Refused);
        EXPECT_EQ(QString(format.name).isEmpty(), format.use == FormatUse::Refused);
    }
    EXPECT_EQ(keys.removeDuplicates(), 0);
    EXPECT_EQ(ecgTableFormat().key, "ecg-table");
    EXPECT_TRUE(std::get<TextReader>(fileFormats().back().reader).recognises(u""));
}

TEST(FileFormats, FoldersGiveTheFilesThatTheReleasedVersionTook)
{
    for (const char* suffix : {"csv", "tsv", "txt", "dat", "xml", "lvm", "hea", "edf", "wav", "flac", "hl7", "gdt"}) {
        EXPECT_TRUE(importedSuffixes().contains(suffix)) << suffix;
    }
    for (const char* pattern : {"*.xml", "*.hl7", "*.gdt"}) {
        EXPECT_TRUE(watchedFilePatterns().contains(pattern)) << pattern;
    }
    EXPECT_FALSE(watchedFilePatterns().contains("*.csv")) << "half of a table looks like a whole one";
}

TEST(FileFormats, AnNddExportIsKnownByItsRoot)
{
    EXPECT_TRUE(isNddXml(NddExport().xml().left(4096)));
    EXPECT_TRUE(isNddXml(u"\n<?xml version=\"1.0\"?>\n<!-- <a>\n -->\n<!DOCTYPE ndd>\n<x:NDD xmlns:x=\"x\">"));
    EXPECT_FALSE(isNddXml(u"<?xml version=\"1.0\"?><!-- <ndd> --><AnnotatedECG><ndd/>"));
    EXPECT_FALSE(isNddXml(u"<nddx>"));
    EXPECT_FALSE(isNddXml(u"time,flow\n<ndd>"));
}

TEST(FileFormats, OtherXmlIsRefusedByItsRootAndALongCommentHidesNoExport)
{
    EXPECT_THAT(errorOf([] { readTests("<Invoice>pressure</Invoice>", "a.xml"); }),
                testing::HasSubstr("not an ndd export"));
    QString xml = NddExport().xml();
    xml.insert(xml.indexOf("<ndd"), "<!--" + QString(5000, ' ') + "-->");
    EXPECT_EQ(readTests(xml.toUtf8(), "a.xml").tests.size(), 1U);
}
