#pragma once

#include "core/records/studies/Study.h"

namespace pulmo {

/// Where a run belongs. It is fixed when the run starts.
struct RunPlace {
    QString runId;     ///< Under which it is saved as it goes. Empty if it is not.
    QString patientId; ///< Empty for the Unassigned tray.
    QString testId;    ///< Empty for a new test.
    StudySlot slot;
};

/// A run as far as it was saved, which has not become a test.
struct UnfinishedRun {
    RunPlace place;
    Test test; ///< With the run as its one trial.
    QString computer;
    qint64 touchedMs = 0; ///< When its program last gave a sign of life, by that computer's clock.
};

} // namespace pulmo
