#include "app/workstation/forms/FormDialog.h"

#include "core/records/Error.h"

namespace pulmo::ui {

FormDialog::FormDialog(QWidget* parent, const char* name, const QString& title, const QString& action) : QDialog(parent)
{
    setObjectName(name);
    setWindowTitle(title);
    m_buttons->addButton(newButton(action, "accept"), QDialogButtonBox::AcceptRole);
    m_buttons->addButton(newButton(Text::tr("Cancel"), "cancel"), QDialogButtonBox::RejectRole);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 16, 18, 14);
    layout->setSpacing(12);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addStrut(460);
    layout->addLayout(m_form);
    layout->addWidget(m_error);
    m_form->setSpacing(8);
    m_error->hide();
}

void FormDialog::addNote(const QString& text, const char* role)
{
    QLabel* note = newParagraph("note", role);
    note->setText(text);
    m_form->addRow(note);
}

bool FormDialog::run(std::function<void()> action, Default usual)
{
    m_action = std::move(action);
    // Joining the dialog last puts the buttons after the fields in the tab order.
    layout()->addWidget(m_buttons);
    findChild<QPushButton*>(usual == Default::Action ? "accept" : "cancel")->setDefault(true);
    return exec() == Accepted;
}

void FormDialog::accept()
{
    try {
        m_action();
        QDialog::accept();
    } catch (const std::exception& error) {
        showText(m_error, QString::fromUtf8(error.what()));
    }
}

void addField(QFormLayout& form, const QString& label, QWidget* field)
{
    field->setAccessibleName(QString(label).remove('&'));
    form.addRow(label, field);
}

std::function<QString()> addNewPassword(QFormLayout& form, const QString& label, const QString& placeholder)
{
    QLineEdit* first =
        newPasswordField("newPassword", placeholder.isEmpty() ? Text::tr("10 or more characters") : placeholder);
    QLineEdit* second = newPasswordField("repeatedPassword");
    addField(form, label, first);
    addField(form, Text::tr("Once more"), second);
    return [first, second] {
        if (first->text() != second->text()) {
            throw Error(Text::tr("The two entries differ. Type them again."));
        }
        return first->text();
    };
}

void addSection(QFormLayout& form, const QString& title, const QString& explanation)
{
    QLabel* heading = newLabel(title, "heading");
    heading->setContentsMargins(0, 14, 0, 0);
    QLabel* note = newParagraph("note", "quiet");
    note->setText(explanation);
    form.addRow(heading);
    form.addRow(note);
}

} // namespace pulmo::ui
