#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo::ui {

/// The patient's spirometry at their last clinic visit. It is read once, and not again for each blow.
class LastVisit {
public:
    /// The latest from an earlier day with a forced value from before any drug. Null if there is none, or if it cannot
    /// be read. It holds until the next call.
    const Review* before(const CaseFile& file, Clinic& clinic);

private:
    std::optional<Review> m_review;
};

} // namespace pulmo::ui
