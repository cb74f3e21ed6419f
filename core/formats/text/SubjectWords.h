#pragma once

#include "core/reference/Subject.h"

#include <QString>

namespace pulmo {

/// English, Polish, German or French words and initials. Numeric codes are not read, because registries disagree.
std::optional<Sex> parseSex(const QString& text);

/// A group's key in any case and spacing, or a name that can only mean that group.
std::optional<Group> parseGroup(const QString& text);

} // namespace pulmo
