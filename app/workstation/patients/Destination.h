#pragma once

#include "app/workstation/common/Workspace.h"
#include "core/clinic/importing/Importer.h"

namespace pulmo::ui {

/// Where a recording will be stored. It is fixed when the recording starts.
struct Destination {
    LabSubject subject;
    QString testId; ///< Empty for a new test.
    Stage stage = Stage::Pre;
    Bronchodilator bronchodilator;
    int agreedSignature = 0; ///< The signed version that the user agreed to add to, or 0.
    /// The user knows that the recording comes too early after the dose, or is a baseline after it.
    bool agreedTiming = false;
};

} // namespace pulmo::ui
