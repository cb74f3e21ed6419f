#include "core/records/notices/Notice.h"
#include "devices/home_unit/SimulatedTests.h"
#include "devices/home_unit/UnitSimulator.h"
#include "devices/home_unit/UnitSync.h"
#include "devices/home_unit/UnitUpload.h"
#include "devices/transport/Worker.h"
#include "tests/server/ServerFixture.h"

#include <QNetworkProxy>
#include <QTcpSocket>
#include <QThread>

#include <csignal>
#include <list>
#include <thread>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class Uploads : public ServerFixture {
protected:
    QString enrol(const home_unit::Memory& memory)
    {
        HomeDevices(clinic).meet({memory.serial(), DeviceKind::HomeUnit, "Unit", "1", true});
        HomeDevices(clinic).setAssigned(memory.serial(), patient.id, true);
        return HomeDevices(clinic).issueKey(memory.serial());
    }

    static void blow(home_unit::Memory& memory, const Patient& who, int days)
    {
        for (int day = 0; day < days; ++day) {
            memory.add(home_unit::simulatedTest(
                {.patient = who, .lastDay = QDate::currentDate().addDays(-1), .days = days}, day, memory.clock()));
        }
    }

    void connect(QTcpSocket& socket) const
    {
        socket.connectToHost(QHostAddress::LocalHost, static_cast<quint16>(port));
        EXPECT_TRUE(socket.waitForConnected(60'000));
    }

    /// What comes back before the server closes the connection.
    static QByteArray answerOn(QTcpSocket& socket, const QByteArray& bytes)
    {
        if (socket.state() == QAbstractSocket::ConnectedState) {
            socket.write(bytes);
            socket.waitForDisconnected(60'000);
        }
        EXPECT_EQ(socket.state(), QAbstractSocket::UnconnectedState);
        return socket.readAll();
    }

    QByteArray answerTo(const QByteArray& bytes) const
    {
        QTcpSocket socket;
        connect(socket);
        return answerOn(socket, bytes);
    }

    const QByteArray askHealth = "GET /health HTTP/1.0\r\n\r\n";
    Patient patient = addPatient();
    QString state = folder.filePath("unit");
};

using ServerLimits = Uploads;

} // namespace

TEST_F(Uploads, ATestIsStoredOnceByCableAndByNetworkAndOnlyForTheUnitsOwnPatients)
{
    const Patient other = addPatient("200", "Other");
    Worker worker;
    std::optional<home_unit::Simulator> unit;
    worker.run([&] {
        unit.emplace(state, folder.filePath("port"), [&](home_unit::Memory& memory) {
            blow(memory, patient, 3);
            blow(memory, other, 1);
        });
    });
    const QString key = enrol(unit->memory());
    run("cp", {"-r", state, state + "-twin"});
    serve();
    QFile::remove(state + "-twin/lock");
    const Finished sent = command({"simulate", "home-unit", "--state", state + "-twin", "--upload", url(), "--key-file",
                                   writeFile(folder.filePath("key"), key.toUtf8())});
    EXPECT_EQ(sent["sent"], 4) << sent.err.toStdString();
    EXPECT_EQ(sent["configured"], true);
    EXPECT_FALSE(home_unit::needsConfiguration(HomeDevices(clinic).devices().at(0)));
    EXPECT_EQ(clinic.testsOf(patient.id).size(), 3U);
    EXPECT_TRUE(clinic.testsOf(other.id).empty());
    EXPECT_THAT(inWords(clinic.testsOf({}).at(0).test.unassignedReason), Says("never assigned"));

    const Intake byCable = home_unit::sync(clinic, folder.filePath("port")).intake;
    EXPECT_EQ(std::pair(byCable.stored, byCable.alreadyStored), std::pair(0, 4));
    worker.run([&] { unit.reset(); });
    EXPECT_EQ(daemon->stop(), 0);
    EXPECT_THAT(daemon->log(), testing::AllOf(Says("PUT /api/v1/units/*/tests/* 201"), Says("Stopped.")));
    for (const QString& secret : {patient.id, patient.familyName, key}) {
        EXPECT_FALSE(daemon->log().contains(secret));
    }
}

TEST_F(Uploads, AWrongOrRevokedKeyABadCrcAndAWrongClockLoseNothing)
{
    home_unit::Memory memory(state, [&](home_unit::Memory& fresh) { blow(fresh, patient, 2); });
    const QString key = enrol(memory);
    HomeDevices(clinic).meet({"U-2"});
    serve();
    HttpClient client(url());
    for (const QString& wrong : {QString(), HomeDevices(clinic).issueKey("U-2"), key.chopped(1)}) {
        EXPECT_THAT(upload(memory, client, wrong).failure, Says("401"));
    }
    // 3421780262 is the CRC-32 of "123456789".
    const auto put = [&](const QByteArray& crc) {
        return client
            .call("PUT", "/api/v1/units/" + memory.serial() + "/tests/77",
                  {{"Authorization", "Bearer " + key.toUtf8()},
                   {"Pulmo-Crc32", crc},
                   {"Pulmo-Configuration-Crc32", "0"},
                   {"Pulmo-Clock", Timestamp::now().toIso().toUtf8()}},
                  "123456789")
            .status;
    };
    EXPECT_EQ(put("3421780263"), 400);
    EXPECT_EQ(clinic.unassignedCount(), 0);
    EXPECT_EQ(put("3421780262"), 201) << "what cannot be read is still kept";
    EXPECT_EQ(put("3421780262"), 200);
    EXPECT_EQ(clinic.unassignedCount(), 1);

    HomeDevices(clinic).revokeKey(memory.serial());
    EXPECT_THAT(upload(memory, client, key).failure, Says("401"));
    EXPECT_EQ(memory.tests().size(), 2U);
    memory.setClock(UnitTime::of({QDate::currentDate().addDays(-9), QTime(12, 0), 0}));
    EXPECT_EQ(upload(memory, client, HomeDevices(clinic).issueKey(memory.serial())).sent, 2);
    EXPECT_EQ(clinic.unassignedCount(), 3);
    EXPECT_LT(std::abs(memory.clock().secondsAfter(UnitTime::of(Timestamp::now()))), 600);
}

TEST_F(Uploads, KillingTheServerLosesNoAcknowledgedTestAndDoublesNone)
{
    constexpr std::size_t count = 60;
    home_unit::Memory memory(state, [&](home_unit::Memory& fresh) { blow(fresh, patient, count); });
    const QString key = enrol(memory);
    int interrupted = 0;
    for (int round = 0; round < 8; ++round) {
        serve();
        const std::size_t before = memory.tests().size();
        std::jthread killer([&] {
            comesTrue([&] { return before == 0 || daemon->log().contains("PUT"); });
            QThread::usleep(700UL * static_cast<unsigned long>(round));
            daemon->signal(SIGKILL);
        });
        HttpClient client(url());
        interrupted += upload(memory, client, key).failure.isEmpty() ? 0 : 1;
        killer.join();
        EXPECT_GE(clinic.testsOf(patient.id).size() + memory.tests().size(), count);
    }
    serve();
    HttpClient client(url());
    EXPECT_EQ(upload(memory, client, key).failure, "");
    EXPECT_GT(interrupted, 0);
    EXPECT_EQ(clinic.testsOf(patient.id).size(), count);
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}

TEST_F(ServerLimits, OnlyLoopbackGoesWithoutTls)
{
    const Finished refused = command({"serve", "--listen", "0.0.0.0:0"});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, Says("needs a certificate"));
    EXPECT_EQ(command({"serve", "--listen", "somewhere"}).status, 2);

    const QString certificate = command({"broker-config", folder.filePath("tls")})["authority"].toString();
    serve({"--certificate", certificate, "--private-key", folder.filePath("tls/private-key.pem")});
    const QString secure = url().replace("http", "https");
    EXPECT_THAT(HttpClient(secure, certificate).call("GET", "/sign-in").headers["set-cookie"],
                testing::AllOf(Says("__Host-"), Says("Secure"), Says("HttpOnly"), Says("SameSite=Strict")));
    EXPECT_EQ(
        run("openssl", {"s_client", "-connect", secure.mid(8), "-tls1_1", "-cipher", "DEFAULT@SECLEVEL=0"}).status, 1);
    EXPECT_THROW(HttpClient(secure).call("GET", "/health"), Error);
}

