#pragma once

#include "core/clinic/Clinic.h"

class QWidget;

namespace pulmo::ui {

/// Returns the new test's id, or nothing if the user cancels.
QString typeInResult(QWidget* parent, Clinic& clinic, const Patient& patient);
/// For a test of that kind that was done today.
QString typeInResult(QWidget* parent, Clinic& clinic, const Patient& patient, const TestKind& kind);
/// The form starts from a typed test of that patient, to correct it.
QString typeInAgain(QWidget* parent, Clinic& clinic, const Patient& patient, const Test& withdrawn);

} // namespace pulmo::ui
