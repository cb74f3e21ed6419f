#pragma once

#include <QStringList>

#include <optional>

namespace pulmo {

/// Each with the unit that is used inside: s, L, L/s, cm, kPa, years and fractions.
enum class Dimension { Time, Volume, Flow, Length, Pressure, Age, Ratio };

struct Unit {
    Dimension dimension = Dimension::Ratio;
    double perInnerUnit = 1; ///< 1000 for mL. Dividing by it is exact where multiplying by 0.001 is not.

    double toInner(double value) const { return value / perInnerUnit; }
    bool operator==(const Unit&) const = default;
};

/// Reads "L/min", "[mL]", "l_s", "dm³/s", "cmH2O" and the like.
std::optional<Unit> parseUnit(const QString& text);

/// A column heading taken apart: "Flow (L/min)", "Volume [mL]", "t_ms", "FEV1/FVC %".
struct Heading {
    QStringList words; ///< Folded, without the unit.
    std::optional<Unit> unit;
    QString unknownUnit; ///< Text in brackets that is no unit of ours.

    QString name() const { return words.join(QString()); }
};

Heading parseHeading(const QString& text);

} // namespace pulmo
