#pragma once

#include "core/spirometry/Interpretation.h"

#include <QPolygonF>

namespace pulmo {

// Each lies between the 5th and the 95th percentile, and is empty without limits for FVC and FEV1.

/// Its edges run through the limits of PEF, the FEFs and FVC, as the table has them. Without a predicted PEF nothing
/// says how high the loop should rise, so the band then starts at half of FVC.
QPolygonF flowVolumeBand(const Predictions& predictions);
/// Its edges run through the limits of FEV1 at one second, and level off at those of FVC.
QPolygonF volumeTimeBand(const Predictions& predictions, double endS);

} // namespace pulmo
