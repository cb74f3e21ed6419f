#pragma once

#include "core/occlusion/Experiment.h"
#include "devices/station/StationCodec.h"
#include "devices/transport/ByteStream.h"

#include <QElapsedTimer>
#include <QTimer>

namespace pulmo::station {

enum class LinkState { Off, Searching, Streaming };

/// Keeps a station connected and sampling, and hands on its samples with a lost one for each that did not arrive.
class Link {
public:
    Link(std::unique_ptr<ByteStream> stream, int intervalUs);
    /// Stops the station, which also opens its valve.
    ~Link();
    Link(const Link&) = delete;
    Link& operator=(const Link&) = delete;

    void connect();
    void setInterval(int intervalUs);
    /// `first` and `latest` count from the sample that comes next. A train beyond the limits is never sent.
    void closeValve(const ClosureRequest& request);
    /// Repeated until the station confirms it.
    void openValve();

    LinkState state() const { return m_state; }
    /// Why it is not streaming, or what the station last refused.
    const QString& problem() const { return m_problem; }
    const Identity& identity() const { return m_identity; }
    bool isReplay() const { return m_stream->isReplay(); }
    int damagedFrames() const { return m_frames.damagedFrames(); }
    /// In kPa and L/s, before any calibration.
    MouthSample valueOf(const Block::Sample& counts) const;

    std::function<void(const MouthSample&)> onSample;
    /// The samples that follow do not continue those before: the station or the sample time is another, or the
    /// replay is over.
    std::function<void()> onBreak;

private:
    void send(const Message& message) { m_stream->write(encode(message)); }
    void tick();
    void tryOtherBaudRate();
    void lose(const QString& cause);
    void take(const Identity& identity);
    void take(const Result& result);
    void take(const Block& block);
    std::int64_t lostBefore(const Block& block) const;
    void repeatCommands();

    std::unique_ptr<ByteStream> m_stream;
    FrameReader m_frames{longestMessage};
    int m_intervalUs;
    LinkState m_state = LinkState::Off;
    QString m_problem;
    Identity m_identity;
    bool m_isOpen = false;
    bool m_isOpening = false;
    bool m_isIdentified = false;
    bool m_heardBytes = false;
    int m_quietTicks = 0;
    int m_baudRate = baudRate;
    int m_ticksWithoutFrame = 0;

    std::optional<quint16> m_streamId;
    quint32 m_nextSample = 0;
    QElapsedTimer m_sinceBlock;
    std::int64_t m_sinceKeepAliveUs = 0;
    std::optional<Close> m_unconfirmedClose;
    bool m_unconfirmedOpen = false;
    QTimer m_timer;
};

} // namespace pulmo::station
