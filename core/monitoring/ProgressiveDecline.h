#pragma once

#include "core/monitoring/Alerts.h"

// A loss over months or years, which the other alerts miss because their baseline follows it down. At each visit,
// least-squares lines are fitted from earlier visits up to it. An episode's baseline and value are the ends of its
// line, and its count is that of the visits. On each day of `restarts`, what went before is forgotten.

namespace pulmo {

/// A loss of `limit` within two years.
std::vector<Episode> fvcDeclines(std::vector<Measurement> fvc, double limit, const std::vector<double>& restarts = {});

/// A loss of `limit` beyond ageing, within ten years. `predicted` holds a value for each Measurement::test, of which
/// only the ratios matter.
std::vector<Episode> fev1Declines(std::vector<Measurement> fev1, const std::vector<double>& predicted, double limit,
                                  const std::vector<double>& restarts = {});

} // namespace pulmo
