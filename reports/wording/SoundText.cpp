#include "reports/wording/SoundText.h"

#include "reports/wording/Names.h"

namespace pulmo {

namespace {

QString soundFaultsText(const SoundAnalysis& trial)
{
    QStringList words;
    for (const SoundFault fault : trial.faults) {
        words << QStringList{Text::tr("too loud for the microphone"),
                             Text::tr("much noise beside the blow"),
                             Text::tr("cut off before the blow ends"),
                             Text::tr("the blow starts before the recording"),
                             Text::tr("another loud sound, which was left out"),
                             Text::tr("samples are missing")}
                     .value(static_cast<int>(fault));
    }
    return trial.refusal ? Text::tr("no blow can be heard") : words.join("; ");
}

/// With %1 for the ratio's name and %2 for its value.
QString soundRatioForm(const AcousticReview& sounds)
{
    if (!sounds.ratio) {
        return Text::tr("%1 cannot be told (%2).");
    }
    if (sounds.trials.size() == 1) {
        return Text::tr("%1: %2.");
    }
    if (sounds.isFlagged) {
        return Text::tr("%1: %2, the median of trials that all have a fault.");
    }
    return Text::tr("%1: %2, the median of the trials with no fault.");
}

} // namespace

QString experimental()
{
    return Text::tr("Experimental, not a diagnosis");
}

QString soundRatioName()
{
    return findParameter(soundRatioKey)->name();
}

QString soundLimits()
{
    return Text::tr("On real recordings this estimate did no better than always giving the average, and it can hide "
                    "obstruction. It does not replace spirometry, and it raises no alert.");
}

QString soundHeadline(const Summary& summary)
{
    return Text::tr("Phone %1 · experimental").arg(formatNumber(summary.stages.pre.best[soundRatioKey], 2));
}

QString describeSounds(const Review& review)
{
    const AcousticReview& sounds = review.acoustic;
    const QString form = soundRatioForm(sounds);
    return form.arg(soundRatioName(), sounds.ratio ? formatNumber(sounds.ratio, 2) : Text::tr("no blow"));
}

QStringList soundWarningsOf(const Review& review)
{
    QStringList lines;
    int number = 0;
    for (const SoundAnalysis& trial : review.acoustic.trials) {
        ++number;
        if (const QString faults = soundFaultsText(trial); !faults.isEmpty()) {
            lines << Text::tr("Trial %1: %2.").arg(number).arg(faults);
        }
    }
    return lines;
}

TextTable soundTable(const Review& review)
{
    TextTable table{{{Text::tr("Trial"), false}, {Text::tr("Ratio")}, {Text::tr("Faults"), false}}};
    for (const SoundAnalysis& trial : review.acoustic.trials) {
        const QString faults = soundFaultsText(trial);
        table.rows.push_back({{QString::number(table.rows.size() + 1)},
                              {formatNumber(trial.ratio, 2), TextTable::Tone::Strong},
                              {faults.isEmpty() ? Text::tr("none found") : faults,
                               faults.isEmpty() ? TextTable::Tone::Quiet : TextTable::Tone::Flagged}});
    }
    return table;
}

TextTable soundHistoryTable(const std::vector<TestEntry>& tests)
{
    TextTable table{{{Text::tr("Tested"), false}, {soundRatioName()}, {Text::tr("Trials")}, {{}, false}}};
    for (const auto& [test, summary, isOutline] : tests) {
        table.rows.push_back(
            {{formatTime(test.takenAt)},
             {formatNumber(summary.stages.pre.best[soundRatioKey], 2), TextTable::Tone::Strong},
             {QString::number(summary.trialCount)},
             {summary.stages.pre.supported ? QString() : Text::tr("Every trial has a fault"), TextTable::Tone::Quiet}});
    }
    return table;
}

} // namespace pulmo
