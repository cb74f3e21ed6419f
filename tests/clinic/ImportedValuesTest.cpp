#include "core/formats/lists/Lists.h"
#include "tests/clinic/SourceFixture.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

namespace {

class ImportedValues : public SourceFixture {
protected:
    /// Each value is "label|number|unit", and may end in "|status".
    static QString order(const QString& title, const QStringList& values, const Oru& oru = {})
    {
        Oru empty = oru;
        empty.title = title;
        empty.fev1 = empty.fvc = QString();
        QString text = empty.request();
        for (const QString& value : values) {
            const QStringList parts = value.split('|');
            text += QString("OBX|1|NM|%1||%2|%3|||||%4\r").arg(parts[0], parts[1], parts[2], parts.value(3, "F"));
        }
        return text;
    }
    static QString message(const QString& title, const QStringList& values, const Oru& oru = {})
    {
        return oru.header() + order(title, values, oru);
    }
    static double valueOf(const pulmo::Test& test, const char* key, Stage stage = Stage::Pre)
    {
        return test.device[stage].others[key].value_or(-99);
    }
    static QString refusalOf(const QString& text)
    {
        try {
            testsIn(text);
        } catch (const InputError& refusal) {
            return refusal.message();
        }
        return {};
    }
};

} // namespace

TEST_F(ImportedValues, EachKindBecomesATestInTheCataloguesUnits)
{
    const std::vector<pulmo::Test> tests =
        testsIn(message("PFT", {"R5Hz|5.1|hPa/(L/s)", "R5 pred|3|hPa/(L/s)", "R5|170|%", "Rrs5 post|0.3|kPa.s/L",
                                "X5|-2.04|cm[H2O].s/L", "PImax|-8|kPa", "PEmax|120|cmH2O", "FeNO|38|ppb", "mMRC|0|",
                                "82668-5^Total score [ACT]^LN|18|{score}", "6MWD|1500|[ft_i]", "SpO2 nadir|87|%"}));
    ASSERT_EQ(tests.size(), 5U);
    EXPECT_EQ(valueOf(tests[0], "feno_ppb"), 38);
    EXPECT_NEAR(valueOf(tests[1], "mip_cmh2o"), 81.58, 0.01);
    EXPECT_EQ(valueOf(tests[1], "mep_cmh2o"), 120);
    EXPECT_NEAR(valueOf(tests[2], "r5_kpa_s_l"), 0.51, 1e-9);
    EXPECT_EQ(valueOf(tests[2], "r5_kpa_s_l", Stage::Post), 0.3);
    EXPECT_NEAR(valueOf(tests[2], "x5_kpa_s_l"), -0.2, 1e-3);
    EXPECT_EQ(valueOf(tests[3], "mmrc"), 0);
    EXPECT_EQ(valueOf(tests[3], "act"), 18);
    EXPECT_NEAR(valueOf(tests[4], "walk_distance_m"), 457.2, 1e-9);
    EXPECT_EQ(valueOf(tests[4], "spo2_lowest_percent"), 87);
}

TEST_F(ImportedValues, NothingIsGuessed)
{
    EXPECT_THAT(refusalOf(message("IOS", {"R5|0.5|"})), Says("\"R5\" of \"0.5\" was left out: its unit is missing"));
    EXPECT_THAT(refusalOf(message("PFT", {"MIP|80|"})), Says("its unit is missing"));
    EXPECT_THAT(refusalOf(message("IOS", {"R5|5|kPa/(L/s)"})), Says("not plausible"));
    for (const QString& text :
         {message("IOS", {"R5|0|kPa/(L/s)", "X5|0|kPa/(L/s)"}), message("Oximetry", {"59417-6|95|%"}),
          message("Shuttle walk", {"Distance walked|300|m"}), message("Clotting", {"ACT|20|s"}),
          message("Triage", {"CAT^Category|2|"}), message("NO", {"FeNO^FeNO 200 mL/s|12|ppb"}),
          message("Methacholine challenge", {"R5 post|0.9|kPa/(L/s)"})}) {
        EXPECT_THAT(refusalOf(text), Says("no value of lung function")) << text.toStdString();
    }
}

