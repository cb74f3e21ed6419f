#include "core/clinic/patients/PatientAdmin.h"
#include "devices/record_system/OutboxSender.h"
#include "tests/exchange/ExchangeFixture.h"

#include <csignal>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class Delivery : public ExchangeFixture {
protected:
    void listen(const QString& protocol, const QStringList& moods)
    {
        peer.reset();
        peer.emplace(python, QStringList{peerScript, protocol, QString::number(port), inbox} + moods,
                     folder.filePath("peer.log"));
        peer->awaitWords("listening");
    }

    OutgoingMessage tryNow()
    {
        Outbox(clinic).tryAgain(latest().id);
        EXPECT_EQ(deliverDue(clinic, [] { return true; }), 1);
        return latest();
    }

    OutgoingMessage latest() { return Outbox(clinic).lines().at(0).outgoing; }
    QByteArray received(int number) const { return readAll(inbox + '/' + QString::number(number)); }

    int port = freePort();
    QString address = QString("127.0.0.1:%1").arg(port);
    QString inbox = newFolder("received");
    std::optional<RunningProgram> peer;
};

} // namespace

TEST_F(Delivery, AnHl7ReceiverThatIsDownRefusesOrDiesLosesNothing)
{
    EXPECT_EQ(command({"exchange", "setup", "--hl7-address", address})["hl7_address"], address);
    const Finished down = command({"exchange", "send", "--test", testId});
    EXPECT_EQ(down.status, 1);
    EXPECT_EQ(down["messages"][0]["state"], "waiting");
    EXPECT_EQ(deliverDue(clinic, [] { return true; }), 0) << "it must wait between tries";

    listen("mllp", {"AE", "stranger", "die"});
    EXPECT_THAT(tryNow().problem, Says("refused it: AE"));
    EXPECT_EQ(Outbox(clinic).stuckCount(), 1);
    EXPECT_EQ(tryNow().state, DeliveryState::Waiting);
    EXPECT_EQ(tryNow().state, DeliveryState::Waiting);
    EXPECT_TRUE(latest().isStuck());

    listen("mllp", {"AA"});
    const Finished up = command({"exchange", "run", "--once"});
    EXPECT_EQ(up.status, 0) << up.err.toStdString();
    EXPECT_EQ(up["messages"][0]["state"], "delivered");
    EXPECT_EQ(received(3), received(0));
    EXPECT_TRUE(received(3).contains('|' + latest().controlId().toLatin1() + '|') && received(3).contains("Żółć"));
    EXPECT_EQ(Outbox(clinic).stuckCount(), 0);

    clinic.addComment(testId, "Later");
    EXPECT_TRUE(Outbox(clinic).lines().at(0).isOutdated);
}

