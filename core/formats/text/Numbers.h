#pragma once

#include <QStringView>

#include <optional>

namespace pulmo {

/// As a decimal mark, says that points and commas both group digits.
inline constexpr QChar noDecimalMark = u'_';

/// A finite number with a decimal point or comma, under any locale. Digits may be grouped by spaces or by the
/// mark that is not `decimalMark`. With no `decimalMark` given, a lone point or comma is decimal.
std::optional<double> parseNumber(QStringView text, QChar decimalMark = {});

/// The decimal mark that this number proves. "0,5" and "1,234.5" prove one; "1,234" does not.
QChar provenDecimalMark(QStringView text);

/// Empty, or one of the ways in which programs write "no value".
bool isMissingValue(QStringView text);

} // namespace pulmo
