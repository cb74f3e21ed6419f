#include "app/workstation/admin/AdminScreen.h"
#include "app/workstation/common/Reloader.h"
#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/patients/PatientFinder.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/access/Accounts.h"
#include "core/records/Strings.h"
#include "reports/tables/ClinicTables.h"
#include "reports/wording/MonitoringText.h"

#include <QCheckBox>
#include <QVBoxLayout>

#include <map>

namespace pulmo::ui {

namespace {

QString powersOf(AccountRole role)
{
    switch (role) {
    case AccountRole::Physician:
        return Text::tr("own patients; everything clinical; signs");
    case AccountRole::Lab:
        return Text::tr("adds patients; runs, imports and prints tests");
    case AccountRole::Technical:
        return Text::tr("units, accounts and backups; sees no results");
    case AccountRole::Patient:
        break;
    }
    return Text::tr("sees their own results");
}

bool editAccount(QWidget* parent, Clinic& clinic, Account account)
{
    const bool isNew = account.id.isEmpty();
    FormDialog dialog(parent, "accountDialog", isNew ? Text::tr("New account") : Text::tr("Edit the account"),
                      Text::tr("Save"));
    QFormLayout& form = dialog.form();
    QLineEdit* login = newField("login", account.login);
    QLineEdit* name = newField("fullName", account.name, Text::tr("As it stands under a signed report"));
    addField(form, Text::tr("User name"), login);
    addField(form, Text::tr("Full name"), name);
    const auto password = addNewPassword(form, isNew ? Text::tr("Password") : Text::tr("New password"),
                                         isNew ? QString() : Text::tr("Leave empty to keep the old one"));
    std::map<AccountRole, QCheckBox*> boxes;
    for (const auto& [role, key] : keysOf(AccountRole{})) {
        auto* box = boxes[role] = new QCheckBox(QString("%1: %2").arg(nameOf(role), powersOf(role)));
        box->setObjectName(toQString(key));
        box->setChecked(account.roles.contains(role));
        form.addRow(boxes.size() == 1 ? Text::tr("Roles") : QString(), box);
    }
    auto* finder = new PatientFinder(clinic);
    finder->setFixedHeight(170);
    finder->refresh(account.patientId);
    if (account.patientId.isEmpty()) {
        finder->chooseNobody();
    }
    form.addRow(finder);
    form.setRowVisible(finder, boxes[AccountRole::Patient]->isChecked());
    QObject::connect(boxes[AccountRole::Patient], &QCheckBox::toggled, finder,
                     [&](bool checked) { form.setRowVisible(finder, checked); });
    auto* active = new QCheckBox(Text::tr("May sign in"));
    active->setObjectName("active");
    active->setChecked(account.active);
    form.addRow(Text::tr("Active"), active);
    return dialog.run([&] {
        account.login = login->text();
        account.name = name->text();
        account.active = active->isChecked();
        account.patientId = finder->currentId();
        account.roles.clear();
        for (const auto& [role, box] : boxes) {
            if (box->isChecked()) {
                account.roles.insert(role);
            }
        }
        Accounts(clinic).save(account, password());
    });
}

class AccountsPage final : public QWidget {
public:
    explicit AccountsPage(Workspace& workspace) : m_workspace(workspace)
    {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 10, 0, 0);
        layout->addLayout(newHeadingBar(
            newLabel(
                Text::tr(
                    "Make an account inactive to end it, so that the audit trail keeps its names. A change of roles "
                    "holds at once."),
                "quiet"),
            {m_edit, newAction(
                         Text::tr("&New account…"), "newAccount", [this] { edit({}); }, "add", "primary")}));
        layout->addWidget(m_table, 1);
        m_table->setLineHeight(26);
        connect(m_table, &QTableWidget::itemActivated, m_edit, &QPushButton::click);
        connect(m_table, &QTableWidget::itemSelectionChanged, this,
                [this] { m_edit->setEnabled(m_table->selectedRow().has_value()); });
        new Reloader(this, workspace, [this](bool /*elsewhere*/) {
            m_accounts = Accounts(m_workspace.clinic()).all();
            TextTable table = accountTable(m_accounts);
            for (std::size_t row = 0; row < m_accounts.size(); ++row) {
                for (const Patient& patient : m_workspace.clinic().findPatients(m_accounts[row].patientId)) {
                    table.rows[row].back().text += QString(" (%1, %2)").arg(patient.label(), patient.number());
                }
            }
            m_table->present(table);
            m_edit->setEnabled(false);
        });
    }

private:
    void edit(const Account& account)
    {
        if (editAccount(this, m_workspace.clinic(), account)) {
            emit m_workspace.changed();
        }
    }

    Workspace& m_workspace;
    std::vector<Account> m_accounts;
    TableView* m_table = new TableView("accounts", Text::tr("Accounts"), TableView::Height::Scrolling);
    QPushButton* m_edit = newAction(
        Text::tr("&Edit…"), "editAccount", [this] { edit(m_accounts.at(m_table->selectedRow().value())); }, "edit");
};

} // namespace

QWidget* newAccountsPage(Workspace& workspace)
{
    return new AccountsPage(workspace);
}

} // namespace pulmo::ui
