#pragma once

#include "core/formats/InputError.h"

#include <QtEndian>

#include <array>
#include <vector>

namespace pulmo {

/// CRC-CCITT from 0xffff, which guards an SCP-ECG file and each of its sections.
quint16 scpChecksum(QByteArrayView bytes);
InputError scpIsDamaged();

/// The fields of a section in turn, with the low byte first. Past the end it throws InputError.
class ScpFields {
public:
    explicit ScpFields(QByteArrayView bytes) : m_rest(bytes) {}

    qsizetype left() const { return m_rest.size(); }
    QByteArrayView bytes(qsizetype count);
    template <typename Value>
    Value next()
    {
        return qFromLittleEndian<Value>(bytes(sizeof(Value)).data());
    }

private:
    QByteArrayView m_rest;
};

/// How an SCP-ECG file codes its samples: as plain words, by the standard's Huffman table, or by tables of its own.
class ScpCoding {
public:
    /// From the contents of section 2, which may be absent. Throws InputError.
    explicit ScpCoding(QByteArrayView section);

    /// At most `count` samples, with differences of that order summed up. Throws InputError.
    std::vector<qint16> decode(QByteArrayView bytes, qint64 count, int differenceOrder) const;

private:
    struct Code {
        int valueBits = 0; ///< If any, the value follows the prefix in so many bits.
        int value = 0;     ///< For a switch, the number of the next table, from 1.
        bool switchesTable = false;
    };
    struct Node {
        std::array<std::size_t, 2> next{}; ///< By the next bit. 0 where no prefix goes on.
        std::optional<Code> code;
    };
    using Tree = std::vector<Node>;

    /// The prefix has its first bit lowest, as the file stores it.
    static void addCode(Tree& tree, quint32 prefix, int prefixBits, const Code& code);
    static Tree standardTable();
    std::vector<qint16> decodeHuffman(QByteArrayView bytes, qint64 count) const;

    std::vector<Tree> m_tables;
};

} // namespace pulmo
