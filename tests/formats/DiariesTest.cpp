#include "core/formats/lists/Lists.h"
#include "tests/support/Fixtures.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// Each row as its time and its PEF in L/min, or its refusal.
std::string readingsIn(const QByteArray& diary)
{
    QStringList readings;
    for (const ListRow& row : readList(diary).rows) {
        readings << (row.refusal.isEmpty() ? QString("%1=%2")
                                                 .arg(row.takenAt.toIso().mid(8, 8))
                                                 .arg(qRound(60 * row.values[Index::Pef].value()))
                                           : row.refusal);
    }
    return readings.join(' ').toStdString();
}

} // namespace

TEST(Diaries, PmIsPmInEverySpellingAndPlace)
{
    for (const char* diary :
         {"Date,Time,AM/PM,PEF\n2026-02-03,8:00,PM,420", "Date,Time,Period,PEF\n2026-02-03,08:00,p.m.,420",
          "Date,Time,,PEF\n2026-02-03,8,pm,420", "Date,Time,AM/PM,PEF\n2026-02-03,8:00,P,420",
          "Date,Session,Time,PEF\n2026-02-03,Evening,8:00,420", "Date,Time,PEF\n2026-02-03,8:00 P.M.,420",
          "Date,Time,PEF\n2026-02-03,8.00pm,420", "Date,Time,PEF\n2026-02-03,PM 8:00,420",
          "Date,Time,PEF\n2026-02-03,8:00 evening,420", "Date,When,PEF\n2026-02-03 08:00,PM,420",
          "Date,When,PEF\n2026-02-03 00:00:00,evening,420", "Date,PEF\n2026-02-03 8:00:00 PM,420",
          "Date,PEF\n2026-02-03 PM,420", "Date,PEF p.m.\n2026-02-03,420",
          "Date,Time,Period,PEF\n2026-02-03,20:00,PM,420", "Data;Godzina;Pora;PEF\n3.02.2026;8:00;wieczorem;420"}) {
        EXPECT_EQ(readingsIn(diary + QByteArray("\n")), "03T20:00=420") << diary;
    }
    EXPECT_EQ(readingsIn("Date,Time,Period,PEF\n2026-02-03,12:10,AM,400\n2026-02-03,12:10,PM,410\n"
                         "2026-02-03,13:10,AM,420\n2026-02-03,7:00 AM,PM,430\n2026-02-03,11:00,night,440\n"),
              "03T00:10=400 03T12:10=410 \"13:10 AM\" is no time of day \"7:00 AM PM\" is no time of day 03T23:00=440");
}

TEST(Diaries, PmCountsAmongOtherNotes)
{
    EXPECT_EQ(readingsIn("Date,Time,Note,PEF\n2026-02-03,7:00,tired,400\n2026-02-03,8:00,pm,420\n"),
              "03T07:00=400 03T20:00=420");
}

TEST(Diaries, ReadingsAfterMedicationAreLeftOut)
{
    for (const char* diary : {"Date,PEF,Medication\n2026-02-03,320,before\n2026-02-03,450,after\n",
                              "Date,PEF,After inhaler\n2026-02-03,320,no\n2026-02-03,450,yes\n",
                              "Date,PEF,Before reliever?\n2026-02-03,320,Y\n2026-02-03,450,N\n",
                              "Date,PEF,Note\n2026-02-03,320,after work\n2026-02-03,450,15 min after salbutamol\n",
                              "Data;PEF;Lek\n2026-02-03;320;przed lekiem\n2026-02-03;450;po leku\n",
                              "Date,PEF before inhaler,PEF after inhaler\n2026-02-03,320,450\n"}) {
        EXPECT_EQ(readingsIn(diary), "03=320") << diary;
    }
}

TEST(Diaries, TheOneOfFev1IsNoNumberOfATry)
{
    const List list =
        readList("Date,Forced Expiratory Volume 1 (L),Peak Expiratory Flow Rate (L/min)\n2026-02-03,2.7,420\n");
    EXPECT_EQ(list.rows.at(0).values[Index::Fev1], 2.7);
    EXPECT_EQ(list.rows.at(0).values[Index::Pef], 7.0);
}

TEST(Diaries, EqualReadingsWithNoClockAreCounted)
{
    const List list = readList("Date,PEF\n2026-02-03,320\n2026-02-03,330\n2026-02-03,320\n2026-02-04,320\n");
    std::vector<int> counts;
    for (const ListRow& row : list.rows) {
        counts.push_back(row.earlierAlike);
    }
    EXPECT_THAT(counts, testing::ElementsAre(0, 0, 1, 0));
}

TEST(Diaries, ARowWithATimeTakesTheDateAboveButNoOlderOne)
{
    EXPECT_EQ(readingsIn("Date,Time,PEF\n2026-02-03,AM,\n,PM,440\n2026-02-31,AM,400\n,PM,410\n"),
              "03T20:00=440 \"2026-02-31\" is no valid date the row has no date");
}
