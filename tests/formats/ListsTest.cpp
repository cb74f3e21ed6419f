#include "core/formats/lists/Lists.h"
#include "core/records/notices/Notice.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Shared.h"

using namespace pulmo;
using namespace pulmo::test;

TEST(Lists, DatesAreReadInTheUsualSpellings)
{
    for (const char* date :
         {"2024-03-25", "25.03.2024", "25/3/2024", "03/25/2024", "25 Mar 2024", "25 marca 2024", "March 25, 2024",
          "20240325", "25.03.24", "25-Mar-24", "2024/03/25", "25.03.2024 r.", "25 III 2024"}) {
        const List list = readList("Date;PEF (L/min)\n" + QByteArray(date) + ";420\n");
        EXPECT_EQ(list.rows.at(0).takenAt.date, QDate(2024, 3, 25)) << date << list.rows.at(0).refusal.toStdString();
        EXPECT_EQ(list.rows.at(0).values[Index::Pef], 7.0);
    }
}

TEST(Lists, DayAgainstMonthIsSettledByTheWholeColumnOrAsked)
{
    const QByteArray unclear = "date,pef\n03/04/2024,400\n";
    EXPECT_THAT(errorOf([&] { readList(unclear); }), testing::HasSubstr("day or the month first"));
    EXPECT_EQ(readList(unclear, {.dateOrder = DateOrder::MonthFirst}).rows.at(0).takenAt.date, QDate(2024, 3, 4));
    EXPECT_EQ(readList(unclear + "13/04/2024,410\n").rows.at(0).takenAt.date, QDate(2024, 4, 3));
    EXPECT_EQ(readList(unclear + "03/14/2024,410\n").rows.at(0).takenAt.date, QDate(2024, 3, 4));
    EXPECT_THAT(errorOf([&] { readList(unclear + "13/04/2024,410\n03/14/2024,410\n"); }),
                testing::HasSubstr("another order"));
}

TEST(Lists, ADiaryMayHaveMorningsAndEveningsAndNoUnits)
{
    const List list =
        readList("Dzienniczek\nData;PEF rano;PEF wieczór;FEV1 "
                 "rano;Uwagi\n1.03.2024;420;450;2,5;ok\n2.03.2024;;;;\n3.03.2024;4200;;;\n4.03.2024;-;480;;\n");
    ASSERT_EQ(list.rows.size(), 4U);
    EXPECT_EQ(list.rows[0].takenAt.toIso(), "2024-03-01T08:00:00");
    EXPECT_EQ(list.rows[0].values[Index::Fev1], 2.5);
    EXPECT_EQ(list.rows[1].takenAt.toIso(), "2024-03-01T20:00:00");
    EXPECT_EQ(list.rows[1].values[Index::Pef], 7.5);
    EXPECT_THAT(list.rows[2].refusal, Says("not plausible"));
    EXPECT_EQ(list.rows[2].line, 5);
    EXPECT_THAT(inWords(list.notes), testing::Contains(Says("read as L/min")));
}

TEST(Lists, PatientsKeepTheirTextAndABadRowStopsNoOther)
{
    const List list = readList(
        "Patient ID,Last name,First name,Date of birth,Sex,Height (m)\n007,O'Brien|^~\\&,Null,1980-03-15,F,1.68\n"
        "8,Żółć,'=1+1,15.03.1990,M,\n9,Kot,Jan,15.03.24,M,\n8.5E+10,Lis,Jan,1960-01-01,M,\n");
    ASSERT_EQ(list.rows.size(), 4U);
    EXPECT_EQ(list.rows[0].patient, (Patient{.familyName = "O'Brien|^~\\&",
                                             .givenName = "Null",
                                             .birthDate = {1980, 3, 15},
                                             .body = {Sex::Female, 168},
                                             .identifiers = {{"", "007"}}}));
    EXPECT_EQ(list.rows[1].patient.name(), "Żółć, =1+1");
    EXPECT_THAT(list.rows[2].refusal, Says("could be 1924 or 2024"));
    EXPECT_THAT(list.rows[3].refusal, Says("rounded"));
}

TEST(Lists, TheBestOfSeveralTriesCountsAndValuesAfterADrugDoNot)
{
    const List list =
        readList("Date,Time,Pre/Post,PEF 1,PEF 2,PEF "
                 "3\n2024-03-01,8am,pre,400,420,x\n2024-03-01,0830,post,480,470,475\n2024-03-01,8 pm,,450,,\n");
    EXPECT_EQ(list.rows.at(0).values[Index::Pef], 7.0);
    EXPECT_THAT(inWords(list.notes), testing::Contains(Says("were left out. Their lines: 3.")));
    EXPECT_EQ(list.rows.at(1).takenAt.time, QTime(20, 0));
}

TEST(Lists, APeselGivesOrChecksTheBirthDate)
{
    // 44051401359 is the example that descriptions of the number use.
    const List list =
        readList("Nazwisko;PESEL;Data "
                 "urodzenia;Wzrost;Płeć\nKot;44051401359;;1,80;U\nLis;44051401359;13.05.1990;;\nSum;44051401358;;;\n");
    EXPECT_EQ(list.rows.at(0).patient.birthDate, QDate(1944, 5, 14));
    EXPECT_EQ(list.rows.at(0).patient.body, (Demographics{.heightCm = 180}));
    EXPECT_THAT(list.rows.at(1).refusal, Says("another birth date"));
    EXPECT_THAT(list.rows.at(2).refusal, Says("no valid PESEL"));
}
