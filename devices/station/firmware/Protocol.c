#include "devices/station/firmware/Protocol.h"

#include <string.h>

enum { ProtocolVersion = 1, StartLength = 3, CloseLength = 16, LongestBlockUs = 5000 };

enum MessageType { Hello = 0x01, Start, KeepAlive, Close, Open, Stop, Identity = 0x81, Result, Block };

enum Status { Done, NotUnderstood, BeyondLimits, TooLate, Busy, NotThatStream };

static uint16_t read16(const uint8_t* bytes)
{
    return (uint16_t)(bytes[0] | (uint16_t)bytes[1] << 8);
}

static uint32_t read32(const uint8_t* bytes)
{
    return read16(bytes) | (uint32_t)read16(bytes + 2) << 16;
}

static enum Status startSampling(struct StationState* station, uint16_t intervalUs)
{
    const bool isWholeMs = intervalUs >= 1000 && intervalUs <= 10000 && intervalUs % 1000 == 0;
    if (intervalUs != 500 && !isWholeMs) {
        return BeyondLimits;
    }
    // Asked again for what it does already, it counts on, so that a host that comes back knows what it missed.
    if (intervalUs != station->intervalUs) {
        valveOpen(&station->valve);
        ++station->stream;
        station->intervalUs = intervalUs;
        station->now = 0;
        station->samplesPerBlock = intervalUs < LongestBlockUs ? (uint8_t)(LongestBlockUs / intervalUs) : 1;
        station->samplesInBlock = 0;
    }
    return Done;
}

static enum Status closeValve(struct StationState* station, const uint8_t* message)
{
    const uint16_t stream = read16(message + 1);
    // The numbers of the samples wrap around, so only their distance from now means anything.
    const int32_t first = (int32_t)(read32(message + 3) - station->now);
    const int32_t latest = (int32_t)(read32(message + 7) - station->now);
    const struct ValveTrain train = {read16(message + 11), read16(message + 13), message[15]};
    const int32_t wait = first > 0 ? first : 0;

    if (station->intervalUs == 0 || stream != station->stream) {
        return NotThatStream;
    }
    if (memcmp(message, station->acceptedClose, CloseLength) == 0) {
        return Done; // The host has missed the answer.
    }
    if (!valveIsWithinLimits(train, (uint32_t)wait, station->intervalUs)) {
        return BeyondLimits;
    }
    if (wait > latest) {
        return TooLate;
    }
    if (valveIsBusy(&station->valve, (uint32_t)wait, station->intervalUs)) {
        return Busy;
    }
    for (int i = 0; i < CloseLength; ++i) {
        station->acceptedClose[i] = message[i];
    }
    valveRun(&station->valve, train, (uint32_t)wait, station->intervalUs);
    return Done;
}

static enum Status obey(struct StationState* station, const uint8_t* message, uint16_t length)
{
    switch (message[0]) {
    case Hello:
    case KeepAlive:
        return Done;
    case Start:
        return length >= StartLength ? startSampling(station, read16(message + 1)) : NotUnderstood;
    case Close:
        return length >= CloseLength ? closeValve(station, message) : NotUnderstood;
    case Open:
        valveOpen(&station->valve);
        return Done;
    case Stop:
        valveOpen(&station->valve);
        station->intervalUs = 0;
        return Done;
    default:
        return NotUnderstood;
    }
}

static void writeIdentity(struct FrameEncoder* frame, const struct StationIdentity* identity)
{
    frameBegin(frame, Identity);
    framePut8(frame, ProtocolVersion);
    framePut8(frame, identity->isSimulator);
    framePut16(frame, identity->fullScaleCount);
    framePut16(frame, identity->fullScalePa);
    framePut16(frame, identity->fullScaleMlPerS);
    framePutText(frame, identity->serial);
    framePutText(frame, identity->model);
    framePutText(frame, identity->firmware);
    frameEnd(frame);
}

static void writeResult(struct FrameEncoder* frame, uint8_t command, enum Status status)
{
    frameBegin(frame, Result);
    framePut8(frame, command);
    framePut8(frame, (uint8_t)status);
    frameEnd(frame);
}

const struct FrameEncoder* stationReceive(struct StationState* station, uint8_t byte)
{
    const uint16_t length = frameDecode(&station->command, byte);
    const uint8_t type = station->command.message[0];
    // A port that echoes sends the station's own messages back, and they do not show that a host is there.
    if (length == 0 || type > 0x7f) {
        return NULL;
    }
    const enum Status status = obey(station, station->command.message, length);
    if (status == NotUnderstood || status == BeyondLimits) {
        valveOpen(&station->valve); // A host that sends this cannot be trusted with what it asked for before.
    } else {
        valveHeard(&station->valve);
    }
    if (type == KeepAlive) {
        return NULL;
    }
    if (type == Hello) {
        writeIdentity(&station->answer, &station->identity);
    } else {
        writeResult(&station->answer, type, status);
    }
    return &station->answer;
}

const struct FrameEncoder* stationSample(struct StationState* station, int16_t pressure, int16_t flow)
{
    struct FrameEncoder* block = &station->block;
    if (station->intervalUs == 0) {
        return NULL;
    }
    if (station->samplesInBlock == 0) {
        frameBegin(block, Block);
        framePut16(block, station->stream);
        framePut16(block, station->intervalUs);
        framePut32(block, station->now);
        framePut8(block, station->samplesPerBlock);
    }
    framePut16(block, (uint16_t)pressure);
    framePut16(block, (uint16_t)flow);
    framePut8(block, station->valve.isShut);
    ++station->now;
    valveTick(&station->valve, station->intervalUs);
    if (++station->samplesInBlock < station->samplesPerBlock) {
        return NULL;
    }
    station->samplesInBlock = 0;
    frameEnd(block);
    return block;
}
