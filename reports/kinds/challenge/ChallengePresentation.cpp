#include "reports/kinds/challenge/ChallengeViews.h"

#include "core/kinds/challenge/ChallengeKind.h"
#include "core/records/Json.h"
#include "reports/exports/Csv.h"
#include "reports/exports/TestFacts.h"
#include "reports/kinds/Presentation.h"
#include "reports/kinds/challenge/ChallengeText.h"
#include "reports/wording/Names.h"

namespace pulmo {
namespace {

/// A name that holds "FEV1" or "Rint" could be read as an ordinary value, so these have only the catalogue's own.
Finding challengeValue(const Parameter& parameter, double value)
{
    const InLanguage ofCodes(Language::English);
    const bool isSmallDose = parameter.ucum != "%" && value > 0 && value < 1;
    return {.coding = {toQString(parameter.key), parameter.name()},
            .shortName = parameter.name(),
            .value = value,
            .decimals = isSmallDose ? 3 : parameter.decimals,
            .ucum = parameter.ucum};
}

class ChallengePresentation final : public Presentation {
public:
    QString headline(const TestEntry& entry) const override
    {
        const ChallengeSchedule schedule = challengeOf(entry.test).schedule;
        const Values& values = entry.summary.stages.pre.best;
        if (entry.test.flags.contains(TestFlag::Unfinished)) {
            return Text::tr("Not finished");
        }
        const Parameter* parameter = provocativeDoseParameter(schedule);
        if (const std::optional<double> dose = parameter != nullptr ? values[parameter->key] : std::nullopt) {
            return parameter->name() + ' ' + formatDose(*dose, schedule.agent, 3);
        }
        if (const std::optional<double> isPositive = values[challengePositiveKey]) {
            return *isPositive > 0 ? Text::tr("Positive") : Text::tr("Negative");
        }
        return schedule.agent == Agent::Unknown ? Text::tr("Doses not entered") : Text::tr("Inconclusive");
    }
    QString summary(const TestEntry& entry) const override
    {
        return joinPresent({headline(entry), reportTitle(entry.test)}, " · ");
    }
    QString describeFile(const Review& review, Stage /*stage*/) const override
    {
        return summary({review.test, review.summary()});
    }

    QStringList verdicts(const Review& review) const override { return challengeVerdicts(challengeReviewOf(review)); }
    QString finding(const Review& review) const override { return challengeFinding(challengeReviewOf(review)); }
    std::vector<const Parameter*> followedParameters(const Test& /*test*/) const override { return {}; }
    QStringList cautions(const CaseFile& file) const override
    {
        return challengeCautions(challengeReviewOf(file.review));
    }
    TextTable table(const CaseFile& file) const override { return challengeTable(challengeReviewOf(file.review)); }
    QString legend(const Review& review) const override { return challengeLegend(challengeReviewOf(review)); }
    std::vector<Figure> figures(const CaseFile& file) const override { return {doseResponseFigure(file)}; }

    QString reportTitle(const Test& test) const override { return challengeTitle(challengeOf(test).schedule); }
    void paint(const CaseFile& file, PageWriter& page) const override { paintChallengeReport(file, page); }

    QJsonObject json(const Review& review) const override
    {
        QJsonObject whole = challengeJson(challengeReviewOf(review));
        whole["values"] = toJson(review.summary().stages.pre.best);
        return whole;
    }

    /// No column is named as an ordinary value is, so that no importer takes the table for a diary.
    QByteArray csv(const CaseFile& file) const override
    {
        const ChallengeReview review = challengeReviewOf(file.review);
        const bool isCumulative = review.schedule().isCumulative();
        FactsCsv sheet(file, {"step", "agent", isCumulative ? "cumulative_dose" : "dose", "dose_unit",
                              review.isByRint() ? "provoked_rint" : "provoked_fev1_l",
                              review.isByRint() ? "rise_percent" : "fall_percent", "tried", "accepted"});
        const Agent agent = review.schedule().agent;
        for (std::size_t i = 0; i < review.evidence.size(); ++i) {
            const StepResponse& step = review.response.steps[i];
            sheet.add({keyText(review.challenge.steps[i].role), keyText(agent), csvNumber(step.dose), doseUnitOf(agent),
                       csvNumber(step.value), csvNumber(step.change), QString::number(review.evidence[i].tried),
                       QString::number(review.evidence[i].accepted)});
        }
        return sheet.bytes();
    }

    Service service(const Test& test) const override
    {
        const InLanguage ofCodes(Language::English);
        const Coding own{"challenge", reportTitle(test)};
        return {own, own, "PF", "PROV00"};
    }

    std::vector<Finding> findings(const Review& review) const override
    {
        const Values values = review.summary().stages.pre.best;
        std::vector<Finding> all;
        for (const Parameter& parameter : kindOf(review.test).parameters()) {
            if (const std::optional<double> value = values[parameter.key]) {
                all.push_back(challengeValue(parameter, *value));
            }
        }
        return all;
    }
};

} // namespace

const Presentation& challengePresentation()
{
    static const ChallengePresentation presentation;
    return presentation;
}

} // namespace pulmo
