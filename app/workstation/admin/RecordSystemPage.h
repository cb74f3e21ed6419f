#pragma once

#include "app/workstation/common/Workspace.h"

namespace pulmo::ui {

QWidget* newRecordSystemPage(Workspace& workspace);

} // namespace pulmo::ui
