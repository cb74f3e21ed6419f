#include "tests/gui/WindowFixture.h"

#include <QLineEdit>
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
