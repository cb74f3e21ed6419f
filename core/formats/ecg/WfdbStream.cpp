#include "core/formats/ecg/WfdbStream.h"

#include <QtEndian>

namespace pulmo {
namespace {

/// 0 for a format that is not read.
int wfdbBitsOf(int format)
{
    switch (format) {
    case 8:
    case 80:
        return 8;
    case 310:
    case 311:
        return 10;
    case 212:
        return 12;
    case 16:
    case 61:
    case 160:
        return 16;
    case 24:
    case 32:
        return format;
    default:
        return 0;
    }
}

/// The lowest `bits` bits, in two's complement.
int wfdbSigned(unsigned value, int bits)
{
    return static_cast<int>(value << (32 - bits)) >> (32 - bits);
}

/// Two words hold three values. The first two stand in bits 1 to 10 of each, and the third in the five bits above.
unsigned wfdbValueOf310(const uchar* four, qint64 place)
{
    if (place < 2) {
        return qFromLittleEndian<quint16>(four + 2 * place) >> 1U;
    }
    return (four[1] >> 3U) | ((four[3] >> 3U) << 5U);
}

} // namespace

bool WfdbStream::readsFormat(int format)
{
    return wfdbBitsOf(format) > 0;
}

WfdbStream::WfdbStream(QByteArray bytes, int format, qint64 offset)
    : m_bytes(std::move(bytes)), m_format(format), m_offset(std::min<qint64>(offset, m_bytes.size()))
{
}

qint64 WfdbStream::size() const
{
    const qint64 bytes = m_bytes.size() - m_offset;
    switch (m_format) {
    case 310:
        return bytes / 4 * 3 + bytes % 4 / 2;
    case 311:
        return bytes * 3 / 4;
    default:
        return 8 * bytes / std::max(wfdbBitsOf(m_format), 1);
    }
}

std::optional<int> WfdbStream::invalid() const
{
    const int bits = std::max(wfdbBitsOf(m_format), 1);
    return holdsDifferences() ? std::nullopt : std::optional(wfdbSigned(1U << (bits - 1), bits));
}

int WfdbStream::at(qint64 position) const
{
    const auto* data = reinterpret_cast<const uchar*>(m_bytes.constData()) + m_offset;
    switch (m_format) {
    case 8:
        return wfdbSigned(data[position], 8);
    case 80:
        return data[position] - 128;
    case 16:
        return qFromLittleEndian<qint16>(data + 2 * position);
    case 61:
        return qFromBigEndian<qint16>(data + 2 * position);
    case 160:
        return qFromLittleEndian<quint16>(data + 2 * position) - 32768;
    case 24:
        return wfdbSigned(qFromLittleEndian<quint16>(data + 3 * position) + 65536U * data[3 * position + 2], 24);
    case 32:
        return qFromLittleEndian<qint32>(data + 4 * position);
    case 310:
        return wfdbSigned(wfdbValueOf310(data + position / 3 * 4, position % 3), 10);
    case 311: {
        // Ten bits each, from the low end of four bytes.
        const qint64 place = position % 3;
        return wfdbSigned(qFromLittleEndian<quint16>(data + position / 3 * 4 + place) >> (2 * place), 10);
    }
    default: {
        const uchar* three = data + position / 2 * 3;
        return wfdbSigned(position % 2 == 0 ? three[0] + 256U * three[1] : three[2] + 256U * (three[1] >> 4U), 12);
    }
    }
}

} // namespace pulmo
