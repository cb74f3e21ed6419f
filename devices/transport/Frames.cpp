#include "devices/transport/Frames.h"

#include "core/formats/vendors/BinaryFields.h"

#include <array>
#include <optional>

namespace pulmo {
namespace {

constexpr int fullRun = 0xff;

std::optional<QByteArray> messageIn(const QByteArray& frame)
{
    QByteArray plain;
    for (qsizetype at = 0; at < frame.size();) {
        const int code = static_cast<quint8>(frame[at]);
        if (at + code > frame.size()) {
            return std::nullopt;
        }
        plain.append(frame.constData() + at + 1, code - 1);
        at += code;
        if (code != fullRun && at < frame.size()) {
            plain.append('\0');
        }
    }
    if (plain.size() <= 4) {
        return std::nullopt;
    }
    const QByteArray message = plain.chopped(4);
    const bool isSound = crc32(message) == qFromLittleEndian<quint32>(plain.constData() + message.size());
    return isSound ? std::optional(message) : std::nullopt;
}

} // namespace

quint32 crc32(QByteArrayView bytes)
{
    static constexpr auto table = [] {
        std::array<quint32, 256> remainders{};
        for (quint32 byte = 0; byte < remainders.size(); ++byte) {
            quint32 crc = byte;
            for (int bit = 0; bit < 8; ++bit) {
                crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xedb88320 : 0);
            }
            remainders[byte] = crc;
        }
        return remainders;
    }();
    quint32 crc = 0xffffffff;
    for (const char byte : bytes) {
        crc = (crc >> 8) ^ table[(crc ^ static_cast<quint8>(byte)) & 0xff];
    }
    return ~crc;
}

QByteArray framed(const QByteArray& message)
{
    FieldWriter check;
    check(crc32(message));
    // Each run of other bytes is led by its length plus one, which stands in for the zero after it.
    QByteArray frame("\0\1", 2);
    qsizetype code = 1;
    const QByteArray plain = message + check.bytes();
    for (const char byte : plain) {
        if (byte != 0) {
            frame.append(byte);
            frame[code] = static_cast<char>(frame.size() - code);
        }
        if (byte == 0 || frame.size() - code == fullRun) {
            code = frame.size();
            frame.append('\1');
        }
    }
    return frame.append('\0');
}

std::vector<QByteArray> FrameReader::take(const QByteArray& bytes)
{
    std::vector<QByteArray> messages;
    for (const char byte : bytes) {
        if (byte != 0) {
            m_frame.append(m_frame.size() <= m_longestFrame ? 1 : 0, byte);
        } else if (!m_frame.isEmpty()) {
            if (std::optional<QByteArray> message = messageIn(m_frame)) {
                messages.push_back(std::move(*message));
            } else {
                ++m_damaged;
            }
            m_frame.resize(0);
        }
    }
    return messages;
}

} // namespace pulmo
