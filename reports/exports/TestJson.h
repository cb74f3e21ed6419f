#pragma once

#include "core/clinic/CaseFile.h"

#include <QJsonObject>

namespace pulmo {

/// The whole result of a test, unrounded. docs/command-line.md lists the keys.
QJsonObject resultJson(const CaseFile& file);

/// A test as it stands in a list.
QJsonObject entryJson(const TestEntry& entry);

QJsonObject spirometryJson(const Review& review);

} // namespace pulmo
