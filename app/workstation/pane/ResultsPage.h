#pragma once

#include "app/workstation/common/TestLoader.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/Widgets.h"

namespace pulmo::ui {

class InterpretationPanel;

/// The first tab of every test: the finding, the open alerts and the change since the last visit, then the kind's own
/// results, and the interpretation.
class ResultsPage : public QWidget {
public:
    ResultsPage(Workspace& workspace, InterpretationPanel* interpretation, const std::function<void()>& openVisit);

    /// Takes it over, in place of the last one.
    void setContent(Tab* content);
    void present(const CaseFile& file, const std::vector<Alert>& openAlerts);

private:
    void showAlerts(const std::vector<Alert>& alerts);
    void acknowledge();

    Workspace& m_workspace;
    InterpretationPanel* m_interpretation;
    Tab* m_content = nullptr;
    Patient m_patient;
    Alert m_firstAlert;
    QVBoxLayout* m_body = new QVBoxLayout;
    QWidget* m_opening = new QWidget;
    ElidedLabel* m_finding = new ElidedLabel("findingLine", "finding");
    QLabel* m_grades = newLabel({}, "quiet");
    QLabel* m_change = newParagraph("sinceLastVisit");
    QLabel* m_alerts = newParagraph("openAlerts", "notice");
    QPushButton* m_acknowledge;
    QPushButton* m_visit;
};

} // namespace pulmo::ui
