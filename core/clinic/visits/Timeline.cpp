#include "core/clinic/visits/Timeline.h"

#include "core/kinds/Kinds.h"

namespace pulmo {

namespace {

TestPlace placeOfTest(const Test& test)
{
    return test.atHome ? TestPlace::Home : TestPlace::Clinic;
}

} // namespace

bool TimelineFilter::admits(const Test& test) const
{
    return (!place || *place == placeOfTest(test)) && (!family || *family == familyOf(test));
}

std::vector<TimelineGroup> groupTimeline(const std::vector<TestEntry>& timeline, const TimelineFilter& filter)
{
    std::vector<TimelineGroup> groups;
    std::optional<std::size_t> lastVisit;
    for (std::size_t i = 0; i < timeline.size(); ++i) {
        const Test& test = timeline[i].test;
        if (!filter.admits(test)) {
            continue;
        }
        const QDate day = test.takenAt.date;
        if (test.atHome) {
            if (groups.empty() || groups.back().place != TestPlace::Home) {
                groups.push_back({TestPlace::Home, day, day});
            }
            groups.back().first = day;
            groups.back().entries.push_back(i);
            continue;
        }
        if (!lastVisit || groups[*lastVisit].last != day) {
            lastVisit = groups.size();
            groups.push_back({TestPlace::Clinic, day, day});
        }
        groups[*lastVisit].entries.push_back(i);
    }
    return groups;
}

} // namespace pulmo
