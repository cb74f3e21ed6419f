#pragma once

#include "core/clinic/Clinic.h"

class QWidget;

namespace pulmo::ui {

class FormDialog;

/// For a form that takes a test out of a visit that is signed as a whole.
void addNoteOnVisitSignature(FormDialog& dialog, Clinic& clinic, const Test& test);
/// For a form that takes a test from its patient, if the test's visit has details.
void addNoteOnVisitLeft(FormDialog& dialog, Clinic& clinic, const Test& test);
/// Returns the new patient's id, or nothing.
QString assignTest(QWidget* parent, Clinic& clinic, const Test& test);
/// Asks whose sex and height a reassigned test is read with. Returns whether that was settled.
bool settleBody(QWidget* parent, Clinic& clinic, const Test& test, const Patient& patient);

} // namespace pulmo::ui
