#pragma once

// A station's side of docs/station-protocol.md, with no hardware in it. The board and the simulator each give it the
// bytes that arrive and the samples, and keep their valve as `valve.isShut` says.

#include "devices/station/firmware/Framing.h"
#include "devices/station/firmware/Valve.h"

struct StationIdentity {
    bool isSimulator;
    uint16_t fullScaleCount;
    uint16_t fullScalePa;
    uint16_t fullScaleMlPerS;
    const char* serial; ///< The three texts may have 72 bytes together.
    const char* model;
    const char* firmware;
};

/// Start from all zeros, and set `identity` and a random `stream`.
struct StationState {
    struct StationIdentity identity;
    uint16_t stream;
    uint16_t intervalUs; ///< 0 while it is not sampling.
    uint32_t now;        ///< The number of the next sample.
    struct Valve valve;

    struct FrameDecoder command;
    uint8_t acceptedClose[FrameKeptBytes];
    struct FrameEncoder answer;
    struct FrameEncoder block;
    uint8_t samplesPerBlock;
    uint8_t samplesInBlock;
};

// Both return a frame to send, or null.

const struct FrameEncoder* stationReceive(struct StationState* station, uint8_t byte);
/// Call it every `intervalUs`, with counts from minus the full scale to one below it.
const struct FrameEncoder* stationSample(struct StationState* station, int16_t pressure, int16_t flow);
