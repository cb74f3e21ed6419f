#include "reports/exports/EcgCsv.h"
#include "reports/exports/ResearchJson.h"
#include "reports/figures/EcgFigures.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/ReportSheet.h"
#include "reports/wording/EcgText.h"
#include "reports/wording/Names.h"

namespace pulmo {

namespace {

class EcgPresentation final : public Presentation {
public:
    QString headline(const TestEntry& entry) const override
    {
        const std::optional<double> rate = entry.summary.stages.pre.best[heartRateKey];
        return rate ? Text::tr("ECG · %1 a minute").arg(formatNumber(rate, 0)) : Text::tr("ECG · no heart rate");
    }

    QString describeFile(const Review& review, Stage /*stage*/) const override
    {
        return Text::tr("ECG · %1 leads · %2 s")
            .arg(review.test.ecg().channels.size())
            .arg(formatNumber(review.test.ecg().seconds(), 0));
    }

    QStringList verdicts(const Review& review) const override { return {describeEcg(review)}; }
    QStringList cautions(const CaseFile& file) const override { return leadCautionsOf(file.review); }
    std::vector<Figure> figures(const CaseFile& file) const override { return {stripFigure(file.review.test.ecg())}; }

    QString reportTitle(const Test& /*test*/) const override { return Text::tr("Electrocardiogram"); }
    bool isLandscape() const override { return true; }
    void paint(const CaseFile& file, PageWriter& page) const override { paintEcgReport(file, page); }

    QJsonObject json(const Review& review) const override { return ecgJson(review); }
    QByteArray csv(const CaseFile& file) const override { return beatsCsv(file); }
    Service service(const Test& /*test*/) const override
    {
        const Coding study{"11524-6", "EKG study", true};
        return {study, study, "EC", "EKG01"};
    }

    std::vector<Finding> findings(const Review& review) const override
    {
        const std::optional<double> rate = review.ecg.heartRate;
        return rate ? std::vector{Finding{.coding = {"8867-4", "Heart rate", true},
                                          .shortName = "HR",
                                          .value = rate.value_or(0),
                                          .decimals = 0,
                                          .ucum = "/min",
                                          .isVitalSign = true}}
                    : std::vector<Finding>();
    }
};

} // namespace

const Presentation& ecgPresentation()
{
    static const EcgPresentation presentation;
    return presentation;
}

} // namespace pulmo
