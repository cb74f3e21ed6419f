#include "tests/support/Fixtures.h"

#include "core/records/notices/Notice.h"

#include <QStringEncoder>

using namespace pulmo;
using namespace pulmo::test;
using testing::Contains;
using testing::HasSubstr;

namespace {

std::string exportRefusalOf(const QString& xml)
{
    return errorOf([&] { readTests(xml.toUtf8(), {}); });
}

} // namespace

TEST(NddReader, ReadsThePatientTheTrialsAndTheDevicesValues)
{
    const pulmo::Test test = NddExport().read();
    EXPECT_EQ(test.claimed.name(), "Kowalska, Anna");
    EXPECT_EQ(test.claimed.number(), "P-100");
    EXPECT_EQ(test.body, (Demographics{Sex::Female, 168, 60, Group::Caucasian}));
    EXPECT_EQ(test.ageYears, 44);
    EXPECT_EQ(test.takenAt.toIso(), "2024-03-15T09:30:00.125");
    EXPECT_FALSE(test.takenAt.offsetSeconds);
    EXPECT_EQ(test.device.pre.grade, "A");
    ASSERT_EQ(test.trials.size(), 3U);
    const Trial& second = test.trials[1];
    EXPECT_EQ(second.device.values[Index::Fvc], 4.356);
    EXPECT_FALSE(second.device.values[Index::Fev6]);
    EXPECT_EQ(second.device.accepted, true);
    EXPECT_EQ(second.recording()->samples, textbookBlow(0.99).samples);
    EXPECT_EQ(second.recording()->ambient, (Ambient{22, 100, 0.4}));
}

TEST(NddReader, NeverCorrectsToBtpsAgain)
{
    const pulmo::Test test = readTests(NddExport().xml().toUtf8(), {}, {.ambient = Ambient{20, 100, 1}}).tests.at(0);
    EXPECT_EQ(test.trials[0].recording()->correction(), 1);
    EXPECT_THAT(inWords(test.notes), Contains(Says("not corrected again")));
}

TEST(NddReader, TakesAnyEncodingWhateverItDeclares)
{
    const QString xml = NddExport{.lastName = "Wiśniewska-Żółć", .firstName = "Małgorzata"}.xml();
    for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1250"}) {
        const pulmo::Test test = readTests(QStringEncoder(encoding).encode("\n" + xml), {}).tests.at(0);
        EXPECT_EQ(test.claimed.name(), "Wiśniewska-Żółć, Małgorzata") << encoding;
        EXPECT_EQ(test.notes.isEmpty(), encoding[0] == 'U');
    }
    const QByteArray strayByte = xml.toUtf8().replace("EASY", "EASY\xa0");
    EXPECT_EQ(readTests(strayByte, {}).tests.at(0).claimed.name(), "Wiśniewska-Żółć, Małgorzata");
    const QByteArray western =
        QStringEncoder("windows-1252").encode(NddExport{.lastName = "Müller", .firstName = "Inès"}.xml());
    EXPECT_EQ(readTests(western, {}).tests.at(0).claimed.name(), "Müller, Inès");
}

TEST(NddReader, KeepsATestWithNoCurvesAsResultOnly)
{
    const pulmo::Test test = NddExport{.curves = false}.read();
    EXPECT_EQ(test.kind, TestKind::ResultOnly);
    EXPECT_EQ(test.device.pre.values[Index::Fev1], 3.8017);
}

TEST(NddReader, JoinsAPostTestToItsPreTestAndNamesWhatItLeavesOut)
{
    const QString tests = NddExport{.stage = "Pre"}.testXml() + NddExport{.type = "CAL"}.testXml() +
                          NddExport{.testDate = "2024-03-15T09:55:00", .stage = "Post", .scales = {1.1}}.testXml();
    const FileContents contents = readTests(NddExport().xml(tests).toUtf8(), {});
    ASSERT_EQ(contents.tests.size(), 1U);
    EXPECT_EQ(contents.tests[0].trials.at(3).stage, Stage::Post);
    EXPECT_EQ(contents.tests[0].device.post.values[Index::Fvc], 4.84);
    EXPECT_THAT(contents.skipped, testing::ElementsAre(Says("CAL")));
}

TEST(NddReader, NamesImplausibleAndUnknownValuesAndLeavesThemOut)
{
    const pulmo::Test test = NddExport{.height = "168", .ethnicity = "Martian"}.read();
    EXPECT_FALSE(test.body.heightCm);
    EXPECT_FALSE(test.body.group);
    EXPECT_THAT(inWords(test.notes), Contains(Says("height of 16800 cm is not plausible")));
    EXPECT_THAT(inWords(test.notes), Contains(Says("Martian")));
}

TEST(NddReader, RefusesWithTheLineAndTheCause)
{
    const QString xml = NddExport().xml();
    EXPECT_THAT(exportRefusalOf(xml.left(xml.size() / 2)), HasSubstr("cut off"));
    EXPECT_THAT(exportRefusalOf(QString(xml).replace("0.800000", "oops")),
                testing::MatchesRegex("file, line [0-9]+: the sample \"oops\" is not a number"));
    EXPECT_THAT(exportRefusalOf(QString(xml).replace(">0.01<", ">0<")), HasSubstr("sampling rate"));
    EXPECT_EQ(exportRefusalOf(NddExport{.height = "tall"}.xml()), "file, line 4: \"tall\" in <Height> is not a number");
    EXPECT_THAT(exportRefusalOf(NddExport{.birthDate = "1980-02-30"}.xml()), HasSubstr("is not a date"));
    EXPECT_THAT(exportRefusalOf("<html/>"), HasSubstr("not an ndd export"));
    EXPECT_THAT(exportRefusalOf("<ndd/>"), HasSubstr("no test that can be read"));
    EXPECT_THAT(exportRefusalOf("<!DOCTYPE ndd [<!ENTITY a \"b\">]><ndd>&a;</ndd>"), HasSubstr("entities"));
    EXPECT_THAT(exportRefusalOf(QString("<ndd>").repeated(100)), HasSubstr("more levels"));
}

TEST(NddReader, OneBadTestDoesNotBlockTheOthers)
{
    const QString tests = NddExport{.testDate = "someday"}.testXml() + NddExport().testXml();
    const FileContents contents = readTests(NddExport().xml(tests).toUtf8(), {});
    EXPECT_EQ(contents.tests.size(), 1U);
    EXPECT_THAT(contents.refused.at(0).message(), Says("is not a date"));
}

TEST(Age, IsExactOnBirthdays)
{
    EXPECT_EQ(decimalAge({2021, 3, 1}, {2024, 3, 1}), 3);
    EXPECT_EQ(decimalAge({2020, 2, 29}, {2023, 2, 28}), 3);
    EXPECT_EQ(decimalAge({2000, 1, 1}, {2024, 7, 2}), 24.5);
    EXPECT_FALSE(decimalAge({2024, 1, 2}, {2024, 1, 1}));
}
