#pragma once

#include "core/clinic/CaseFile.h"
#include "core/clinic/lab/EcgTraining.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

QString nameOf(EcgMethod method);

/// Its heart rate, length and rate.
QString describeEcg(const Review& review);
/// Flat, missing, noisy and derived leads.
QStringList leadCautionsOf(const Review& review);
/// Those of them that the tracing itself shows: a pause, and flat, noisy or broken signals.
QStringList traceCautionsOf(const Review& review);

/// The cross-validated accuracy beside that of always naming the largest group.
QString describeValidation(const TrainedModel& trained);
QString describeVerdict(const TrainedModel& trained, const EcgVerdict& verdict);

TextTable matrixTable(const TrainedModel& trained);
/// A row for the whole, and for the paper's method one for each lead.
TextTable verdictTable(const TrainedModel& trained, const EcgVerdict& verdict);
/// The paper's method: each lead's harmonics and Wilks' lambda, and one lead's classification functions.
TextTable leadModelTable(const TrainedModel& trained);
TextTable functionTable(const TrainedModel& trained, Lead lead);

} // namespace pulmo