TEST_F(ServerLimits, LargeBodiesAndSlowClientsAreCutOff)
{
    serve();
    const QByteArray start = "PUT /api/v1/units/U/tests/1 HTTP/1.1\r\nHost: x\r\nConnection: close\r\n";
    EXPECT_THAT(answerTo(start + "Content-Length: 1048577\r\n\r\n"), Says("413"));
    EXPECT_THAT(answerTo("POST /api/v1/phone-tests HTTP/1.1\r\nHost: x\r\nContent-Length: 40000\r\n\r\n"), Says("413"));
    const auto chunked = [&](int size) {
        return answerTo(start + "Transfer-Encoding: chunked\r\n\r\n" + QByteArray::number(size, 16) + "\r\n" +
                        QByteArray(size, 'x') + "\r\n0\r\n\r\n");
    };
    EXPECT_THAT(chunked(1 << 20), Says("401"));
    EXPECT_EQ(chunked((1 << 20) + 1), "");

    std::list<QTcpSocket> drips(140);
    for (QTcpSocket& socket : drips) {
        socket.connectToHost(QHostAddress::LocalHost, static_cast<quint16>(port));
        socket.write(&socket == &drips.front() ? start + "Content-Length: 900000\r\n\r\n" : start + "X-Slow: ");
        socket.waitForBytesWritten();
    }
    const auto stillOpen = [&] {
        return std::count_if(drips.begin(), drips.end(), [](QTcpSocket& socket) {
            if (socket.state() != QAbstractSocket::ConnectedState) {
                return false;
            }
            socket.write("x");
            socket.flush();
            socket.waitForReadyRead(1);
            return socket.state() == QAbstractSocket::ConnectedState;
        });
    };
    std::ptrdiff_t open = 0;
    EXPECT_TRUE(comesTrue([&] { return (open = stillOpen()) < 140; }));
    EXPECT_TRUE(comesTrue([&] { return stillOpen() == 0; })) << open;
    EXPECT_TRUE(comesTrue([&] { return answerTo(askHealth).contains(R"({"archive":"ok","broker":"none"})"); }));
}

