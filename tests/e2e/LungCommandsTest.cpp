#include "tests/support/Fixtures.h"
#include "tests/support/Programs.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class LungCommands : public testing::Test {
protected:
    Finished onTable(QStringList arguments, const QByteArray& table) const
    {
        return pulmoCommand(arguments << writeFile(folder.filePath("people.csv"), table) << "--json");
    }
    static QJsonObject rowOf(const Finished& finished, int row)
    {
        return finished["rows"].toArray().at(row).toObject();
    }

    QTemporaryDir folder;
};

} // namespace

TEST_F(LungCommands, InterpretAgreesWithAnotherProgram)
{
    REQUIRE_SHARED();
    const std::vector<Record> expected = recordsOf(readAll(sharedPath("pft/patterns.csv")));
    QByteArray table = "sex,age_years,height_cm,fev1_l,fvc_l,tlc_l,rv_l,tlco,va_l\n";
    for (const Record& row : expected) {
        QStringList cells;
        for (const char* column : {"sex", "age_years", "height_cm", "fev1", "fvc", "tlc", "rv", "tlco", "va"}) {
            cells << row[column];
        }
        table += cells.join(',').toUtf8() + '\n';
    }
    const Finished done = onTable({"interpret"}, table);
    ASSERT_EQ(expected.size(), 100U);
    for (int i = 0; i < 100; ++i) {
        const QJsonObject row = rowOf(done, i);
        for (const char* key : {"pattern", "volume_pattern", "tlco_pattern", "tlco_severity"}) {
            EXPECT_EQ(row[key].toString(), expected[i][key]) << i << key;
        }
        for (const QString index : {"fev1", "fvc", "fev1_fvc", "tlc", "rv_tlc", "tlco", "va", "kco"}) {
            EXPECT_NEAR(row[index + "_z"].toDouble(99), expected[i]["z_" + index].toDouble(), 1e-4) << i;
        }
    }
}

TEST_F(LungCommands, InterpretLeavesOpenWhatTheValuesDoNotSettle)
{
    const Finished done = onTable({"interpret"}, "sex,age_years,height_cm,fev1_l,fvc_l,tlc_l,rv_l,dlco\n"
                                                 "m,30,178,2.5,3.0,,,12\n"
                                                 "m,82,178,2.0,2.4,4.0,1.5,\n"
                                                 "m,30,178,4.4,5.3,2.0,4.0,\n");
    for (const char* key : {"pattern", "volume_pattern", "tlco_pattern"}) {
        EXPECT_TRUE(rowOf(done, 0)[key].isNull()) << key;
    }
    EXPECT_EQ(rowOf(done, 0)["tlco_severity"], "severe");
    EXPECT_THAT(rowOf(done, 0)["interpretation"].toString(), Says("cannot be told without TLC"));
    EXPECT_TRUE(rowOf(done, 1)["tlc_z"].isNull());
    EXPECT_THAT(done.err, Says("line 3: GLI 2021 covers an age of 5 to 80 years"));
    EXPECT_TRUE(rowOf(done, 2)["volume_pattern"].isNull());
    EXPECT_THAT(done.err, Says("line 4: RV is larger than TLC"));
    EXPECT_EQ(onTable({"interpret"}, "sex,age_years,height_cm\nm,30,178\n").status, 1);
}

TEST_F(LungCommands, PredictGivesBothLimits)
{
    const Finished done = onTable({"predict", "--reference", "gli-volumes"},
                                  "sex;age_years;height_cm;FRC (mL);RV/TLC (%)\nmale;30;178;3700;21,5\n");
    const QJsonObject row = rowOf(done, 0);
    EXPECT_NEAR(row["frc_predicted"].toDouble(), 3.307587, 1e-6);
    EXPECT_NEAR(row["frc_lln"].toDouble(), 2.251656, 1e-6);
    EXPECT_NEAR(row["frc_z"].toDouble(), 0.52171, 1e-5);
    EXPECT_GT(row["frc_uln"].toDouble(), 4);
    EXPECT_LT(std::abs(row["rv_tlc_z"].toDouble(9)), 1);
}

TEST_F(LungCommands, PredictGoesByAHeadingsUnitBeforeItsName)
{
    const QStringList predict{"predict", "--reference", "gli-tlco"};
    const QByteArray start = "sex,age_years,height_cm,";
    EXPECT_NEAR(rowOf(onTable(predict, start + "DLCO (mmol/min/kPa)\nm,30,178,11.058\n"), 0)["tlco_z"].toDouble(9), 0,
                0.001);
    EXPECT_NEAR(rowOf(onTable(predict, start + "dlco\nm,30,178,33.03\n"), 0)["dlco_z"].toDouble(9), 0, 0.001);
    // 0.841 of the predicted value is normal for an Hb of 10 g/dL.
    EXPECT_NEAR(rowOf(onTable(predict, start + "tlco,Hb (g/L)\nm,30,178,9.3,100\n"), 0)["tlco_hb_z"].toDouble(9), 0,
                0.01);
    const Finished unclear = onTable(predict, start + "kco\nm,30,178,3\n");
    EXPECT_EQ(unclear.status, 1);
    EXPECT_THAT(unclear.err, Says("SI or in traditional units"));
}
