#include "reports/ecg/IntervalText.h"

#include "core/kinds/ecg/EcgKind.h"
#include "core/records/Json.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <QJsonArray>

namespace pulmo {
namespace {

QString describeObstacle(Obstacle obstacle)
{
    switch (obstacle) {
    case Obstacle::TooFewBeats:
        return Text::tr("too few beats were found");
    case Obstacle::UnlikeBeats:
        return Text::tr("too few beats are alike, from noise or from beats of several shapes");
    case Obstacle::TooFewLeads:
        return Text::tr("fewer than two standard leads are usable");
    case Obstacle::CoarseSampling:
        return Text::tr("the recording has under 100 samples a second");
    case Obstacle::Noise:
        return Text::tr("there is too much noise");
    case Obstacle::Pacing:
        return Text::tr("spikes like those of a pacemaker precede the beats");
    case Obstacle::NoPWave:
        return Text::tr("no distinct P wave was found at a steady distance before the QRS");
    case Obstacle::FlatTWave:
        return Text::tr("the T wave is too flat");
    case Obstacle::UnclearTEnd:
        return Text::tr("the T wave has no clear end");
    case Obstacle::IrregularRhythm:
        return Text::tr("the rhythm is too irregular");
    case Obstacle::NoLimbLeads:
        return Text::tr("fewer than two limb leads are usable");
    case Obstacle::Indeterminate:
        return Text::tr("the QRS is as much positive as negative in the limb leads");
    case Obstacle::Removed:
        break;
    }
    return Text::tr("a physician found no such bound");
}

QString markedInterval(const Measured& measured)
{
    return formatNumber(measured.value, 0) + (measured.isMoved && measured.value ? "*" : "");
}

QStringList leadsInState(const MedianBeat& beat, LeadState state)
{
    QStringList names;
    for (const MedianLead& lead : beat.leads) {
        if (lead.state == state) {
            names << toQString(lead.name);
        }
    }
    return names;
}

/// A sentence for each cause, in the order of the values.
QStringList describeUnmeasured(const EcgIntervals& intervals)
{
    std::vector<std::pair<Obstacle, QStringList>> causes;
    for (const auto& [parameter, measured] : withParameters(intervals)) {
        if (const std::optional<Obstacle> obstacle = measured.obstacle) {
            auto found = std::ranges::find(causes, *obstacle, &std::pair<Obstacle, QStringList>::first);
            found = found == causes.end() ? causes.emplace(found, *obstacle, QStringList()) : found;
            found->second << parameter->name();
        }
    }
    QStringList lines;
    for (const auto& [obstacle, names] : causes) {
        const bool isAll = names.size() == std::ssize(withParameters(intervals));
        lines << (isAll ? Text::tr("Cannot measure the intervals or the axis: %1.").arg(describeObstacle(obstacle))
                        : Text::tr("Cannot measure %1: %2.").arg(names.join(", "), describeObstacle(obstacle)));
    }
    return lines;
}

QJsonObject medianBeatJson(const EcgMeasurement& measurement)
{
    const MedianBeat& beat = measurement.beat;
    QJsonObject bounds;
    for (const WaveBound bound : allWaveBounds) {
        const std::optional<double> atS = measurement.bounds[bound].value;
        bounds.insert(keyText(bound), atS ? QJsonValue(std::round(1000 * *atS)) : QJsonValue());
    }
    QJsonObject leads;
    for (const MedianLead& lead : beat.leads) {
        leads.insert(toQString(lead.name), keyText(lead.state));
    }
    return {{"beats", static_cast<int>(beat.beatsS.size())},
            {"rr_ms", 1000 * beat.cycleS},
            {"bounds_ms", bounds},
            {"leads", leads}};
}

} // namespace

QString nameOf(WaveBound bound)
{
    switch (bound) {
    case WaveBound::POnset:
        return Text::tr("P onset");
    case WaveBound::QrsOnset:
        return Text::tr("QRS onset");
    case WaveBound::QrsOffset:
        return Text::tr("QRS end");
    case WaveBound::TOffset:
        break;
    }
    return Text::tr("T end");
}

QString describeIntervals(const EcgIntervals& intervals)
{
    QStringList parts;
    for (const auto& [parameter, measured] : withParameters(intervals)) {
        if (measured.value) {
            const QString unit = parameter->unit == "ms" ? " ms" : parameter->unit;
            parts << parameter->name() + ' ' + formatNumber(measured.value, 0) + unit + (measured.isMoved ? "*" : "");
        }
    }
    return parts.join(" · ");
}

QStringList intervalSentences(const EcgIntervals& intervals)
{
    QStringList sentences{describeIntervals(intervals)};
    if (sentences.front().contains('*')) {
        sentences << Text::tr("* From a bound that was moved by hand.");
    }
    sentences.removeAll(QString());
    return sentences + describeUnmeasured(intervals);
}

QString describeMedianBeat(const MedianBeat& beat)
{
    if (beat.leads.empty()) {
        return Text::tr("No median beat");
    }
    return Text::tr("Median of %1 of %2 beats · R-R %3 ms")
        .arg(beat.beatsS.size())
        .arg(beat.beatsFound)
        .arg(formatNumber(1000 * beat.cycleS, 0));
}

QStringList intervalCautionsOf(const EcgMeasurement& measurement, const Test& test)
{
    const EcgIntervals& intervals = measurement.intervals;
    const MedianBeat& beat = measurement.beat;
    QStringList lines = describeUnmeasured(intervals);
    QStringList moved;
    for (const WaveBound bound : allWaveBounds) {
        if (measurement.bounds[bound].isMoved && measurement.bounds[bound].value) {
            moved << nameOf(bound);
        }
    }
    if (!moved.isEmpty()) {
        lines << Text::tr("* Set by a physician: %1.").arg(moved.join(", "));
    }
    if (!intervals.pr.value && !intervals.qrs.value && !intervals.qt.value) {
        return lines;
    }
    if (intervals.qt.value && intervals.qrs.value >= 120.0) {
        lines << Text::tr("A QRS this wide lengthens QT by itself, and QTc does not allow for that.");
    }
    if (const QStringList unused = leadsInState(beat, LeadState::Noisy) + leadsInState(beat, LeadState::Flat);
        !unused.isEmpty()) {
        lines << Text::tr("Left out of the intervals, as noisy or flat: %1.").arg(unused.join(", "));
    }
    if (beat.independentLeads() < 5) {
        lines << Text::tr("With so few leads, the intervals can read shorter than in twelve.");
    }
    if (test.ecg().rateHz < 240) {
        lines << Text::tr("At %1 Hz the intervals are coarse, and pacing cannot be seen.")
                     .arg(decimal(test.ecg().rateHz));
    }
    if (test.ecg().seconds() > measuredEcgSeconds + 0.5) {
        lines << Text::tr("The intervals are those of the first %1 s.").arg(measuredEcgSeconds);
    }
    return lines;
}

TextTable intervalTable(const EcgIntervals& intervals, const Test& test)
{
    using Tone = TextTable::Tone;
    const Values& machine = test.device.pre.others;
    const auto values = withParameters(intervals);
    const bool hasMachine =
        std::ranges::any_of(values, [&](const auto& one) { return machine[one.first->key].has_value(); });
    TextTable table{{{QString(), false}, {Text::tr("Measured")}}};
    const auto add = [&](const QString& name, const TextTable::Cell& ours, std::optional<double> theirs) {
        table.rows.push_back({{name}, ours});
        if (hasMachine) {
            table.rows.back().push_back({theirs ? formatNumber(theirs, 0) : QString(), Tone::Quiet});
        }
    };
    if (hasMachine) {
        table.columns.push_back({Text::tr("Machine")});
    }
    for (const auto& [parameter, measured] : values) {
        const bool isQtc = parameter->key == qtcKey;
        const Tone tone = isQtc ? Tone::Strong : Tone::Plain;
        add(parameter->nameWithUnit(),
            measured.value ? TextTable::Cell{markedInterval(measured), tone}
                           : TextTable::Cell{Text::tr("cannot measure"), Tone::Quiet},
            isQtc ? std::nullopt : machine[parameter->key]);
    }
    // Machines differ in their formula, so theirs must not stand beside either of ours.
    if (const std::optional<double> theirs = machine[qtcKey]) {
        add(Text::tr("Machine's QTc (ms)"), {}, theirs);
    }
    return table;
}

QJsonObject intervalsJson(const EcgMeasurement& measurement, const Test& test)
{
    QJsonObject json;
    QJsonObject causes;
    QJsonObject machine;
    for (const auto& [parameter, measured] : withParameters(measurement.intervals)) {
        const QString key = toQString(parameter->key);
        json.insert(key, toJson(measured.value));
        if (measured.obstacle) {
            causes.insert(key, keyText(*measured.obstacle));
        }
        if (const std::optional<double> theirs = test.device.pre.others[parameter->key]) {
            machine.insert(key, *theirs);
        }
    }
    QJsonArray moved;
    for (const WaveBound bound : allWaveBounds) {
        if (measurement.bounds[bound].isMoved) {
            moved.append(keyText(bound));
        }
    }
    json["cannot_measure"] = causes;
    json["moved"] = moved;
    json["machine"] = machine.isEmpty() ? QJsonValue() : machine;
    json["median_beat"] = measurement.beat.leads.empty() ? QJsonValue() : medianBeatJson(measurement);
    return json;
}

} // namespace pulmo
