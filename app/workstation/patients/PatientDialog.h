#pragma once

#include "core/clinic/Clinic.h"

class QWidget;

namespace pulmo::ui {

/// Adds the patient if they have no id. Returns them as stored, or nothing if the user cancels.
std::optional<Patient> editPatient(QWidget* parent, Clinic& clinic, const Patient& patient);

} // namespace pulmo::ui
