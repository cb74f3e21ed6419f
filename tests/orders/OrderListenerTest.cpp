#include "devices/record_system/OrderListener.h"
#include "devices/record_system/Mllp.h"
#include "devices/record_system/OrderReceiver.h"
#include "tests/orders/OrderFixture.h"

#include <QMutex>
#include <QSslConfiguration>
#include <QSslKey>
#include <QSslSocket>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class OrderListening : public OrderFixture {
protected:
    void listen(OrderSettings settings = {}, ListenerLimits limits = {})
    {
        listener.reset();
        settings.listen = settings.listen.isEmpty() ? "0" : settings.listen;
        saveOrderSettings(clinic, settings);
        start(limits);
    }

    void start(ListenerLimits limits)
    {
        const auto note = [this](const QString& words) {
            const QMutexLocker lock(&m_mutex);
            m_log += words + '\n';
        };
        const auto changed = [this, note](quint16 bound, const QString& words) {
            note(words);
            port = bound;
        };
        listener.emplace(path, ListenerReports{changed, [](const std::vector<IntakeOutcome>&) {}, note}, limits);
    }

    bool logs(const QString& words)
    {
        return comesTrue([&] {
            const QMutexLocker lock(&m_mutex);
            return m_log.contains(words);
        });
    }

    std::unique_ptr<QSslSocket> connected(const QString& from = "127.0.0.1") const
    {
        auto socket = std::make_unique<QSslSocket>();
        socket->bind(QHostAddress(from));
        socket->connectToHost("127.0.0.1", port);
        EXPECT_TRUE(socket->waitForConnected());
        return socket;
    }

    /// Empty if the connection ends first.
    static QString answerTo(QSslSocket& socket, const QByteArray& bytes, int acknowledgements = 1)
    {
        socket.write(bytes);
        QByteArray answer;
        while (answer.count('\x1c') < acknowledgements && socket.waitForReadyRead()) {
            answer += socket.readAll();
        }
        return answer;
    }

    QString answerTo(const QByteArray& message) const { return answerTo(*connected(), MllpFrames::framed(message)); }

    /// Signed by itself, with its key in the same file.
    QString newCertificate(const QString& name) const
    {
        QString file = folder.filePath(name + ".pem");
        const Finished made = run("openssl", {"req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256",
                                              "-nodes", "-subj", "/CN=" + name, "-addext",
                                              "subjectAltName=IP:127.0.0.1", "-keyout", file + ".key", "-out", file});
        EXPECT_EQ(made.status, 0) << made.err.toStdString();
        return writeFile(file, readAll(file) + readAll(file + ".key"));
    }

    QString answerOverTls(const QString& serverFile, const QString& clientFile, const QByteArray& message) const
    {
        QSslSocket socket;
        QSslConfiguration tls = socket.sslConfiguration();
        tls.setCaCertificates(QSslCertificate::fromData(readAll(serverFile)));
        if (!clientFile.isEmpty()) {
            tls.setLocalCertificate(QSslCertificate(readAll(clientFile)));
            tls.setPrivateKey(QSslKey(readAll(clientFile + ".key"), QSsl::Ec));
        }
        socket.setSslConfiguration(tls);
        socket.connectToHostEncrypted("127.0.0.1", port);
        return socket.waitForEncrypted() ? answerTo(socket, MllpFrames::framed(message)) : QString();
    }

private:
    QMutex m_mutex;
    QString m_log;

protected:
    std::atomic<quint16> port = 0;
    std::optional<OrderListener> listener;
};

class OrderCommands : public OrderFixture {
protected:
    QString fileOf(const QString& name, const QByteArray& bytes) const
    {
        return writeFile(folder.filePath(name), bytes);
    }
    QJsonValue listed(int place = 0) const { return command({"list", "orders"})["orders"][place]; }

    const QString curve = PULMO_SOURCE_DIR "/resources/samples/pre-1.csv";
};

} // namespace

TEST_F(OrderListening, ItIsOffUntilTheSettingsSaySo)
{
    start({.settingsMs = 20});
    EXPECT_EQ(port, 0);
    saveOrderSettings(clinic, {.listen = "0"});
    EXPECT_TRUE(logs("Taking orders on 127.0.0.1:"));
    saveOrderSettings(clinic, {});
    EXPECT_TRUE(comesTrue([&] { return port == 0; }));

    EXPECT_THROW(validateListener({.listen = "0.0.0.0:2575"}), Error);
    EXPECT_THROW(validateListener({.listen = "2575", .peers = "0.0.0.0/0"}), Error);
    EXPECT_THROW(validateListener({.listen = "2575", .peers = "10.1"}), Error);
    EXPECT_THROW(validateListener({.listen = "70000"}), Error);
    EXPECT_THROW(validateListener({.listen = "2575", .clientAuthority = "ca.pem"}), Error);
    EXPECT_NO_THROW(validateListener({.listen = "[::]:2575", .peers = "10.1.2.0/24, fd00::1"}));
}

