#include "devices/station/StationDriver.h"

#include "core/occlusion/live/ResistorCheck.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo::station {

namespace {

QString clockTimeOf(const Timestamp& stamp)
{
    return stamp.time.toString("HH:mm");
}

} // namespace

Driver::Driver(std::unique_ptr<ByteStream> stream, int intervalUs)
    : m_intervalUs(intervalUs), m_tracker(intervalUs / 1e6), m_link(std::move(stream), intervalUs)
{
    m_link.onSample = [this](const MouthSample& sample) { take(sample); };
    m_link.onBreak = [this] {
        finish(notice("run-ended-early", clockTimeOf(m_startedAt)));
        m_measured.reset();
        m_tracker = BreathTracker(intervalS());
        onBreak();
    };
    m_link.connect();
}

void Driver::setInterval(int intervalUs)
{
    if (!m_experiment) {
        m_intervalUs = intervalUs;
        m_link.setInterval(intervalUs);
    }
}

void Driver::setCalibration(const Calibration& calibration)
{
    if (!m_experiment) {
        m_calibration = calibration;
    }
}

MouthSignals Driver::emptySignals(const Calibration& calibration) const
{
    const auto lowest = static_cast<qint16>(-m_link.identity().fullScaleCount);
    const auto highest = static_cast<qint16>(m_link.identity().fullScaleCount - 1);
    const MouthSample low = m_link.valueOf({lowest, lowest});
    const MouthSample high = m_link.valueOf({highest, highest});
    return {.intervalS = intervalS(),
            .pressureLimits =
                Range{calibration.pressure.apply(low.pressure), calibration.pressure.apply(high.pressure)},
            .flowLimits = Range{calibration.flow.apply(low.flow), calibration.flow.apply(high.flow)}};
}

bool Driver::start(const OcclusionSettings& settings, const OcclusionOptions& options)
{
    if (!isIdle() || m_link.state() != LinkState::Streaming || settings.intervalUs != m_intervalUs) {
        return false;
    }
    MouthSignals& mouth =
        m_experiment.emplace(settings, m_calibration.timing.value_or(StationTiming()), options).recorded();
    const MouthSignals limits = emptySignals(m_calibration);
    mouth.pressureLimits = limits.pressureLimits;
    mouth.flowLimits = limits.flowLimits;
    m_tracker.noticeFlowsOf(settings.trigger == TriggerMode::Flow ? settings.triggerFlow : HUGE_VAL);
    m_startedAt = Timestamp::now();
    m_samplesHandedOver = 0;
    return true;
}

bool Driver::closeNow()
{
    const std::optional<ClosureRequest> request =
        m_experiment && m_link.state() == LinkState::Streaming ? m_experiment->closeNow() : std::nullopt;
    if (request) {
        ask(*request);
    }
    return request.has_value();
}

bool Driver::measure(double seconds)
{
    if (!isIdle() || m_link.state() != LinkState::Streaming) {
        return false;
    }
    constexpr double settlingS = 0.3;
    m_measureFrom = m_samples + std::llround(settlingS / intervalS());
    m_wantedSamples = m_measured.emplace(emptySignals({})).samplesIn(seconds);
    m_closuresToMeasure = 0;
    return true;
}

bool Driver::measureOnResistor()
{
    if (!measure(ResistorProcedure::durationS)) {
        return false;
    }
    m_closuresToMeasure = ResistorProcedure::closures;
    return true;
}

void Driver::stop()
{
    m_link.openValve();
    m_measured.reset();
    finish(m_experiment && m_experiment->isArmed() ? notice("run-stopped", clockTimeOf(m_startedAt)) : QString());
}

void Driver::ask(const ClosureRequest& request)
{
    const std::int64_t now = m_experiment ? m_experiment->now() : 0;
    m_link.closeValve({request.first - now, request.latest - now, request.train});
}

void Driver::take(const MouthSample& reported)
{
    const MouthSample sample{m_calibration.pressure.apply(reported.pressure), m_calibration.flow.apply(reported.flow),
                             reported.closed};
    ++m_samples;
    m_lostSamples += sample.isLost() ? 1 : 0;
    m_isClosed = sample.closed;
    const bool isNewPhase = m_tracker.next(sample);
    if (m_experiment) {
        takeInRun(*m_experiment, sample, isNewPhase);
    }
    if (m_measured && m_samples > m_measureFrom) {
        takeInMeasurement(*m_measured, reported);
    }
    onSample(sample);
}

