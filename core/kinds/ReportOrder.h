#pragma once

#include "core/kinds/Kinds.h"

namespace pulmo {

/// Whether a clinic test of its kind belongs on the report of its visit.
inline bool suitsVisitReport(const Test& test)
{
    const KindTraits traits = traitsOf(test);
    return traits.hasResults && !traits.isExperimental;
}

/// Spirometry, volumes and transfer come first, as ATS 2017 has them, and an ECG last.
inline std::ptrdiff_t placeInVisitReport(const Test& test)
{
    static const QStringList leading{"spirometry", "volumes", "transfer", "challenge"};
    const TestKind family = familyOf(test);
    if (leading.contains(family.key())) {
        return leading.indexOf(family.key()) - leading.size();
    }
    const auto listed = std::ranges::find(allKinds(), family, &KindDefinition::kind);
    return (family == TestKind::Ecg ? allKinds().end() : listed) - allKinds().begin();
}

} // namespace pulmo
