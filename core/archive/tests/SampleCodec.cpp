#include "core/archive/tests/SampleCodec.h"

#include <QtEndian>

namespace pulmo {

QByteArray packSamples(const std::vector<double>& samples)
{
    QByteArray bytes(std::ssize(samples) * 8, Qt::Uninitialized);
    qToLittleEndian<quint64>(samples.data(), std::ssize(samples), bytes.data());
    return qCompress(bytes, 1);
}

std::optional<std::vector<double>> unpackSamples(const QByteArray& packed)
{
    // qUncompress allocates whatever the first four bytes ask for. The bound is deflate's own, so that whatever was
    // packed can be unpacked.
    constexpr qint64 highestRatio = 1032;
    if (packed.size() < 4 || qFromBigEndian<quint32>(packed.constData()) > highestRatio * packed.size()) {
        return std::nullopt;
    }
    const QByteArray bytes = qUncompress(packed);
    if (bytes.isEmpty() || bytes.size() % 8 != 0) {
        return std::nullopt;
    }
    std::vector<double> samples(static_cast<std::size_t>(bytes.size() / 8));
    qFromLittleEndian<quint64>(bytes.constData(), std::ssize(samples), samples.data());
    return samples;
}

} // namespace pulmo
