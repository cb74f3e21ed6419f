#include "reports/exchange/LungFindings.h"
#include "reports/exports/OcclusionCsv.h"
#include "reports/exports/OcclusionJson.h"
#include "reports/figures/OcclusionFigures.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/ReportSheet.h"
#include "reports/tables/OcclusionTables.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo {

namespace {

class InterrupterPresentation final : public Presentation {
public:
    QString headline(const TestEntry& entry) const override
    {
        const Quantity shown = entry.test.rintReading.headline;
        const auto& [pre, post] = entry.summary.stages;
        const bool isPost = pre == Summary::OfStage() && post.best[shown].has_value();
        const QString value = formatNumber((isPost ? post : pre).best[shown], 2);
        const QString result = QString("%1 %2 %3").arg(nameOf(shown), value, unitName(shown));
        return isPost ? nameOf(Stage::Post) + ": " + result : result;
    }

    QString summary(const TestEntry& entry) const override
    {
        const Quantity shown = entry.test.rintReading.headline;
        const auto& [pre, post] = entry.summary.stages;
        return beforeAndAfter(entry, nameOf(shown), unitName(shown), {pre.best[shown], post.best[shown]});
    }

    QString describeFile(const Review& review, Stage stage) const override
    {
        const RintStage part = review.interrupter.stages.pre.value_or(RintStage());
        if (part.total == 0) {
            return Text::tr("%1 · breathing with no occlusion, so no Rint").arg(nameOf(stage));
        }
        return Text::tr("%1 · %2 of %3 occlusions accepted · Rint A %4 %5")
            .arg(nameOf(stage), QString::number(part.accepted), QString::number(part.total),
                 formatNumber(part.rintA, 2), resistanceUnit);
    }

    QStringList verdicts(const Review& review) const override { return rintInterpretationOf(review); }
    QStringList cautions(const CaseFile& file) const override { return rintCautionsOf(file.review); }
    TextTable table(const CaseFile& file) const override
    {
        return rintHistoryTable({{file.review.test, file.review.summary()}});
    }
    TextTable history(const CaseFile& /*file*/, const std::vector<TestEntry>& tests,
                      const Parameter& /*parameter*/) const override
    {
        return rintHistoryTable(tests);
    }
    std::vector<Figure> figures(const CaseFile& file) const override
    {
        return {constructionFigure(file, file.review.interrupter.typical())};
    }

    QString reportTitle(const Test& /*test*/) const override { return Text::tr("Interrupter report"); }
    void paint(const CaseFile& file, PageWriter& page) const override { paintInterrupterReport(file, page); }

    QJsonObject json(const Review& review) const override { return interrupterJson(review); }
    QByteArray csv(const CaseFile& file) const override { return occlusionsCsv(file); }
    Service service(const Test& /*test*/) const override
    {
        return {{"81458-2", "Pulmonary function test panel", true},
                {"58477-1", "Pulmonary function study", true},
                "PF",
                "LUFU07"};
    }
    std::vector<Finding> findings(const Review& review) const override { return interrupterFindings(review); }
};

} // namespace

const Presentation& interrupterPresentation()
{
    static const InterrupterPresentation presentation;
    return presentation;
}

} // namespace pulmo
