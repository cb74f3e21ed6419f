#pragma once

#include "app/workstation/common/Workspace.h"

class QMenu;

namespace pulmo::ui {

/// What can be done to the record of the patient whom `current` gives.
QMenu* newPatientMenu(QWidget* parent, Workspace& workspace, const std::function<Patient()>& current);

/// Asks for another physician's patient and a reason, and shows them.
void openOthersPatient(QWidget* parent, Workspace& workspace);

} // namespace pulmo::ui
