#pragma once

#include "app/workstation/common/Workspace.h"

namespace pulmo::ui {

QWidget* newOutboxScreen(Workspace& workspace);

} // namespace pulmo::ui
