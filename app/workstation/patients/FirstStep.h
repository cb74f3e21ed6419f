#pragma once

#include "app/workstation/common/Workspace.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace pulmo::ui {

/// What an empty worklist offers to do next.
class FirstStep : public QFrame {
public:
    explicit FirstStep(Workspace& workspace);

    /// It hides while there is work.
    void offer(bool isIdle);

private:
    void addPatient();

    Workspace& m_workspace;
    QLabel* m_title;
    QLabel* m_hint;
    QPushButton* m_add;
    QPushButton* m_test;
};

} // namespace pulmo::ui
