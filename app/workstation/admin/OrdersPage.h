#pragma once

#include "app/workstation/orders/OrderWatch.h"

namespace pulmo::ui {

/// The listener's and ndd's settings on this computer.
QWidget* newOrdersPage(Workspace& workspace, OrderWatch& watch);

} // namespace pulmo::ui
