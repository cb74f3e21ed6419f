#pragma once

#include "app/workstation/common/Workspace.h"

#include <QWidget>

namespace pulmo::ui {

/// One view of a test.
class Tab : public QWidget {
public:
    virtual void present(const CaseFile& file) = 0;
};

Tab* newResultsTab(Workspace& workspace);
Tab* newTrialsTab();
Tab* newFlowModelTab(Workspace& workspace);
Tab* newEcgTab();
Tab* newClassificationTab(Workspace& workspace);
Tab* newSoundTab();
Tab* newExternalTab();
Tab* newValuesTab();
Tab* newTrendsTab(Workspace& workspace);
Tab* newMonitoringTab(Workspace& workspace);
Tab* newNotesTab(Workspace& workspace);

} // namespace pulmo::ui
