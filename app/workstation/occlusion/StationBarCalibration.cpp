#include "app/workstation/occlusion/LabDialogs.h"
#include "app/workstation/occlusion/ResistorDialogs.h"
#include "app/workstation/occlusion/StationBar.h"
#include "core/clinic/lab/StationLog.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "reports/tables/ResistorLog.h"
#include "reports/wording/Names.h"

namespace pulmo::ui {
namespace {

QString describeFault(const CalibrationOutcome& outcome, CalibrationStep step)
{
    switch (outcome.fault) {
    case CalibrationFault::LostSamples:
        return Text::tr("Samples were lost meanwhile.");
    case CalibrationFault::Clipped:
        return Text::tr("A sensor reached the end of its range. Go more gently.");
    case CalibrationFault::NotStill:
        return Text::tr("The signals were not steady. Nobody may breathe through the station meanwhile.");
    case CalibrationFault::FarFromZero:
        return Text::tr("A sensor reads too far from zero. Open the mouthpiece to the room. If the sensor is a new "
                        "one, forget the calibration first.");
    case CalibrationFault::NoStroke:
        return Text::tr("No whole stroke was seen.");
    default:
        return Text::tr("The station read %1 %2, which is too far from the reference.")
            .arg(formatNumber(outcome.reading, 2), step == CalibrationStep::Volume ? "L" : "kPa");
    }
}

Attachment attachmentFor(CalibrationStep step)
{
    switch (step) {
    case CalibrationStep::Zero:
        return Attachment::Nobody;
    case CalibrationStep::Volume:
        return Attachment::Syringe;
    case CalibrationStep::Pressure:
        break;
    }
    return Attachment::Manometer;
}

} // namespace

void StationBar::recognise(const station::Identity& identity)
{
    m_isSimulator = identity.isSimulator();
    m_record = {};
    m_lastCheck.reset();
    // Every simulator has the same serial number, and sensors that are as it was just told.
    if (!m_isSimulator) {
        m_record = Lab(m_workspace.clinic()).station(identity.serial);
        for (const StationCheck& check : StationLog(m_workspace.clinic()).checks(identity.serial, 1)) {
            m_lastCheck = check;
        }
    }
    m_serial = identity.serial;
    m_session->command([this](station::Driver& driver) { driver.setCalibration(m_record.calibration); });
}

void StationBar::startCheck()
{
    const bool isSimulated = m_connection.address.isEmpty();
    std::optional<double> usual;
    if (isSimulated) {
        usual = simulatedResistor;
    } else if (m_lastCheck) {
        usual = m_lastCheck->result.known;
    }
    const std::optional<double> known = askResistor(this, usual, isSimulated);
    if (!known || !m_session) {
        return;
    }
    SubjectPlan plan = m_connection.plan;
    plan.attachment = Attachment::Resistor;
    m_session->setSimulated(plan);
    sampleEvery(ResistorProcedure::intervalUs);
    m_check = {*known};
}

void StationBar::followCheck(Check& check, const station::Session::News& news)
{
    const station::DriverStatus& status = news.status;
    const bool isLinkLost = status.link != station::LinkState::Streaming && !status.problem.isEmpty();
    if (!check.hasStarted && !isLinkLost) {
        m_session->command([&](station::Driver& driver) { check.hasStarted = driver.measureOnResistor(); });
        return;
    }
    if (status.activity == station::Activity::Measuring) {
        return;
    }
    const double known = check.known;
    m_check.reset();
    resumeSimulation();
    sampleEvery(m_intervalUs);
    if (news.measured) {
        finishCheck(known, *news.measured);
    } else {
        emit reported(tr("The measurement was not finished. The calibration is unchanged."));
    }
}

void StationBar::finishCheck(double known, const MouthSignals& raw)
{
    const ResistorOutcome outcome = checkResistor(m_record.calibration, known, raw);
    if (!outcome.result) {
        emit reported(tr("%1 The calibration is unchanged.").arg(describeFault(outcome.fault)));
        return;
    }
    const ResistorResult& result = *outcome.result;
    m_lastCheck = StationLog(m_workspace.clinic())
                      .add({.serial = m_serial.value_or(QString()), .simulated = m_isSimulator, .result = result});
    if (result.hasPassed()) {
        StationRecord record = m_record;
        record.calibration.timing = result.timing;
        apply(record);
    }
    emit reported(describeCheck(result));
}

QString StationBar::failedCheckNote() const
{
    return hasFailedCheck() ? notice("resistor-check-failed", m_serial.value_or(QString())) : QString();
}

void StationBar::startCalibration(CalibrationStep step)
{
    const bool isSimulated = m_connection.address.isEmpty();
    const std::optional<double> reference = askCalibration(this, step, isSimulated);
    if (!reference || !m_session) {
        return;
    }
    SubjectPlan plan = m_connection.plan;
    plan.attachment = attachmentFor(step);
    m_session->setSimulated(plan);
    m_session->command([&](station::Driver& driver) { driver.measure(durationOf(step)); });
    m_step = step;
    m_reference = *reference;
}

void StationBar::finishCalibration(const std::optional<MouthSignals>& raw)
{
    const CalibrationStep step = std::exchange(m_step, std::nullopt).value_or(CalibrationStep::Zero);
    resumeSimulation();
    if (!raw) {
        emit reported(tr("The measurement was not finished. The calibration is unchanged."));
        return;
    }
    const CalibrationOutcome outcome = calibrate(m_record.calibration, step, m_reference, *raw);
    if (outcome.fault != CalibrationFault::None) {
        emit reported(tr("%1 The calibration is unchanged.").arg(describeFault(outcome, step)));
        return;
    }
    StationRecord record = m_record;
    record.calibration = outcome.calibration;
    switch (step) {
    case CalibrationStep::Zero:
        record.zeroedAt = Timestamp::now();
        break;
    case CalibrationStep::Volume:
        record.flowSetAt = Timestamp::now();
        break;
    case CalibrationStep::Pressure:
        record.pressureSetAt = Timestamp::now();
        break;
    }
    apply(record);
    const auto& [pressure, flow, timing] = record.calibration;
    if (step == CalibrationStep::Zero) {
        emit reported(tr("Zeroed. The sensors were off by %1 kPa and %2 L/s.")
                          .arg(formatSigned(pressure.zero, 3), formatSigned(flow.zero, 3)));
        return;
    }
    const bool isVolume = step == CalibrationStep::Volume;
    const QString reference = formatNumber(m_reference, 3) + (isVolume ? " L" : " kPa");
    const double gain = isVolume ? flow.gain : pressure.gain;
    emit reported(tr("Calibrated. The station read %1 for %2, and its gain is now %3.")
                      .arg(formatNumber(outcome.reading, 3), reference, formatNumber(gain, 3)));
}

void StationBar::apply(const StationRecord& record)
{
    if (m_session && m_serial) {
        if (!m_isSimulator) {
            Lab(m_workspace.clinic()).saveStation(*m_serial, record);
        }
        m_record = record;
        m_session->command([&](station::Driver& driver) { driver.setCalibration(record.calibration); });
    }
}

QString StationBar::describeCalibration() const
{
    const auto dated = [](const QString& form, const Timestamp& at) {
        return at.isValid() ? form.arg(formatDate(at.date)) : QString();
    };
    const Timestamp& zeroed = m_record.zeroedAt;
    const Timestamp checked = m_lastCheck ? m_lastCheck->at : Timestamp();
    const bool playsRealShutter = m_connection.address.isEmpty() && hasRealShutter(m_connection.plan);
    return joinPresent(
        {playsRealShutter ? tr("It plays a slow commercial shutter.") : QString(),
         dated(hasFailedCheck() ? tr("Resistor check failed %1.") : tr("Resistor check passed %1."), checked),
         zeroed.date == QDate::currentDate() ? tr("Zeroed at %1.").arg(zeroed.time.toString("HH:mm"))
                                             : tr("Not zeroed today."),
         dated(tr("Flow calibrated %1."), m_record.flowSetAt),
         dated(tr("Pressure calibrated %1."), m_record.pressureSetAt)},
        " ");
}

} // namespace pulmo::ui
