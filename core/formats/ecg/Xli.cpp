#include "core/formats/ecg/Xli.h"

#include "core/formats/InputError.h"

#include <QtEndian>

namespace pulmo {
namespace {

InputError xliIsDamaged()
{
    return InputError(Text::tr("the compressed samples are damaged"));
}

/// Codes of 10 bits, with the high bit first. The dictionary stays as it is once it is full.
QByteArray unpackXliLzw(QByteArrayView packed, qsizetype mostBytes)
{
    constexpr int codeBits = 10;
    constexpr unsigned endCode = (1U << codeBits) - 1;
    constexpr unsigned firstPhrase = 256;
    // A phrase is an earlier one and the byte that followed it, so it stands in the output already.
    struct Phrase {
        qsizetype start = 0;
        qsizetype size = 0;
    };
    std::vector<Phrase> phrases;
    QByteArray bytes;
    for (qsizetype bit = 0; bit + codeBits <= 8 * packed.size(); bit += codeBits) {
        const unsigned code = (qFromBigEndian<quint16>(packed.data() + bit / 8) >> (6 - bit % 8)) & endCode;
        if (code == endCode) {
            break;
        }
        const qsizetype start = bytes.size();
        if (code < firstPhrase) {
            bytes += static_cast<char>(code);
        } else if (code - firstPhrase < phrases.size()) {
            const Phrase phrase = phrases[code - firstPhrase];
            for (qsizetype i = 0; i < phrase.size; ++i) {
                bytes += bytes.at(phrase.start + i);
            }
        } else {
            throw xliIsDamaged();
        }
        if (bytes.size() > mostBytes) {
            throw xliIsDamaged();
        }
        if (firstPhrase + phrases.size() < endCode) {
            phrases.push_back({start, bytes.size() - start + 1});
        }
    }
    return bytes;
}

/// All high bytes come first, and then all low ones. The first two words are samples. Each later one is the
/// difference for the sample after it, plus 64, so the first difference comes from the lead's header.
std::vector<double> sumXliDifferences(const QByteArray& bytes, int difference)
{
    constexpr int bias = 64;
    const qsizetype count = bytes.size() / 2;
    std::vector<double> samples;
    int before = 0;
    int last = 0;
    for (qsizetype i = 0; i < count; ++i) {
        const int word = static_cast<qint16>(256 * static_cast<uchar>(bytes[i]) + static_cast<uchar>(bytes[count + i]));
        const int sample =
            i < 2 ? word : static_cast<qint16>(2 * last - before - std::exchange(difference, word - bias));
        before = std::exchange(last, sample);
        samples.push_back(sample);
    }
    return samples;
}

} // namespace

std::vector<std::vector<double>> decodeXli(QByteArrayView bytes, std::size_t leads, std::size_t samples)
{
    constexpr qsizetype headerBytes = 8;
    std::vector<std::vector<double>> all;
    while (all.size() < leads && bytes.size() >= headerBytes) {
        const qsizetype size = qFromLittleEndian<quint32>(bytes.data());
        if (size > bytes.size() - headerBytes) {
            break;
        }
        const QByteArray unpacked = unpackXliLzw(bytes.sliced(headerBytes, size), 2 * static_cast<qsizetype>(samples));
        all.push_back(sumXliDifferences(unpacked, qFromLittleEndian<qint16>(bytes.data() + 6)));
        bytes = bytes.sliced(headerBytes + size);
    }
    return all;
}

} // namespace pulmo
