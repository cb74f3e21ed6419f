#pragma once

#include <QByteArray>
#include <QString>
#include <QtEndian>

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

/// Writes a message's fields: integers with the low byte first, and texts in UTF-8 after a byte of length.
class FieldWriter {
public:
    template <typename... Fields>
    void operator()(const Fields&... fields)
    {
        (put(fields), ...);
    }
    const QByteArray& bytes() const { return m_bytes; }

private:
    template <typename Integer>
    void put(Integer value)
    {
        const Integer ordered = qToLittleEndian(value);
        m_bytes.append(reinterpret_cast<const char*>(&ordered), sizeof ordered);
    }
    void put(const QString& text);

    QByteArray m_bytes;
};

/// Reads such fields. Past the end it gives zeros, and is no longer whole.
class FieldReader {
public:
    explicit FieldReader(QByteArrayView bytes) : m_rest(bytes) {}

    template <typename... Fields>
    void operator()(Fields&... fields)
    {
        (get(fields), ...);
    }
    bool isWhole() const { return m_isWhole; }
    bool atEnd() const { return m_rest.isEmpty(); }

private:
    QByteArrayView next(qsizetype size);

    template <typename Integer>
    void get(Integer& value)
    {
        const QByteArrayView bytes = next(sizeof value);
        value = bytes.isEmpty() ? 0 : qFromLittleEndian<Integer>(bytes.data());
    }
    void get(QString& text);

    QByteArrayView m_rest;
    bool m_isWhole = true;
};

} // namespace pulmo
