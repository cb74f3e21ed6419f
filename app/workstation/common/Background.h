#pragma once

#include "core/clinic/Clinic.h"

class QWidget;

namespace pulmo::ui {

/// Runs the work on another thread and returns when it is done, rethrowing its failure. The window stays
/// painted, and work that lasts gets a progress bar with a Stop button. The work opens its own Clinic.
void runInBackground(QWidget* parent, const QString& what, const std::function<void(const Progress&)>& work,
                     int unnoticedMs = 100);

/// Keeps the window painted, with a busy cursor, until `isDone`. Keys and clicks wait.
void waitWithoutInput(const std::function<bool()>& isDone);

/// For work of a moment that cannot be stopped, or that draws figures. It runs on another thread while this one waits
/// as above, and its failure is rethrown. The work opens its own Clinic.
void runWithoutInput(const std::function<void()>& work);

/// Whether one of these is waiting. Timers still fire meanwhile, and must not take away what its caller goes on to use.
bool isWaitingForWork();

} // namespace pulmo::ui
