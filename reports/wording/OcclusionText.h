#pragma once

#include "core/clinic/CaseFile.h"
#include "core/occlusion/simulation/SimulatedSubject.h"

namespace pulmo {

inline constexpr QStringView resistanceUnit = u"kPa·s/L";

/// The text at the value's position in its enum.
template <typename Enum>
QString textAt(Enum value, const QStringList& texts)
{
    return texts.at(static_cast<qsizetype>(value));
}

/// To two decimals, with its unit.
QString formatResistance(std::optional<double> resistance);
QString nameOf(Quantity quantity);
QString nameOf(Average average);
QString nameOf(BreathPhase phase);
QString nameOf(TriggerMode mode);
QString nameOf(Condition condition);
QString nameOf(Artefact artefact);
QString unitName(Quantity quantity);
QString formatValue(Quantity quantity, std::optional<double> value);

/// "3", or "Post 3".
QString occlusionName(const OcclusionReview& occlusion);
/// Why the rules reject it. Empty if they do not.
QString rejectionOf(const Occlusion& occlusion);
/// Accepted or rejected, by whom, and why.
QString describeVerdict(const OcclusionReview& occlusion);
/// The same in a word or two, with a cross for a rejection.
QString briefVerdict(const OcclusionReview& occlusion);
/// Why an occlusion has no Rint, no fit or no impedance to show.
QString whyNoRint(const Occlusion& occlusion);
QString whyNoFit(const Occlusion& occlusion, LungModel model = LungModel::DuBois);
QString whyNoSpectra();
QString whyNoImpedance(const Occlusion& occlusion);
/// Each as a clause.
QString describeDelay(const ChannelDelay& delay);
QString describeWithholding(Withholding reason, const ChannelDelay& delay);
/// When the valve moved, where that is not promptly on its command. Empty otherwise.
QString describeValveLag(const Review& review);
QString describeAntiresonances(const Occlusion& occlusion);

QString describeSettings(const OcclusionSettings& settings);
/// A sentence for each analysis that the settings leave undefined.
QStringList forecastOf(const OcclusionSettings& settings);
/// Its source, its settings, its calibration and the trigger's delay.
QString describeRun(const Trial& trial);

/// Whether its closures are all long ones for passive mechanics, of which nothing needs saying about Rint.
bool hasOnlyHolds(const Review& review);
/// "Median Rint A".
QString headlineName(const RintReading& reading);
QString describeGap(RintGap gap, const RintEquation& equation = publishedRintEquations().front());
/// The headline values, the reference and the response.
QStringList rintInterpretationOf(const Review& review);
QStringList rintCautionsOf(const Review& review);
QString describeOcclusionCounts(const Summary& summary);

} // namespace pulmo
