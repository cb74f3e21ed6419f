#include "app/workstation/common/Reloader.h"

#include "app/workstation/widgets/Widgets.h"

#include <QEvent>

namespace pulmo::ui {

Reloader::Reloader(QWidget* screen, Workspace& workspace, std::function<void(bool)> reload)
    : QObject(screen), m_screen(screen), m_reload(std::move(reload))
{
    screen->installEventFilter(this);
    connect(&workspace, &Workspace::changed, this, [this] { take(false); });
    connect(&workspace, &Workspace::changedElsewhere, this, [this] { take(true); });
}

void Reloader::take(bool elsewhere)
{
    m_isStale = !m_screen->isVisible();
    if (!m_isStale) {
        guarded(m_screen, [&] { m_reload(elsewhere); });
    }
}

bool Reloader::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Show && m_isStale) {
        take(false);
    }
    return false;
}

} // namespace pulmo::ui
