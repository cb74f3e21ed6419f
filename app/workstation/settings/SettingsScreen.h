#pragma once

#include "app/workstation/common/Workspace.h"

class QWidget;

namespace pulmo::ui {

/// Each choice is stored as it is made. Throws Error if the settings cannot be read.
QWidget* newSettingsScreen(Workspace& workspace);

} // namespace pulmo::ui
