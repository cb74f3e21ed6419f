#pragma once

// The frames of docs/station-protocol.md. Both directions work a byte at a time, so that a small processor is never
// busy for long and needs no room for a whole message.

#include <stdbool.h>
#include <stdint.h>

enum {
    FrameLongestMessage = 512,
    FrameKeptBytes = 16, ///< The longest command. What follows is for later versions.
    FrameRoom = 96       ///< For a frame to be sent. Below 254, so that no run of COBS is ever full.
};

/// All zeros is a decoder that waits for a frame.
struct FrameDecoder {
    uint8_t message[FrameKeptBytes];
    uint16_t length; ///< Decoded so far.
    uint32_t crc;
    uint8_t leftInRun;
    bool owesZero; ///< The last run stands for a zero, unless the frame ends with it.
};

/// Returns the length of the message that this byte completes, or 0. Its start is then in `message`.
uint16_t frameDecode(struct FrameDecoder* decoder, uint8_t byte);

struct FrameEncoder {
    uint8_t bytes[FrameRoom];
    uint8_t length;
    uint8_t runStart;
    uint32_t crc;
};

void frameBegin(struct FrameEncoder* encoder, uint8_t type);
void framePut8(struct FrameEncoder* encoder, uint8_t value);
void framePut16(struct FrameEncoder* encoder, uint16_t value);
void framePut32(struct FrameEncoder* encoder, uint32_t value);
void framePutText(struct FrameEncoder* encoder, const char* text);
/// Leaves the frame in `bytes`. A message that did not fit gives a frame with a wrong CRC.
void frameEnd(struct FrameEncoder* encoder);
