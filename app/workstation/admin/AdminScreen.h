#pragma once

#include "app/workstation/common/Workspace.h"

namespace pulmo::ui {

class OrderWatch;

/// Accounts, the audit trail, backups and the server.
QWidget* newAdminScreen(Workspace& workspace, OrderWatch& orders);

QWidget* newAccountsPage(Workspace& workspace);
QWidget* newAuditPage(Workspace& workspace);
QWidget* newBackupsPage(Workspace& workspace);
QWidget* newServerPage(Workspace& workspace);

} // namespace pulmo::ui
