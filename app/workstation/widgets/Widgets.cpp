#include "app/workstation/widgets/Widgets.h"

#include "app/workstation/widgets/Theme.h"
#include "core/records/Error.h"
#include "reports/exports/OutputFile.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPainter>
#include <QScrollArea>
#include <QSettings>

namespace pulmo::ui {
namespace {

QColor Colours::*iconColourFor(const char* role)
{
    if (qstrcmp(role, "primary") == 0) {
        return &Colours::onAccent;
    }
    if (qstrcmp(role, "danger") == 0) {
        return &Colours::alert;
    }
    return &Colours::text;
}

} // namespace

QLabel* newLabel(const QString& text, const char* role)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel* newParagraph(const char* name, const char* role)
{
    QLabel* label = newLabel({}, role);
    label->setObjectName(name);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // One long word must not widen the window.
    label->setMinimumWidth(100);
    return label;
}

QPushButton* newButton(const QString& text, const char* name, const QString& iconName, const char* role)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setProperty("role", role);
    button->setAutoDefault(false);
    if (!iconName.isEmpty()) {
        button->setIcon(icon(iconName, iconColourFor(role)));
    }
    return button;
}

QLineEdit* newField(const char* name, const QString& text, const QString& placeholder)
{
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setProperty("role", "field");
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    return field;
}

QLineEdit* newPasswordField(const char* name, const QString& placeholder)
{
    QLineEdit* field = newField(name, {}, placeholder);
    field->setEchoMode(QLineEdit::Password);
    return field;
}

QPushButton* newAction(const QString& text, const char* name, const std::function<void()>& work,
                       const QString& iconName, const char* role)
{
    QPushButton* button = newButton(text, name, iconName, role);
    QObject::connect(button, &QPushButton::clicked, button, [button, work] { guarded(button, work); });
    return button;
}

QLayout* newHeadingBar(QLabel* heading, const std::vector<QWidget*>& buttons)
{
    auto* bar = new QHBoxLayout;
    bar->setSpacing(6);
    bar->addWidget(heading, 1);
    for (QWidget* button : buttons) {
        bar->addWidget(button);
    }
    return bar;
}

void showText(QLabel* label, const QString& text)
{
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

void setRole(QWidget* widget, const char* role)
{
    if (widget->property("role") != role) {
        widget->setProperty("role", role);
        widget->setStyleSheet(" "); // Makes the style sheet apply anew.
    }
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? QString() : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

ElidedLabel::ElidedLabel(const char* name, const char* role)
{
    setObjectName(name);
    setProperty("role", role);
    setTextFormat(Qt::PlainText);
}

void ElidedLabel::setWholeText(const QString& text)
{
    setText(text);
    setToolTip(plainToolTip(text));
}

QSize ElidedLabel::minimumSizeHint() const
{
    return {std::min(60, sizeHint().width()), QLabel::minimumSizeHint().height()};
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const bool fits = sizeHint().width() <= width();
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fits ? text() : fontMetrics().elidedText(text(), Qt::ElideRight, width()));
}

QLayout* newPersonHeading(QLabel* name, QLabel* badge, QLabel* facts)
{
    auto* nameLine = new QHBoxLayout;
    nameLine->setSpacing(10);
    nameLine->addWidget(name);
    nameLine->addWidget(badge, 0, Qt::AlignVCenter);
    nameLine->addStretch();
    auto* who = new QVBoxLayout;
    who->setSpacing(1);
    who->addLayout(nameLine);
    who->addWidget(facts);
    return who;
}

QWidget* newScrollingColumn(QWidget* body, const char* name)
{
    body->setObjectName(name);
    body->setAttribute(Qt::WA_StyledBackground);
    auto* scroll = new QScrollArea;
    scroll->setWidget(body);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    return scroll;
}

EmptyState::EmptyState()
{
    auto* layout = new QVBoxLayout(this);
    m_title->setAlignment(Qt::AlignCenter);
    m_hint->setAlignment(Qt::AlignCenter);
    m_buttons->setAlignment(Qt::AlignCenter);
    layout->setSpacing(12);
    layout->addStretch(2);
    layout->addWidget(m_title);
    layout->addWidget(m_hint);
    layout->addLayout(m_buttons);
    layout->addStretch(3);
}

void EmptyState::setTexts(const QString& title, const QString& hint)
{
    m_title->setText(title);
    m_hint->setText(hint);
}

void EmptyState::addButton(QPushButton* button)
{
    m_buttons->addWidget(button);
}

void showMessage(QWidget* parent, const QString& title, const QString& text)
{
    QMessageBox box(QMessageBox::NoIcon, title, {}, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
    box.exec();
}

bool confirm(QWidget* parent, const QString& question, const QString& action, const QString& refusal, bool isHarmless)
{
    QMessageBox box(parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    QPushButton* yes = box.addButton(action, QMessageBox::AcceptRole);
    QPushButton* no = box.addButton(refusal, QMessageBox::RejectRole);
    box.setDefaultButton(isHarmless ? yes : no);
    box.exec();
    return box.clickedButton() == yes;
}

bool guarded(QWidget* parent, const std::function<void()>& work)
{
    try {
        work();
        return true;
    } catch (const std::exception& error) {
        showMessage(parent, Text::tr("That could not be done"), QString::fromUtf8(error.what()));
        return false;
    }
}

QString askSavePath(QWidget* parent, const QString& title, const QString& name, const QString& suffix)
{
    QFileDialog dialog(parent, title, QSettings().value("folders/save", QDir::homePath()).toString(),
                       QString("%1 (*.%2)").arg(suffix.toUpper(), suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(name + '.' + suffix);
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    const QString path = dialog.selectedFiles().value(0);
    QSettings().setValue("folders/save", QFileInfo(path).absolutePath());
    return path;
}

QString askExportPath(QWidget* parent, const QString& title, const QString& name, const QString& suffix)
{
    const QString path = askSavePath(parent, title, name, suffix);
    for (QWidget* widget = parent; widget != nullptr && !path.isEmpty(); widget = widget->parentWidget()) {
        if (auto* gate = dynamic_cast<ExportGate*>(widget)) {
            return guarded(parent, [&] { gate->admitExport(safeFileName(suffix).left(8)); }) ? path : QString();
        }
    }
    return {};
}

QString firstLines(const QStringList& lines)
{
    constexpr int most = 12;
    return lines.mid(0, most).join("\n\n") +
           (lines.size() > most ? Text::tr("\n\nAnd %1 more.").arg(lines.size() - most) : QString());
}

} // namespace pulmo::ui
