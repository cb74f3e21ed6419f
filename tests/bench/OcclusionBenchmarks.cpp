#include "tests/bench/OcclusionBenchmarks.h"

#include "app/workstation/MainWindow.h"
#include "core/clinic/Clinic.h"
#include "core/occlusion/simulation/SimulatedSubject.h"
#include "core/signal/Series.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QLabel>
#include <QSettings>
#include <QTemporaryDir>
#include <QTimer>

#include <benchmark/benchmark.h>

#include "tests/bench/BenchWindow.h"
#include <fstream>
#include <unistd.h>

using namespace pulmo;

namespace {

void forwardModel(benchmark::State& state)
{
    SimulatedSubject subject({}, 0.0005);
    for ([[maybe_unused]] const auto iteration : state) {
        for (int sample = 0; sample < 2000; ++sample) {
            benchmark::DoNotOptimize(subject.next(sample < 200));
        }
    }
    state.counters["times_real_time"] = {1, benchmark::Counter::kIsIterationInvariantRate};
}

/// In turn through adults and children, with every kind of lung.
void reducedModelFit(benchmark::State& state)
{
    std::vector<std::pair<MouthSignals, FitInput>> cases;
    for (const double heightCm : {adultHeightCm, childHeightCm}) {
        for (const auto& condition : keysOf(Condition{})) {
            MouthSignals mouth = simulateExperiment({anatomyOf(heightCm, condition.first)}, {});
            const Occlusion occlusion = analyseOcclusions(mouth).at(0);
            const SampleSpan window{occlusion.closure.first - mouth.samplesIn(fitLeadS), occlusion.closure.end};
            cases.emplace_back(std::move(mouth),
                               FitInput{window, occlusion.valueOf(Quantity::RintB).value_or(0), heightCm});
        }
    }
    std::size_t turn = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        const auto& [mouth, input] = cases[turn++ % cases.size()];
        benchmark::DoNotOptimize(fitReducedModel(mouth, input));
    }
}

void everyAnalysisOfAnOcclusion(benchmark::State& state)
{
    const MouthSignals mouth = simulateExperiment({}, {.firstBreath = 1});
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(analyseOcclusions(mouth));
    }
}

double residentMb()
{
    double pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
}

class PaintCounter : public QObject {
public:
    int paints = 0;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        paints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

/// The real window, driver, link and simulator at 2 kHz, with a closure by hand every 10 s.
void liveRun(benchmark::State& state)
{
    BenchWindow window("occlusion");
    const auto click = [&](const char* name) { window.click(name); };
    click("trigger-manual");
    click("link");
    wait(10'000); // Until the charts are full.
    QTimer::singleShot(200, [] { QApplication::activeModalWidget()->findChild<QAbstractButton*>("accept")->click(); });
    click("start");
    PaintCounter counter;
    window.findChild<QWidget*>("liveChart")->findChild<QWidget*>()->installEventFilter(&counter);
    const double beforeMb = residentMb();
    QElapsedTimer clock;
    clock.start();
    for ([[maybe_unused]] const auto iteration : state) {
        for (int turn = 0; turn < state.range(0) / 10; ++turn) {
            wait(5000);
            click("closeNow");
            wait(5000);
        }
    }
    const double seconds = static_cast<double>(clock.elapsed()) / 1000;
    state.counters["grown_MB"] = residentMb() - beforeMb;
    state.counters["frames_per_s"] = counter.paints / seconds;
    window.close();

    Clinic clinic(window.archivePath(), Opening::Existing);
    const Review stored = clinic.open(clinic.testsOf({}).at(0).test.id).review;
    const Trial& trial = stored.test.trials.at(0);
    const auto samples = static_cast<double>(trial.mouth().size());
    std::vector<double> delaysMs;
    for (const Firing& firing : trial.as<pulmo::Run>().setup.value_or(RunSetup()).firings) {
        delaysMs.push_back(1000 * firing.delayS);
    }
    state.counters["samples_per_s"] = samples / seconds;
    state.counters["gaps"] = static_cast<double>(trial.mouth().gaps().size());
    state.counters["recording_MB"] = samples * (2 * sizeof(double) + 1) / 1e6;
    state.counters["closures"] = static_cast<double>(stored.interrupter.occlusions.size());
    state.counters["delay_median_ms"] = median(delaysMs);
    state.counters["delay_worst_ms"] = std::ranges::max(delaysMs);
}

/// From the valve's reopening until the closure's trace has been painted. The valve cannot shut before the click, so
/// taking the closure's length off the time since the click errs on the long side.
void closureOnScreen(benchmark::State& state)
{
    BenchWindow window("occlusion");
    window.click("trigger-manual");
    window.click("link");
    wait(9000); // Until the charts are full.
    QTimer::singleShot(200, [] { QApplication::activeModalWidget()->findChild<QAbstractButton*>("accept")->click(); });
    window.click("start");
    PaintCounter counter;
    window.findChild<QWidget*>("closureTrace")->findChild<QWidget*>()->installEventFilter(&counter);
    const auto* phase = window.findChild<QWidget*>("phaseLamp");
    const auto* title = window.findChild<QLabel*>("closureTitle");
    const auto waitUntil = [](const std::function<bool()>& condition) {
        for (const QDeadlineTimer deadline(10'000); !condition() && !deadline.hasExpired();) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    };
    double worstMs = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        waitUntil([&] { return phase->accessibleDescription() == "Inspiration"; });
        waitUntil([&] { return phase->accessibleDescription() == "Expiration"; });
        wait(700);
        const QString before = title->text();
        counter.paints = 0;
        QElapsedTimer clock;
        clock.start();
        window.click("closeNow");
        waitUntil([&] { return title->text() != before && counter.paints > 0; });
        const double milliseconds = static_cast<double>(clock.nsecsElapsed()) / 1e6 - OcclusionSettings().closureMs;
        state.SetIterationTime(milliseconds / 1000);
        worstMs = std::max(worstMs, milliseconds);
    }
    state.counters["worst_ms"] = worstMs;
    window.close();
}

} // namespace

void registerOcclusionBenchmarks()
{
    benchmark::RegisterBenchmark("forwardModel", forwardModel)->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("reducedModelFit", reducedModelFit)->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("everyAnalysisOfAnOcclusion", everyAnalysisOfAnOcclusion)
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("closureOnScreen", closureOnScreen)
        ->Unit(benchmark::kMillisecond)
        ->UseManualTime()
        ->Iterations(10);
    benchmark::RegisterBenchmark("liveRun", liveRun)
        ->Arg(600)
        ->Unit(benchmark::kSecond)
        ->MeasureProcessCPUTime()
        ->Iterations(1);
}
