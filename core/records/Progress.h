#pragma once

#include <algorithm>
#include <functional>

namespace pulmo {

/// Told how much of a long job is done; returning false stops the job at a safe point.
using Progress = std::function<bool(int done, int total)>;

/// For one step of a job: reports it as the stretch between two points, in thousandths of the whole.
inline Progress partOf(const Progress& whole, int from, int to)
{
    if (!whole) {
        return {};
    }
    return [=](int done, int total) {
        const long long share = total > 0 ? 1LL * (to - from) * std::min(done, total) / total : 0;
        return whole(from + static_cast<int>(share), 1000);
    };
}

} // namespace pulmo
