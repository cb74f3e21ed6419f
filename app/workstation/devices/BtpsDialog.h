#pragma once

#include "app/workstation/common/Workspace.h"

class QWidget;

namespace pulmo::ui {

/// Lists the sensors, with `serial` selected. The user can set one's temperature of expired gas, and correct its
/// earlier tests.
void showBtpsSensors(QWidget* parent, Workspace& workspace, const QString& serial);

} // namespace pulmo::ui
