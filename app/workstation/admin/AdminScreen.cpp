#include "app/workstation/admin/AdminScreen.h"

#include "app/workstation/admin/OrdersPage.h"
#include "app/workstation/admin/RecordSystemPage.h"
#include "app/workstation/common/Manual.h"
#include "app/workstation/widgets/Widgets.h"

#include <QTabWidget>
#include <QVBoxLayout>

namespace pulmo::ui {

QWidget* newAdminScreen(Workspace& workspace, OrderWatch& orders)
{
    auto* tabs = new QTabWidget;
    tabs->setObjectName("adminTabs");
    tabs->setAccessibleName(Text::tr("Administration"));
    tabs->addTab(explainedBy("accounts.md", newAccountsPage(workspace)), Text::tr("Accounts"));
    tabs->addTab(explainedBy("accounts.md", newAuditPage(workspace)), Text::tr("Audit trail"));
    tabs->addTab(explainedBy("upkeep.md", newBackupsPage(workspace)), Text::tr("Backups"));
    tabs->addTab(explainedBy("server.md", newServerPage(workspace)), Text::tr("Server"));
    tabs->addTab(explainedBy("sending.md", newRecordSystemPage(workspace)), Text::tr("Record system"));
    tabs->addTab(explainedBy("orders.md", newOrdersPage(workspace, orders)), Text::tr("Orders"));

    auto* screen = new QFrame;
    screen->setObjectName("sheet");
    auto* layout = new QVBoxLayout(screen);
    layout->setContentsMargins(18, 8, 16, 6);
    layout->addWidget(newLabel(Text::tr("Administration"), "title"));
    layout->addWidget(tabs, 1);
    return screen;
}

} // namespace pulmo::ui
