#pragma once

#include "core/occlusion/Occlusion.h"
#include "core/occlusion/methods/RintEquation.h"

namespace pulmo {

enum class Average { Median, Mean };

constexpr auto keysOf(Average /*tag*/)
{
    return std::to_array<Key<Average>>({{Average::Median, "median"}, {Average::Mean, "mean"}});
}

/// How a test's recordings are analysed, and how its occlusions become its one headline value.
struct RintReading {
    Quantity headline = Quantity::RintA;
    Average average = Average::Median;
    int leastKept = 5; ///< With fewer accepted occlusions, the result is marked as doubtful.
    double rintCTimeS = usualRintCTimeS;
    LungModel model = LungModel::DuBois; ///< The one that gives Rrs.
    Thresholds thresholds;
    /// Missing where none was chosen. A new test then takes the lab's, if it has one.
    std::optional<RintEquation> equation;

    const RintEquation& reference() const { return equation ? *equation : publishedRintEquations().front(); }
    OcclusionOptions optionsFor(std::optional<double> heightCm) const
    {
        return {heightCm.value_or(adultHeightCm), rintCTimeS, model, headline, thresholds};
    }
    bool operator==(const RintReading&) const = default;
};

struct Statistics {
    int count = 0;
    std::optional<double> mean;
    std::optional<double> median;
    std::optional<double> deviation; ///< Of a sample, so missing for one value.
    std::optional<double> variation; ///< The deviation over the mean.

    static Statistics of(std::vector<double> values);
    std::optional<double> average(Average kind) const { return kind == Average::Mean ? mean : median; }
};

/// The fall of Rint A after a bronchodilator.
struct RintResponse {
    static constexpr double leastFall = 0.26;
    static constexpr double leastFallInZ = 1.25;

    double fall = 0;
    double percentOfPre = 0;
    std::optional<double> fallInZ;
    std::optional<double> percentOfPredicted;
    std::optional<bool> significant; ///< Missing without a norm: the limits are those of children.

    static RintResponse of(double pre, double post, const RintNorm& norm);
};

} // namespace pulmo
