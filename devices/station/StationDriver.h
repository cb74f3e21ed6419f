#pragma once

#include "core/records/Test.h"
#include "devices/station/StationLink.h"

namespace pulmo::station {

enum class Activity { Watching, Running, Measuring };

struct DriverStatus {
    LinkState link = LinkState::Off;
    QString problem;
    Identity identity;
    Activity activity = Activity::Watching;
    std::optional<BreathPhase> phase;
    bool isClosed = false;
    qint64 samples = 0; ///< Since connecting, the lost ones included.
    qint64 lostSamples = 0;
    bool isReplay = false;

    // Of the run under way.
    bool isArmed = false;
    int breath = 0;
    int trains = 0;
    int missedBreaths = 0;
    std::optional<double> lastDelayS;
};

/// A closure of the run under way, as soon as it can be judged.
struct JudgedClosure {
    ClosureExcerpt closure;
    RunTally tally;
};

/// Runs experiments on a station. It lives on one thread; `Session` gives it its own.
class Driver {
public:
    Driver(std::unique_ptr<ByteStream> stream, int intervalUs);

    /// These two are ignored during a run.
    void setInterval(int intervalUs);
    void setCalibration(const Calibration& calibration);

    /// Each returns whether it could be done now.
    bool start(const OcclusionSettings& settings, const OcclusionOptions& options = {});
    bool closeNow();
    bool measure(double seconds);
    /// A measurement during which the valve shuts as `ResistorProcedure` says.
    bool measureOnResistor();
    /// Opens the valve, whatever goes on, and ends a run with what it has recorded.
    void stop();

    DriverStatus status() const;
    double intervalS() const { return m_intervalUs / 1e6; }

    /// Calibrated, whether or not a run records them.
    std::function<void(const MouthSample&)> onSample = [](const MouthSample&) {};
    std::function<void()> onBreak = [] {};
    std::function<void(JudgedClosure)> onJudged = [](const JudgedClosure&) {};
    /// At least four times a second during a run, with a test whose one trial holds the samples since the last call.
    std::function<void(Test)> onRecorded = [](const Test&) {};
    /// With an interrupter test of one run and no subject. It has no trial if no closure was asked for or seen.
    std::function<void(Test)> onFinished = [](const Test&) {};
    /// With the samples as the sensors report them.
    std::function<void(MouthSignals)> onMeasured = [](const MouthSignals&) {};

private:
    void take(const MouthSample& reported);
    void takeInRun(Experiment& experiment, const MouthSample& sample, bool isNewPhase);
    void takeInMeasurement(MouthSignals& measured, const MouthSample& reported);
    void ask(const ClosureRequest& request);
    void handOver(Experiment& experiment);
    /// Of the run under way, with those samples.
    Test testOf(const Experiment& experiment, MouthSignals mouth) const;
    /// `why` is empty, or a sentence that takes the time of the run.
    void finish(const QString& why);
    MouthSignals emptySignals(const Calibration& calibration) const;
    bool isIdle() const { return !m_experiment && !m_measured; }

    int m_intervalUs;
    Calibration m_calibration;
    BreathTracker m_tracker;
    bool m_isClosed = false;
    qint64 m_samples = 0;
    qint64 m_lostSamples = 0;
    std::optional<Experiment> m_experiment;
    Timestamp m_startedAt;
    std::size_t m_samplesHandedOver = 0;
    std::optional<MouthSignals> m_measured;
    qint64 m_measureFrom = 0;
    std::size_t m_wantedSamples = 0;
    int m_closuresToMeasure = 0;
    Link m_link;
};

} // namespace pulmo::station
