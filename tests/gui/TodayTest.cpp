#include "app/workstation/ScreenHost.h"
#include "core/clinic/access/Accounts.h"
#include "core/clinic/exchange/Outbox.h"
#include "core/clinic/lab/Doses.h"
#include "core/clinic/orders/OrderSettings.h"
#include "core/clinic/orders/Orders.h"
#include "devices/record_system/Mllp.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/NddStandIn.h"
#include "tests/support/OrderMessages.h"
#include "tests/support/Programs.h"

#include <QTabWidget>
#include <QTableWidget>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTest>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class TodaysList : public WindowFixture {
protected:
    void SetUp() override
    {
        startEmpty();
        clinic.emplace(Clinic::defaultArchivePath(), Opening::Existing);
    }

    void receive(const QByteArray& messages)
    {
        drop({file("orders.hl7", messages)});
        goTo("today");
    }

    static bool soon(const std::function<bool()>& condition) { return QTest::qWaitFor(condition, 60'000); }

    void accepting(const QString& field = {}, const QString& text = {})
    {
        inNextDialog([=, this] {
            if (!field.isEmpty()) {
                type(field, text);
            }
            click("accept");
        });
    }

    QString blowToday()
    {
        pulmo::Test test{.takenAt = Timestamp::now()};
        test.trials.push_back({.payload = textbookBlow()});
        return Importer(*clinic, "555").take(test).test.id;
    }

    std::optional<Clinic> clinic;
};

} // namespace

TEST_F(TodaysList, AnArrivingOrderEndsAsADeliveredResultWithNoPatientDetailTyped)
{
    QTcpServer hospital;
    ASSERT_TRUE(hospital.listen(QHostAddress::LocalHost));
    const int port = freePort();
    goTo("admin");
    find<QTabWidget>("adminTabs")->setCurrentIndex(4);
    type("hl7Address", QString("127.0.0.1:%1").arg(hospital.serverPort()));
    click("saveExchange");
    find<QTabWidget>("adminTabs")->setCurrentIndex(5);
    EXPECT_THAT(label("listenerState"), Says("is off"));
    type("ordersListen", QString::number(port));
    click("saveOrderSettings");
    ASSERT_TRUE(soon([&] { return label("listenerState").contains("Taking orders"); }));
    goTo("today");

    // For training, so that the patient may blow into the simulator.
    const QByteArray order = SentOrder().bytes().replace("|P|2.5.1", "|T|2.5.1");
    EXPECT_EQ(
        sendOverMllp({.hl7Address = QString("127.0.0.1:%1").arg(port)}, order, "M00", [] { return true; }).outcome,
        DeliveryState::Delivered);
    ASSERT_TRUE(soon([&] { return shows("startOrder"); }));
    EXPECT_THAT(row("todayList", 0), Says("Kowalska, Anna 15 Mar 1970"));
    EXPECT_THAT(row("todayList", 0), Says("Waiting Spirometry"));
    QTest::keyClick(find("todayList"), Qt::Key_Return);
    ASSERT_TRUE(soon([&] { return shows("startBlow"); }));
    EXPECT_EQ(label("subjectName"), "Kowalska, Anna");
    EXPECT_THAT(label("visitSummary"), Says("Chronic cough"));
    choose("sensor", "Simulated home unit");
    emit find<QComboBox>("sensor")->activated(0);
    click("connect");
    ASSERT_TRUE(soon([&] { return find("startBlow")->isEnabled(); }));
    press(Qt::Key_F9, {});
    ASSERT_TRUE(soon([&] { return !find("endBlow")->isEnabled() && find("openTest")->isEnabled(); }));

    goTo("today");
    EXPECT_THAT(row("todayList", 0), Says("Done"));
    click("startOrder");
    ASSERT_TRUE(soon([&] { return shows("sign"); }));
    accepting();
    click("sign");
    settle();
    ASSERT_TRUE(soon([&] { return hospital.hasPendingConnections(); }));
    QTcpSocket* socket = hospital.nextPendingConnection();
    QByteArray result;
    ASSERT_TRUE(soon([&] { return result.append(socket->readAll()).endsWith("\x1c\r"); }));
    for (const char* part : {"|555^^^HIS^MR", "|Kowalska^Anna||19700315|F", "ORC|RE|A1^HIS|", "OBR|1|A1^HIS|",
                             "|123^Lis^Ewa^^^Dr|", "Chronic cough", "||164"}) {
        EXPECT_TRUE(result.contains(part)) << part;
    }
    socket->write(MllpFrames::framed(hospitalMessage("ACK", 1, {"MSA|AA|" + result.split('|').at(9)})));
    goTo("send");
    EXPECT_TRUE(soon([&] { return row("outboxTable", 0).contains("HL7 Delivered"); }));
}

