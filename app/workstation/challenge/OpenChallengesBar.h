#pragma once

#include "app/workstation/common/Workspace.h"
#include "core/clinic/challenge/ChallengeRuns.h"

#include <QFrame>

class QHBoxLayout;
class QPushButton;

namespace pulmo::ui {

/// Names everybody whose challenge has not been ended, on every screen and computer. It hides while there is nobody.
class OpenChallengesBar : public QFrame {
public:
    explicit OpenChallengesBar(Workspace& workspace);

private:
    void reload();

    Workspace& m_workspace;
    std::vector<OpenChallenge> m_open;
    std::vector<QPushButton*> m_buttons; ///< One for each, and hidden spares.
    QHBoxLayout* m_row;
};

} // namespace pulmo::ui
