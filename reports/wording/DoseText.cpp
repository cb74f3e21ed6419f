#include "reports/wording/DoseText.h"

#include "core/kinds/DoseInterval.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

namespace pulmo {

QString describeDoseInterval(const Review& review)
{
    const std::optional<DoseInterval> interval = doseIntervalOf(review);
    if (!interval) {
        return {};
    }
    // Rounded down, so that a wait that was too short never prints as the full one.
    const int first = interval->firstS / 60;
    const int last = interval->lastS / 60;
    if (last == 0) {
        return Text::tr("under 1 min after the dose");
    }
    const QString minutes = first == last ? QString::number(first) : QString("%1–%2").arg(first).arg(last);
    return Text::tr("%1 min after the dose").arg(minutes);
}

QString describeDoseAndInterval(const Review& review)
{
    const QString interval = describeDoseInterval(review);
    return joinPresent({describeBronchodilator(review.test.bronchodilator),
                        interval.isEmpty() ? QString() : Text::tr("post trials %1").arg(interval)},
                       "; ");
}

QString describeShortWait(const Review& review)
{
    const std::optional<DoseInterval> interval = doseIntervalOf(review);
    if (!interval || !interval->isTooShort()) {
        return {};
    }
    return Text::tr("The post trials were done %1, before the wait of %2 min was over, so the drug may not have had "
                    "its full effect.")
        .arg(describeDoseInterval(review))
        .arg(interval->waitMinutes);
}

} // namespace pulmo
