#pragma once

#include "core/clinic/reporting/ReportTemplate.h"

namespace pulmo {

QString nameOf(ReportBlock block);

} // namespace pulmo
