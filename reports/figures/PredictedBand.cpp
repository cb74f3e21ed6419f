#include "reports/figures/PredictedBand.h"

#include <cmath>
#include <functional>

namespace pulmo {
namespace {

/// The limits of one side. No reference set predicts a whole curve, so what they leave open is filled in by a lung
/// that empties exponentially through their FEV1 and FVC.
class BandEdge {
public:
    BandEdge(const Predictions& predictions, double z) : m_predictions(predictions), m_z(z) {}

    bool isKnown() const { return limit(Index::Fvc) > 0.0 && limit(Index::Fev1) > 0.0; }

    QPolygonF loop() const
    {
        QPolygonF edge;
        const auto add = [&](double volumeL, std::optional<double> flow) {
            if (flow) {
                edge << QPointF(volumeL, edge.isEmpty() ? *flow : std::min(*flow, edge.last().y()));
            }
        };
        if (hasPeak()) {
            // At one volume for both edges, so that they do not cross on the way up.
            constexpr double peakShare = 0.1;
            const double predictedL = m_predictions[Index::Fvc].norm.value_or(Norm()).predicted;
            add(std::min(peakShare * predictedL, 0.2 * fvcL()), limit(Index::Pef));
            add(0.25 * fvcL(), limit(Index::Fef25));
        }
        add(0.5 * fvcL(), middleFlow());
        add(0.75 * fvcL(), limit(Index::Fef75));
        add(fvcL(), 0);
        if (hasPeak()) {
            edge.prepend({0, 0});
        }
        return edge;
    }

    QPolygonF volumeOverTime(double endS) const
    {
        constexpr int steps = 60;
        QPolygonF edge;
        for (int step = 0; step <= steps; ++step) {
            const double timeS = endS * std::pow(static_cast<double>(step) / steps, 2);
            edge << QPointF(timeS, fvcL() * (1 - std::exp(-timeS / timeConstantS())));
        }
        return edge;
    }

private:
    /// A lower limit that falls to zero or below is zero.
    std::optional<double> limit(Index index) const
    {
        const std::optional<Norm>& norm = m_predictions[index].norm;
        return norm ? std::optional(norm->valueAtZ(m_z).value_or(0)) : std::nullopt;
    }

    bool hasPeak() const { return m_predictions[Index::Pef].norm.has_value(); }
    double fvcL() const { return limit(Index::Fvc).value_or(0); }
    double timeConstantS() const { return -1 / std::log(1 - std::min(limit(Index::Fev1).value_or(0) / fvcL(), 0.97)); }

    /// In a lung that empties exponentially, FEF50 is ln 3 times FEF25-75.
    double middleFlow() const
    {
        if (const std::optional<double> fef50 = limit(Index::Fef50)) {
            return *fef50;
        }
        const std::optional<double> mean = limit(Index::Fef2575);
        return mean ? *mean * std::log(3.0) : 0.5 * fvcL() / timeConstantS();
    }

    const Predictions& m_predictions;
    double m_z;
};

QPolygonF bandBetweenLimits(const Predictions& predictions, const std::function<QPolygonF(const BandEdge&)>& pointsOf)
{
    const BandEdge low(predictions, lowerLimitZ);
    const BandEdge high(predictions, -lowerLimitZ);
    if (!low.isKnown() || !high.isKnown()) {
        return {};
    }
    QPolygonF band = pointsOf(low);
    std::reverse(band.begin(), band.end());
    band << pointsOf(high);
    return band;
}

} // namespace

QPolygonF flowVolumeBand(const Predictions& predictions)
{
    return bandBetweenLimits(predictions, &BandEdge::loop);
}

QPolygonF volumeTimeBand(const Predictions& predictions, double endS)
{
    return bandBetweenLimits(predictions, [&](const BandEdge& edge) { return edge.volumeOverTime(endS); });
}

} // namespace pulmo
