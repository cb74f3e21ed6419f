#include "core/clinic/tests/EcgBounds.h"

#include "core/clinic/tests/TestSteps.h"
#include "core/ecg/Beats.h"
#include "core/ecg/intervals/Intervals.h"
#include "core/records/Error.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

void checkMovedBounds(const Bounds& bounds)
{
    constexpr double roundingS = 1e-6;
    for (const WaveBound bound : allWaveBounds) {
        const Range room = roomFor(bound, bounds);
        const std::optional<double> atS = bounds[bound].value;
        if (atS && bounds[bound].isMoved && !Range{room.low - roundingS, room.high + roundingS}.contains(*atS)) {
            throw Error(Text::tr("The bounds must lie on the median beat, in their order and at least 20 ms apart."));
        }
    }
}

QString noticeOfIntervals(const EcgIntervals& intervals)
{
    const auto shown = [](const Measured& interval) {
        return interval.value ? noticeNumber(*interval.value) : QString("–");
    };
    return notice("ecg-intervals", shown(intervals.pr), shown(intervals.qrs), shown(intervals.qt));
}

} // namespace

void moveEcgBounds(Clinic& clinic, const TestRef& ref, const MovedBounds& moved)
{
    changeTest(clinic.access(), ref, Right::Decide, "ecg-bounds", [&](const Grant& /*grant*/, Test& test) {
        const std::vector<std::size_t> beats = findBeats(test.ecg());
        const EcgMeasurement before = measureEcg(test.ecg(), beats, test.movedBounds);
        if (before.beat.leads.empty()) {
            throw Error(Text::tr("This test has no median beat on which to set bounds."));
        }
        if (test.movedBounds.atS == moved.atS) {
            return QString();
        }
        const Bounds bounds = withMoved(before.automatic, before.beat, moved);
        checkMovedBounds(bounds);
        test.movedBounds = moved.atS.empty() ? MovedBounds() : moved;
        const QString former = noticeOfIntervals(before.intervals);
        const QString present = noticeOfIntervals(intervalsOf(before.beat, bounds));
        return moved.atS.empty() ? notice("ecg-bounds-automatic", former, present)
                                 : notice("ecg-bounds-moved", former, present);
    });
}

} // namespace pulmo
