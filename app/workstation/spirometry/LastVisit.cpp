#include "app/workstation/spirometry/LastVisit.h"

#include "core/records/Error.h"

namespace pulmo::ui {

const Review* LastVisit::before(const CaseFile& file, Clinic& clinic)
{
    if (!file.patient) {
        return nullptr; // The tests of the tray are not one person's.
    }
    const std::vector<TestEntry> earlier = file.earlierTests();
    const auto last = std::ranges::find_if(earlier, [&](const TestEntry& entry) {
        const Values& best = entry.summary.stages.pre.best;
        return !entry.test.atHome && entry.test.takenAt.date < file.review.test.takenAt.date &&
               (best[Index::Fev1] || best[Index::Fvc]);
    });
    if (last == earlier.end()) {
        return nullptr;
    }
    if (!m_review || m_review->test.id != last->test.id || m_review->test.revision != last->test.revision) {
        try {
            m_review = clinic.open(last->test.id).review;
        } catch (const Error&) {
            return nullptr; // A damaged old test must not stop today's. Opening it names the damage.
        }
    }
    return &*m_review;
}

} // namespace pulmo::ui
