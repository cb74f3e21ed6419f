#pragma once

#include "core/clinic/CaseFile.h"

namespace pulmo {

/// Whether the patient's diagnosis or the visit's indication names COPD.
bool concernsCopd(const CaseFile& file);

} // namespace pulmo
