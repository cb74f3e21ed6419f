#include "tests/exchange/OpenpyxlBook.h"
#include "tests/gui/PhysicianFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

using ListQuestions = PhysicianFixture;

} // namespace

TEST_F(ListQuestions, TheSheetAndTheMeaningOfAColumnAreAsked)
{
    const QString book = openpyxlBook(home.filePath("child.xlsx"),
                                      {{"Notes", "Kept by the family\n"}, {"March", "Date,Morning\n2024-03-04,120\n"}});
    inNextDialog([this] {
        choose("sheet", "March");
        click("accept");
    });
    inNextDialog([this] {
        choose("pefColumn", "Peak flow in L/min");
        click("accept");
    });
    inNextDialog([this] { click("accept"); });
    inNextDialog([this] {
        EXPECT_THAT(row("listRows", 0), Says("120"));
        click("accept");
    });
    drop({book});
    settle();
    const TestEntry stored = clinic().testsOf(adams.patientId).back();
    EXPECT_EQ(stored.test.takenAt.toIso(), "2024-03-04T08:00:00");
    EXPECT_EQ(stored.summary.stages.pre.best[Index::Pef], 2.0);
}

TEST_F(ListQuestions, ASheetOfSamplesGoesToTheImportOfRecordings)
{
    const QString book = openpyxlBook(home.filePath("visit.xlsx"), {{"People", "ID,Surname,DOB\n7,Grey,1972-02-03\n"},
                                                                    {"Blow", csvOf(textbookBlow(0.8))}});
    inNextDialog([this] {
        choose("sheet", "Blow");
        click("accept");
    });
    inNextDialog([this] {
        inNextDialog([this] {
            choose("answer", "Blow");
            click("accept");
        });
        click("answerQuestion");
        click("accept");
    });
    drop({book});
    settle();
    EXPECT_NEAR(clinic().testsOf(adams.patientId).front().summary.stages.pre.best[Index::Fvc].value_or(0), 3.52, 0.01);
}
