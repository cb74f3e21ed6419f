#include "app/workstation/widgets/Theme.h"
#include "core/records/Language.h"
#include "tests/gui/WindowFixture.h"

#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTest>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class TypingAResult : public WindowFixture {
protected:
    TypingAResult()
    {
        startEmpty();
        Clinic(Clinic::defaultArchivePath(), Opening::Existing)
            .savePatient({.familyName = "Reed",
                          .givenName = "Tom",
                          .birthDate = {1984, 6, 1},
                          .body = {Sex::Male, 180},
                          .identifiers = {{"clinic", "1"}}});
        restart();
    }

    void openForm()
    {
        press(Qt::Key_R);
        settle();
    }
};

} // namespace

TEST_F(TypingAResult, ShowsZScoresAndFaultsWhileTyping)
{
    inNextDialog([&] {
        type("date", "2024-06-01");
        type("fev1_l", "3100");
        EXPECT_THAT(label("typingFault"), Says("not plausible"));
        click("accept");
        EXPECT_THAT(label("error"), Says("not plausible"));
        type("fev1_l", "2,5");
        type("fvc_l", "5");
        find("fvc_l")->setFocus();
        QTest::keyClick(find("fvc_l"), Qt::Key_Return);
        type("fev1_fvc", "50");
        EXPECT_EQ(label("fev1_fvc_judgement"), "Check this");
        type("fev1_fvc", "");
        EXPECT_THAT(label("fev1_l_judgement"), testing::AllOf(Says("z −2."), Says("low")));
        EXPECT_EQ(find<QLineEdit>("fev1_fvc")->placeholderText(), "0.50");
        click("accept");
    });
    openForm();
    EXPECT_THAT(label("badge"), Says("Typed in"));
    EXPECT_THAT(label("interpretation"), Says("obstruction"));
}

TEST_F(TypingAResult, FenoGetsItsTabAndItsTrend)
{
    inNextDialog([&] {
        choose("kind", "Exhaled nitric oxide");
        type("date", "2024-06-01");
        type("feno_ppb", "61");
        EXPECT_EQ(label("feno_ppb_judgement"), "↑ high");
        click("accept");
    });
    openForm();
    EXPECT_THAT(label("interpretation"), Says("FeNO is high"));
    EXPECT_EQ(row("values", 0), "FeNO (ppb) ↑ 61 50");
    press(Qt::Key_2);
    EXPECT_THAT(row("history", 0), Says("↑ 61"));
}

TEST_F(TypingAResult, QuestionsATransferFactorInTheOtherUnitBeforeItIsStored)
{
    inNextDialog([&] {
        choose("kind", "Transfer factor");
        type("date", "2024-06-01");
        type("tlco", "14.2");
        type("va_l", "4.2");
        EXPECT_THAT(label("typingFault"), Says("KCO is far above"));
        type("tlco", "14.2 mL/min/mmHg");
        EXPECT_EQ(label("typingFault"), "");
        QTest::keyClick(find("tlco"), Qt::Key_Return);
        EXPECT_EQ(find<QLineEdit>("tlco")->cursorPosition(), 0);
        click("accept");
    });
    openForm();
    EXPECT_THAT(row("values", 0), Says("4.75"));
}

TEST_F(TypingAResult, AnEcgIsToldAndComparedByItsQtc)
{
    const auto typeEcg = [&](const char* date, const char* rate, const char* qt) {
        inNextDialog([&] {
            choose("kind", "ECG");
            type("date", date);
            type("heart_rate", rate);
            type("qt_ms", qt);
            click("accept");
        });
        openForm();
    };
    typeEcg("2024-06-01", "60", "420");
    // 470 ms over the cube root of 60/88 s is 534 ms.
    typeEcg("2024-07-01", "88", "470");
    EXPECT_THAT(label("interpretation"), Says("QTc Fridericia 534 ms"));
    EXPECT_THAT(label("findingLine"), Says("QTc Fridericia 534 ms"));
    EXPECT_THAT(label("sinceLastVisit"), Says("QTc Fridericia +114 ms"));
}

TEST_F(TypingAResult, OneThatIsWithdrawnAfterSigningDoesNotAskToBeSignedAgain)
{
    inNextDialog([&] {
        choose("kind", "Exhaled nitric oxide");
        type("date", "2024-06-01");
        type("feno_ppb", "61");
        click("accept");
    });
    openForm();
    inNextDialog([&] { click("accept"); });
    click("sign");
    ASSERT_EQ(find<QAbstractButton>("sign")->text(), "Signed");
    inNextDialog([&] {
        type("reason", "It was 16");
        click("accept");
    });
    find<QPushButton>("testMenu")->menu()->findChild<QAction*>("withdraw")->trigger();
    settle();
    EXPECT_THAT(label("badge"), Says("Withdrawn"));
    EXPECT_FALSE(shows("unassignedReason"));
}

TEST_F(TypingAResult, AWrongUnitGetsNoCauseAndIsCorrectedFromTheWithdrawnTest)
{
    inNextDialog([&] {
        choose("kind", "Transfer factor");
        click("typeToday");
        type("tlco", "26");
        type("va_l", "6.1");
        click("accept");
    });
    openForm();
    EXPECT_THAT(label("interpretation"),
                testing::AllOf(Says("Check that mL/min/mmHg"), testing::Not(Says("haemorrhage"))));
    inNextDialog([&] {
        type("reason", "Wrong unit");
        click("accept");
    });
    QMenu* menu = find<QPushButton>("testMenu")->menu();
    menu->findChild<QAction*>("withdraw")->trigger();
    settle();
    inNextDialog([&] {
        EXPECT_EQ(find<QLineEdit>("date")->text(), QDate::currentDate().toString(Qt::ISODate));
        EXPECT_EQ(find<QLineEdit>("tlco")->text(), "26");
        EXPECT_EQ(find<QLineEdit>("va_l")->text(), "6.1");
        EXPECT_EQ(find<QLineEdit>("kco_si")->text(), "");
        type("tlco", "8.7");
        click("accept");
    });
    emit menu->aboutToShow();
    ASSERT_TRUE(menu->findChild<QAction*>("typeInAgain")->isVisible());
    menu->findChild<QAction*>("typeInAgain")->trigger();
    settle();
    EXPECT_THAT(row("values", 0), Says("8.70"));
}

TEST_F(TypingAResult, TheBadgesLeaveTheNameWhole)
{
    Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
    clinic.savePatient({.familyName = "Żakowska-Nowak",
                        .givenName = "Anna",
                        .birthDate = {1984, 6, 1},
                        .body = {Sex::Female, 170},
                        .simulated = true});
    ui::saveLanguage(Language::Polish);
    ui::setUpApplication();
    const auto inEnglishAgain = qScopeGuard([] { setProgramLanguage(Language::English); });
    restart();
    type("search", "Anna");
    inNextDialog([&] {
        click("typeToday");
        type("fev1_l", "3");
        click("accept");
    });
    openForm();
    QTest::qWait(100);
    EXPECT_THAT(label("patientName"), Says("Anna"));
    EXPECT_GE(find("patientName")->width(), find("patientName")->sizeHint().width());
    EXPECT_THAT(label("badge"), Says(" · "));
    EXPECT_GE(find("badge")->width(), find("badge")->sizeHint().width());
}
