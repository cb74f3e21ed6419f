#pragma once

#include "app/workstation/common/Workspace.h"

class QWidget;

namespace pulmo::ui {

/// The calibration log, the grades by operator and month, and the biological controls. The log opens at `device`.
void showQualityControl(QWidget* parent, Workspace& workspace, const QString& device = {});

} // namespace pulmo::ui
