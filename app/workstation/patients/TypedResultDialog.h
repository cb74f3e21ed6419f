#pragma once

#include "core/clinic/Clinic.h"

class QWidget;

namespace pulmo::ui {

/// Returns the new test's id, or nothing if the user cancels.
QString typeInResult(QWidget* parent, Clinic& clinic, const Patient& patient);

} // namespace pulmo::ui
