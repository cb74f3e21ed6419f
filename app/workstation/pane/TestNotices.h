#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/exchange/Outbox.h"

namespace pulmo::ui {

/// What a reassignment has left to be done about a test, each with the button that does it.
class TestNotices : public QWidget {
public:
    explicit TestNotices(Workspace& workspace);

    /// With no file, it shows nothing.
    void present(const std::optional<CaseFile>& file);

private:
    void settle();
    void confirmRemoval();

    Workspace& m_workspace;
    Test m_test;
    Patient m_patient;
    std::vector<OutboxLine> m_misfiled;
    QLabel* m_bodyNotice = newParagraph("otherBody", "notice");
    QLabel* m_misfiledNotice = newParagraph("misfiled", "notice");
    QPushButton* m_settle;
    QPushButton* m_confirm;
};

} // namespace pulmo::ui
