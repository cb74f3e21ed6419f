#include "reports/exports/OcclusionCsv.h"

#include "core/records/Strings.h"
#include "reports/exports/Csv.h"
#include "reports/exports/TestFacts.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo {
namespace {

/// With the comma before it.
QString valveField(const MouthSample& sample)
{
    if (sample.isLost()) {
        return ",";
    }
    return sample.closed ? ",1" : ",0";
}

} // namespace

QByteArray occlusionsCsv(const CaseFile& file)
{
    const Review& review = file.review;
    const QStringList details{"accepted", "remarks", "phase", "t_on_s", "q_pre_l_s", "eit_chi2", "run"};
    const QStringList keys = allKeys<Quantity>();
    constexpr auto principal = std::ssize(principalQuantities);
    FactsCsv csv(file,
                 QStringList{"row", "stage", "occlusion"} + keys.first(principal) + details + keys.sliced(principal));
    const auto add = [&](const QStringList& cells, const auto& valueOf, QStringList rest) {
        QStringList values;
        for (const Quantity quantity : allQuantities) {
            values << csvNumber(valueOf(quantity));
        }
        rest.resize(details.size());
        csv.add(cells + values.first(principal) + rest + values.sliced(principal));
    };
    for (const Stage stage : bothStages) {
        if (!review.interrupter.stages[stage]) {
            continue;
        }
        const RintStage part = review.interrupter.stages[stage].value_or(RintStage());
        const QString key = keyText(stage);
        add({"count", key, ""}, [&](Quantity quantity) { return part.statistics[quantity].count; }, {});
        for (const auto& statistic : {std::pair{"median", &Statistics::median},
                                      {"mean", &Statistics::mean},
                                      {"sd", &Statistics::deviation},
                                      {"cv", &Statistics::variation}}) {
            add({statistic.first, key, ""},
                [&](Quantity quantity) { return part.statistics[quantity].*statistic.second; }, {});
        }
        if (const std::optional<Norm>& norm = part.norm.norm) {
            for (const auto& row : {std::pair{"predicted", std::optional(norm->predicted)},
                                    {"uln", part.norm.upperLimit()},
                                    {"z", part.norm.zScore(part.rintA)}}) {
                add({row.first, key, ""},
                    [&](Quantity quantity) { return quantity == Quantity::RintA ? row.second : std::nullopt; }, {});
            }
        }
    }
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        const Occlusion& analysis = occlusion.analysis;
        const std::optional<Transient>& transient = analysis.transient;
        add({"occlusion", keyText(occlusion.stage), QString::number(occlusion.number)},
            [&](Quantity quantity) { return analysis.valueOf(quantity); },
            {csvFlag(occlusion.isAccepted()), describeVerdict(occlusion),
             transient ? keyText(transient->phase()) : QString(),
             csvTime(review.mouthOf(occlusion).timeOf(analysis.closure.first)),
             transient ? csvNumber(transient->preFlow) : QString(),
             analysis.fit ? csvNumber(analysis.fit->misfit) : QString(),
             describeRun(review.test.trials[occlusion.trial])});
    }
    return csv.bytes();
}

QByteArray spectraCsv(const CaseFile& file)
{
    QByteArray csv = csvRow(
        {"stage", "occlusion", "accepted", "frequency_hz", "real", "imag", "reliable", "power_kpa2_hz", "simulated"});
    for (const OcclusionReview& occlusion : file.review.interrupter.occlusions) {
        const std::vector<PowerPoint>& powers = occlusion.analysis.oscillation;
        for (const auto& [frequencyHz, impedance, reliable] : occlusion.analysis.impedance) {
            const auto power = std::ranges::find(powers, frequencyHz, &PowerPoint::frequencyHz);
            csv += csvRow({keyText(occlusion.stage), QString::number(occlusion.number), csvFlag(occlusion.isAccepted()),
                           csvNumber(frequencyHz), csvNumber(impedance.real()), csvNumber(impedance.imag()),
                           csvFlag(reliable), power == powers.end() ? QString() : csvNumber(power->density),
                           csvFlag(file.isSimulated())});
        }
    }
    return csv;
}

QByteArray samplesCsv(const MouthSignals& mouth)
{
    const bool hasValve = !mouth.valve.empty();
    QByteArray csv = hasValve ? "time_s,pressure_kpa,flow_l_s,valve\n" : "time_s,pressure_kpa,flow_l_s\n";
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        const MouthSample sample = mouth.at(i);
        const QString valve = hasValve ? valveField(sample) : QString();
        csv += QString(csvTime(mouth.timeOf(i)) + ',' + csvNumber(sample.pressure) + ',' + csvNumber(sample.flow) +
                       valve + '\n')
                   .toLatin1();
    }
    return csv;
}

} // namespace pulmo
