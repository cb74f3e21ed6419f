#include "core/formats/ecg/ScpSamples.h"

namespace pulmo {

quint16 scpChecksum(QByteArrayView bytes)
{
    quint16 crc = 0xffff;
    for (const char byte : bytes) {
        unsigned folded = (crc >> 8U) ^ static_cast<uchar>(byte);
        folded ^= folded >> 4U;
        crc = static_cast<quint16>((crc << 8U) ^ (folded << 12U) ^ (folded << 5U) ^ folded);
    }
    return crc;
}

InputError scpIsDamaged()
{
    return InputError(Text::tr("the SCP-ECG file is damaged or cut short"));
}

QByteArrayView ScpFields::bytes(qsizetype count)
{
    if (count < 0 || count > m_rest.size()) {
        throw scpIsDamaged();
    }
    const QByteArrayView taken = m_rest.first(count);
    m_rest = m_rest.sliced(count);
    return taken;
}

ScpCoding::ScpCoding(QByteArrayView section)
{
    constexpr int standardTableMark = 19999;
    constexpr int mostCodes = 10'000;
    ScpFields fields(section);
    const int tables = section.isEmpty() ? 0 : fields.next<quint16>();
    if (tables == standardTableMark) {
        m_tables.push_back(standardTable());
        return;
    }
    int codes = 0;
    for (int table = 0; table < tables; ++table) {
        Tree& tree = m_tables.emplace_back(1);
        for (int left = fields.next<quint16>(); left > 0; --left) {
            const int prefixBits = fields.next<quint8>();
            Code code{.valueBits = fields.next<quint8>() - prefixBits};
            code.switchesTable = fields.next<quint8>() == 0;
            code.value = fields.next<qint16>();
            const bool leadsNowhere = code.switchesTable && (code.value < 1 || code.value > tables);
            if (++codes > mostCodes || prefixBits < 1 || prefixBits > 32 || code.valueBits < 0 || code.valueBits > 32 ||
                leadsNowhere) {
                throw scpIsDamaged();
            }
            addCode(tree, fields.next<quint32>(), prefixBits, code);
        }
    }
}

void ScpCoding::addCode(Tree& tree, quint32 prefix, int prefixBits, const Code& code)
{
    std::size_t node = 0;
    for (int i = 0; i < prefixBits && !tree[node].code; ++i) {
        const unsigned bit = (prefix >> i) & 1U;
        if (tree[node].next[bit] == 0) {
            tree[node].next[bit] = tree.size();
            tree.emplace_back();
        }
        node = tree[node].next[bit];
    }
    // No prefix may begin another.
    if (tree[node].code || tree[node].next[0] != 0 || tree[node].next[1] != 0) {
        throw scpIsDamaged();
    }
    tree[node].code = code;
}

/// Up to 8, a value is so many ones, a zero and its sign. Nine ones and a bit announce a value of 8 or 16 bits.
ScpCoding::Tree ScpCoding::standardTable()
{
    Tree tree(1);
    addCode(tree, 0, 1, {});
    for (int size = 1; size <= 8; ++size) {
        const quint32 ones = (1U << size) - 1;
        addCode(tree, ones, size + 2, {.value = size});
        addCode(tree, ones | (2U << size), size + 2, {.value = -size});
    }
    addCode(tree, 0x1ff, 10, {.valueBits = 8});
    addCode(tree, 0x3ff, 10, {.valueBits = 16});
    return tree;
}

std::vector<qint16> ScpCoding::decodeHuffman(QByteArrayView bytes, qint64 count) const
{
    const qsizetype end = 8 * bytes.size();
    qsizetype position = 0;
    const auto nextBit = [&] {
        const qsizetype at = position++;
        return (static_cast<uchar>(bytes[at / 8]) >> (7 - at % 8)) & 1;
    };
    std::vector<qint16> values;
    const Tree* tree = &m_tables.front();
    for (std::size_t node = 0; position < end && std::ssize(values) < count;) {
        node = (*tree)[node].next[nextBit()];
        if (node == 0) {
            throw scpIsDamaged();
        }
        const std::optional<Code>& code = (*tree)[node].code;
        if (!code) {
            continue;
        }
        if (position + code->valueBits > end) {
            break;
        }
        node = 0;
        qint64 value = code->valueBits > 0 ? -nextBit() : code->value;
        for (int i = 1; i < code->valueBits; ++i) {
            value = 2 * value + nextBit();
        }
        if (code->switchesTable) {
            tree = &m_tables[static_cast<std::size_t>(code->value - 1)];
        } else {
            values.push_back(static_cast<qint16>(value));
        }
    }
    return values;
}

std::vector<qint16> ScpCoding::decode(QByteArrayView bytes, qint64 count, int differenceOrder) const
{
    if (differenceOrder > 2) {
        throw scpIsDamaged();
    }
    std::vector<qint16> values;
    if (m_tables.empty()) {
        for (ScpFields words(bytes); words.left() >= 2 && std::ssize(values) < count;) {
            values.push_back(words.next<qint16>());
        }
    } else {
        values = decodeHuffman(bytes, count);
    }
    // The first values, as many as the order, are samples themselves.
    for (auto i = static_cast<std::size_t>(differenceOrder); differenceOrder > 0 && i < values.size(); ++i) {
        const int expected = differenceOrder == 1 ? values[i - 1] : 2 * values[i - 1] - values[i - 2];
        values[i] = static_cast<qint16>(values[i] + expected);
    }
    return values;
}

} // namespace pulmo
