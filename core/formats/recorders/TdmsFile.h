#pragma once

#include <QVariantHash>

#include <vector>

namespace pulmo {

// The structure of National Instruments' TDMS, versions 1.0 and 2.0.

inline constexpr std::size_t mostTdmsObjects = 2000;
inline constexpr std::size_t mostTdmsProperties = 200'000;
inline constexpr std::size_t mostTdmsPieces = 2'000'000;
inline constexpr std::size_t mostTdmsValues = 32'000'000;

/// Values of one type that lie at even distances in the file.
struct TdmsPiece {
    quint32 start = 0;
    quint32 count = 0;
    quint32 stride = 0;
    quint8 type = 0;
    bool isBigEndian = false;
    qint8 bit = -1; ///< Of a digital line within its byte.
};

/// The file, a group or a channel.
struct TdmsObject {
    QStringList path; ///< Empty for the file, the group's name, or the group's and the channel's.
    /// Text, numbers as doubles, and times as QDateTime.
    QVariantHash properties;
    std::vector<TdmsPiece> pieces; ///< Of numbers and times only.
    std::size_t count = 0;

    bool holdsTimes() const;
};

struct TdmsFile {
    QByteArray bytes;
    std::vector<TdmsObject> objects;
    bool isUnfinished = false; ///< Its writer stopped without closing the last segment.

    /// Throws InputError.
    static TdmsFile parse(const QByteArray& bytes);
    /// Before any scale. Times are in seconds from the first.
    std::vector<double> rawValues(const TdmsObject& channel) const;
};

} // namespace pulmo
