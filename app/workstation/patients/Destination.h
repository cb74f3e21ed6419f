#pragma once

#include "app/workstation/common/Workspace.h"
#include "core/clinic/importing/Importer.h"

class QWidget;

namespace pulmo::ui {

/// Where a recording will be stored. It is fixed when the recording starts.
struct Destination {
    LabSubject subject;
    QString testId; ///< Empty for a new test.
    Stage stage = Stage::Pre;
    Bronchodilator bronchodilator;
    int agreedSignature = 0; ///< The signed version that the user agreed to add to, or 0.
};

/// Stores it off the GUI thread, while `doing` is shown. Throws Error if nothing was stored.
ImportOutcome storeRecording(QWidget* parent, Workspace& workspace, const Destination& destination, Test test,
                             const QString& doing);

/// Whom it was stored for, and why it is a test of its own if it was meant to join another.
QString describeStored(const ImportOutcome& outcome);

} // namespace pulmo::ui
