#include "reports/wording/BtpsText.h"

#include "core/clinic/tests/BtpsScale.h"
#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

namespace pulmo {
namespace {

using Recordings = std::vector<const Recording*>;

Recordings correctedIn(const Test& test)
{
    Recordings found;
    for (const Trial& trial : test.trials) {
        if (trial.recording() && trial.recording()->needsCorrection()) {
            found.push_back(trial.recording());
        }
    }
    return found;
}

bool hasRoomFactor(const Test& test)
{
    return std::ranges::any_of(correctedIn(test), &Recording::usesRoomFactor);
}

std::ptrdiff_t curveCount(const Test& test)
{
    return std::ranges::count_if(test.trials, [](const Trial& trial) { return trial.recording() != nullptr; });
}

Ambient roomOf(const Recording& recording)
{
    return recording.ambient.value_or(Ambient());
}

/// One number, or the range of those that differ. There is at least one recording.
QString spanOf(const Recordings& recordings, int decimals, const std::function<double(const Recording&)>& valueOf)
{
    std::vector<double> values;
    for (const Recording* recording : recordings) {
        values.push_back(valueOf(*recording));
    }
    const QString lowest = formatNumber(std::ranges::min(values), decimals);
    const QString highest = formatNumber(std::ranges::max(values), decimals);
    return lowest == highest ? lowest : lowest + u'–' + highest;
}

QString describeRoom(const Recordings& recordings)
{
    return Text::tr("room at %1 °C, %2 kPa, %3 % humidity")
        .arg(spanOf(recordings, 1, [](const Recording& r) { return roomOf(r).temperatureC; }),
             spanOf(recordings, 1, [](const Recording& r) { return roomOf(r).pressureKpa; }),
             spanOf(recordings, 0, [](const Recording& r) { return 100 * roomOf(r).humidity; }));
}

QString describeStep(BtpsStep step)
{
    switch (step) {
    case BtpsStep::Correct:
        return Text::tr("To correct");
    case BtpsStep::CorrectSigned:
        return Text::tr("To correct and sign again");
    case BtpsStep::LeaveSigned:
        return Text::tr("Signed: left");
    case BtpsStep::LeaveToPhysician:
        return Text::tr("Signed: left to the physician");
    }
    return {};
}

QString oldAndNew(const BtpsChange& change, Index index)
{
    for (const Stage stage : bothStages) {
        if (const std::optional<double> old = change.before.stages[stage].best[index]) {
            return formatValue(index, old) + " → " + formatValue(index, change.after.stages[stage].best[index]);
        }
    }
    return "–";
}

} // namespace

QString describeBtps(const Test& test)
{
    Recordings own = correctedIn(test);
    const bool isPartial = !own.empty() && std::ssize(own) < curveCount(test);
    Recordings byRoom = own;
    std::erase_if(own, [](const Recording* r) { return r->usesRoomFactor(); });
    std::erase_if(byRoom, [](const Recording* r) { return !r->usesRoomFactor(); });
    const auto expiration = [](const Recording& r) { return r.factors().expiration; };
    QStringList sentences;
    if (!own.empty()) {
        sentences << Text::tr("BTPS: expiration × %1 (gas at %2 °C, saturated), inspiration × %3 (%4).")
                         .arg(spanOf(own, 3, expiration),
                              spanOf(own, 1, [](const Recording& r) { return r.expiredGasC.value_or(0); }),
                              spanOf(own, 3, [](const Recording& r) { return r.factors().inspiration; }),
                              describeRoom(own));
    }
    if (!byRoom.empty()) {
        sentences
            << Text::tr("BTPS: both directions × %1 (%2).").arg(spanOf(byRoom, 3, expiration), describeRoom(byRoom));
    }
    if (isPartial) {
        sentences << Text::tr("The other trials came at BTPS.");
    }
    return sentences.join(' ');
}

QStringList btpsCautionsOf(const CaseFile& file)
{
    const Test& test = file.review.test;
    Recordings byRoom = correctedIn(test);
    std::erase_if(byRoom, [](const Recording* r) { return !r->usesRoomFactor(); });
    if (byRoom.empty()) {
        const bool followsSuch = std::ranges::any_of(
            file.earlierTests(), [](const TestEntry& entry) { return entry.summary.roomFactorAt.has_value(); });
        if (followsSuch) {
            return {Text::tr("Some earlier tests have the room's BTPS factor for expiration, and may read high "
                             "beside this one for that reason alone.")};
        }
        return {};
    }
    const auto excess = [](const Recording& r) {
        return 100 * (r.correction() / btpsFactors(roomOf(r), usualExpiredGasC).expiration - 1);
    };
    QStringList lines{Text::tr("This test keeps the BTPS correction that it was stored with: the room's factor for "
                               "expiration too.")};
    if (excess(*byRoom.front()) >= 0.5) {
        lines.back() += ' ' + Text::tr("From a sensor at the mouth, FEV1, FVC and PEF then read about %1 % high.")
                                  .arg(spanOf(byRoom, 0, excess));
    }
    if (std::ssize(byRoom) < curveCount(test)) {
        lines << Text::tr("Its trials are not all corrected alike, so repeatability and any bronchodilator response "
                          "cannot be trusted.");
    }
    return lines;
}

QString describeBtpsGap(const Test& one, const Test& other)
{
    if (hasRoomFactor(one) == hasRoomFactor(other)) {
        return {};
    }
    return Text::tr("Only one of the two has the room's BTPS factor for expiration, which alone can make it read "
                    "about 8 % higher.");
}

QString describeBtpsScale(const std::vector<TestEntry>& tests)
{
    if (!BtpsScale(tests).isNeeded()) {
        return {};
    }
    return Text::tr("Earlier tests have the room's BTPS factor for expiration. Trends and alerts rescale them to "
                    "match the later ones; their own reports keep the stored values.");
}

QString nameOf(const BtpsSource& source)
{
    return source.serial.isEmpty() ? Text::tr("Imported files") : source.serial;
}

TextTable btpsSourceTable(const std::vector<BtpsSource>& sources)
{
    TextTable table{{{Text::tr("Sensor"), false},
                     {Text::tr("Expired gas (°C)")},
                     {Text::tr("Tests")},
                     {Text::tr("With another correction")}}};
    for (const BtpsSource& source : sources) {
        table.rows.push_back({{nameOf(source)},
                              {formatNumber(source.expiredGasC, 1)},
                              {QString::number(source.tests)},
                              {QString::number(source.outdated)}});
    }
    return table;
}

TextTable btpsPlanTable(const BtpsPlan& plan)
{
    TextTable table{{{Text::tr("Patient"), false},
                     {Text::tr("Date"), false},
                     {"FVC (L)"},
                     {"FEV1 (L)"},
                     {"PEF (L/s)"},
                     {Text::tr("Step"), false}}};
    for (const BtpsChange& change : plan.changes) {
        const TextTable::Tone tone = change.isMade() ? TextTable::Tone::Plain : TextTable::Tone::Quiet;
        table.rows.push_back({{change.patient.isEmpty() ? Text::tr("Unassigned") : change.patient, tone},
                              {formatTime(change.test.takenAt), tone},
                              {oldAndNew(change, Index::Fvc), tone},
                              {oldAndNew(change, Index::Fev1), tone},
                              {oldAndNew(change, Index::Pef), tone},
                              {describeStep(change.step), tone}});
    }
    return table;
}

QStringList remarksOn(const BtpsPlan& plan)
{
    QStringList lines;
    if (plan.changes.empty()) {
        lines << Text::tr("No test needs correcting.");
    } else {
        lines << Text::tr("Tests to correct to expired gas at %1 °C: %2. Signed tests that are left as they are: %3.")
                     .arg(formatNumber(plan.changes.front().expiredGasC, 1))
                     .arg(plan.madeCount())
                     .arg(std::ssize(plan.changes) - plan.madeCount());
    }
    if (plan.madeCount() > 0) {
        lines << Text::tr("Each keeps its old values in its history, and returns to the worklist. Results that were "
                          "sent, and a best peak flow that a physician set, do not change by themselves.");
    }
    if (plan.ofOtherPhysicians > 0) {
        lines
            << Text::tr("Tests of other physicians' patients, which are left to them: %1.").arg(plan.ofOtherPhysicians);
    }
    return lines + plan.unreadable;
}

} // namespace pulmo
