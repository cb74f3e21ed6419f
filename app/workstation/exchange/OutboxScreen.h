#pragma once

#include "app/workstation/common/Workspace.h"
#include "core/clinic/exchange/Outbox.h"

namespace pulmo::ui {

QWidget* newOutboxScreen(Workspace& workspace);

/// Asks whether a misfiled result has been removed from the wrong patient's record, and records a yes.
void askAboutRemoval(QWidget* parent, Workspace& workspace, const OutboxLine& line);

} // namespace pulmo::ui
