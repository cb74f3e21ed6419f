#pragma once

#include "core/clinic/CaseFile.h"

#include <QJsonObject>

namespace pulmo {

/// The keys that an interrupter test adds to those of any test. docs/command-line.md lists them.
QJsonObject interrupterJson(const Review& review);

} // namespace pulmo
