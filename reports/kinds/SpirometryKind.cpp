#include "reports/exchange/LungFindings.h"
#include "reports/exports/TestCsv.h"
#include "reports/exports/TestJson.h"
#include "reports/figures/SpirometryFigures.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/ReportSheet.h"
#include "reports/tables/ResultTables.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

namespace pulmo {

namespace {

Index leadingIndex(const Summary& summary)
{
    for (const Index index : {Index::Fev1, Index::Vc, Index::Pef}) {
        if (summary.stages.pre.best[index] || summary.stages.post.best[index]) {
            return index;
        }
    }
    return Index::Fev1;
}

class SpirometryKind final : public Presentation {
public:
    QString headline(const TestEntry& entry) const override
    {
        const Index index = leadingIndex(entry.summary);
        const auto& [pre, post] = entry.summary.stages;
        const std::optional<double> value = pre.best[index] ? pre.best[index] : post.best[index];
        return value ? QString("%1 %2 %3").arg(indexName(index), formatValue(index, value), unitName(index))
                     : nameOf(entry.test.kind);
    }

    QString summary(const TestEntry& entry) const override
    {
        const Index index = leadingIndex(entry.summary);
        const auto& [pre, post] = entry.summary.stages;
        return entry.test.kind == TestKind::External
                   ? entry.test.notes.value(0, Text::tr("Another instrument's record"))
                   : beforeAndAfter(entry, indexName(index), unitName(index), {pre.best[index], post.best[index]});
    }

    QString describeFile(const Review& review, Stage stage) const override
    {
        const TrialReview& trial = review.trials.front();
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
    QStringList cautions(const CaseFile& file) const override { return spirometryCautionsOf(file); }
    TextTable table(const CaseFile& file) const override { return resultTable(file, Extent::Brief).text; }
    std::vector<Figure> figures(const CaseFile& file) const override
    {
        const bool isSlow = std::ranges::count(file.review.test.trials, Manoeuvre::Slow, &Trial::manoeuvre) ==
                            std::ssize(file.review.test.trials);
        return isSlow && file.review.test.hasCurves()
                   ? std::vector{spirogramFigure(file)}
                   : std::vector{flowVolumeFigure(file), volumeTimeFigure(file), spirogramFigure(file)};
    }

    QString reportTitle() const override { return Text::tr("Spirometry report"); }
    void paint(const CaseFile& file, PageWriter& page) const override { paintSpirometryReport(file, page); }

    QJsonObject json(const Review& review) const override { return spirometryJson(review); }
    QByteArray csv(const CaseFile& file) const override { return spirometryCsv(file); }
    Service service() const override
    {
        return {{"81459-0", "Spirometry panel", true}, {"18759-1", "Spirometry study", true}, "PF", "LUFU02"};
    }
    std::vector<Finding> findings(const Review& review) const override { return spirometryFindings(review); }
};

} // namespace

const Presentation& spirometryPresentation()
{
    static const SpirometryKind presentation;
    return presentation;
}

} // namespace pulmo
