#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/widgets/Widgets.h"

namespace pulmo::ui {

/// The details of a patient's visit of today on one line, with the button that edits them.
class VisitLine : public QWidget {
public:
    explicit VisitLine(Workspace& workspace);

    /// It hides for an empty id. Throws Error if the visit cannot be read.
    void present(const QString& patientId);

private:
    void sendToNdd();

    Workspace& m_workspace;
    QString m_patientId;
    QLabel* m_warning = newLabel({}, "badge");
    ElidedLabel* m_summary = new ElidedLabel("visitSummary", "quiet");
    QPushButton* m_ndd = newAction(
        Text::tr("Test on ndd…"), "testOnNdd", [this] { sendToNdd(); }, {}, "compact");
};

} // namespace pulmo::ui
