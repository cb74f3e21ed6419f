#pragma once

#include "core/clinic/lab/Lab.h"

class QWidget;

namespace pulmo::ui {

/// Saves it, or removes it. Returns its name, or nothing if the user cancels.
std::optional<QString> editLineSensor(QWidget* parent, Clinic& clinic, const LineSensor& sensor);

} // namespace pulmo::ui
