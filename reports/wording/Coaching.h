#pragma once

#include "core/kinds/Review.h"
#include "core/spirometry/LiveBreath.h"

namespace pulmo {

// What the operator of a live test is told.

QString describeCue(const LiveBreath& live);
/// The trial's verdict with its main values, and its faults.
QString verdictOf(const Review& review, std::size_t trial);
/// What to tell the patient for the next try.
QStringList adviceOn(const Review& review, std::size_t trial);
/// Whether the stage has enough trials of that manoeuvre, or what it lacks.
QString nextStepOf(const Review& review, Stage stage, Manoeuvre manoeuvre);
bool hasEnoughTrials(const Review& review, Stage stage, Manoeuvre manoeuvre);
/// Empty until the stage has eight trials of that manoeuvre.
QString fatigueWarningOf(const Review& review, Stage stage, Manoeuvre manoeuvre);

} // namespace pulmo
