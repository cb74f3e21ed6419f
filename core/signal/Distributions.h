#pragma once

namespace pulmo {

/// The chance that F with these degrees of freedom exceeds `f`.
double fTail(double f, double numerator, double denominator);

/// The t that is exceeded in size with the given chance: 0.05 gives the factor of a 95 % interval.
double studentCritical(double chance, double degrees);

} // namespace pulmo
