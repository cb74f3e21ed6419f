#pragma once

#include "core/kinds/Review.h"

namespace pulmo {

/// "3", or "Pre 3" in a test that has trials after a bronchodilator.
QString trialName(const Review& review, std::size_t trial);

/// Why a trial falls short, in plain words, with the figure and the limit.
QStringList faultsOf(const Review& review, std::size_t trial);
/// The faults, or how a good blow ended, and any override with its reason.
QString describeTrial(const Review& review, std::size_t trial);
/// Hints for coaching the next blow. They do not bear on acceptability.
QStringList promptsOf(const Blow& blow);

/// "FEV1 grade A (3 acceptable, within 0.058 L), FVC grade ...".
QString describeQuality(const Review& review, Stage stage);
/// A line for each stage, named if there is a bronchodilator.
QStringList describeQuality(const Review& review);
/// For a list: our grades of FEV1 and FVC as "A/B", else the device's.
QString describeGrades(const Test& test, const Summary& summary);

} // namespace pulmo
