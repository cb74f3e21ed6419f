#include "core/clinic/monitoring/Correspondence.h"
#include "reports/wording/Names.h"
#include "tests/gui/WindowFixture.h"
#include "tests/server/ServerFixture.h"

#include <QAction>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTabWidget>
#include <QTest>

using namespace pulmo;
using namespace pulmo::test;

namespace {

using RemoteCare = WindowFixture;

} // namespace

TEST_F(RemoteCare, ASoundIsImportedAMessageSentAndTheServerStarted)
{
    startEmpty();
    Clinic other(Clinic::defaultArchivePath(), Opening::Existing);
    const Patient patient = other.savePatient({.familyName = "Lis", .birthDate = {1980, 1, 1}});
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("patientName"); }, 60'000));
    inNextDialog([this] { click("accept"); });
    drop({file("blow.wav", blowSound(0.71, 1))});
    settle();
    EXPECT_NEAR(label("soundRatio").right(5).chopped(1).toDouble(), 0.71, 0.04);
    EXPECT_THAT(label("soundLimits"), Says("hide obstruction"));
    press(Qt::Key_2);
    EXPECT_THAT(
        row("history", 0),
        Says(qPrintable(formatNumber(other.testsOf(patient.id).at(0).summary.stages.pre.best[soundRatioKey], 2))));

    inNextDialog([this] {
        find<QPlainTextEdit>("newMessage")->setPlainText("Come on Monday");
        find<QSpinBox>("phoneDays")->setValue(7);
        click("accept");
    });
    find("patientsScreen")->findChild<QAction*>("writeToPatient")->trigger();
    settle();
    const Mail mail = Correspondence(other).of(patient.id);
    EXPECT_EQ(mail.everyDays, 7);
    EXPECT_EQ(mail.messages.at(0).remark.text, "Come on Monday");

    goTo("admin");
    find<QTabWidget>("adminTabs")->setCurrentIndex(3);
    type("listen", "127.0.0.1:0");
    click("toggleServer");
    ASSERT_TRUE(QTest::qWaitFor([&] { return label("serverState").contains("http"); }, 60'000));
    EXPECT_EQ(HttpClient(label("serverState").section(' ', -1)).call("GET", "/health").status, 200);
    click("toggleServer");
    EXPECT_TRUE(QTest::qWaitFor([&] { return label("serverState").contains("not running"); }, 60'000));
}
