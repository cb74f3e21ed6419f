#include "reports/wording/Cautions.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "reports/exchange/SignedResult.h"
#include "reports/kinds/Presentation.h"
#include "reports/tables/ResultTables.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/DoseText.h"
#include "reports/wording/EcgText.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/QualityText.h"
#include "reports/wording/SoundText.h"
#include "reports/wording/spirometry/FurtherText.h"

#include <cmath>

namespace pulmo {
namespace {

/// Gathers the names that share a sentence, so that the sentence stands once.
class Grouped {
public:
    void add(const QString& sentence, const QString& name)
    {
        const auto found =
            std::find_if(m_groups.begin(), m_groups.end(), [&](const auto& g) { return g.first == sentence; });
        (found == m_groups.end() ? m_groups.emplace_back(sentence, QStringList()) : *found).second << name;
    }

    /// `form` takes the names and the sentence.
    QStringList lines(const QString& form) const
    {
        QStringList lines;
        for (const auto& [sentence, names] : m_groups) {
            lines << form.arg(names.join(", "), sentence);
        }
        return lines;
    }

private:
    std::vector<std::pair<QString, QStringList>> m_groups;
};

QStringList referenceCautions(const CaseFile& file)
{
    const Review& review = file.review;
    const Test& test = review.test;
    if (!review.subject) {
        const QString absent = joinPresent({test.body.sex ? "" : Text::tr("sex"), test.ageYears ? "" : Text::tr("age"),
                                            test.body.heightCm ? "" : Text::tr("height")},
                                           ", ");
        return {joinPresent({Text::tr("There are no reference values without: %1.").arg(absent),
                             test.ageYears ? "" : Text::tr("Quality is judged as for an adult.")},
                            " ")};
    }
    QStringList lines;
    for (const Index index : reportedIndices(review)) {
        const Prediction& prediction = review.predictions[index];
        if (prediction.norm && !prediction.set->studiedAt(review.subject->heightCm)) {
            lines << Text::tr("This height is outside those that %1 studied.").arg(nameOf(*prediction.set));
        }
    }
    for (const Stage stage : bothStages) {
        constexpr double suspectZ = 3.5;
        const IndexValues best = review.stages[stage] ? review.stages[stage]->best : IndexValues();
        if (zScoreOf(Index::Fvc, best, review.predictions) > suspectZ ||
            zScoreOf(Index::Fev1, best, review.predictions) > suspectZ) {
            lines << Text::tr(
                "The volumes are far above those predicted. Check the patient, the height and the units.");
        }
    }
    lines.removeDuplicates();
    return missingLimitsOf(file, reportedIndices(review)) + lines;
}

QStringList trialCautions(const Review& review)
{
    Grouped groups;
    QSet<QString> hashes;
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        const Trial& trial = review.test.trials[i];
        const TrialReview& result = review.trials[i];
        const auto add = [&](bool applies, const QString& sentence) {
            if (applies) {
                groups.add(sentence, trialName(review, i));
            }
        };
        if ((!result.blow && !result.slow && !result.mvv) || !trial.recording()) {
            add(trial.recording() || (review.stages[trial.stage] && review.stages[trial.stage]->graded),
                Text::tr("no blow to analyse, so not counted here"));
            continue;
        }
        const QString hash = trial.contentHash();
        add(hashes.contains(hash), Text::tr("a copy of an earlier trial, which makes the test look repeatable"));
        hashes.insert(hash);
        add(trial.override.has_value(), Text::tr("acceptability set by the operator (%1)")
                                            .arg(inWords(trial.override.value_or(Override()).reason)));
        if (!result.blow || !result.quality) {
            continue;
        }
        const Blow& blow = *result.blow;
        add(trial.device.accepted == false && !trial.override && result.quality->verdicts != Verdicts(),
            Text::tr("rejected on the device and counted here; override it if the device was right"));
        add(blow.flowOffset != 0,
            Text::tr("a flow offset of %1 L/s was subtracted").arg(formatSigned(blow.flowOffset, 3)));
        add(blow.drift.has_value(),
            Text::tr("it ends in a steady flow of %1 L/s, as from a leak or a wrong zero, so FVC may be off")
                .arg(formatSigned(blow.drift, 3)));
        add(blow.otherBlows > 0, Text::tr("the recording holds more than one blow, and the strongest was analysed"));
        add(blow.noDeepBreath, Text::tr("the recording shows no deep breath in before the blow"));
        add(blow.cutOff, Text::tr("the recording stops while air is still flowing"));
        add(trial.recording()->intervalS > 0.0101, Text::tr("sampled below 100 Hz, so peak flow may read low"));
    }
    return groups.lines(Text::tr("Trial %1: %2."));
}

QStringList slowCautions(const Review& review)
{
    for (const Stage stage : bothStages) {
        const IndexValues best = review.stages[stage] ? review.stages[stage]->best : IndexValues();
        if (best[Index::Vc] && best[Index::Fvc] && !withinLimit(*best[Index::Fvc] - *best[Index::Vc], 0.15)) {
            return {
                Text::tr("The slow VC is well under FVC, so it is probably not complete, and FEV1/VC reads too high.")};
        }
    }
    return {};
}

QStringList deviceDisagreements(const Review& review)
{
    constexpr double noticeableL = 0.05;
    QStringList lines;
    for (const Stage stage : bothStages) {
        for (const Index index : {Index::Fvc, Index::Fev1}) {
            const std::optional<double> theirs = review.test.device[stage].values[index];
            const std::optional<double> ours = review.stages[stage] ? review.stages[stage]->best[index] : std::nullopt;
            if (ours && theirs && std::abs(*ours - *theirs) > noticeableL) {
                const QString name =
                    joinPresent({review.stages.post ? nameOf(stage) : QString(), indexName(index)}, " ");
                lines << Text::tr("%1 is %2 L here and %3 L by the device.")
                             .arg(name, formatValue(index, ours), formatValue(index, theirs));
            }
        }
    }
    return lines;
}

bool hasUnsettledBody(const CaseFile& file)
{
    return file.patient && file.review.test.flags.contains(TestFlag::OtherBody);
}

QStringList reassignmentCautions(const CaseFile& file)
{
    if (!hasUnsettledBody(file)) {
        return {};
    }
    const auto described = [](const Demographics& body) {
        const QString text = describeBody({body.sex, body.heightCm}, {}).replace(" · ", ", ").toLower();
        return text.isEmpty() ? Text::tr("none") : text;
    };
    return {Text::tr("This test was assigned with its own sex and height (%1), which nobody has confirmed against the "
                     "patient's record (%2). Predicted values and the interpretation may be wrong.")
                .arg(described(file.review.test.body), described(file.person().body))};
}

} // namespace