TEST_F(Delivery, ASenderThatIsKilledBeforeTheAcknowledgementLosesNothing)
{
    Outbox(clinic).saveSettings({.hl7Address = address});
    dispatch(clinic, testId, {Channel::Hl7});
    listen("mllp", {"silent", "AA"});
    RunningProgram sender(PULMO_BIN_DIR "/pulmo", {"exchange", "run", "--archive", path},
                          folder.filePath("sender.log"));
    ASSERT_TRUE(comesTrue([&] { return QFileInfo(inbox + "/0").size() > 0; }));
    sender.crash();
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    EXPECT_FALSE(Outbox(clinic).claim(Channel::Hl7, now)) << "two must not send at once";
    EXPECT_TRUE(Outbox(clinic).claim(Channel::Hl7, now + 121'000));
    EXPECT_EQ(tryNow().state, DeliveryState::Delivered);
    EXPECT_EQ(received(1), received(0));
}

TEST_F(Delivery, OverTlsEachSideMustBeVouchedFor)
{
    const auto certificate = [&](const QString& name, const QString& host) {
        QString stem = folder.filePath(name);
        EXPECT_EQ(run("openssl", {"req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes",
                                  "-subj", "/CN=" + name, "-addext", "subjectAltName=" + host, "-keyout", stem + ".key",
                                  "-out", stem + ".pem"})
                      .status,
                  0);
        return stem;
    };
    const QString hospital = certificate("hospital", "IP:127.0.0.1");
    const QString misnamed = certificate("misnamed", "DNS:records.example");
    const QString ours = certificate("ours", "DNS:lab.example");
    const auto serveAs = [&](const QString& name) {
        listen("mllps", {name + ".pem", name + ".key", ours + ".pem", "AA"});
    };
    const auto tryWith = [&](const QString& authority, const QString& own) {
        ExchangeSettings settings{.hl7Address = address, .hl7Tls = "on", .hl7Authority = authority + ".pem"};
        if (!own.isEmpty()) {
            settings.hl7Certificate = own + ".pem";
            settings.hl7Key = own + ".key";
        }
        Outbox(clinic).saveSettings(settings);
        return tryNow();
    };
    Outbox(clinic).saveSettings({.hl7Address = address});
    dispatch(clinic, testId, {Channel::Hl7});

    serveAs(misnamed);
    EXPECT_THAT(tryWith(misnamed, ours).problem, Says("host name"));
    serveAs(hospital);
    EXPECT_THAT(tryWith(misnamed, ours).problem, Says("self-signed"));
    EXPECT_THAT(tryWith(folder.filePath("none"), ours).problem, Says("none.pem cannot be read"));
    EXPECT_FALSE(latest().mayHaveArrived());
    EXPECT_EQ(tryWith(hospital, {}).state, DeliveryState::Waiting);
    EXPECT_EQ(tryWith(hospital, misnamed).state, DeliveryState::Waiting);
    EXPECT_TRUE(QDir(inbox).isEmpty());
    EXPECT_EQ(tryWith(hospital, ours).state, DeliveryState::Delivered);
    EXPECT_TRUE(received(0).contains("ORU^R01"));
}

TEST_F(Delivery, ACorrectionWaitsWhileTheMessageThatItReplacesIsOnTheWire)
{
    Outbox outbox(clinic);
    outbox.saveSettings({.hl7Address = address});
    const QString first = dispatch(clinic, testId, {Channel::Hl7}).at(0).id;
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    ASSERT_TRUE(outbox.claim(Channel::Hl7, now));
    const QString second = dispatch(clinic, testId, {Channel::Hl7}).at(0).id;
    EXPECT_FALSE(outbox.claim(Channel::Hl7, now));
    outbox.report(first, {DeliveryState::Delivered}, now);
    EXPECT_EQ(outbox.claim(Channel::Hl7, now).value().first.id, second);
}

TEST_F(Delivery, SigningQueuesAndAReassignedTestIsHeldBack)
{
    Outbox(clinic).saveSettings({.hl7Address = address});
    addAccount("doc", {AccountRole::Physician});
    Clinic doctor(signIn("doc"));
    dispatch(doctor, testId, {Channel::Hl7});
    signAndDispatch(doctor, doctor.open(testId).review.test);
    const std::vector<OutboxLine> lines = Outbox(clinic).lines();
    ASSERT_EQ(lines.size(), 2U);
    EXPECT_EQ(lines[1].outgoing.state, DeliveryState::TakenBack);

    doctor.assign(testId, addPatient("200").id, "not theirs");
    listen("mllp", {"AA"});
    EXPECT_EQ(deliverDue(clinic, [] { return true; }), 0);
    EXPECT_THAT(latest().problem, Says("Held back"));
    EXPECT_TRUE(QDir(inbox).isEmpty());

    PatientAdmin(clinic).erase(patient.id);
    EXPECT_TRUE(Outbox(clinic).lines().empty());
    EXPECT_TRUE(clinic.check().problems.isEmpty());
}

TEST_F(Delivery, UnsafeOrIncompleteSettingsAreRefused)
{
    for (const ExchangeSettings& settings :
         {ExchangeSettings{.hl7Address = "records"},
          {.fhirUrl = "http://records.example/fhir"},
          {.fhirToken = "a\r\nb"},
          {.fhirToken = "(set)new"},
          {.gdtFolder = "relative"},
          {.gdtOwnName = "../x"},
          {.hl7Authority = "/ca.pem"},
          {.hl7UnsignedStatus = "F"},
          {.fhirTokenUrl = "http://records.example/token", .fhirClientId = "a", .fhirClientSecret = "b"},
          {.fhirTokenUrl = "https://records.example/token", .fhirClientId = "a"}}) {
        EXPECT_THROW(Outbox(clinic).saveSettings(settings), Error);
    }
    EXPECT_THAT(command({"exchange", "send", "--test", testId}).err, Says("No receiver"));
}
