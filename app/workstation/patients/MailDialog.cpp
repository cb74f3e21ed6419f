#include "app/workstation/patients/MailDialog.h"

#include "app/workstation/forms/Fields.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/monitoring/Correspondence.h"
#include "reports/tables/ClinicTables.h"
#include "reports/wording/Names.h"

#include <QPlainTextEdit>
#include <QSpinBox>

namespace pulmo::ui {

void writeToPatient(QWidget* parent, Workspace& workspace, const Patient& patient)
{
    Correspondence post(workspace.clinic());
    Mail mail;
    FormDialog dialog(parent, "mailDialog", Text::tr("Messages and phone tests"), Text::tr("Save and send"));
    dialog.addNote(Text::tr("%1, born %2").arg(patient.label(), formatDate(patient.birthDate)), "card");
    auto* sent = new TableView("sentMessages", Text::tr("Messages that were sent"), TableView::Height::Scrolling);
    sent->setMinimumSize(620, 170);
    sent->setEmptyText(Text::tr("No message has been sent."));
    const auto list = [&] {
        mail = post.of(patient.id);
        TextTable table = wordTable({Text::tr("Sent"), Text::tr("By"), Text::tr("Message")});
        for (const PatientMessage& message : mail.messages) {
            table.rows.push_back({{formatTime(message.remark.at)}, {message.remark.author}, {message.remark.text}});
        }
        sent->present(table);
    };
    list();
    QPushButton* retract = newAction(Text::tr("Take it &back"), "retractMessage", [&] {
        post.retract(patient.id, mail.messages.at(sent->selectedRow().value_or(0)).id);
        list();
    });
    retract->setAutoDefault(false);
    retract->setEnabled(false);
    QObject::connect(sent, &QTableWidget::itemSelectionChanged, &dialog,
                     [&] { retract->setEnabled(sent->selectedRow().has_value()); });
    dialog.form().addRow(newHeadingBar(newLabel(Text::tr("Sent"), "heading"), {retract}));
    dialog.form().addRow(sent);
    auto* text = new QPlainTextEdit;
    text->setObjectName("newMessage");
    text->setTabChangesFocus(true);
    text->setMaximumHeight(90);
    addField(dialog.form(), Text::tr("New message"), text);
    auto* days = new QSpinBox;
    days->setObjectName("phoneDays");
    days->setRange(0, 365);
    days->setSpecialValueText(Text::tr("None are asked for"));
    days->setValue(mail.everyDays);
    addField(dialog.form(), Text::tr("Days between phone tests"), days);
    dialog.addNote(Text::tr("The patient sees both in the portal and on their phone. The phone test is experimental, "
                            "and raises no alert."));
    text->setFocus();
    dialog.run([&, shownDays = mail.everyDays] {
        if (days->value() != shownDays) {
            post.askForTests(patient.id, days->value());
        }
        if (!text->toPlainText().trimmed().isEmpty()) {
            post.send(patient.id, text->toPlainText());
        }
    });
}

} // namespace pulmo::ui
