#pragma once

#include "reports/exchange/Findings.h"

namespace pulmo {

std::vector<Finding> spirometryFindings(const Review& review);
std::vector<Finding> interrupterFindings(const Review& review);

} // namespace pulmo
