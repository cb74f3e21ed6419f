#include "devices/station/firmware/Framing.h"

#include <string.h>

enum { CrcBytes = 4, FullRun = 0xff };

/// The CRC-32 of zlib, half a byte at a time. It starts from 0, and is complete after every byte.
static uint32_t crcWith(uint32_t crc, uint8_t byte)
{
    static const uint32_t remainders[16] = {0x00000000, 0x1db71064, 0x3b6e20c8, 0x26d930ac, 0x76dc4190, 0x6b6b51f4,
                                            0x4db26158, 0x5005713c, 0xedb88320, 0xf00f9344, 0xd6d6a3e8, 0xcb61b38c,
                                            0x9b64c2b0, 0x86d3d2d4, 0xa00ae278, 0xbdbdf21c};
    crc = ~crc ^ byte;
    crc = (crc >> 4) ^ remainders[crc & 0xf];
    crc = (crc >> 4) ^ remainders[crc & 0xf];
    return ~crc;
}

static void keep(struct FrameDecoder* decoder, uint8_t byte)
{
    if (decoder->length < FrameKeptBytes) {
        decoder->message[decoder->length] = byte;
    }
    if (decoder->length < UINT16_MAX) {
        ++decoder->length;
    }
    decoder->crc = crcWith(decoder->crc, byte);
}

static uint16_t finishFrame(struct FrameDecoder* decoder)
{
    // Any message that is followed by its own CRC has this one.
    const bool isSound = decoder->crc == 0x2144df1c && decoder->leftInRun == 0;
    const uint16_t length = decoder->length;
    decoder->length = 0;
    decoder->crc = 0;
    decoder->leftInRun = 0;
    decoder->owesZero = false;
    if (!isSound || length <= CrcBytes || length > FrameLongestMessage + CrcBytes) {
        return 0;
    }
    return length - CrcBytes;
}

uint16_t frameDecode(struct FrameDecoder* decoder, uint8_t byte)
{
    if (byte == 0) {
        return finishFrame(decoder);
    }
    if (decoder->leftInRun > 0) {
        --decoder->leftInRun;
        keep(decoder, byte);
        return 0;
    }
    if (decoder->owesZero) {
        keep(decoder, 0);
    }
    decoder->leftInRun = byte - 1;
    decoder->owesZero = byte != FullRun;
    return 0;
}

/// COBS: each run of other bytes is led by its length plus one, which stands in for the zero after it.
static void stuff(struct FrameEncoder* encoder, uint8_t byte)
{
    if (encoder->length >= FrameRoom - 1) {
        return;
    }
    if (byte == 0) {
        encoder->runStart = encoder->length;
        encoder->bytes[encoder->length++] = 1;
    } else {
        ++encoder->bytes[encoder->runStart];
        encoder->bytes[encoder->length++] = byte;
    }
}

void frameBegin(struct FrameEncoder* encoder, uint8_t type)
{
    encoder->bytes[0] = 0;
    encoder->bytes[1] = 1;
    encoder->runStart = 1;
    encoder->length = 2;
    encoder->crc = 0;
    framePut8(encoder, type);
}

void framePut8(struct FrameEncoder* encoder, uint8_t value)
{
    encoder->crc = crcWith(encoder->crc, value);
    stuff(encoder, value);
}

void framePut16(struct FrameEncoder* encoder, uint16_t value)
{
    framePut8(encoder, (uint8_t)value);
    framePut8(encoder, (uint8_t)(value >> 8));
}

void framePut32(struct FrameEncoder* encoder, uint32_t value)
{
    framePut16(encoder, (uint16_t)value);
    framePut16(encoder, (uint16_t)(value >> 16));
}

void framePutText(struct FrameEncoder* encoder, const char* text)
{
    const uint8_t length = (uint8_t)strlen(text);
    framePut8(encoder, length);
    for (uint8_t i = 0; i < length; ++i) {
        framePut8(encoder, (uint8_t)text[i]);
    }
}

void frameEnd(struct FrameEncoder* encoder)
{
    framePut32(encoder, encoder->crc);
    encoder->bytes[encoder->length++] = 0;
}
