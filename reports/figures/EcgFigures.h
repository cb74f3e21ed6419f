#pragma once

#include "core/records/lab/TrainedModel.h"
#include "reports/figures/Figure.h"

namespace pulmo {

// Each group's mean, and over them one recording's own if `own` is given.
Figure cycleFigure(const TrainedModel* trained, Lead lead, const EcgFeatures* own = nullptr);
Figure periodogramFigure(const TrainedModel* trained, Lead lead, const EcgFeatures* own = nullptr);

/// The training cases, each as a model that never saw it places it, and perhaps a new one.
Figure canonicalFigure(const TrainedModel& trained, const EcgVerdict* own = nullptr);

/// The first seconds of the first channel, for a glance.
Figure stripFigure(const Ecg& ecg);

} // namespace pulmo
