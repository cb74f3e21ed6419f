#pragma once

#include "core/clinic/CaseFile.h"

namespace pulmo {

/// A simulated visit with a bronchodilator and a history, in no archive, to try a report's layout on.
CaseFile sampleCase(bool isChild);

} // namespace pulmo
