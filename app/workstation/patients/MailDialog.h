#pragma once

#include "app/workstation/common/Workspace.h"

namespace pulmo::ui {

/// The physician's messages to a patient, and how often a phone test is asked for.
void writeToPatient(QWidget* parent, Workspace& workspace, const Patient& patient);

} // namespace pulmo::ui
