#include "reports/exchange/LungFindings.h"
#include "reports/exports/TestCsv.h"
#include "reports/exports/TestJson.h"
#include "reports/figures/SpirometryFigures.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/ReportSheet.h"
#include "reports/tables/ResultTables.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/PatternText.h"
#include "reports/wording/QualityText.h"
#include "reports/wording/spirometry/FurtherText.h"

namespace pulmo {

namespace {

Index leadingIndex(const Summary& summary)
{
    for (const Index index : {Index::Fev1, Index::Vc, Index::Pef, Index::Mvv}) {
        if (summary.stages.pre.best[index] || summary.stages.post.best[index]) {
            return index;
        }
    }
    return Index::Fev1;
}

class SpirometryPresentation final : public Presentation {
public:
    QString headline(const TestEntry& entry) const override
    {
        const Index index = leadingIndex(entry.summary);
        const auto& [pre, post] = entry.summary.stages;
        const std::optional<double> value = pre.best[index] ? pre.best[index] : post.best[index];
        return value ? QString("%1 %2 %3").arg(indexName(index), formatValue(index, value), unitName(index))
                     : kindOf(entry.test).name();
    }

    QString summary(const TestEntry& entry) const override
    {
        const Index index = leadingIndex(entry.summary);
        const auto& [pre, post] = entry.summary.stages;
        if (index == Index::Mvv) {
            return headline(entry);
        }
        return beforeAndAfter(entry, indexName(index), unitName(index), {pre.best[index], post.best[index]});
    }

    QString describeFile(const Review& review, Stage stage) const override
    {
        const TrialReview& trial = review.trials.front();
        if (trial.mvv) {
            return nameOf(stage) + " · " + describeMvv(*trial.mvv);
        }
        if (trial.slow) {
            return Text::tr("%1 · slow · VC %2 L")
                .arg(nameOf(stage), formatValue(Index::Vc, trial.slow->values[Index::Vc]));
        }
        const IndexValues values = trial.blow.value().values;
        return QString("%1 · FVC %2 L · FEV1 %3 L")
            .arg(nameOf(stage), formatValue(Index::Fvc, values[Index::Fvc]),
                 formatValue(Index::Fev1, values[Index::Fev1]));
    }

    QStringList verdicts(const Review& review) const override
    {
        return interpretationOf(review) + describeQuality(review);
    }
    QStringList quality(const Review& review) const override { return describeQuality(review); }
    QString finding(const Review& review) const override { return spirometryFinding(review); }
    std::vector<const Parameter*> followedParameters(const Test& /*test*/) const override
    {
        return {&parameterOf(Index::Fev1), &parameterOf(Index::Fvc)};
    }
    QStringList cautions(const CaseFile& file) const override { return spirometryCautionsOf(file); }
    TextTable table(const CaseFile& file) const override { return resultTable(file, Extent::Brief).text; }

    QString legend(const Review& review) const override
    {
        return joinPresent({Text::tr("LLN is the lower limit of normal, and ↓ marks a value below it."),
                            describeReference(review), describeBtps(review.test)},
                           " ");
    }

    TextTable history(const CaseFile& file, const std::vector<TestEntry>& tests,
                      const Parameter& parameter) const override
    {
        TextTable table = historyTable(tests, file.review.test.reading);
        const std::optional<Index> index = indexOf(parameter);
        if (index && *index <= Index::Fev1Fvc) {
            return table;
        }
        table.columns.insert(table.columns.begin() + 1,
                             {joinPresent({nameOf(parameter, file.settings.flowNames), parameter.unit}, ", ")});
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const std::optional<double> value = tests[row].summary.stages.pre.best[parameter.key];
            table.rows[row].insert(table.rows[row].begin() + 1,
                                   {formatNumber(value, parameter.decimals), TextTable::Tone::Strong});
        }
        return table;
    }

    QString describeTrendLimits(const CaseFile& file, const Parameter& parameter) const override
    {
        const std::optional<Index> index = indexOf(parameter);
        if (!index) {
            return Text::tr("Fitted to each test's best loop. It has a reference value, and no limit of normal.");
        }
        const Review& review = file.review;
        const Prediction& prediction = review.predictions[*index];
        if (prediction.norm) {
            return Text::tr("Limits by %1, for the age and height at each test.").arg(nameOf(*prediction.set));
        }
        const QString why = review.subject ? describeGap(prediction, *index, *review.subject)
                                           : Text::tr("this test lacks sex, age or height");
        return Text::tr("No limit of normal: %1.").arg(why);
    }

    QString describeTrend(const CaseFile& file, const Parameter& parameter, QDate from, QDate to) const override
    {
        const std::optional<Index> index = indexOf(parameter);
        if (!index) {
            return {};
        }
        const QString yearly = file.care ? describeYearlyChange(file.course(), *index, from, to) : QString();
        return joinPresent({yearly, describeBtpsScale(file.testsOf(TestKind::Spirometry))}, "\n");
    }

    std::vector<Figure> figures(const CaseFile& file) const override
    {
        const bool hasForced = std::ranges::count(file.review.test.trials, Manoeuvre::Forced, &Trial::manoeuvre) > 0;
        return !hasForced && file.review.test.hasCurves()
                   ? std::vector{spirogramFigure(file)}
                   : std::vector{flowVolumeFigure(file), volumeTimeFigure(file), spirogramFigure(file)};
    }

    QString reportTitle(const Test& /*test*/) const override { return Text::tr("Spirometry report"); }
    void paint(const CaseFile& file, PageWriter& page) const override { paintSpirometryReport(file, page); }

    QJsonObject json(const Review& review) const override { return spirometryJson(review); }
    QByteArray csv(const CaseFile& file) const override { return spirometryCsv(file); }
    Service service(const Test& test) const override
    {
        const auto hasOnly = [&](Manoeuvre manoeuvre) {
            return !test.trials.empty() &&
                   std::ranges::count(test.trials, manoeuvre, &Trial::manoeuvre) == std::ssize(test.trials);
        };
        Service service{{"81459-0", "Spirometry panel", true}, {"18759-1", "Spirometry study", true}, "PF", "LUFU02"};
        if (hasOnly(Manoeuvre::Slow)) {
            service.gdtKind = "LUFU01";
        } else if (hasOnly(Manoeuvre::Mvv)) {
            service.gdtKind = "LUFU03";
        }
        return service;
    }
    std::vector<Finding> findings(const Review& review) const override { return spirometryFindings(review); }
};

} // namespace

const Presentation& spirometryPresentation()
{
    static const SpirometryPresentation presentation;
    return presentation;
}

} // namespace pulmo
