#pragma once

#include "core/occlusion/simulation/SimulatedSubject.h"
#include "core/records/Test.h"

class QWidget;

namespace pulmo::ui {

// Each gives nothing, or false, if the user cancels.

/// Says what to set up, and gives the reference value.
std::optional<double> askCalibration(QWidget* parent, CalibrationStep step, bool isSimulated);
bool editSimulation(QWidget* parent, SubjectPlan& plan);

} // namespace pulmo::ui
