#include "core/formats/lists/SubjectTable.h"
#include "tests/support/Fixtures.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

TEST(SubjectTable, ReadsPolishHeadingsAndUnits)
{
    const SubjectTable table(
        "Badanie 2024\nPłeć;Wiek (lata);Wzrost [m];FEV1 (mL);FEV1/FVC %;MEF25;FEV1 % pred;FEF25-75%\n"
        "K;40,5;1,65;2500;78;1,1;90;2,5\n");
    const SubjectTable::Row row = table.row(0);
    EXPECT_TRUE(row.problems.empty());
    EXPECT_EQ(row.subject.value().sex, Sex::Female);
    EXPECT_EQ(row.subject->ageYears, 40.5);
    EXPECT_NEAR(row.subject->heightCm, 165, 1e-9);
    EXPECT_EQ(row.measured[Index::Fev1], 2.5);
    EXPECT_EQ(row.measured[Index::Fev1Fvc], 0.78);
    EXPECT_EQ(row.measured[Index::Fef75], 1.1);
    EXPECT_EQ(row.measured[Index::Fef2575], 2.5);
}

TEST(SubjectTable, NamesImplausibleValuesAndDoesNotUseThem)
{
    const SubjectTable table(
        "sex,age_years,height_cm,fvc_l,fev1_fvc\nmale,40,1.75,4,0.8\nmale,40,175,4000,78\n2,x,175,4,\n");
    const auto problem = [&](std::size_t row, std::size_t i) {
        return table.row(row).problems.at(i).describe("t").toStdString();
    };
    EXPECT_FALSE(table.row(0).subject);
    EXPECT_EQ(problem(0, 0), "t, line 2: \"height_cm\" of 1.75 cm is not plausible");
    EXPECT_EQ(table.row(1).measured, IndexValues());
    EXPECT_THAT(problem(1, 0), HasSubstr("4000 L is not plausible"));
    EXPECT_THAT(problem(1, 1), HasSubstr("78 is not a plausible fraction"));
    EXPECT_THAT(problem(2, 0), HasSubstr("neither female nor male"));
    EXPECT_THAT(problem(2, 1), HasSubstr("\"x\" in column \"age_years\" is not a number"));
}

TEST(SubjectTable, CountsLinesThroughAQuotedLineBreak)
{
    const SubjectTable table("note,sex,age,height\n\"two\nlines, \"\"quoted\"\"\",m,40,180\nx,f,50,160\n");
    EXPECT_EQ(table.table().text(0, 0), "two\nlines, \"quoted\"");
    EXPECT_EQ(table.table().lineOf(1), 4);
}

TEST(SubjectTable, LosesNoRowAndNamesAColumnThatItDoesNotUse)
{
    const SubjectTable table("id,sex,age,height,FEV1 (post)\nA,M,NA,NA,NA\n# 2,F,50,160,2\n# a comment\n#3,F,50,160\n");
    EXPECT_EQ(table.table().rowCount(), 3U);
    EXPECT_EQ(table.unclearTitles(), QStringList{"FEV1 (post)"});
}

TEST(SubjectTable, RefusesMissingAndDoubledColumns)
{
    EXPECT_THAT(errorOf([] { SubjectTable("sex,age_years\nmale,40\n"); }), HasSubstr("no column for height_cm"));
    EXPECT_THAT(errorOf([] { SubjectTable("sex,age,height,fev1,FEV1 (L)\nm,40,180,3,4\n"); }), HasSubstr("repeats"));
}
