#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/tables/ResistorLog.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo {
namespace {

QString describeOccludedBreaths(const OcclusionSettings& settings)
{
    if (settings.trigger == TriggerMode::Manual) {
        return {};
    }
    if (settings.breaths == 1) {
        return Text::tr("breath %1").arg(settings.firstBreath);
    }
    if (settings.enoughAccepted > 0) {
        return Text::tr("up to %1 breaths from breath %2, until %3 are accepted")
            .arg(settings.breaths)
            .arg(settings.firstBreath)
            .arg(settings.enoughAccepted);
    }
    return Text::tr("%1 breaths from breath %2").arg(settings.breaths).arg(settings.firstBreath);
}

} // namespace

QString describeSettings(const OcclusionSettings& settings)
{
    const QString phase = nameOf(settings.phase).toLower();
    const QString trigger =
        textAt(settings.trigger,
               {Text::tr("at peak flow in %1").arg(phase),
                Text::tr("at %1 L/s in %2").arg(formatNumber(settings.triggerFlow, 2), phase),
                Text::tr("%1 ms into %2").arg(QString::number(settings.triggerDelayMs), phase), Text::tr("by hand")});
    const QString closures =
        settings.count == 1
            ? QString("%1 ms").arg(settings.closureMs)
            : Text::tr("%1 × %2 ms, %3 ms apart,").arg(settings.count).arg(settings.closureMs).arg(settings.gapMs);
    const QString breaths = describeOccludedBreaths(settings);
    return joinPresent(
        {closures + ' ' + trigger, breaths, Text::tr("sampled every %1 ms").arg(decimal(settings.intervalUs / 1000.0))},
        "; ");
}

QStringList forecastOf(const OcclusionSettings& settings)
{
    const int neededMs = 85 + (settings.intervalUs + 999) / 1000;
    QStringList lines;
    for (const Limitation limitation : limitationsOf(settings)) {
        lines << textAt(limitation,
                        {Text::tr("No Rint B or D, DuBois fit or impedance: they need a sample time of 5 ms or less."),
                         Text::tr("No Rint A to D or DuBois fit: they need a closure of about %1 ms.").arg(neededMs),
                         Text::tr("No Rint A to D, DuBois fit or impedance: impedance needs a closure of about %1 ms, "
                                  "and the rest %2 ms.")
                             .arg(neededMs - 15)
                             .arg(neededMs),
                         Text::tr("Only the first closure of a breath gets a fit: the others need to be 80 ms apart."),
                         Text::tr("No antiresonance: it needs a sample time of 2 ms or less."),
                         Text::tr("Impedance is reliable up to %1 Hz only.")
                             .arg(formatNumber(reliableUpToHz(settings.intervalS()), 0)),
                         Text::tr("No reference values in inspiration.")});
    }
    if (settings.count > 2) {
        lines << Text::tr("Several closures last 100 ms at most. Those that come as the breath ends are rejected.");
    }
    return lines;
}

QString describeRun(const Trial& trial)
{
    const Run& run = trial.as<Run>();
    const QString length =
        Text::tr("%1 s at %2 Hz.")
            .arg(formatNumber(run.mouth->timeOf(run.mouth->size()), 1), formatNumber(1 / run.mouth->intervalS, 0));
    const QString source =
        joinPresent({trial.stage == Stage::Post ? nameOf(Stage::Post) : QString(), trial.source}, ", ");
    if (!run.setup) {
        return joinPresent({source, length}, ": ");
    }
    const auto& [settings, preset, calibration, firings] = *run.setup;
    QStringList sentences{length, (preset.isEmpty() ? describeSettings(settings)
                                                    : QString("%1 (%2)").arg(describeSettings(settings), preset)) +
                                      '.'};
    if (!firings.empty()) {
        sentences << Text::tr("The trigger's delay was %1 ms at most.")
                         .arg(formatNumber(1000 * std::ranges::max(firings, {}, &Firing::delayS).delayS, 1));
    }
    if (calibration.pressure != SensorCorrection() || calibration.flow != SensorCorrection()) {
        sentences << Text::tr("Pressure zero %1 kPa, gain %3; flow zero %2 L/s, gain %4.")
                         .arg(formatSigned(calibration.pressure.zero, 3), formatSigned(calibration.flow.zero, 3),
                              formatNumber(calibration.pressure.gain, 3), formatNumber(calibration.flow.gain, 3));
    }
    if (const std::optional<StationTiming>& timing = calibration.timing) {
        sentences << describeTiming(*timing);
    }
    return joinPresent({source, sentences.join(' ')}, ": ");
}

} // namespace pulmo
