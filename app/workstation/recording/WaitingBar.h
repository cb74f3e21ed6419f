#pragma once

#include "app/workstation/common/Workspace.h"
#include "core/clinic/lab/Doses.h"

#include <QFrame>
#include <QTimer>

class QHBoxLayout;
class QPushButton;

namespace pulmo::ui {

/// Names everybody who is waiting after a bronchodilator, each with a countdown. It hides while there is nobody.
class WaitingBar : public QFrame {
    Q_OBJECT

public:
    explicit WaitingBar(Workspace& workspace);

signals:
    void chosen(const pulmo::Test& test);

private:
    void reload();
    void tick();

    Workspace& m_workspace;
    std::vector<WaitingPatient> m_waiting;
    std::vector<QPushButton*> m_buttons; ///< One for each who waits, and hidden spares.
    QHBoxLayout* m_row;
    QTimer m_ticks;
};

} // namespace pulmo::ui
