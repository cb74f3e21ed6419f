#pragma once

#include "core/clinic/lab/Doses.h"

class QWidget;

namespace pulmo::ui {

/// Asks what was given to `person` and when, starting from `known` or else from a preset. `take` gets the answer, which
/// is empty if a known dose is taken back; the form stays open if it throws. False if the user cancels.
bool askDose(QWidget* parent, Clinic& clinic, const QString& person, const Bronchodilator& known,
             const std::function<void(const Bronchodilator&)>& take);

/// "12:05", for minutes and seconds.
QString formatCountdown(int seconds);

} // namespace pulmo::ui
