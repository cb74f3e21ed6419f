#pragma once

#include "core/records/UnitSystem.h"
#include "core/reference/Norm.h"
#include "core/reference/Subject.h"

#include <QString>

#include <string>

namespace pulmo {

/// The side on which a value is abnormal.
enum class Limit { None, Lower, Upper, Both };

enum class Prominence {
    Routine, ///< On the form for typing a result.
    Further, ///< Can be typed on the command line.
    Research ///< Only our own analysis gives it.
};

/// One entry of the catalogue: a number that some kind of test reports.
struct Parameter {
    std::string key;   ///< With its unit, as in JSON, CSV and `pulmo enter`.
    std::string label; ///< In English. Words in it are marked by QT_TRANSLATE_NOOP("Text", …).
    QString unit;      ///< For people. Empty for a fraction.
    QString ucum;
    QString loinc; ///< Empty where none is known. Messages then use the key as a local code.
    int decimals = 2;
    Range plausible{};
    Limit limit = Limit::None;
    Prominence prominence = Prominence::Routine;
    bool isOfModel = false; ///< Fitted and not measured, so a research aid.
    /// Set if the catalogue has the same quantity in the other system too. A test then has both, and shows one.
    std::optional<UnitSystem> system;

    bool isShownIn(UnitSystem units) const { return system.value_or(units) == units; }
    QString name() const;
    QString nameWithUnit() const;
    /// One more than usual for a value that was typed with more, so that 24.6 does not show as 25.
    int decimalsOf(std::optional<double> value) const;
    /// What a person typed, with or without a unit after it. Throws Error unless it is a plausible value.
    double parse(const QString& typed) const;
};

/// What is expected of a parameter in one person. Fixed cut-offs have limits and no norm.
struct Expectation {
    std::optional<Norm> norm;
    std::optional<double> lowerLimit;
    std::optional<double> upperLimit;

    /// With the 5th or the 95th centile, or both.
    static Expectation of(const std::optional<Norm>& norm, Limit limit);
    std::optional<double> zScore(std::optional<double> value) const;
    bool isLow(double value) const { return lowerLimit && value < *lowerLimit; }
    bool isHigh(double value) const { return upperLimit && value > *upperLimit; }
};

} // namespace pulmo
