#pragma once

#include "app/workstation/common/CurrentPatient.h"
#include "core/clinic/Clinic.h"

class QWidget;

namespace pulmo::ui {

// Each gives a patient, a study code, or nobody. Missing if the user cancels.

/// For a test that is about to be done. It also records the chosen patient's weight and today's visit.
std::optional<LabSubject> askSubject(QWidget* parent, Clinic& clinic, const QString& title,
                                     const QString& patientId = {});
/// For recordings that were made earlier.
std::optional<LabSubject> askOwnerOfFiles(QWidget* parent, Clinic& clinic, const QString& title);

} // namespace pulmo::ui