TEST_F(TodaysList, ATechnicianStartsHereAndTypesAttachesAndClosesOrders)
{
    clinic->savePatient(
        {.familyName = "Kot", .birthDate = {1970, 3, 15}, .body = {Sex::Male, 180}, .identifiers = {{"", "555"}}});
    blowToday();
    Accounts(*clinic).save({.login = "tech", .name = "Tech", .roles = {AccountRole::Lab}}, password);
    press(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
    ASSERT_TRUE(soon([&] { return shows("password"); }));
    signIn("tech");
    settle();
    ASSERT_TRUE(shows("todayList"));
    inNextDialog([this] {
        find<QListWidget>("patientList")->setCurrentRow(0);
        click("order-feno");
        click("order-ecg");
        type("orderNumber", "T1");
        click("accept");
    });
    click("newOrder");
    accepting();
    click("attachTest");
    EXPECT_THAT(row("todayList", 0), Says("Still to do: Exhaled nitric oxide, ECG"));
    accepting("feno_ppb", "38");
    click("startOrder");
    EXPECT_THAT(row("todayList", 0), Says("Still to do: ECG"));
    click("startOrder");
    EXPECT_EQ(label("subjectName"), "Kot");
    goTo("today");
    type("todaySearch", "T2");
    EXPECT_FALSE(shows("closeOrder"));
    type("todaySearch", "t1");
    accepting("reason", "No electrodes");
    click("closeOrder");
    EXPECT_THAT(row("todayList", 0), Says("Done without: ECG"));
    click("openOrderPatient");
    settle();
    EXPECT_EQ(label("patientName"), "Kot");
}

TEST_F(TodaysList, ABronchodilatorWaitShowsHereAndOnTheWorklist)
{
    receive(SentOrder{.service = "94060"}.bytes());
    const QString testId = blowToday();
    ASSERT_TRUE(soon([&] { return row("todayList", 0).contains("No trials after a bronchodilator yet"); }));
    const QTime givenAt = QTime::currentTime();
    Doses(*clinic).give(testId, {"Salbutamol", "400 µg", givenAt, 15});
    EXPECT_TRUE(
        soon([&] { return row("todayList", 0).contains("wait until " + givenAt.addSecs(900).toString("HH:mm")); }));
    click("startOrder");
    EXPECT_THAT(find<QComboBox>("storeAs")->currentText(), Says("Post"));
    goTo("worklist");
    EXPECT_THAT(row("unreviewed", 0), Says("Post trials to come"));
}

TEST_F(TodaysList, LikeOrdersAreFlaggedAndASignedTestPassesToTheOneThatStands)
{
    receive(SentOrder{.service = "94060"}.bytes() + SentOrder{.number = "A2", .service = "94060"}.bytes());
    EXPECT_THAT(row("todayList", 0), Says("Ordered twice"));
    EXPECT_THAT(label("orderNotice"), Says("Another order"));
    Orders(*clinic).start(Orders(*clinic).find("A1").order);
    const QString testId = blowToday();
    goTo("worklist");
    emit window->findChild<ui::ScreenHost*>()->workspace().showRequested(clinic->outline(testId).patientId, testId);
    ASSERT_TRUE(soon([&] { return shows("sign"); }));
    inNextDialog([this] {
        EXPECT_THAT(label("postTrialsMissing"), Says("no results after a bronchodilator"));
        click("accept");
    });
    click("sign");
    settle();
    ASSERT_TRUE(clinic->open(testId).review.test.reviewed);

    receive(SentOrder{"CA", 1}.bytes());
    const CaseFile file = clinic->open(testId);
    ASSERT_EQ(file.orders.size(), 1U);
    EXPECT_EQ(file.orders.front().number(), "A2");
    EXPECT_EQ(file.review.test.trials.size(), 1U);
    EXPECT_FALSE(file.review.test.reviewed);
    EXPECT_THAT(row("todayList", 0), testing::Not(Says("Ordered twice")));
}

TEST_F(TodaysList, AMistakenStartOrCancellationIsTakenBack)
{
    const QTemporaryDir shared;
    saveOrderSettings(*clinic, {.nddFolder = shared.path()});
    receive(SentOrder().bytes());
    inNextDialog([this] { click("cancel"); });
    click("startOnNdd");
    EXPECT_THAT(row("todayList", 0), Says("Waiting"));
    click("startOrder");
    goTo("today");
    EXPECT_THAT(row("todayList", 0), Says("Started"));
    click("putOrderBack");
    EXPECT_THAT(row("todayList", 0), Says("Waiting"));
    accepting("reason", "Wrong row");
    click("closeOrder");
    EXPECT_THAT(row("todayList", 0), Says("Cancelled"));
    click("putOrderBack");
    EXPECT_THAT(row("todayList", 0), Says("Waiting"));
}

TEST_F(TodaysList, DoubtsAreSettledHere)
{
    const auto born = [](const char* year) { return QByteArray(annaPid).replace("1970", year); };
    receive(hospitalMessage("ADT^A04", 0, {annaPid}) + SentOrder{.pid = born("1907")}.bytes() +
            hospitalMessage("ADT^A08", 1, {born("1907")}));
    EXPECT_THAT(row("todayList", 0), Says("Patient in doubt"));
    EXPECT_TRUE(find("todayList")->hasFocus());
    const auto choosingHer = [this] {
        inNextDialog([this] {
            click("accept");
            EXPECT_THAT(label("error"), Says("Choose who"));
            find<QComboBox>("whoIsMeant")->setCurrentIndex(1);
            click("accept");
        });
    };
    inNextDialog([this] {
        EXPECT_THAT(row("people", 4), Says("164 cm"));
        click("cancel");
    });
    click("startOrder");
    choosingHer();
    click("startOrder");
    EXPECT_THAT(row("todayList", 0), Says("15 Mar 1970"));
    accepting("reason", "She says 1970");
    click("dismissUpdate");
    EXPECT_FALSE(shows("updateList"));

    receive(hospitalMessage("ADT^A08", 2, {born("1971")}));
    choosingHer();
    click("acceptUpdate");
    EXPECT_THAT(row("todayList", 0), Says("15 Mar 1971"));
}

TEST_F(TodaysList, AnNddSpirometerIsAskedAndItsResultOpens)
{
    REQUIRE_SHARED();
    const QTemporaryDir shared;
    const NddStandIn ndd{shared.path()};
    saveOrderSettings(*clinic, {.nddFolder = shared.path()});
    receive(SentOrder{.pid = "PID|1||SAMPLE-1||Kot^Jan||19940101|M"}.bytes());
    accepting();
    click("startOnNdd");
    EXPECT_THAT(label("nddWords"), Says("Kot, Jan"));
    ndd.write(R"(<ndd><Command Type="Error"><Parameter Name="Message">No sensor</Parameter></Command></ndd>)");
    ASSERT_TRUE(soon([&] { return shows("closeNdd"); }));
    EXPECT_THAT(label("nddWords"), Says("No sensor"));
    click("closeNdd");

    goTo("spirometry");
    accepting();
    click("testOnNdd");
    click("stopNdd");
    EXPECT_FALSE(shows("nddBar") || ndd.folder.exists("order.xml"));

    goTo("today");
    accepting();
    click("startOnNdd");
    const QByteArray answer = ndd.answer();
    ndd.write(answer);
    ASSERT_TRUE(soon([&] { return shows("sign"); }));
    EXPECT_EQ(Orders(*clinic).find("A1").state, OrderState::Done);

    // With a dialog open, the result waits in the bar.
    goTo("spirometry");
    accepting();
    click("testOnNdd");
    goTo("today");
    inNextDialog([&] {
        ndd.write(ndd.answer());
        EXPECT_TRUE(soon([&] { return shows("openNddResult"); }));
        click("cancel");
    });
    click("newOrder");
    click("openNddResult");
    EXPECT_TRUE(soon([&] { return shows("sign"); }));
}
