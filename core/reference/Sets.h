#pragma once

#include "core/reference/ReferenceSet.h"

namespace pulmo {

const ReferenceSet& gliGlobal();
const ReferenceSet& gli2012();
const ReferenceSet& nhanes3();
const ReferenceSet& ecsc1993();

} // namespace pulmo
