#include "app/workstation/admin/AdminScreen.h"
#include "app/workstation/forms/Fields.h"
#include "app/workstation/review/Output.h"
#include "app/workstation/widgets/TableView.h"
#include "reports/tables/ClinicTables.h"

#include <QVBoxLayout>

namespace pulmo::ui {

namespace {

class AuditPage final : public QWidget {
public:
    explicit AuditPage(Workspace& workspace) : m_clinic(workspace.clinic())
    {
        m_who->setObjectName("auditWho");
        m_who->setAccessibleName(Text::tr("Who"));
        m_who->setFixedWidth(220);
        m_what->setAccessibleName(Text::tr("What"));
        m_what->setMaxVisibleItems(20);
        auto* bar = new QHBoxLayout;
        bar->addWidget(m_who);
        bar->addWidget(m_what);
        bar->addWidget(m_patient, 1);
        for (const auto& [label, field] : {std::pair{Text::tr("From"), m_from}, {Text::tr("To"), m_to}}) {
            field->setAccessibleName(label);
            field->setFixedWidth(110);
            bar->addWidget(newLabel(label, "quiet"));
            bar->addWidget(field);
        }
        QPushButton* find = newAction(
            Text::tr("&Search"), "searchAudit", [this] { search(); }, "search");
        bar->addWidget(find);
        bar->addWidget(newAction(
            Text::tr("&Print…"), "printAudit", [this] { print(); }, "print"));
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 10, 0, 0);
        layout->addLayout(bar);
        layout->addWidget(m_table, 1);
        layout->addWidget(m_count);
        m_table->setEmptyText(Text::tr("No entry matches."));
        for (const QComboBox* box : {m_who, m_what}) {
            connect(box, &QComboBox::activated, find, &QPushButton::click);
        }
        for (const QLineEdit* field : {m_patient, m_from, m_to}) {
            connect(field, &QLineEdit::returnPressed, find, &QPushButton::click);
        }
    }

protected:
    void showEvent(QShowEvent* /*event*/) override
    {
        guarded(this, [this] {
            const QVariant chosen = m_who->currentData();
            m_who->clear();
            m_who->addItem(Text::tr("Anyone"));
            const QMap<QString, QString> actors = AuditTrail(m_clinic).actors();
            for (auto actor = actors.begin(); actor != actors.end(); ++actor) {
                m_who->addItem(actor.value(), actor.key());
            }
            m_who->setCurrentIndex(std::max(0, m_who->findData(chosen)));
            search();
        });
    }

private:
    AuditFilter filter(int limit)
    {
        const QString words = m_patient->text().simplified();
        std::vector<Patient> patients = m_clinic.findPatients(words);
        patients = patients.empty() && !words.isEmpty() ? m_clinic.patients(words, 2) : patients;
        if (!words.isEmpty() && patients.size() != 1) {
            throw Error(patients.empty() ? Text::tr("No patient matches.")
                                         : Text::tr("Several patients match. Give the ID, or add the birth date."));
        }
        return {choiceIn<AuditAction>(m_what),
                m_who->currentData().toString(),
                words.isEmpty() ? QString() : patients.front().id,
                dateIn(m_from).date,
                dateIn(m_to).date,
                limit};
    }

    void search()
    {
        const AuditFilter wanted = filter(AuditFilter().limit);
        m_table->present(auditTable(AuditTrail(m_clinic).search(wanted)));
        m_count->setText(m_table->rowCount() == wanted.limit
                             ? Text::tr("These are the newest %1. Narrow the search for older ones.").arg(wanted.limit)
                             : Text::tr("Entries: %1.").arg(m_table->rowCount()));
    }

    void print()
    {
        const AuditFilter wanted = filter(2000);
        previewAndPrint(this, {auditReport(m_clinic.settings(), AuditTrail(m_clinic).search(wanted), wanted),
                               "audit-trail-" + QDate::currentDate().toString(Qt::ISODate),
                               [this](AuditAction how) { AuditTrail(m_clinic).release(how); }});
    }

    Clinic& m_clinic;
    QComboBox* m_who = new QComboBox;
    QComboBox* m_what = newChoice<AuditAction>("auditWhat", {}, Text::tr("Anything"));
    QLineEdit* m_patient = newField("auditPatient", {}, Text::tr("Patient's name or ID"));
    QLineEdit* m_from = newDateField("auditFrom", {});
    QLineEdit* m_to = newDateField("auditTo", {});
    QLabel* m_count = newLabel({}, "small");
    TableView* m_table = new TableView("audit", Text::tr("Audit trail"), TableView::Height::Scrolling);
};

} // namespace

QWidget* newAuditPage(Workspace& workspace)
{
    return new AuditPage(workspace);
}

} // namespace pulmo::ui