TEST_F(ImportedValues, AreRepeatedCorrectedAndCancelled)
{
    const QString first = message("Oscillometry", {"R5|0.5|kPa.s/L", "R20|0.3|kPa.s/L", "R5-R20|0.2|kPa.s/L"});
    const QString id = takeFile(first).test.id;
    EXPECT_EQ(takeFile(first).action, ImportAction::AlreadyStored);
    takeFile(message("Oscillometry", {"R5|0.6|kPa.s/L"}, {.status = "C", .sentAt = "202402031100"}));
    EXPECT_THAT(historyOf(id), Says("→ 0.6"));
    ASSERT_EQ(liveTests().size(), 1U);
    EXPECT_NEAR(liveTests()[0].summary.stages.pre.best["r5_r20_kpa_s_l"].value_or(0), 0.3, 1e-9);
    takeFile(message("Oscillometry", {}, {.status = "X", .sentAt = "202402031200"}));
    EXPECT_TRUE(stored(id).withdrawn);
}

TEST_F(ImportedValues, OneScoreIsTakenBackAlone)
{
    const QString id = takeFile(message("Scores", {"CAT|21|", "mMRC|2|"})).test.id;
    takeFile(message("Scores", {"CAT|21||W"}, {.sentAt = "202402031100"}));
    EXPECT_FALSE(stored(id).withdrawn || stored(id).device.pre.others["cat"]);
    EXPECT_EQ(valueOf(stored(id), "mmrc"), 2);
}

TEST_F(ImportedValues, ASpirometryThatWasStoredWithoutThemIsKnownAgain)
{
    // A label that is not read stands for one that the released version passed over.
    const auto visit = [](const QString& label) {
        return message("Gas", {label + "|38|ppb"}, {.order = "A0", .time = "202402030850"}) + Oru().request();
    };
    takeAsReleased(visit("XYZ"));
    takeFile(visit("FeNO"));
    EXPECT_EQ(liveTests().size(), 2U);
}

TEST_F(ImportedValues, ATableGivesATestOfEachKindInARow)
{
    const QString table = "Patient ID;Born;Date;FeNO;MIP (kPa);TLC (mL);cat\n100;1.06.1984;15.03.2024;38;-8,0;6100;\n"
                          "100;1.06.1984;16.03.2024;900;;;\n";
    const FileContents contents = readTests(table.toUtf8(), "file");
    ASSERT_EQ(contents.tests.size(), 3U);
    EXPECT_NEAR(valueOf(contents.tests[1], "mip_cmh2o"), 81.58, 0.01);
    EXPECT_NEAR(valueOf(contents.tests[2], "tlc_l"), 6.1, 1e-9);
    ASSERT_EQ(contents.refused.size(), 1U);
    EXPECT_THAT(contents.refused[0].describe("f").toStdString(), HasSubstr("line 3"));
    const Patient patient = addPatient();
    takeFile(table);
    takeFile(table);
    EXPECT_EQ(clinic.testsOf(patient.id).size(), 3U);
    // An ID alone may be another laboratory's.
    takeFile("Patient ID,Date,FeNO\n100,2024-04-01,20\n");
    EXPECT_EQ(clinic.testsOf({}).size(), 1U);
}

TEST_F(ImportedValues, DiariesAndListsOfPatientsStayWhatTheyAre)
{
    const auto kindOfText = [&](const QByteArray& text) {
        return listKindOf(writeFile(folder.filePath("t.csv"), text));
    };
    EXPECT_EQ(kindOfText("ID,Date,PEF,ACT\n100,2024-03-15,410,20\n"), ListKind::Diary);
    EXPECT_EQ(kindOfText("ID,Surname,First name,DOB,CAT\n100,Reed,Anna,1980-02-03,12\n"), ListKind::Patients);
    EXPECT_EQ(kindOfText("ID,Surname,First name,DOB,Date,Cat\n1,Reed,Anna,1980-02-03,2024-03-15,B\n"),
              ListKind::Patients);
    EXPECT_EQ(kindOfText("ID,Surname,First name,DOB,Date,CAT\n1,Reed,Anna,1980-02-03,2024-03-15,12\n"), std::nullopt);
}
