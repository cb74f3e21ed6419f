#include "app/workstation/ScreenHost.h"
#include "app/workstation/review/TestDialogs.h"
#include "core/clinic/importing/Importer.h"
#include "core/records/notices/Notice.h"
#include "reports/exchange/Dispatch.h"
#include "tests/gui/WindowFixture.h"

#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QTabWidget>
#include <QTest>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class OutboxInWindow : public WindowFixture {
protected:
    void SetUp() override { startEmpty(); }

    Clinic& clinic() { return window->findChild<ui::ScreenHost*>()->workspace().clinic(); }
    pulmo::Test addTest() { return Importer(clinic(), {}).take(NddExport().read()).test; }
};

} // namespace

TEST_F(OutboxInWindow, ASecretIsKeptAndNotShownAgain)
{
    goTo("admin");
    find<QTabWidget>("adminTabs")->setCurrentIndex(4);
    type("fhirTokenUrl", "http://127.0.0.1/token");
    type("fhirClientId", "lab");
    type("fhirClientSecret", "s3cret");
    choose("hl7Tls", "TLS");
    click("saveExchange");
    EXPECT_EQ(find<QLineEdit>("fhirClientSecret")->text(), "(set)");
    type("fhirScope", "system/*.cu");
    click("saveExchange");
    const ExchangeSettings stored = Outbox(clinic()).settingsWithSecrets();
    EXPECT_EQ(stored.fhirClientSecret + ' ' + stored.fhirScope + ' ' + stored.hl7Tls, "s3cret system/*.cu on");
}

TEST_F(OutboxInWindow, APersonSaysWhetherTheServersPatientIsOurs)
{
    // With no receiver set up, the window has nowhere to send it.
    Outbox outbox(clinic());
    const pulmo::Test test = clinic().open(addTest().id).review.test;
    const Receipt doubt{DeliveryState::Refused,
                        notice("fhir-other-patient", QString("1001"), QString("Lis, Ewa, 1948-06-01")), false, "mark"};
    outbox.inOneTransaction([&] {
        const auto compose = [](const OutgoingMessage& /*outgoing*/) { return MessageContent{"{}"}; };
        const QString id = outbox.queue({{test, test.patientId, ResultStatus::Final}}, Channel::Fhir, compose).at(0).id;
        outbox.report(id, doubt, QDateTime::currentMSecsSinceEpoch());
    });
    goTo("send");
    EXPECT_THAT(row("outboxTable", 0), Says("Patient in doubt"));
    inNextDialog([this] { click("cancel"); });
    click("samePatient");
    EXPECT_TRUE(outbox.confirmedMarks(test.patientId).isEmpty());
    inNextDialog([this] { click("accept"); });
    click("samePatient");
    EXPECT_THAT(outbox.confirmedMarks(test.patientId), testing::ElementsAre("mark"));
    EXPECT_TRUE(QTest::qWaitFor([&] { return !shows("samePatient"); }, 60'000));
}

TEST_F(OutboxInWindow, ACorrectionAndAWithdrawalGoOutByThemselves)
{
    const QDir shared(home.filePath("gdt"));
    shared.mkpath(".");
    Outbox(clinic()).saveSettings({.gdtFolder = shared.path(), .gdtFileNames = "numbered"});
    const auto arrives = [&](const QString& name) {
        return QTest::qWaitFor([&] { return shared.exists(name); }, 60'000);
    };
    const pulmo::Test test = addTest();
    dispatch(clinic(), test.id, {Channel::Gdt});
    ASSERT_TRUE(arrives("PRAXPULM.001"));
    TestDetails details = TestDetails::of(test);
    details.body.heightCm = 172;
    clinic().editTest(test.id, details);
    ASSERT_TRUE(arrives("PRAXPULM.002"));
    EXPECT_TRUE(readAll(shared.filePath("PRAXPULM.002")).contains("3622172"));
    EXPECT_EQ(shared.entryList({"*.pdf"}).size(), 2);

    inNextDialog([this] {
        QStringList notes;
        for (const QLabel* note : window->findChildren<QLabel*>()) {
            notes << note->text();
        }
        EXPECT_THAT(notes.join(' '), Says("will be told"));
        type("reason", "Leak");
        click("accept");
    });
    ASSERT_TRUE(ui::toggleWithdrawn(window.get(), clinic(), clinic().open(test.id).review.test));
    settle();
    goTo("send");
    EXPECT_THAT(row("outboxTable", 0), Says("Spirometry, "));
    EXPECT_TRUE(QTest::qWaitFor([&] { return row("outboxTable", 0).contains("Withdrawal GDT Delivered"); }, 60'000));
}
