#pragma once

#include "app/workstation/common/Workspace.h"

class QWidget;

namespace pulmo::ui {

/// Each choice is stored as it is made.
QWidget* newSettingsScreen(Workspace& workspace);

} // namespace pulmo::ui
