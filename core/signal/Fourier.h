#pragma once

#include <complex>
#include <span>
#include <vector>

namespace pulmo {

using Complex = std::complex<double>;

/// Bins 0 to length / 2 of the unscaled DFT of the values, padded with zeros to `length`. Safe on any thread.
std::vector<Complex> fourier(std::span<const double> values, std::size_t length);

/// The `length` values whose transform starts with these bins and is zero above them.
std::vector<double> inverseFourier(std::span<const Complex> bins, std::size_t length);

} // namespace pulmo
