#include "core/kinds/ecg/EcgKind.h"

#include "core/ecg/Beats.h"
#include "core/ecg/intervals/Intervals.h"
#include "core/kinds/Review.h"

namespace pulmo {
namespace {

Parameter intervalParameter(std::string_view key, const char* label, const QString& loinc, Range plausible)
{
    return {.key = std::string(key),
            .label = label,
            .unit = "ms",
            .ucum = "ms",
            .loinc = loinc,
            .decimals = 0,
            .plausible = plausible};
}

} // namespace

const std::vector<Parameter>& EcgKind::parameters() const
{
    static const std::vector<Parameter> all{
        {.key = std::string(heartRateKey),
         .label = QT_TRANSLATE_NOOP("Text", "Heart rate"),
         .unit = "/min",
         .ucum = "/min",
         .loinc = "8867-4",
         .decimals = 0,
         .plausible = {20, 300}},
        intervalParameter("pr_ms", "PR", "8625-6", {40, 600}),
        intervalParameter("qrs_ms", "QRS", "8633-0", {30, 300}),
        intervalParameter("qt_ms", "QT", "8634-8", {150, 900}),
        intervalParameter(qtcKey, QT_TRANSLATE_NOOP("Text", "QTc Fridericia"), "76634-5", {200, 900}),
        intervalParameter("qtc_bazett_ms", QT_TRANSLATE_NOOP("Text", "QTc Bazett"), "76635-2", {200, 900}),
        {.key = "axis_deg",
         .label = QT_TRANSLATE_NOOP("Text", "QRS axis"),
         .unit = "°",
         .ucum = "deg",
         .loinc = "8632-2",
         .decimals = 0,
         .plausible = {-180, 180}}};
    return all;
}

const EcgMeasurement& measurementOf(const Review& review)
{
    static const EcgMeasurement none;
    return review.ecg.measurement ? *review.ecg.measurement : none;
}

std::vector<std::pair<const Parameter*, Measured>> withParameters(const EcgIntervals& intervals)
{
    return {{findParameter("pr_ms"), intervals.pr},
            {findParameter("qrs_ms"), intervals.qrs},
            {findParameter("qt_ms"), intervals.qt},
            {findParameter(qtcKey), intervals.qtcFridericia},
            {findParameter("qtc_bazett_ms"), intervals.qtcBazett},
            {findParameter("axis_deg"), intervals.axis}};
}

std::vector<const Parameter*> EcgKind::overview() const
{
    return {findParameter(heartRateKey), findParameter(qtcKey)};
}

void EcgKind::complete(Values& values) const
{
    const std::optional<double> qt = values["qt_ms"];
    const std::optional<double> rate = values[heartRateKey];
    if (qt && values["qrs_ms"] >= qt) {
        throw Error(Text::tr("%1 is larger than %2, which cannot be. Check the report.").arg("QRS", "QT"));
    }
    if (qt && rate) {
        values.set(qtcKey, values[qtcKey].value_or(std::round(*qt * std::cbrt(*rate / 60))));
        values.set("qtc_bazett_ms", values["qtc_bazett_ms"].value_or(std::round(*qt * std::sqrt(*rate / 60))));
    }
}

QString EcgKind::describeLimits(const Parameter& /*parameter*/) const
{
    return Text::tr("PulmoDesk measures an ECG and does not interpret it, so it applies no limit of normal.");
}

void EcgKind::analyse(Review& review) const
{
    if (review.test.trials.empty()) {
        return;
    }
    const Ecg& ecg = review.test.ecg();
    review.ecg.beats = findBeats(ecg);
    review.ecg.heartRate = heartRate(review.ecg.beats, ecg.rateHz);
    review.ecg.features = featuresOf(ecg, review.ecg.beats);
    review.ecg.measurement =
        std::make_shared<EcgMeasurement>(measureEcg(ecg, review.ecg.beats, review.test.movedBounds));
}

Summary EcgKind::summarise(const Review& review) const
{
    Summary summary = summaryOfReportedValues(review.test);
    if (review.ecg.heartRate) {
        summary.stages.pre.best.set(heartRateKey, review.ecg.heartRate);
    }
    // These replace the machine's own even where we have none, so that a trend never mixes two formulas.
    if (review.ecg.measurement) {
        for (const auto& [parameter, measured] : withParameters(review.ecg.measurement->intervals)) {
            summary.stages.pre.best.set(parameter->key, measured.value);
        }
    }
    return summary;
}

} // namespace pulmo
