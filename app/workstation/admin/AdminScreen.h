#pragma once

#include "app/workstation/common/Workspace.h"

namespace pulmo::ui {

/// Accounts, the audit trail, backups and the server.
QWidget* newAdminScreen(Workspace& workspace);

QWidget* newAccountsPage(Workspace& workspace);
QWidget* newAuditPage(Workspace& workspace);
QWidget* newBackupsPage(Workspace& workspace);
QWidget* newServerPage(Workspace& workspace);

} // namespace pulmo::ui
