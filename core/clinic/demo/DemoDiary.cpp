#include "core/clinic/demo/DemoDiary.h"

#include "core/archive/stores/DiaryStore.h"

#include <random>

namespace pulmo {

void addDemoSymptoms(const Grant& grant, const QString& patientId, const HomeStory& home, QDate today)
{
    if (home.fallDays < 2) {
        return;
    }
    std::mt19937 random(static_cast<std::uint32_t>(home.days));
    const auto below = [&](unsigned limit) { return static_cast<int>(random() % limit); };
    for (int daysAgo = 70; daysAgo > 0; --daysAgo) {
        const bool isForgotten = below(7) == 0;
        if (isForgotten) {
            continue;
        }
        SymptomDay entry;
        entry.day = today.addDays(-daysAgo);
        entry.sentAt = {entry.day, QTime(20, below(60))};
        if (daysAgo <= home.fallDays + 2) {
            entry.symptoms = below(3) == 0 ? Symptoms::Severe : Symptoms::Moderate;
            entry.wokeAtNight = below(2) == 0;
            entry.relieverPuffs = 6 + 2 * below(3);
        } else {
            entry.symptoms = below(3) == 0 ? Symptoms::Mild : Symptoms::None;
            entry.relieverPuffs = 2 * below(2);
        }
        DiaryStore(grant.archive().database()).add(patientId, entry);
    }
}

} // namespace pulmo
