#pragma once

#include <QByteArray>

#include <vector>

namespace pulmo {

/// As in zlib and Ethernet.
quint32 crc32(QByteArrayView bytes);

/// The message and its CRC, stuffed by COBS so that they hold no zero byte, between two zero bytes.
QByteArray framed(const QByteArray& message);

/// Finds the messages in a stream. Damage costs the frame that it hits, and no other.
class FrameReader {
public:
    explicit FrameReader(qsizetype longestMessage) : m_longestFrame(longestMessage + longestMessage / 254 + 6) {}

    std::vector<QByteArray> take(const QByteArray& bytes);
    int damagedFrames() const { return m_damaged; }

private:
    qsizetype m_longestFrame;
    QByteArray m_frame;
    int m_damaged = 0;
};

} // namespace pulmo
