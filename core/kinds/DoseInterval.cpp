#include "core/kinds/DoseInterval.h"

namespace pulmo {
namespace {

bool countsForResponse(const Review& review, std::size_t position)
{
    const Trial& trial = review.test.trials[position];
    if (trial.stage != Stage::Post || trial.manoeuvre != Manoeuvre::Forced) {
        return false;
    }
    if (position >= review.trials.size()) {
        return true;
    }
    const std::optional<TrialQuality>& quality = review.trials[position].quality;
    return !quality || quality->verdicts != Verdicts{Verdict::Neither, Verdict::Neither};
}

/// Some sources stamp every trial with the time of the test.
bool hasOwnTime(const Test& test, const Trial& post)
{
    return post.takenAt.time.isValid() && std::ranges::none_of(test.trials, [&](const Trial& other) {
               return other.stage == Stage::Pre && other.takenAt == post.takenAt;
           });
}

void withholdAbsence(std::optional<bool>& isSignificant)
{
    if (isSignificant == false) {
        isSignificant.reset();
    }
}

} // namespace

int secondsAfterDose(QTime givenAt, QTime time)
{
    constexpr int day = 24 * 3600;
    return (givenAt.secsTo(time) + day + day / 2) % day - day / 2;
}

std::optional<DoseInterval> doseIntervalOf(const Review& review)
{
    const Test& test = review.test;
    if (!test.bronchodilator.givenAt.isValid()) {
        return std::nullopt;
    }
    std::vector<int> seconds;
    for (std::size_t i = 0; i < test.trials.size(); ++i) {
        if (!countsForResponse(review, i)) {
            continue;
        }
        if (!hasOwnTime(test, test.trials[i])) {
            return std::nullopt;
        }
        seconds.push_back(secondsAfterDose(test.bronchodilator.givenAt, test.trials[i].takenAt.time));
    }
    std::ranges::sort(seconds);
    if (seconds.empty() || seconds.front() < 0) {
        return std::nullopt;
    }
    return DoseInterval{seconds.front(), seconds.back(), test.bronchodilator.waitMinutes.value_or(leastWaitMinutes)};
}

bool waitWasTooShort(const Review& review)
{
    const std::optional<DoseInterval> interval = doseIntervalOf(review);
    return interval && interval->isTooShort();
}

void allowForShortWait(Review& review)
{
    if (!waitWasTooShort(review)) {
        return;
    }
    if (review.response) {
        withholdAbsence(review.response->significant2022);
        withholdAbsence(review.response->significant2005);
    }
    if (review.interrupter.response) {
        withholdAbsence(review.interrupter.response->significant);
    }
}

} // namespace pulmo
