#pragma once

#include "core/formats/vendors/UnitRecord.h"
#include "devices/transport/Messages.h"

/// The messages of docs/home-unit-protocol.md. An answer carries the token of its request.
namespace pulmo::home_unit {

inline constexpr quint8 protocolVersion = 1;
inline constexpr int baudRate = 115200;
inline constexpr qsizetype longestMessage = 512;
inline constexpr qsizetype chunkSize = 256;
inline constexpr int capacity = 200;

/// A stored test. Its number is never used again.
struct Entry {
    quint32 number = 0;
    quint32 size = 0;
    quint32 crc = 0;

    void fields(auto& io) { io(number, size, crc); }
    bool operator==(const Entry&) const = default;
};

struct Hello {
    static constexpr quint8 type = 0x11;
    quint16 token = 0;

    void fields(auto& io) { io(token); }
};

struct SetClock {
    static constexpr quint8 type = 0x12;
    quint16 token = 0;
    UnitTime time;

    void fields(auto& io) { io(token, time); }
};

struct Configure {
    static constexpr quint8 type = 0x13;
    quint16 token = 0;
    quint16 size = 0;
    quint32 crc = 0;
    quint16 offset = 0;
    QByteArray bytes;

    void fields(auto& io) { io(token, size, crc, offset, bytes); }
};

struct List {
    static constexpr quint8 type = 0x14;
    quint16 token = 0;
    quint32 from = 0;

    void fields(auto& io) { io(token, from); }
};

struct Fetch {
    static constexpr quint8 type = 0x15;
    quint16 token = 0;
    quint32 number = 0;
    std::vector<quint16> chunks;

    void fields(auto& io) { io(token, number, chunks); }
};

struct Acknowledge {
    static constexpr quint8 type = 0x16;
    quint16 token = 0;
    std::vector<Entry> entries;

    void fields(auto& io) { io(token, entries); }
};

struct Stream {
    static constexpr quint8 type = 0x17;
    static constexpr quint32 fromNow = 0xffffffff;
    quint16 token = 0;
    quint32 from = fromNow;
    void fields(auto& io) { io(token, from); }
};

struct Identity {
    static constexpr quint8 type = 0x91;
    quint16 token = 0;
    quint8 version = protocolVersion;
    quint8 flags = 0;
    UnitTime clock;
    quint16 testCount = 0;
    quint32 configurationCrc = 0;
    QString serial;
    QString model;
    QString firmware;

    void fields(auto& io) { io(token, version, flags, clock, testCount, configurationCrc, serial, model, firmware); }
};

enum Status : quint8 { Done, NotUnderstood, NoSuchTest, CannotStore };

struct Result {
    static constexpr quint8 type = 0x92;
    quint16 token = 0;
    quint8 status = Done;

    void fields(auto& io) { io(token, status); }
};

struct Listing {
    static constexpr quint8 type = 0x94;
    quint16 token = 0;
    std::vector<Entry> entries;

    void fields(auto& io) { io(token, entries); }
};

struct Chunk {
    static constexpr quint8 type = 0x95;
    quint32 number = 0;
    quint16 index = 0;
    QByteArray bytes;

    void fields(auto& io) { io(number, index, bytes); }
};

struct Pulses {
    static constexpr quint8 type = 0x97;
    quint32 first = 0;
    quint32 untilUs = 0;
    qint16 temperature = 0;     ///< In 0.1 °C.
    quint16 pressure = 0;       ///< In 0.1 hPa.
    std::vector<quint32> times; ///< In µs, with the lowest bit set in inspiration.
    void fields(auto& io) { io(first, untilUs, temperature, pressure, times); }
};

using Message = std::variant<Hello, SetClock, Configure, List, Fetch, Acknowledge, Stream, Identity, Result, Listing,
                             Chunk, Pulses>;

/// Why no unit has answered on a port.
QString describeSilence(bool hasHeardBytes);
QString describeOtherVersion(int version);

} // namespace pulmo::home_unit
