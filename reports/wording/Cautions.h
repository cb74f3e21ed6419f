#pragma once

#include "core/clinic/CaseFile.h"

namespace pulmo {

/// "Simulated data", "Withdrawn" and "Unassigned": what must be seen before any number.
QStringList bannersOf(const CaseFile& file);

/// What a reader of the values should know: missing references, corrections, assumptions and disagreements.
QStringList cautionsOf(const CaseFile& file);
QStringList spirometryCautionsOf(const CaseFile& file);
/// Those of the cautions that say why any of these indices has no limit of normal.
QStringList missingLimitsOf(const CaseFile& file, const std::vector<Index>& indices);

/// A line for each fault of each trial.
QStringList trialWarningsOf(const Review& review);

/// For output that has no table of trials: the banners, poor quality, each trial's faults, and the cautions.
QStringList warningsOf(const CaseFile& file);

/// One of the banners.
QString changedSinceSigned();
bool hasChangedSinceSigned(const CaseFile& file);
/// The banners that are short enough to stand beside the patient's name, and that no tab repeats.
QStringList badgesOf(const CaseFile& file);

} // namespace pulmo
