#pragma once

#include "app/workstation/widgets/Widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace pulmo::ui {

/// A form that stays open, with everything typed and the cause shown, when its action is refused.
class FormDialog : public QDialog {
public:
    /// The button that Enter presses.
    enum class Default { Action, Refusal };

    FormDialog(QWidget* parent, const char* name, const QString& title, const QString& action);

    QFormLayout& form() { return *m_form; }
    /// A line of explanation across the form.
    void addNote(const QString& text, const char* role = "quiet");
    void setRefusalText(const QString& text) { m_buttons->findChild<QPushButton*>("cancel")->setText(text); }
    void hideRefusal() { delete m_buttons->findChild<QPushButton*>("cancel"); }

    /// Returns true once `action` has run without throwing, and false if the user cancels.
    bool run(std::function<void()> action, Default usual = Default::Action);
    void accept() override;

private:
    QFormLayout* m_form = new QFormLayout;
    QLabel* m_error = newParagraph("error", "error");
    QDialogButtonBox* m_buttons = new QDialogButtonBox;
    std::function<void()> m_action;
};

/// Adds a row, and names the field by its label for screen readers.
void addField(QFormLayout& form, const QString& label, QWidget* field);

/// Two fields for a new password. What is returned reads it, and throws Error if they differ.
std::function<QString()> addNewPassword(QFormLayout& form, const QString& label, const QString& placeholder = {});

/// A heading within a form, over a line that explains its part.
void addSection(QFormLayout& form, const QString& title, const QString& explanation);

} // namespace pulmo::ui
