#pragma once

#include "app/workstation/orders/OrderPanel.h"

namespace pulmo::ui {

/// Who waits for which test, and what a record system has sent that a person must settle.
QWidget* newTodayScreen(Workspace& workspace, LiveScreens screens);

} // namespace pulmo::ui
