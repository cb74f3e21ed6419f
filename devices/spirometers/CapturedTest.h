#pragma once

#include "core/records/Test.h"
#include "devices/spirometers/FlowSensor.h"

namespace pulmo {

class Clinic;

/// A test of one live trial. A flawed one is kept, and set aside by an override. Missing if there is no such manoeuvre
/// in it.
std::optional<Test> testOfCapture(Capture capture, const SensorIdentity& sensor, Stage stage, Manoeuvre manoeuvre);

/// What a test should say of the sensor's syringe check. Empty if today's has passed.
QString syringeCheckNote(Clinic& clinic, const SensorIdentity& sensor);

} // namespace pulmo
