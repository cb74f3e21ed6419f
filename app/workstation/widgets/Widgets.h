#pragma once

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <functional>

namespace pulmo::ui {

/// Never reads its text as markup. `role` picks a look from the style sheet.
QLabel* newLabel(const QString& text = {}, const char* role = "");
/// Wraps, and can be selected and copied.
QLabel* newParagraph(const char* name, const char* role = "");
QPushButton* newButton(const QString& text, const char* name, const QString& iconName = {}, const char* role = "");
QLineEdit* newField(const char* name, const QString& text = {}, const QString& placeholder = {});

QLineEdit* newPasswordField(const char* name, const QString& placeholder = {});
/// A button whose work is guarded.
QPushButton* newAction(const QString& text, const char* name, const std::function<void()>& work,
                       const QString& iconName = {}, const char* role = "");
/// A heading at the left, and buttons at the right.
QLayout* newHeadingBar(QLabel* heading, const std::vector<QWidget*>& buttons);

/// Sets the text, and hides the label while there is none.
void showText(QLabel* label, const QString& text);
/// Changes the look that the style sheet gives it.
void setRole(QWidget* widget, const char* role);
/// A tool tip that shows anybody's text as it is.
QString plainToolTip(const QString& text);

/// One line that ends in an ellipsis when it is too long, with the whole in its tool tip.
class ElidedLabel : public QLabel {
public:
    ElidedLabel(const char* name, const char* role);
    void setWholeText(const QString& text);
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// A person's name with its badge, over a line of facts.
QLayout* newPersonHeading(QLabel* name, QLabel* badge, QLabel* facts);
/// Scrolls when `body` is too tall. `name` picks its background from the style sheet.
QWidget* newScrollingColumn(QWidget* body, const char* name = "sheetBody");

/// What a screen shows when it has nothing to show: why, and what to do next.
class EmptyState : public QWidget {
public:
    EmptyState();
    void setTexts(const QString& title, const QString& hint);
    void addButton(QPushButton* button);

private:
    QLabel* m_title = newLabel({}, "title");
    QLabel* m_hint = newParagraph("emptyHint", "quiet");
    QHBoxLayout* m_buttons = new QHBoxLayout;
};

/// As many as a message can hold, and the count of the rest.
QString firstLines(const QStringList& lines);
void showMessage(QWidget* parent, const QString& title, const QString& text);
/// True if the user chose `action` over `refusal`. Enter chooses the refusal, unless the action `isHarmless`.
bool confirm(QWidget* parent, const QString& question, const QString& action, const QString& refusal,
             bool isHarmless = false);

/// Runs the work, and shows a failure instead of letting it escape into Qt. Returns whether it succeeded.
bool guarded(QWidget* parent, const std::function<void()>& work);

/// Starts in the folder that was last used. Empty if the user cancels.
QString askSavePath(QWidget* parent, const QString& title, const QString& name, const QString& suffix);

/// A part of the window that knows whose data it shows.
class ExportGate {
public:
    virtual ~ExportGate() = default;
    /// Audits it, or throws a Refusal.
    virtual void admitExport(const QString& format) = 0;
};

/// As askSavePath, for patients' data. Empty, too, if the nearest ExportGate around `parent` refuses.
QString askExportPath(QWidget* parent, const QString& title, const QString& name, const QString& suffix);

} // namespace pulmo::ui
