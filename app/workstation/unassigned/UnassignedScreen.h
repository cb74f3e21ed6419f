#pragma once

#include "app/workstation/common/Reloader.h"
#include "app/workstation/pane/TestPane.h"
#include "app/workstation/widgets/EntryList.h"
#include "app/workstation/widgets/SplitScreen.h"

namespace pulmo::ui {

/// The tests whose patient is unknown or doubtful.
class UnassignedScreen : public SplitScreen {
    Q_OBJECT

public:
    explicit UnassignedScreen(Workspace& workspace) : UnassignedScreen(workspace, new TestPane(workspace)) {}

    void reveal(const QString& testId);

private:
    UnassignedScreen(Workspace& workspace, TestPane* pane);
    void showTest();

    Workspace& m_workspace;
    TestPane* m_pane;
    EntryList* m_list;
    Reloader* m_reloader;
};

} // namespace pulmo::ui
