#pragma once

#include "core/clinic/access/Grant.h"
#include "core/clinic/demo/DemoStories.h"
#include "core/records/Test.h"

namespace pulmo {

/// The simulated laboratory's staff take turns.
QString demoOperator(int turn);

/// Gives each day of a simulated patient's breathing tests in the clinic its visit.
void addDemoVisits(const Grant& grant, const Patient& patient, const Story& story, int patientNumber,
                   const std::vector<Test>& tests);

/// Numbers and addresses that are reserved for fiction.
Contact demoContact(int number);

} // namespace pulmo
