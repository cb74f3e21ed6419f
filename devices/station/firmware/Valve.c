#include "devices/station/firmware/Valve.h"

static const uint32_t longestAloneUs = 180000;
static const uint32_t longestInTrainUs = 100000;
static const uint32_t shortestGapUs = 50000;
static const uint32_t longestGapUs = 200000;
static const uint8_t mostClosures = 6;
static const uint32_t longestWaitUs = 1000000;
static const uint32_t restUs = 500000;
static const uint32_t longestSilenceUs = 500000;

bool valveIsWithinLimits(struct ValveTrain train, uint32_t wait, uint16_t intervalUs)
{
    const uint32_t closedUs = (uint32_t)train.closed * intervalUs;
    const uint32_t gapUs = (uint32_t)train.open * intervalUs;
    if (wait > UINT16_MAX || wait * intervalUs > longestWaitUs) {
        return false;
    }
    if (closedUs == 0 || train.count == 0 || train.count > mostClosures) {
        return false;
    }
    if (train.count == 1) {
        return closedUs <= longestAloneUs;
    }
    return closedUs <= longestInTrainUs && gapUs >= shortestGapUs && gapUs <= longestGapUs;
}

bool valveIsBusy(const struct Valve* valve, uint32_t wait, uint16_t intervalUs)
{
    return valve->closuresLeft > 0 || wait * intervalUs < valve->restLeftUs;
}

void valveRun(struct Valve* valve, struct ValveTrain train, uint32_t wait, uint16_t intervalUs)
{
    if (!valveIsWithinLimits(train, wait, intervalUs) || valveIsBusy(valve, wait, intervalUs)) {
        return;
    }
    valve->train = train;
    valve->closuresLeft = train.count;
    valve->isShut = wait == 0;
    valve->untilChange = valve->isShut ? train.closed : (uint16_t)wait;
}

void valveOpen(struct Valve* valve)
{
    valve->isShut = false;
    valve->closuresLeft = 0;
}

void valveHeard(struct Valve* valve)
{
    valve->silenceUs = 0;
}

static void followTrain(struct Valve* valve)
{
    if (valve->closuresLeft == 0 || --valve->untilChange > 0) {
        return;
    }
    if (valve->isShut) {
        --valve->closuresLeft;
    }
    valve->isShut = !valve->isShut;
    valve->untilChange = valve->isShut ? valve->train.closed : valve->train.open;
}

void valveTick(struct Valve* valve, uint16_t intervalUs)
{
    // The rest counts from what the valve did, so that no order of commands can shorten it.
    if (valve->isShut) {
        valve->restLeftUs = restUs;
    } else {
        valve->restLeftUs -= valve->restLeftUs < intervalUs ? valve->restLeftUs : intervalUs;
    }
    followTrain(valve);
    if (valve->silenceUs < longestSilenceUs) {
        valve->silenceUs += intervalUs;
    }
    if (valve->silenceUs >= longestSilenceUs) {
        valveOpen(valve);
    }
}
