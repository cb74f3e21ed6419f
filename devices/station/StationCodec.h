#pragma once

#include "devices/transport/Messages.h"

/// The messages of docs/station-protocol.md. Each lists its fields once, for writing and for reading.
namespace pulmo::station {

inline constexpr quint8 protocolVersion = 1;
inline constexpr int baudRate = 460800;
/// For a processor whose clock cannot make the first.
inline constexpr int otherBaudRate = 500000;
inline constexpr qsizetype longestMessage = 512;

template <quint8 Type>
struct Bare {
    static constexpr quint8 type = Type;
    void fields(auto& /*io*/) {}
};

using Hello = Bare<0x01>;
using KeepAlive = Bare<0x03>;
using Open = Bare<0x05>;
using Stop = Bare<0x06>;

struct Start {
    static constexpr quint8 type = 0x02;
    quint16 intervalUs = 0;

    void fields(auto& io) { io(intervalUs); }
};

struct Close {
    static constexpr quint8 type = 0x04;
    quint16 stream = 0;
    quint32 first = 0;
    quint32 latest = 0;
    quint16 closed = 0;
    quint16 open = 0;
    quint8 count = 0;

    void fields(auto& io) { io(stream, first, latest, closed, open, count); }
    bool operator==(const Close&) const = default;
};

struct Identity {
    static constexpr quint8 type = 0x81;
    quint8 version = protocolVersion;
    quint8 flags = 0;
    quint16 fullScaleCount = 0;
    quint16 fullScalePa = 0;
    quint16 fullScaleMlPerS = 0;
    QString serial;
    QString model;
    QString firmware;

    bool isSimulator() const { return (flags & 1) != 0; }
    void fields(auto& io) { io(version, flags, fullScaleCount, fullScalePa, fullScaleMlPerS, serial, model, firmware); }
};

enum Status : quint8 { Done, Unknown, OutOfLimits, Late, Busy, NotSampling };

struct Result {
    static constexpr quint8 type = 0x82;
    quint8 command = 0;
    quint8 status = Done;

    void fields(auto& io) { io(command, status); }
};

struct Block {
    struct Sample {
        qint16 pressure = 0;
        qint16 flow = 0;
        quint8 valve = 0;

        void fields(auto& io) { io(pressure, flow, valve); }
    };

    static constexpr quint8 type = 0x83;
    quint16 stream = 0;
    quint16 intervalUs = 0;
    quint32 first = 0;
    std::vector<Sample> samples;

    void fields(auto& io) { io(stream, intervalUs, first, samples); }
};

using Message = std::variant<Hello, Start, KeepAlive, Close, Open, Stop, Identity, Result, Block>;

inline QByteArray encode(const Message& message)
{
    return frameOf(message);
}

inline std::optional<Message> decode(const QByteArray& message)
{
    return messageOf<Message>(message);
}

} // namespace pulmo::station
