#pragma once

#include "app/workstation/common/Workspace.h"
#include "core/clinic/orders/OrderLine.h"
#include "core/clinic/orders/PatientUpdates.h"

class QWidget;

namespace pulmo::ui {

/// Returns the new order's id, or nothing if the user cancels.
QString typeOrder(QWidget* parent, Clinic& clinic);

// Each returns whether something was stored.
bool closeOrder(QWidget* parent, Clinic& clinic, const OrderLine& line);
bool attachToOrder(QWidget* parent, Clinic& clinic, const OrderLine& line);
bool settleOrder(QWidget* parent, Clinic& clinic, const OrderLine& line);
bool acceptUpdate(QWidget* parent, Clinic& clinic, const UpdateLine& line);
bool dismissUpdate(QWidget* parent, Clinic& clinic, const UpdateLine& line);

/// Takes in the orders and patient updates of the files, and returns the files that are left for the import of tests.
QStringList importOrders(QWidget* parent, Workspace& workspace, const QStringList& paths);

} // namespace pulmo::ui
