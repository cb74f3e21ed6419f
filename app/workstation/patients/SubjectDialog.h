#pragma once

#include "app/workstation/common/CurrentPatient.h"
#include "core/clinic/Clinic.h"

class QWidget;

namespace pulmo::ui {

/// A patient, a study code, or nobody. Missing if the user cancels.
std::optional<LabSubject> askSubject(QWidget* parent, Clinic& clinic, const QString& title,
                                     const QString& patientId = {});

} // namespace pulmo::ui
