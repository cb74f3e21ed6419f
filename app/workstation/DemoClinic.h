#pragma once

#include <QWidget>

namespace pulmo::ui {

/// Fills the demo archive if it is empty: patients, a signed report, and a folder that stands for a practice system.
/// Throws Error.
void prepareDemoClinic(QWidget* parent);

} // namespace pulmo::ui
