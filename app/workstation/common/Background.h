#pragma once

#include "core/clinic/Clinic.h"

class QWidget;

namespace pulmo::ui {

/// Runs the work on another thread and returns when it is done, rethrowing its failure. The window stays
/// painted, and work that lasts gets a progress bar with a Stop button. The work opens its own Clinic.
void runInBackground(QWidget* parent, const QString& what, const std::function<void(const Progress&)>& work,
                     int unnoticedMs = 100);

} // namespace pulmo::ui