TEST_F(OrderListening, EachMessageIsAcknowledgedOnceItIsStored)
{
    listen();
    const auto socket = connected();
    const QByteArray first = MllpFrames::framed(SentOrder().bytes());
    socket->write(first.left(40));
    socket->waitForBytesWritten();
    const QString answers =
        answerTo(*socket, first.mid(40) + first + MllpFrames::framed(SentOrder{"CA", 1}.bytes()), 3);
    EXPECT_EQ(answers.count("MSA|AA|M00\r"), 2);
    EXPECT_THAT(answers, Says("MSH|^~\\&|PulmoDesk|LAB|HIS|CITY|"));
    EXPECT_THAT(answers, Says("MSA|AA|M01\r"));
    EXPECT_EQ(order().state, OrderState::Cancelled);

    EXPECT_THAT(answerTo(SentOrder{"ZZ", 2}.bytes()), Says("MSA|AE|M02|"));
    EXPECT_THAT(answerTo(hospitalMessage("SIU^S12", 3, {annaPid})), Says("ERR|||200^"));
    EXPECT_THAT(answerTo(hospitalMessage("ORM^O01", 4, {"no segment"})), Says("MSA|AE|M04|"));
    EXPECT_THAT(answerTo("nonsense"), Says("MSA|AE||"));
    EXPECT_THAT(answerTo(SentOrder{"NW", 5, "B"}.bytes().replace("2.5.1", "2.5.1|||AL|NE")), Says("MSA|CA|M05"));
}

TEST(OrderAcknowledgements, AFailedCommitAsksForTheMessageAgain)
{
    const Reception reception =
        receiveOrderMessage(SentOrder().bytes(), [](const OrderMessage&) -> std::vector<IntakeOutcome> {
            throw ArchiveUnwritable("Kowalska's disk is full");
        });
    EXPECT_EQ(receiptIn(reception.acknowledgement, "M00").value().outcome, DeliveryState::Waiting);
    EXPECT_FALSE((reception.acknowledgement + reception.problem).contains("Kowalska"));
}

TEST_F(OrderListening, OnlyListedPeersAreHeard)
{
    listen({.peers = "127.0.0.2"});
    EXPECT_EQ(answerTo(SentOrder().bytes()), "");
    EXPECT_TRUE(logs("127.0.0.1 was closed: it is not a listed peer"));
    EXPECT_EQ(clinic.patientCount(), 0);
    EXPECT_THAT(answerTo(*connected("127.0.0.2"), MllpFrames::framed(SentOrder().bytes())), Says("MSA|AA"));
}

TEST_F(OrderListening, SizeTimeAndConnectionsAreLimited)
{
    const QByteArray whole = MllpFrames::framed(SentOrder().bytes());
    listen({}, {.connections = 1});
    EXPECT_EQ(answerTo(*connected(), "POST / HTTP/1.1\r\n\r\n" + whole), "");
    EXPECT_EQ(answerTo(SentOrder().bytes() + "NTE|1||" + QByteArray(orderFrameLimit, 'x')), "");
    EXPECT_TRUE(logs("does not speak MLLP") && logs("over the limit"));
    EXPECT_EQ(clinic.patientCount(), 0);
    const auto held = connected();
    EXPECT_THAT(answerTo(*held, whole), Says("MSA|AA"));
    EXPECT_EQ(answerTo(SentOrder().bytes()), "");
    EXPECT_TRUE(logs("too many connections"));

    listen({}, {.messageMs = 50});
    EXPECT_EQ(answerTo(*connected(), whole.left(50)), "");
    EXPECT_TRUE(logs("took too long"));
    listen({}, {.idleMs = 50});
    EXPECT_TRUE(connected()->waitForDisconnected());
}

TEST_F(OrderListening, TlsCanAskForThePeersCertificate)
{
    const QString own = newCertificate("lab");
    const QString hospital = newCertificate("hospital");
    listen({.certificate = own});
    EXPECT_THAT(answerOverTls(own, {}, SentOrder().bytes()), Says("MSA|AA"));
    const QByteArray second = SentOrder{.number = "B"}.bytes();
    EXPECT_THAT(answerTo(second), testing::Not(Says("MSA")));

    listen({.certificate = own, .clientAuthority = hospital});
    EXPECT_EQ(answerOverTls(own, {}, second), "");
    EXPECT_EQ(answerOverTls(own, newCertificate("stranger"), second), "");
    EXPECT_EQ(Orders(clinic).list().size(), 1U);
    EXPECT_THAT(answerOverTls(own, hospital, second), Says("MSA|AA"));
}

