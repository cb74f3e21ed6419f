#pragma once

#include "app/workstation/common/Workspace.h"

class QWidget;

namespace pulmo::ui {

void mergeDuplicate(QWidget* parent, Workspace& workspace, const Patient& kept);
/// Offers to undo the last merge into this patient.
void undoMerge(QWidget* parent, Workspace& workspace, const Patient& kept);

} // namespace pulmo::ui