void Driver::takeInRun(Experiment& experiment, const MouthSample& sample, bool isNewPhase)
{
    const std::size_t judged = experiment.monitor().occlusions().size();
    if (const std::optional<ClosureRequest> request = experiment.next(sample, m_tracker, isNewPhase)) {
        ask(*request);
    }
    if (experiment.monitor().occlusions().size() > judged) {
        onJudged({experiment.latestClosure().value_or(ClosureExcerpt()), experiment.monitor().tally()});
    }
    handOver(experiment);
    if (experiment.isFinished()) {
        finish(experiment.isArmed() ? notice("run-at-limit", clockTimeOf(m_startedAt)) : QString());
    }
}

void Driver::takeInMeasurement(MouthSignals& measured, const MouthSample& reported)
{
    using Procedure = ResistorProcedure;
    measured.append(reported);
    const double nextS = Procedure::firstS + (Procedure::closures - m_closuresToMeasure) * Procedure::everyS;
    if (m_closuresToMeasure > 0 && measured.size() >= measured.samplesIn(nextS)) {
        --m_closuresToMeasure;
        const auto samplesIn = [&](double seconds) { return static_cast<int>(measured.samplesIn(seconds)); };
        m_link.closeValve({0, samplesIn(0.1), {samplesIn(Procedure::closedS)}});
    }
    if (measured.size() >= m_wantedSamples) {
        onMeasured(std::exchange(m_measured, std::nullopt).value_or(MouthSignals()));
    }
}

void Driver::handOver(Experiment& experiment)
{
    const MouthSignals& mouth = experiment.recorded();
    if (mouth.size() - m_samplesHandedOver < mouth.samplesIn(0.25)) {
        return;
    }
    MouthSignals part = emptySignals(m_calibration);
    for (; m_samplesHandedOver < mouth.size(); ++m_samplesHandedOver) {
        part.append(mouth.at(m_samplesHandedOver));
    }
    onRecorded(testOf(experiment, std::move(part)));
}

Test Driver::testOf(const Experiment& experiment, MouthSignals mouth) const
{
    const Identity& identity = m_link.identity();
    Test test{.kind = TestKind::Interrupter,
              .takenAt = m_startedAt,
              .deviceModel = (m_link.isReplay() ? Text::tr("Replay of %1") : "%1").arg(identity.model.simplified()),
              .deviceSerial = identity.serial.simplified(),
              .simulated = identity.isSimulator()};
    const RunSetup setup{experiment.settings(), {}, m_calibration, experiment.firings()};
    test.trials.push_back({.takenAt = m_startedAt,
                           .source = joinPresent({test.deviceModel, test.deviceSerial}, " "),
                           .payload = Run{std::make_shared<const MouthSignals>(std::move(mouth)), setup}});
    return test;
}

void Driver::finish(const QString& why)
{
    if (!m_experiment) {
        return;
    }
    Experiment experiment = std::move(*m_experiment);
    m_experiment.reset();
    Test test = testOf(experiment, std::move(experiment.recorded()));
    test.notes << why << (m_link.isReplay() ? notice("replayed") : QString());
    if (experiment.missedBreaths() > 0) {
        test.notes << notice("breaths-missed", clockTimeOf(m_startedAt), experiment.missedBreaths());
    }
    test.notes.removeAll(QString());
    if (!experiment.hasAsked() && experiment.trainsCounted() == 0) {
        test.trials.clear();
    }
    onFinished(std::move(test));
}

DriverStatus Driver::status() const
{
    const bool isLive = m_link.state() == LinkState::Streaming;
    Activity activity = Activity::Watching;
    if (m_experiment) {
        activity = Activity::Running;
    } else if (m_measured) {
        activity = Activity::Measuring;
    }
    DriverStatus status{m_link.state(),
                        m_link.problem(),
                        m_link.identity(),
                        activity,
                        isLive ? m_tracker.phase() : std::nullopt,
                        isLive && m_isClosed,
                        m_samples,
                        m_lostSamples,
                        m_link.isReplay()};
    if (m_experiment) {
        status.isArmed = m_experiment->isArmed() || m_experiment->settings().trigger == TriggerMode::Manual;
        status.breath = m_experiment->breath();
        status.trains = m_experiment->trainsCounted();
        status.missedBreaths = m_experiment->missedBreaths();
        if (!m_experiment->firings().empty()) {
            status.lastDelayS = m_experiment->firings().back().delayS;
        }
    }
    return status;
}

} // namespace pulmo::station
