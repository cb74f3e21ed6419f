#include "tests/support/Fixtures.h"
#include "tests/support/Programs.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class FlagsAndFiles : public testing::Test {
protected:
    QString file(const QString& name, const QByteArray& bytes) { return writeFile(folder.filePath(name), bytes); }
    Finished stored(const QStringList& arguments)
    {
        return pulmoCommand(QStringList{"--archive", folder.filePath("clinic.sqlite"), "--json"} + arguments);
    }
    QJsonArray tests() { return stored({"list", "tests"})["tests"].toArray(); }
    void addPatients()
    {
        const QString list =
            file("patients.csv", "ID,Surname,First name,DOB,Sex,Height\n"
                                 "1001,Nowak,Janina,1972-02-03,F,158\n1002,Smith,John,1965-11-25,M,185\n");
        ASSERT_EQ(stored({"import", list}).status, 0);
    }

    QTemporaryDir folder;
    QString blow = file("blow.csv", csvOf(textbookBlow()));
};

} // namespace

TEST_F(FlagsAndFiles, AFlagThatTheFileContradictsIsRefusedAndOneThatAgreesIsNot)
{
    for (const QStringList& flag : QList<QStringList>{
             {"--column", "Other"}, {"--unit", "L/min"}, {"--unit", "mV"}, {"--rate", "200"}, {"--time-unit", "ms"}}) {
        const Finished result = pulmoCommand(QStringList{"spiro", blow} + flag);
        EXPECT_EQ(result.status, 1);
        EXPECT_TRUE(result.err.contains(flag.join(' '))) << result.err.toStdString();
    }
    const Finished agreeing = pulmoCommand({"spiro", blow, "--column", "flow", "--unit", "L/s", "--rate", "100",
                                            "--time-unit", "s", "--expiration", "positive", "--btps", "done"});
    EXPECT_EQ(agreeing.status, 0) << agreeing.err.toStdString();
    const QString ndd = file("a.xml", NddExport().xml().toUtf8());
    EXPECT_EQ(pulmoCommand({"spiro", ndd, "--btps", "done"}).status, 0);
    EXPECT_EQ(pulmoCommand({"spiro", ndd, "--temperature", "20", "--pressure", "100"}).status, 1);
    EXPECT_EQ(stored({"import", ndd, "--date", "2020-01-01"}).status, 1);
    EXPECT_EQ(stored({"import", ndd, "--headline", "rint_b"}).status, 1);
    EXPECT_TRUE(tests().isEmpty());
}

TEST_F(FlagsAndFiles, AFlagMayBeForSomeFilesOfABatch)
{
    const QString bare = file("bare.csv", csvOf(sampled(textbook::flowAt, 200, 8)).replace("time_s", "count"));
    const Finished result = pulmoCommand({"spiro", blow, bare, "--rate", "200", "--json"});
    EXPECT_THAT(result.err, Says("blow.csv: read without --rate 200"));
    for (const int trial : {0, 1}) {
        EXPECT_NEAR(result["trials"][trial]["fev1_l"].toDouble(), textbook::fev1L, 0.002);
    }
}

TEST_F(FlagsAndFiles, AnAgeOrHeightThatDoesNotFitThePatientIsRefused)
{
    addPatients();
    EXPECT_THAT(stored({"import", blow, "--patient", "1001", "--age", "20"}).err, Says("--age 20"));
    EXPECT_THAT(stored({"import", blow, "--patient", "1001", "--height", "62"}).err, Says("not plausible at this age"));
    EXPECT_TRUE(tests().isEmpty());
}

TEST_F(FlagsAndFiles, AFileThatNamesAnotherPatientGoesToTheTray)
{
    addPatients();
    const QByteArray diary = "Date,PEF (L/min)\n2024-02-03,620\n";
    for (const QByteArray& bytes : QByteArrayList{"Patient ID: 1002\nName: John Smith\nDOB: 1965-11-25\n" + diary,
                                                  "# Patient: John Smith\n" + csvOf(textbookBlow(0.9))}) {
        EXPECT_EQ(stored({"import", "--patient", "1001", file("other.csv", bytes)}).status, 0);
    }
    ASSERT_EQ(tests().size(), 2);
    for (const auto& test : tests()) {
        EXPECT_TRUE(test.toObject()["patient_id"].isNull());
    }
    const Finished own = stored({"import", "--patient", "1001", file("own.csv", "Name: Janina Nowak\n" + diary)});
    EXPECT_EQ(own["rows"][0]["action"], "stored");
}

TEST_F(FlagsAndFiles, EqualReadingsOfOneDayStayTwoHoweverOftenTheyAreImported)
{
    addPatients();
    const QString diary = file("diary.csv", "Date,PEF (L/min)\n2024-02-03,320\n2024-02-03,320\n");
    for (int round = 0; round < 2; ++round) {
        EXPECT_EQ(stored({"import", "--patient", "1001", diary}).status, 0);
        EXPECT_EQ(tests().size(), 2);
    }
    EXPECT_EQ(stored({"import", "--patient", "1001", diary, "--column", "PEF"}).status, 1);
}

TEST_F(FlagsAndFiles, PredictTakesMetresAndRefusesAnEthnicityThatNoRowHas)
{
    const QString people = file("people.csv", "Sex,Age,Height,Ethnicity,FEV1\nF,54,1.64,caucasian,2.4\n"
                                              "F,54,164,caucasian,2.4\nF,10,55,caucasian,2\n");
    const Finished result = pulmoCommand({"predict", people, "--json"});
    EXPECT_TRUE(result["rows"][0]["fev1_z"].isDouble());
    EXPECT_EQ(result["rows"][0]["fev1_z"], result["rows"][1]["fev1_z"]);
    EXPECT_TRUE(result["rows"][2]["fev1_z"].isNull());
    EXPECT_EQ(pulmoCommand({"predict", people, "--ethnicity", "other"}).status, 1);
}
