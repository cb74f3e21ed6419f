#pragma once

#include <functional>

namespace pulmo {

/// Told how much of a long job is done; returning false stops the job at a safe point.
using Progress = std::function<bool(int done, int total)>;

} // namespace pulmo
