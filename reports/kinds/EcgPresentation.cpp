#include "core/records/Strings.h"
#include "reports/ecg/IntervalText.h"
#include "reports/ecg/MedianBeatPlot.h"
#include "reports/exports/EcgCsv.h"
#include "reports/exports/ResearchJson.h"
#include "reports/figures/EcgFigures.h"
#include "reports/figures/TrendFigure.h"
#include "reports/kinds/ValuesPresentation.h"
#include "reports/pages/ReportSheet.h"
#include "reports/wording/EcgText.h"
#include "reports/wording/Names.h"

namespace pulmo {

namespace {

QString qtcInBrief(const TestEntry& entry)
{
    const std::optional<double> qtc = entry.summary.stages.pre.best[qtcKey];
    return qtc ? QString("QTcF %1 ms").arg(formatNumber(qtc, 0)) : QString();
}

class EcgPresentation final : public Presentation {
public:
    QString headline(const TestEntry& entry) const override
    {
        const std::optional<double> rate = entry.summary.stages.pre.best[heartRateKey];
        return rate ? Text::tr("ECG · %1 a minute").arg(formatNumber(rate, 0)) : Text::tr("ECG · no heart rate");
    }

    QString summary(const TestEntry& entry) const override
    {
        return joinPresent({headline(entry), qtcInBrief(entry)}, " · ");
    }

    QString finding(const Review& review) const override
    {
        return joinPresent(
            {headline({review.test, review.summary()}), describeIntervals(measurementOf(review).intervals)}, " · ");
    }

    std::vector<const Parameter*> followedParameters(const Test& /*test*/) const override
    {
        return {findParameter(qtcKey), findParameter(heartRateKey)};
    }

    QString describeFile(const Review& review, Stage /*stage*/) const override
    {
        return Text::tr("ECG · %1 leads · %2 s")
            .arg(review.test.ecg().channels.size())
            .arg(formatNumber(review.test.ecg().seconds(), 0));
    }

    QStringList verdicts(const Review& review) const override
    {
        return QStringList{describeEcg(review)} + intervalSentences(measurementOf(review).intervals);
    }

    QStringList cautions(const CaseFile& file) const override
    {
        return intervalCautionsOf(measurementOf(file.review), file.review.test) + leadCautionsOf(file.review);
    }
    TextTable table(const CaseFile& file) const override
    {
        return intervalTable(measurementOf(file.review).intervals, file.review.test);
    }
    std::vector<Figure> figures(const CaseFile& file) const override
    {
        return {stripFigure(file.review.test.ecg()), medianBeatFigure(measurementOf(file.review))};
    }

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
        std::vector<Finding> all;
        if (const std::optional<double> rate = review.ecg.heartRate) {
            all.push_back({.coding = {"8867-4", "Heart rate", true},
                           .shortName = "HR",
                           .value = *rate,
                           .decimals = 0,
                           .ucum = "/min",
                           .isVitalSign = true});
        }
        for (const auto& [parameter, measured] : withParameters(measurementOf(review).intervals)) {
            if (measured.value) {
                const QString name = toQString(parameter->label);
                all.push_back({.coding = {parameter->loinc, name, true},
                               .shortName = name,
                               .value = *measured.value,
                               .decimals = 0,
                               .ucum = parameter->ucum});
            }
        }
        return all;
    }
};

/// An ECG is typed in for its QTc, which the heart rate must not hide.
class TypedEcgPresentation final : public ValuesPresentation {
public:
    QString headline(const TestEntry& entry) const override
    {
        const QString qtc = qtcInBrief(entry);
        return qtc.isEmpty() ? ValuesPresentation::headline(entry) : qtc;
    }

    QStringList verdicts(const Review& review) const override
    {
        const Summary summary = review.summary();
        QStringList parts;
        for (const Parameter& parameter : kindOf(review.test).parameters()) {
            if (const std::optional<double> value = summary.stages.pre.best[parameter.key]) {
                const QString unit = parameter.unit == "°" ? parameter.unit : ' ' + parameter.unit;
                parts << parameter.name() + ' ' + formatNumber(value, 0) + unit;
            }
        }
        return {parts.join(" · ")};
    }

    std::vector<const Parameter*> followedParameters(const Test& test) const override
    {
        return ecgPresentation().followedParameters(test);
    }

    std::vector<Figure> figures(const CaseFile& file) const override
    {
        if (!file.review.summary().stages.pre.best[qtcKey]) {
            return ValuesPresentation::figures(file);
        }
        return {trendFigure(file, *findParameter(qtcKey), {.marksTest = true})};
    }
};

} // namespace

const Presentation& typedEcgPresentation()
{
    static const TypedEcgPresentation presentation;
    return presentation;
}

const Presentation& ecgPresentation()
{
    static const EcgPresentation presentation;
    return presentation;
}

} // namespace pulmo
