#include "tests/bench/ClinicBenchmarks.h"

#include "app/workstation/ScreenHost.h"
#include "app/workstation/common/Background.h"
#include "app/workstation/common/TestLoader.h"
#include "core/archive/WalLock.h"
#include "core/clinic/access/Accounts.h"
#include "core/clinic/importing/ImportBatch.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/signal/Series.h"
#include "core/spirometry/Simulator.h"
#include "tests/bench/BenchWindow.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QLineEdit>
#include <QProcess>
#include <QTabWidget>
#include <QTableWidget>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>

using namespace pulmo;

namespace {

const QString benchPassword = "a password for timing";

/// Made once by `pulmo demo`, and kept beside the programs for the day, since the larger takes minutes.
QString largeArchive(int patients)
{
    const QDir folder(PULMO_BIN_DIR "/../bench-archives");
    const QString stem = QString::number(patients) + '-';
    QString path = folder.absoluteFilePath(stem + QDate::currentDate().toString(Qt::ISODate) + ".sqlite");
    if (!QFile::exists(path) || Authenticator(path, Opening::Again).needsFirstAccount()) {
        for (const QFileInfo& old : folder.entryInfoList({stem + '*'})) {
            QFile::remove(old.filePath());
        }
        QProcess::execute(PULMO_BIN_DIR "/pulmo",
                          {"demo", "--patients", QString::number(patients), "--tests-each", "200", "--archive", path});
        Clinic clinic(path, Opening::Existing);
        Accounts(clinic).save({.login = "chief", .name = "Chief"}, benchPassword);
        // The physician who is timed has the slower queries, which must leave others' patients out.
        Accounts(clinic).save({.login = "doctor", .name = "Doctor", .roles = {AccountRole::Physician}}, benchPassword);
    }
    return path;
}

double peakMegabytes(const QString& process = "self")
{
    QFile status("/proc/" + process + "/status");
    return status.open(QIODevice::ReadOnly)
               ? QString(status.readAll()).section("VmHWM:", 1).section("kB", 0, 0).toDouble() * 1024 / 1e6
               : 0;
}

/// The lock that keeps commits and checkpoints apart, alone and as part of the smallest commit.
void logLock(benchmark::State& state, bool commits)
{
    const QTemporaryDir folder;
    Archive archive(folder.filePath("archive.sqlite"), Opening::CreateIfMissing);
    archive.saveSettings({{"count", "0"}});
    int count = 0;
    while (state.KeepRunning()) {
        if (commits) {
            archive.saveSettings({{"count", QString::number(++count)}});
        } else {
            const WalLock lock(archive.path());
        }
    }
}

/// Through the real window, each step until it is painted.
void clinicAtWork(benchmark::State& state, int patients)
{
    const QString path = largeArchive(patients);
    BenchWindow window("patients");
    window.openArchive(path, Opening::Existing);
    wait(100);
    const auto timed = [&](const std::function<void()>& step) {
        QElapsedTimer clock;
        clock.start();
        step();
        for (int turn = 0; turn < 3; ++turn) {
            QApplication::processEvents();
        }
        return static_cast<double>(clock.nsecsElapsed()) / 1e6;
    };
    for ([[maybe_unused]] const auto iteration : state) {
        window.findChild<QLineEdit*>("login")->setText("doctor");
        window.findChild<QLineEdit*>("password")->setText(benchPassword);
        state.counters["worklist_ms"] = timed([&] { window.click("signIn"); });
        const auto* alerts = window.findChild<QTableWidget*>("alerts");
        if (alerts == nullptr || alerts->rowCount() == 0) {
            state.SkipWithError("the worklist was not shown");
            return;
        }
        ui::Workspace& workspace = window.findChild<ui::ScreenHost*>()->workspace();
        window.findChild<QAction*>("patients")->trigger();
        const QWidget* screen = window.findChild<QWidget*>("patientsScreen");
        std::vector<double> keys;
        for (const QString words : {"o'brien pat", "demo-0417", "1972", "zzz"}) {
            for (int length = 0; length <= words.size(); ++length) {
                keys.push_back(timed([&] { screen->findChild<QLineEdit*>("search")->setText(words.left(length)); }));
            }
        }
        screen->findChild<QTabWidget*>()->setCurrentIndex(3);
        std::vector<double> openings;
        for (int number = 20; number < 500; number += 12) {
            const QString id =
                workspace.clinic().findPatients(QString("DEMO-%1").arg(number, 4, 10, QChar('0'))).at(0).id;
            openings.push_back(timed([&] {
                emit workspace.showRequested(id, {});
                QCoreApplication::processEvents();
                ui::waitWithoutInput([&] { return !ui::isLoadingTest(window); });
            }));
        }
        state.counters["key_ms"] = median(keys);
        state.counters["key_worst_ms"] = std::ranges::max(keys);
        state.counters["patient_ms"] = median(openings);
        state.counters["patient_worst_ms"] = std::ranges::max(openings);
        state.counters["peak_MB"] = peakMegabytes();
    }
}

/// As a whole run of the command.
void cohortExport(benchmark::State& state, const char* name)
{
    const QString path = largeArchive(500);
    const QTemporaryDir folder;
    for ([[maybe_unused]] const auto iteration : state) {
        QProcess pulmo;
        pulmo.start(PULMO_BIN_DIR "/pulmo", {"cohort", "--out", folder.filePath(name), "--archive", path, "--json"});
        double peak = 0;
        while (!pulmo.waitForFinished(5) && pulmo.state() != QProcess::NotRunning) {
            peak = std::max(peak, peakMegabytes(QString::number(pulmo.processId())));
        }
        state.counters["tests"] = QJsonDocument::fromJson(pulmo.readAll())["test_count"].toInt();
        state.counters["peak_MB"] = peak;
    }
}

/// All for one patient, which is the hardest case.
void bulkImport(benchmark::State& state)
{
    const QTemporaryDir folder;
    Clinic clinic(folder.filePath("a.sqlite"), Opening::CreateIfMissing);
    Importer importer(clinic, clinic.savePatient({.familyName = "Bulk"}).id);
    for ([[maybe_unused]] const auto iteration : state) {
        for (int i = 0; i < state.range(); ++i) {
            importer.take({.identity = QString::number(i),
                           .takenAt = {QDate(2024, 1, 1).addDays(-i), QTime(9, 0)},
                           .trials = {{.payload = simulateBlow({.lungs = {4 + 0.0002 * i, 3, 8}})}}});
        }
    }
    state.counters["per_test"] = {static_cast<double>(state.range()),
                                  benchmark::Counter::kIsRate | benchmark::Counter::kInvert};
}

} // namespace

void registerClinicBenchmarks()
{
    benchmark::RegisterBenchmark("log/lock", logLock, false)->Unit(benchmark::kMicrosecond)->UseRealTime();
    benchmark::RegisterBenchmark("log/commit", logLock, true)->Unit(benchmark::kMicrosecond)->UseRealTime();
    for (const int patients : {500, 5000}) {
        benchmark::RegisterBenchmark(qPrintable(QString("clinicAtWork/%1_patients").arg(patients)), clinicAtWork,
                                     patients)
            ->Unit(benchmark::kSecond)
            ->Iterations(1);
    }
    for (const char* name : {"cohort.csv", "cohort.xlsx"}) {
        benchmark::RegisterBenchmark(name, cohortExport, name)
            ->Unit(benchmark::kSecond)
            ->UseRealTime()
            ->Iterations(1)
            ->Repetitions(2);
    }
    benchmark::RegisterBenchmark("bulkImport", bulkImport)
        ->Arg(500)
        ->Arg(5000)
        ->Unit(benchmark::kSecond)
        ->UseRealTime()
        ->Iterations(1);
}