TEST_F(ServerLimits, OneAddressGetsItsShareOfConnectionsAndNoMore)
{
    serve();
    std::list<QTcpSocket> share(128);
    for (QTcpSocket& socket : share) {
        connect(socket);
    }
    EXPECT_EQ(answerTo(askHealth), "");

    QTcpSocket neighbour;
    neighbour.setProxy(QNetworkProxy::NoProxy);
    ASSERT_TRUE(neighbour.bind(QHostAddress("127.0.0.2")));
    connect(neighbour);
    EXPECT_THAT(answerOn(neighbour, askHealth), Says("200 OK"));
    EXPECT_THAT(answerOn(share.back(), askHealth), Says("200 OK"));
    share.clear();
    EXPECT_TRUE(comesTrue([&] { return answerTo(askHealth).contains("200 OK"); }));
}

TEST_F(ServerLimits, HeadersAndTheBodiesHeldAtOnceAreBounded)
{
    serve();
    const auto withHeader = [&](int size) {
        return answerTo("GET /health HTTP/1.0\r\nX-Long: " + QByteArray(size, 'x') + "\r\n\r\n");
    };
    EXPECT_THAT(withHeader(8 << 10), Says("200 OK"));
    EXPECT_THAT(withHeader(33 << 10), Says(" 431 "));

    // Each lacks its last byte, so that the server has to hold it.
    const QByteArray unfinished =
        "PUT /api/v1/units/U/tests/1 HTTP/1.0\r\nContent-Length: 1048576\r\n\r\n" + QByteArray((1 << 20) - 1, 'x');
    const auto hold = [&](std::size_t count) {
        std::list<QTcpSocket> sockets(count);
        for (QTcpSocket& socket : sockets) {
            connect(socket);
            socket.write(unfinished);
            while (socket.bytesToWrite() > 0 && socket.waitForBytesWritten()) {
            }
        }
        return sockets;
    };
    const auto isCutOff = [](QTcpSocket& socket) {
        socket.waitForReadyRead(0);
        return socket.state() != QAbstractSocket::ConnectedState;
    };
    const auto isAnswered = [](QTcpSocket& socket) { return answerOn(socket, "x").contains(" 401 "); };

    QTcpSocket idle;
    connect(idle);
    std::list<QTcpSocket> held = hold(49);
    EXPECT_TRUE(comesTrue([&] { return std::ranges::any_of(held, isCutOff); }));
    EXPECT_THAT(answerOn(idle, askHealth), Says("200 OK")) << "a cut for lateness would have taken this one first";
    EXPECT_THAT(std::ranges::count_if(held, isAnswered), testing::AllOf(testing::Gt(0), testing::Le(48)));
    EXPECT_TRUE(comesTrue([&] {
        held = hold(48);
        return std::ranges::all_of(held, isAnswered);
    })) << "the room comes back";
}
