#pragma once

#include <QDataStream>
#include <QIODevice>
#include <QVariantMap>

#include <vector>

namespace pulmo::test {

/// A channel for one segment. Its values are written as doubles, or as 16-bit counts.
struct TdmsChannel {
    QString path;
    std::vector<double> values;
    QVariantMap properties;
    bool isCounts = false;
};

struct TdmsForm {
    bool isBigEndian = false;
    bool isInterleaved = false;
    bool hasMetadata = true; ///< Without it, a segment is laid out as the one before.
};

/// One segment, after National Instruments' description of the format.
inline QByteArray tdmsSegment(const std::vector<TdmsChannel>& channels, const TdmsForm& form = {})
{
    const auto order = form.isBigEndian ? QDataStream::BigEndian : QDataStream::LittleEndian;
    QByteArray body;
    QDataStream out(&body, QIODevice::WriteOnly);
    out.setByteOrder(order);
    if (form.hasMetadata) {
        out << static_cast<quint32>(channels.size());
    }
    for (const TdmsChannel& channel : form.hasMetadata ? channels : std::vector<TdmsChannel>()) {
        out << channel.path.toUtf8();
        if (channel.values.empty()) {
            out << 0xffffffffU;
        } else {
            out << 20U << (channel.isCounts ? 2U : 10U) << 1U << static_cast<quint64>(channel.values.size());
        }
        out << static_cast<quint32>(channel.properties.size());
        for (const QString& name : channel.properties.keys()) {
            const QVariant value = channel.properties.value(name);
            out << name.toUtf8();
            if (value.typeId() == QMetaType::QString) {
                out << 0x20U << value.toString().toUtf8();
            } else {
                out << 10U << value.toDouble();
            }
        }
    }
    const auto metadataSize = static_cast<quint64>(body.size());
    const auto write = [&](const TdmsChannel& channel, std::size_t i) {
        if (channel.isCounts) {
            out << static_cast<qint16>(qRound(channel.values[i]));
        } else {
            out << channel.values[i];
        }
    };
    for (std::size_t i = 0; form.isInterleaved && i < channels.front().values.size(); ++i) {
        for (const TdmsChannel& channel : channels) {
            write(channel, i);
        }
    }
    for (const TdmsChannel& channel : channels) {
        for (std::size_t i = 0; !form.isInterleaved && i < channel.values.size(); ++i) {
            write(channel, i);
        }
    }
    int contents = 8;
    contents |= form.hasMetadata ? 6 : 0;
    contents |= form.isInterleaved ? 32 : 0;
    contents |= form.isBigEndian ? 64 : 0;
    QByteArray sizes;
    QDataStream lead(&sizes, QIODevice::WriteOnly);
    lead.setByteOrder(order);
    lead << 4713U << static_cast<quint64>(body.size()) << metadataSize;
    return "TDSm" + QByteArray(1, static_cast<char>(contents)) + QByteArray(3, '\0') + sizes + body;
}

inline QVariantMap tdmsWaveform(double intervalS, const QString& unit)
{
    return {{"wf_increment", intervalS}, {"unit_string", unit}};
}

} // namespace pulmo::test