TEST_F(OrderCommands, TheServerTakesOrdersFromPythonHl7AndKeepsThemThroughACrash)
{
    const QString port = QString::number(freePort());
    ASSERT_EQ(command({"orders", "setup", "--listen", port}).status, 0);
    RunningProgram service(PULMO_BIN_DIR "/pulmo", {"serve", "--listen", "127.0.0.1:0", "--archive", path},
                           folder.filePath("log"));
    service.awaitWords("Serving on");
    const Finished sent = run("/usr/bin/python3", {"-c", R"(
import sys, hl7, hl7.client
with hl7.client.MLLPClient('127.0.0.1', int(sys.argv[1])) as client:
    answer = client.send_message(open(sys.argv[2], newline='').read())
print(hl7.parse(answer.strip(b'\x0b\x1c\r').decode()).segment('MSA'), end=''))",
                                                   port, fileOf("a.hl7", SentOrder().bytes())});
    service.crash();
    EXPECT_EQ(sent.out, "MSA|AA|M00") << sent.err.toStdString();
    EXPECT_EQ(order().state, OrderState::Waiting);
    EXPECT_FALSE(service.log().contains("Kowalska"));
}

TEST_F(OrderCommands, AnOrderIsImportedListedAndAnswered)
{
    const QString orders = fileOf("a.hl7", SentOrder().bytes() + SentOrder{.number = "B"}.bytes());
    EXPECT_EQ(command({"import", "--preview", orders})["orders"][0]["action"], "placed");
    EXPECT_EQ(clinic.patientCount(), 0);
    EXPECT_EQ(command({"import", orders}).status, 0);
    EXPECT_EQ(command({"import", orders})["orders"][1]["action"], "unchanged");
    EXPECT_EQ(listed()["state"], "waiting");
    EXPECT_EQ(listed()["patient_id"], holder("555").id);

    const Finished answered = command(
        {"import", "--order", order("B").order.id, "--date", QDate::currentDate().toString(Qt::ISODate), curve});
    ASSERT_EQ(answered.status, 0) << answered.err.toStdString();
    EXPECT_EQ(numbersQuotedBy(answered["tests"][0]["id"].toString()), QStringList{"B"});
    EXPECT_EQ(order().state, OrderState::Waiting);

    const Finished cancelled = command({"import", fileOf("b.hl7", SentOrder{"CA", 1}.bytes())});
    EXPECT_EQ(cancelled.status, 0) << cancelled.err.toStdString();
    EXPECT_EQ(order().state, OrderState::Cancelled);
    EXPECT_THAT(command({"import", "--order", "A1", curve}).err, Says("cancelled"));
    EXPECT_THAT(command({"import", "--order", "C", curve}).err, Says("no order C"));
    addPatient("9");
    EXPECT_THAT(command({"import", "--order", "B", "--patient", "9", curve}).err, Says("another patient"));
}

TEST_F(OrderCommands, OrdersAreTypedAndDoubtsSettled)
{
    addPatient("555", "Kowalska", "Anna");
    EXPECT_EQ(command({"orders", "place", "--patient", "555", "--tests", "sonar"}).status, 2);
    const Finished placed =
        command({"orders", "place", "--patient", "555", "--tests", "spirometry,feno", "--number", "T1", "--urgent"});
    EXPECT_EQ(placed["remaining"].toArray(), (QJsonArray{"spirometry", "feno"}));
    const QString earlier = take(curves({1}), "555").test.id;
    EXPECT_EQ(command({"orders", "attach", "T1", "--test", earlier})["test_ids"][0], earlier);
    EXPECT_EQ(command({"orders", "cancel", "T1", "--reason", "No analyser"})["state"], "done");

    const QByteArray update = hospitalMessage("ADT^A08", 0, {annaPid});
    EXPECT_THAT(command({"import", fileOf("a.hl7", SentOrder().bytes() + update)}).err, Says("in doubt"));
    EXPECT_EQ(command({"orders", "assign", "A1", "--patient", "555"})["patient_id"], holder("555").id);
    const auto waiting = [&] { return command({"orders", "updates"})["updates"][0]["id"].toString(); };
    EXPECT_EQ(command({"orders", "dismiss", waiting(), "--reason", "Asked her"}).status, 0);
    command({"import", fileOf("b.hl7", hospitalMessage("ADT^A08", 1, {annaPid}))});
    EXPECT_EQ(command({"orders", "accept", waiting(), "--patient", "555"}).status, 0);
    EXPECT_EQ(holder("555").birthDate, QDate(1970, 3, 15));
}
