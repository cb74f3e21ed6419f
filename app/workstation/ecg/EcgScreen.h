#pragma once

#include "app/workstation/common/Workspace.h"

#include <QFrame>

namespace pulmo::ui {

class RecordPage;

/// Recording ECGs, labelling cases, and training the classifier.
class EcgScreen : public QFrame {
public:
    explicit EcgScreen(Workspace& workspace);

    bool isRecording() const;
    /// Ends and stores what is being recorded. False if it could not be stored, and the user keeps it.
    bool mayLeave();

private:
    RecordPage* m_record;
};

QWidget* newCasesPage(Workspace& workspace);
QWidget* newModelsPage(Workspace& workspace);

} // namespace pulmo::ui
