#pragma once

#include "core/occlusion/Occlusion.h"
#include "core/reference/Norm.h"

namespace pulmo {

enum class Average { Median, Mean };

constexpr auto keysOf(Average /*tag*/)
{
    return std::to_array<Key<Average>>({{Average::Median, "median"}, {Average::Mean, "mean"}});
}

/// How a test's occlusions become its one headline value.
struct RintReading {
    Quantity headline = Quantity::RintA;
    Average average = Average::Median;
    int leastKept = 5; ///< With fewer accepted occlusions, the result is marked as doubtful.
    double rintCTimeS = usualRintCTimeS;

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

enum class RintGap { None, NoHeight, NoAge, NotAChild, Inspiratory };

/// Merkus et al. (2002): expiratory Rint A of children from 3 to 13 years, by height.
struct RintNorm {
    std::optional<Norm> norm;
    RintGap gap = RintGap::None;

    /// With no age, only a height that few adults have is taken for a child's.
    static RintNorm of(std::optional<double> heightCm, std::optional<double> ageYears, bool expiratory);
    /// High values are the abnormal ones.
    std::optional<double> upperLimit() const { return norm ? norm->valueAtZ(-lowerLimitZ) : std::nullopt; }
    std::optional<double> zScore(std::optional<double> rintA) const
    {
        return norm && rintA > 0.0 ? std::optional(norm->zScore(*rintA)) : std::nullopt;
    }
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
