#pragma once

#include "app/workstation/common/Workspace.h"

#include <QVariant>
#include <QWidget>

class QBoxLayout;

namespace pulmo::ui {

/// One view of a test.
class Tab : public QWidget {
public:
    virtual void present(const CaseFile& file) = 0;
    /// For a kind's first tab: the layout at whose end the interpretation stands. With none, it goes under the tab.
    virtual QBoxLayout* placeOfInterpretation() { return nullptr; }
};

/// Puts the tab behind the Research menu.
inline Tab* behindResearchMenu(Tab* tab)
{
    tab->setProperty("isResearchAid", true);
    return tab;
}

inline bool isResearchAid(const QWidget& tab)
{
    return tab.property("isResearchAid").toBool();
}

Tab* newResultsTab(Workspace& workspace);
Tab* newTrialsTab();
Tab* newFlowModelTab(Workspace& workspace);
Tab* newEcgTab();
Tab* newIntervalsTab(Workspace& workspace);
Tab* newClassificationTab(Workspace& workspace);
Tab* newSoundTab();
Tab* newExternalTab();
Tab* newValuesTab();
Tab* newTrendsTab(Workspace& workspace);
Tab* newMonitoringTab(Workspace& workspace);
Tab* newNotesTab(Workspace& workspace);

} // namespace pulmo::ui