bool hasChangedSinceSigned(const CaseFile& file)
{
    return !file.signatures.empty() && !file.signing && !file.currentSignature();
}

QStringList badgesOf(const CaseFile& file)
{
    const Test& test = file.review.test;
    QStringList banners;
    if (file.isSimulated()) {
        banners << simulationMark(true);
    }
    if (test.flags.contains(TestFlag::Provoked)) {
        banners << Text::tr("Withdrawn: part of a bronchial challenge");
    } else if (test.flags.contains(TestFlag::Cancelled)) {
        banners << Text::tr("Withdrawn: cancelled by its sender");
    } else if (test.withdrawn) {
        banners << Text::tr("Withdrawn");
    }
    if (hasUnsettledBody(file)) {
        banners << Text::tr("Sex or height not confirmed");
    }
    if (test.isTyped()) {
        banners << Text::tr("Typed in from a report");
    }
    if (!test.id.isEmpty() && !file.patient) {
        banners << Text::tr("Unassigned: patient not confirmed");
    }
    return banners;
}

QStringList bannersOf(const CaseFile& file)
{
    QStringList banners = badgesOf(file);
    if (traitsOf(file.review.test).isExperimental) {
        banners << experimental();
    }
    if (hasChangedSinceSigned(file)) {
        banners << changedSinceSigned();
    }
    return banners;
}

QStringList cautionsOf(const CaseFile& file)
{
    QStringList lines{describeReanalysis(file)};
    // The automatic text says so itself, and the physician's may not.
    if (const QString wait = describeShortWait(file.review);
        !wait.isEmpty() && shownInterpretation(file).isPhysicians) {
        lines << wait;
    }
    lines.removeAll(QString());
    return lines + reassignmentCautions(file) + presentationOf(file.review.test).cautions(file) +
           inWords(file.review.test.notes);
}

QStringList spirometryCautionsOf(const CaseFile& file)
{
    const Test& test = file.review.test;
    QStringList lines = referenceCautions(file);
    if (file.patient && file.patient->body.sex && test.body.sex && file.patient->body.sex != test.body.sex) {
        lines << Text::tr("This test is read for another sex than the patient's record gives.");
    }
    if (const std::optional<BronchodilatorResponse>& response = file.review.response; response && response->isFall()) {
        lines << Text::tr("FEV1 fell by %1 % after the bronchodilator. Check the effort, and that before and after are "
                          "not swapped; otherwise this may be a paradoxical response.")
                     .arg(formatNumber(-response->fev1->percentOfPre, 0));
    }
    return lines + btpsCautionsOf(file) + slowCautions(file.review) + furtherCautionsOf(file.review) +
           deviceDisagreements(file.review) + trialCautions(file.review);
}

QStringList missingLimitsOf(const CaseFile& file, const std::vector<Index>& indices)
{
    const Review& review = file.review;
    if (!review.subject) {
        return {};
    }
    Grouped gaps;
    for (const Index index : indices) {
        const Prediction& prediction = review.predictions[index];
        const QString name = indexName(index, file.settings.flowNames);
        if (prediction.norm && !prediction.norm->lowerLimit()) {
            gaps.add(Text::tr("its lower limit falls to zero or below"), name);
        } else if (prediction.gap != MissingReason::None && prediction.gap != MissingReason::IndexNotCovered) {
            gaps.add(describeGap(prediction, index, *review.subject), name);
        }
    }
    return gaps.lines(Text::tr("No limit of normal for %1: %2."));
}

QStringList trialWarningsOf(const Review& review)
{
    QStringList lines = soundWarningsOf(review);
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        for (const QString& fault : review.trials[i].blow || review.trials[i].slow || review.trials[i].mvv
                                        ? faultsOf(review, i)
                                        : QStringList()) {
            lines << Text::tr("Trial %1: %2.").arg(trialName(review, i), fault);
        }
    }
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        if (!occlusion.isAccepted() || occlusion.override) {
            lines << Text::tr("Occlusion %1. %2.").arg(occlusionName(occlusion), describeVerdict(occlusion));
        }
    }
    return lines;
}

QStringList warningsOf(const CaseFile& file)
{
    const Review& review = file.review;
    QStringList lines;
    for (const QString& banner : bannersOf(file)) {
        lines << banner + '.';
    }
    for (const Stage stage : bothStages) {
        if (const std::optional<StageReview>& part = review.stages[stage];
            part && !(part->supported && (part->graded || part->hasNoBlows()))) {
            lines << joinPresent({review.stages.post ? nameOf(stage) : QString(), describeQuality(review, stage)},
                                 ": ");
        }
    }
    return lines + trialWarningsOf(review) + cautionsOf(file);
}

QString changedSinceSigned()
{
    return Text::tr("Changed since it was signed");
}

} // namespace pulmo
