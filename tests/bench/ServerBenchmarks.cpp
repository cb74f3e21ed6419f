#include "tests/bench/ServerBenchmarks.h"

#include "app/workstation/ScreenHost.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "devices/home_unit/SimulatedTests.h"
#include "devices/transport/Frames.h"
#include "tests/bench/BenchWindow.h"
#include "tests/bench/Cores.h"

#include <QElapsedTimer>
#include <QFile>
#include <QJsonDocument>
#include <QProcess>
#include <QRegularExpression>
#include <QTcpSocket>
#include <QTemporaryDir>
#include <QThread>
#include <QUrl>
#include <atomic>
#include <benchmark/benchmark.h>
#include <thread>

using namespace pulmo;

namespace {

/// Each of a new unit's tests, as the bytes of its request.
QList<QByteArray> uploadsOfNewUnit(Clinic& clinic, int number, int tests)
{
    const QString serial = QString("BENCH-%1").arg(number);
    const Patient patient =
        clinic.savePatient({.familyName = serial, .birthDate = {1960, 1, 1}, .body = {Sex::Male, 150 + number % 40}});
    HomeDevices(clinic).meet({serial, DeviceKind::HomeUnit, "Unit", "1", true});
    HomeDevices(clinic).setAssigned(serial, patient.id, true);
    const QString key = HomeDevices(clinic).issueKey(serial);
    QList<QByteArray> requests;
    for (int day = 0; day < tests; ++day) {
        const QByteArray body = encode(
            home_unit::simulatedTest({.patient = patient, .lastDay = QDate::currentDate().addDays(-1), .days = tests},
                                     day, UnitTime::of(Timestamp::now())));
        requests
            << QString(
                   "PUT /api/v1/units/%1/tests/%2 HTTP/1.1\r\nHost: bench\r\nAuthorization: Bearer %3\r\nPulmo-Clock: "
                   "%4\r\nPulmo-Crc32: %5\r\nPulmo-Configuration-Crc32: 0\r\nContent-Length: %6\r\n\r\n")
                       .arg(serial)
                       .arg(day + 1)
                       .arg(key, Timestamp::now().toIso())
                       .arg(crc32(body))
                       .arg(body.size())
                       .toUtf8() +
                   body;
    }
    return requests;
}

/// Each unit has a connection, and waits for one receipt before it sends the next test. They share the server's cores.
void hundredUnitsAtOnce(benchmark::State& state)
{
    constexpr int units = 100;
    constexpr int testsEach = 30;
    const QTemporaryDir folder(PULMO_BIN_DIR "/../bench-XXXXXX");
    Clinic clinic(folder.filePath("archive.sqlite"), Opening::CreateIfMissing);
    std::vector<QList<QByteArray>> uploads(units);
    for (int unit = 0; unit < units; ++unit) {
        uploads[static_cast<std::size_t>(unit)] = uploadsOfNewUnit(clinic, unit, testsEach);
    }
    QProcess server;
    server.setChildProcessModifier(useEveryCore);
    server.start(PULMO_BIN_DIR "/pulmo",
                 {"serve", "--json", "--listen", "127.0.0.1:0", "--archive", clinic.archivePath()});
    server.waitForReadyRead();
    const int port = QUrl(QJsonDocument::fromJson(server.readAll())["url"].toString()).port();
    std::atomic<int> stored = 0;
    std::atomic<int> done = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        std::vector<std::jthread> threads;
        threads.reserve(units);
        for (const QList<QByteArray>& requests : uploads) {
            threads.emplace_back([&] {
                QTcpSocket socket;
                socket.connectToHost(QHostAddress::LocalHost, static_cast<quint16>(port));
                for (const QByteArray& request : requests) {
                    socket.write(request);
                    QByteArray answer;
                    while (!answer.endsWith('}') && socket.waitForReadyRead()) {
                        answer += socket.readAll();
                    }
                    stored += answer.startsWith("HTTP/1.1 201") ? 1 : 0;
                }
                ++done;
            });
        }
        while (done < units) {
            server.waitForReadyRead(10);
        } // Which also empties the pipe of its log.
    }
    QFile status(QString("/proc/%1/status").arg(server.processId()));
    status.open(QIODevice::ReadOnly);
    state.counters["peak_MB"] =
        QRegularExpression(R"(VmHWM:\s*(\d+))").match(status.readAll()).captured(1).toDouble() / 1024;
    state.counters["tests_a_second"] = {static_cast<double>(stored), benchmark::Counter::kIsRate};
    server.terminate();
    server.waitForFinished();
    if (stored != units * testsEach || clinic.unassignedCount() > 0) {
        state.SkipWithError("tests are missing");
    }
}

/// From a commit by another connection until the open worklist has read it.
void arrivalToWorklist(benchmark::State& state)
{
    BenchWindow window("worklist");
    Clinic other(window.archivePath(), Opening::Again);
    const Patient patient = other.patients().at(0);
    HomeDevices(other).meet({"BENCH", DeviceKind::HomeUnit, "Unit", "1", true});
    HomeDevices(other).setAssigned("BENCH", patient.id, true);
    QEventLoop shown;
    QObject::connect(&window.findChild<ui::ScreenHost*>()->workspace(), &ui::Workspace::changedElsewhere, &shown,
                     &QEventLoop::quit, Qt::QueuedConnection);
    qint64 worstMs = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        for (int day = 0; day < 12; ++day) {
            wait(1000 + 43 * day); // At every phase of the window's polling.
            Delivery delivery{HomeDevices(other).devices().at(0),
                              {testOfUnitRecord(encode(home_unit::simulatedTest(
                                  {.patient = patient, .lastDay = QDate::currentDate(), .days = 12}, day,
                                  UnitTime::of(Timestamp::now()))))}};
            delivery.tests.front().identity = newId();
            HomeDevices(other).receive({&delivery});
            QElapsedTimer clock;
            clock.start();
            shown.exec();
            worstMs = std::max(worstMs, clock.elapsed());
        }
    }
    state.counters["worst_ms"] = static_cast<double>(worstMs);
}

} // namespace

void registerServerBenchmarks()
{
    benchmark::RegisterBenchmark("server/arrival_to_worklist", arrivalToWorklist)
        ->Unit(benchmark::kSecond)
        ->Iterations(1);
    benchmark::RegisterBenchmark("server/100_units", hundredUnitsAtOnce)
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime()
        ->Iterations(1);
}
