#include "tests/bench/UnitBenchmarks.h"

#include "devices/home_unit/SimulatedTests.h"
#include "devices/home_unit/UnitSimulator.h"
#include "devices/home_unit/UnitSync.h"
#include "devices/transport/Worker.h"

#include <QTemporaryDir>

#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/spirometry/SpirometryScreen.h"
#include "core/signal/Series.h"
#include "tests/bench/BenchWindow.h"
#include <QApplication>
#include <QComboBox>
#include <benchmark/benchmark.h>

using namespace pulmo;
using namespace pulmo::home_unit;

namespace {

/// From connecting to the last acknowledgement, into a new archive. The unit runs on the same core.
void download(benchmark::State& state, int tests, int lineRate)
{
    const QTemporaryDir folder;
    Clinic clinic(folder.filePath("archive.sqlite"), Opening::CreateIfMissing);
    Worker worker;
    std::unique_ptr<Simulator> unit;
    worker.run([&] {
        unit = std::make_unique<Simulator>(folder.filePath("unit"), folder.filePath("port"),
                                           [&](Memory& memory) { stockWithTests(memory, tests); });
        unit->cable().setBaudRate(lineRate);
    });
    for ([[maybe_unused]] const auto iteration : state) {
        const SyncReport report = sync(clinic, folder.filePath("port"));
        if (report.intake.stored != tests) {
            state.SkipWithError("tests are missing");
        }
        state.counters["kB"] = static_cast<double>(report.bytes) / 1000;
        if (lineRate > 0) {
            state.counters["share_of_line"] = {10.0 * static_cast<double>(report.bytes) / lineRate,
                                               benchmark::Counter::kIsRate};
        }
    }
    worker.run([&] { unit.reset(); });
}

/// Notes each paint of a plot once the turn of the event loop that holds it is over.
class PaintWatch : public QObject {
public:
    std::function<void()> onPainting;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Paint) {
            onPainting();
        }
        return false;
    }
};

/// For each frame, how long its oldest new sample had waited: from the moment in the simulator, through the
/// link and the driver, to the end of the painting. The axis of time tells which samples a frame holds.
void sampleToScreen(benchmark::State& state, const char* sensor)
{
    BenchWindow window("spirometry");
    auto* sensors = window.findChild<QComboBox*>("sensor");
    sensors->setCurrentText(sensor);
    emit sensors->activated(0);
    window.click("connect");
    wait(4500);
    window.click("zero");
    wait(300);

    const auto* plot = window.findChild<ui::PlotFrame*>("liveVolume");
    QElapsedTimer clock;
    std::vector<double> delaysMs;
    double shownS = 0;
    double blowStartS = 0;
    PaintWatch watch;
    watch.onPainting = [&] {
        const std::vector<Series>& series = plot->figure().series;
        if (series.empty() || series.back().role != Role::PreBest || series.back().points.isEmpty()) {
            return;
        }
        const double lastS = series.back().points.back().x();
        const auto* session = window.findChild<ui::SensorPanel*>()->session();
        if (session->live() && session->live()->start()) {
            blowStartS = session->live()->trace().timeOf(session->live()->start().value_or(0));
        }
        if (lastS + blowStartS > shownS + 0.005) {
            // The recording's first sample was on its way for up to 10 ms before the click, which the next one evens
            // out.
            QTimer::singleShot(0, [&, oldestS = std::exchange(shownS, lastS + blowStartS)] {
                delaysMs.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6 - 1000 * oldestS);
            });
        }
    };
    for (QWidget* part : plot->findChildren<QWidget*>()) {
        if (part->inherits("QCustomPlot")) {
            part->installEventFilter(&watch);
        }
    }
    QTimer::singleShot(200, [] { QApplication::activeModalWidget()->findChild<QAbstractButton*>("accept")->click(); });
    window.findChild<ui::SpirometryScreen*>()->choosePatient({});
    for ([[maybe_unused]] const auto iteration : state) {
        for (int blow = 0; blow < 4; ++blow) {
            shownS = blowStartS = 0;
            window.click("startBlow");
            clock.start();
            while (!window.findChild<QWidget*>("startBlow")->isEnabled()) {
                wait(200);
            }
            wait(300);
        }
    }
    if (delaysMs.empty()) {
        state.SkipWithError("no frame showed the blow");
        return;
    }
    std::ranges::sort(delaysMs);
    state.counters["median_ms"] = median(delaysMs);
    state.counters["p99_ms"] = delaysMs.at(delaysMs.size() * 99 / 100);
    state.counters["worst_ms"] = delaysMs.back();
    state.counters["frames"] = static_cast<double>(delaysMs.size());
}

} // namespace

void registerUnitBenchmarks()
{
    for (const auto& [name, sensor] : {std::pair{"sampleToScreen/home_unit", "Simulated home unit"},
                                       {"sampleToScreen/line_sensor", "Simulated line sensor"}}) {
        benchmark::RegisterBenchmark(name, sampleToScreen, sensor)
            ->Unit(benchmark::kSecond)
            ->MeasureProcessCPUTime()
            ->Iterations(1);
    }
    benchmark::RegisterBenchmark("download/200_tests", download, capacity, 0)
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime()
        ->Iterations(1);
    benchmark::RegisterBenchmark("download/30_tests_at_115200_baud", download, 30, baudRate)
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime()
        ->Iterations(1);
}
