#include "app/workstation/access/ScreenLock.h"

#include "app/workstation/forms/FormDialog.h"
#include "core/clinic/access/Authenticator.h"

#include <QApplication>
#include <QToolTip>

namespace pulmo::ui {

IdleTimer::IdleTimer(QObject* parent) : QTimer(parent)
{
    setObjectName("idleTimer");
    qApp->installEventFilter(this);
}

bool IdleTimer::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (isActive() && (type == QEvent::KeyPress || type == QEvent::MouseButtonPress || type == QEvent::Wheel)) {
        start();
    }
    return false;
}

Covers::Covers()
{
    QToolTip::hideText();
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (window->windowType() == Qt::Popup) {
            window->close();
        } else if (window->isVisible()) {
            auto* cover = new QFrame(window);
            cover->setObjectName("lockCover");
            cover->resize(16000, 16000); // However the window is resized meanwhile.
            cover->show();
            m_covers << cover;
        }
    }
}

Covers::~Covers()
{
    qDeleteAll(m_covers);
}

bool askToUnlock(QWidget* parent, Clinic& clinic)
{
    FormDialog dialog(parent, "lockDialog", Text::tr("Locked"), Text::tr("Unlock"));
    dialog.addNote(Text::tr("%1 is signed in. Their work is as they left it.").arg(clinic.user().name));
    QLineEdit* password = newPasswordField("password");
    addField(dialog.form(), Text::tr("Password"), password);
    dialog.setRefusalText(Text::tr("Sign out"));
    return dialog.run([&] {
        const QString typed = password->text();
        password->clear();
        Authenticator(clinic.archiveAddress(), Opening::Again).unlock(clinic.user().login, typed);
    });
}

} // namespace pulmo::ui
