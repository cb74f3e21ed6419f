#pragma once

// The rules that protect the subject, as docs/station-protocol.md lists them. Nothing else may shut the valve.
// The only clock is the samples.

#include <stdbool.h>
#include <stdint.h>

/// A train of closures, in samples.
struct ValveTrain {
    uint16_t closed;
    uint16_t open;
    uint8_t count;
};

/// All zeros is an open valve with nothing to do.
struct Valve {
    struct ValveTrain train;
    uint8_t closuresLeft;
    bool isShut;          ///< From the next sample on.
    uint16_t untilChange; ///< In samples, while closures are left.
    uint32_t restLeftUs;
    uint32_t silenceUs; ///< Since the last sound command.
};

bool valveIsWithinLimits(struct ValveTrain train, uint32_t wait, uint16_t intervalUs);
/// Whether a train waits or runs, or one that started in `wait` samples would cut the rest short.
bool valveIsBusy(const struct Valve* valve, uint32_t wait, uint16_t intervalUs);
/// Starts the train in `wait` samples. Does nothing if it is beyond the limits, or the valve is busy.
void valveRun(struct Valve* valve, struct ValveTrain train, uint32_t wait, uint16_t intervalUs);
/// Also drops the train. The rest after it still holds.
void valveOpen(struct Valve* valve);
/// The host is still there.
void valveHeard(struct Valve* valve);
/// A sample has been taken.
void valveTick(struct Valve* valve, uint16_t intervalUs);
