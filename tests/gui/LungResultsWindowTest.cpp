#include "tests/gui/WindowFixture.h"

#include <QLineEdit>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class LungResultsWindow : public WindowFixture {
protected:
    LungResultsWindow()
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
};

} // namespace

TEST_F(LungResultsWindow, VolumesAreTypedAndInterpreted)
{
    inNextDialog([&] {
        choose("kind", "Lung volumes");
        type("date", "2024-06-01");
        type("tlc_l", "4,6");
        type("rv_l", "1.15");
        EXPECT_THAT(label("tlc_l_judgement"), Says("low"));
        EXPECT_EQ(find<QLineEdit>("rv_tlc")->placeholderText(), "0.25");
        click("accept");
    });
    press(Qt::Key_R);
    settle();
    EXPECT_THAT(label("interpretation"), Says("The low TLC shows restriction"));
    EXPECT_THAT(row("values", 0), Says("TLC (L) ↓ 4.60"));
}

TEST_F(LungResultsWindow, TransferFollowsTheUnitsThatTheClinicChooses)
{
    inNextDialog([&] {
        choose("kind", "Transfer factor");
        type("date", "2024-06-01");
        type("tlco", "9.1");
        click("accept");
    });
    press(Qt::Key_R);
    settle();
    EXPECT_THAT(row("values", 0), Says("TLCO (mmol/min/kPa) 9.10"));
    goTo("settings");
    choose("unitSystem", "Traditional: DLCO in mL/min/mmHg");
    goTo("patients");
    EXPECT_THAT(row("values", 0), Says("DLCO (mL/min/mmHg) 27.2"));
    press(Qt::Key_2);
    EXPECT_THAT(row("history", 0), Says("27.2"));
}

TEST_F(LungResultsWindow, MirResultsGoToThePatientInView)
{
    inNextDialog([&] {
        EXPECT_THAT(row("files", 0), testing::AllOf(Says("names no patient"), Says("Reed")));
        click("accept");
    });
    drop({file("Results.wsp", "SESSIONDATE\t03-04-2025\nSESSIONTIME\t10:14:52\nFVC\tL\t3,5\t3,9\t89,7\n"
                              "FEV1\tL\t2,8\t3,1\t90,3\n")});
    settle();
    EXPECT_THAT(row("results", 0), Says("FVC (L) ↓ 3.50"));
}
