#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/lab/LabRuns.h"

namespace pulmo::ui {

/// Shows itself while a run waits that a crash or a power cut has interrupted, and offers it back.
class InterruptedRunsBar : public QWidget {
public:
    explicit InterruptedRunsBar(Workspace& workspace);

private:
    void look();
    void offer(const InterruptedRun& run);
    void recover(const QString& runId);

    Workspace& m_workspace;
    std::vector<InterruptedRun> m_runs;
    QLabel* m_text = newParagraph("interruptedRuns", "notice");
};

} // namespace pulmo::ui
