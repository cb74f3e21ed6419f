#pragma once

#include "app/workstation/common/Workspace.h"

namespace pulmo::ui {

/// Reloads a screen after a change, but not before it is in view: what is read is audited as seen.
class Reloader : public QObject {
public:
    /// `reload` is told whether the only changes were made elsewhere.
    Reloader(QWidget* screen, Workspace& workspace, std::function<void(bool elsewhere)> reload);

    void markFresh() { m_isStale = false; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void take(bool elsewhere);

    QWidget* m_screen;
    std::function<void(bool)> m_reload;
    bool m_isStale = true;
};

} // namespace pulmo::ui
