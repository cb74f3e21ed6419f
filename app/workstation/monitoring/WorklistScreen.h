#pragma once

#include "app/workstation/common/Workspace.h"

namespace pulmo::ui {

/// What waits for the physician who is signed in.
QWidget* newWorklistScreen(Workspace& workspace);

} // namespace pulmo::ui
