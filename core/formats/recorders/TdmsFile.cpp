#include "core/formats/recorders/TdmsFile.h"

#include "core/formats/InputError.h"

#include <QDateTime>
#include <QTimeZone>
#include <QtEndian>

#include <cmath>

namespace pulmo {
namespace {

enum TdmsType : quint8 {
    TdmsVoid = 0,
    TdmsInt8,
    TdmsInt16,
    TdmsInt32,
    TdmsInt64,
    TdmsUint8,
    TdmsUint16,
    TdmsUint32,
    TdmsUint64,
    TdmsFloat,
    TdmsDouble,
    TdmsFloatWithUnit = 0x19,
    TdmsDoubleWithUnit = 0x1a,
    TdmsString = 0x20,
    TdmsBoolean = 0x21,
    TdmsTime = 0x44
};

enum TdmsContents : quint32 {
    TdmsHasMetadata = 1U << 1,
    TdmsHasNewList = 1U << 2,
    TdmsHasData = 1U << 3,
    TdmsIsInterleaved = 1U << 5,
    TdmsIsBigEndian = 1U << 6
};

InputError damagedTdms(qsizetype position)
{
    return InputError(Text::tr("the TDMS file is damaged or cut off at byte %1").arg(position));
}

/// Throws InputError for a type whose size is not known.
quint32 tdmsSizeOf(quint32 type)
{
    constexpr quint32 extended = 0x0b;
    constexpr quint32 complexFloat = 0x08000c;
    constexpr quint32 complexDouble = 0x10000d;
    static const QHash<quint32, quint32> sizes{
        {TdmsVoid, 0},   {TdmsInt8, 1},          {TdmsInt16, 2},          {TdmsInt32, 4},   {TdmsInt64, 8},
        {TdmsUint8, 1},  {TdmsUint16, 2},        {TdmsUint32, 4},         {TdmsUint64, 8},  {TdmsFloat, 4},
        {TdmsDouble, 8}, {TdmsFloatWithUnit, 4}, {TdmsDoubleWithUnit, 8}, {TdmsBoolean, 1}, {TdmsTime, 16},
        {extended, 16},  {complexFloat, 8},      {complexDouble, 16}};
    if (!sizes.contains(type)) {
        throw InputError(Text::tr("the TDMS file holds data of the type %1, which is not read").arg(type));
    }
    return sizes.value(type);
}

bool isTdmsNumber(quint32 type)
{
    return (type >= TdmsInt8 && type <= TdmsDouble) || type == TdmsFloatWithUnit || type == TdmsDoubleWithUnit ||
           type == TdmsBoolean;
}

template <typename Value>
Value tdmsValueAt(const char* at, bool isBigEndian)
{
    return isBigEndian ? qFromBigEndian<Value>(at) : qFromLittleEndian<Value>(at);
}

double tdmsNumberAt(const char* at, quint32 type, bool isBigEndian)
{
    switch (type) {
    case TdmsInt8:
        return tdmsValueAt<qint8>(at, isBigEndian);
    case TdmsInt16:
        return tdmsValueAt<qint16>(at, isBigEndian);
    case TdmsInt32:
        return tdmsValueAt<qint32>(at, isBigEndian);
    case TdmsInt64:
        return static_cast<double>(tdmsValueAt<qint64>(at, isBigEndian));
    case TdmsUint16:
        return tdmsValueAt<quint16>(at, isBigEndian);
    case TdmsUint32:
        return tdmsValueAt<quint32>(at, isBigEndian);
    case TdmsUint64:
        return static_cast<double>(tdmsValueAt<quint64>(at, isBigEndian));
    case TdmsFloat:
    case TdmsFloatWithUnit:
        return tdmsValueAt<float>(at, isBigEndian);
    case TdmsDouble:
    case TdmsDoubleWithUnit:
        return tdmsValueAt<double>(at, isBigEndian);
    default:
        return tdmsValueAt<quint8>(at, isBigEndian);
    }
}

/// Whole seconds since 1904 in UTC, and the fraction. One double would lose the microseconds.
std::pair<double, double> tdmsTimeAt(const char* at, bool isBigEndian)
{
    const auto seconds = tdmsValueAt<qint64>(at + (isBigEndian ? 0 : 8), isBigEndian);
    const auto fraction = tdmsValueAt<quint64>(at + (isBigEndian ? 8 : 0), isBigEndian);
    return {static_cast<double>(seconds), std::ldexp(static_cast<double>(fraction), -64)};
}

/// Not valid for a waveform with no clock, which starts in 1904.
QDateTime tdmsMomentAt(const char* at, bool isBigEndian)
{
    constexpr double secondsTo1970 = 2'082'844'800;
    const double seconds = tdmsTimeAt(at, isBigEndian).first - secondsTo1970;
    const bool isSet = seconds > 86'400 && seconds < 5e9;
    return isSet ? QDateTime::fromSecsSinceEpoch(static_cast<qint64>(seconds), QTimeZone::utc()) : QDateTime();
}

/// "/'Group'/'It''s'" gives "Group" and "It's".
QStringList tdmsNamesIn(const QString& path)
{
    if (path.size() < 3) {
        return {};
    }
    QStringList names = path.sliced(2, path.size() - 3).split("'/'");
    return names.replaceInStrings("''", "'");
}

/// How an object's values lie in each chunk of a segment. Later segments may refer back to it.
struct TdmsIndex {
    std::size_t object = 0;
    bool hasData = false;
    quint32 type = TdmsVoid;
    quint64 count = 0;
    quint64 size = 0;
    // DAQmx writes the scans of its cards as they come, each card's in a buffer of its own.
    std::vector<quint32> bufferWidths;
    quint32 buffer = 0;
    quint32 offset = 0;
    qint8 bit = -1;
};

class TdmsParser {
public:
    explicit TdmsParser(const QByteArray& bytes) : m_file{bytes} {}

    TdmsFile parse() &&
    {
        while (m_position < m_file.bytes.size()) {
            readSegment();
        }
        return std::move(m_file);
    }

private:
    const char* take(quint64 size)
    {
        if (size > static_cast<quint64>(m_end - m_position)) {
            throw damagedTdms(m_position);
        }
        return m_file.bytes.constData() + std::exchange(m_position, m_position + static_cast<qsizetype>(size));
    }

    template <typename Value>
    Value next()
    {
        return tdmsValueAt<Value>(take(sizeof(Value)), m_isBigEndian);
    }

    QString nextText()
    {
        constexpr quint32 longest = 4096;
        const auto size = next<quint32>();
        const QByteArrayView bytes(take(size), std::min(size, longest));
        // Older LabVIEW writes the code page of Windows.
        return bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
    }

    void readSegment()
    {
        m_end = m_file.bytes.size();
        if (QByteArrayView(take(4), 4) != "TDSm") {
            throw damagedTdms(m_position - 4);
        }
        const auto contents = qFromLittleEndian<quint32>(take(4));
        m_isBigEndian = (contents & TdmsIsBigEndian) != 0;
        take(4);
        auto size = next<quint64>();
        const auto metadataSize = next<quint64>();
        const auto left = static_cast<quint64>(m_end - m_position);
        if (size == std::numeric_limits<quint64>::max()) {
            m_file.isUnfinished = true;
            size = left;
        }
        if (size > left || metadataSize > size) {
            throw damagedTdms(m_end);
        }
        const qsizetype segmentEnd = m_position + static_cast<qsizetype>(size);
        m_end = m_position + static_cast<qsizetype>(metadataSize);
        if ((contents & TdmsHasMetadata) != 0) {
            if ((contents & TdmsHasNewList) != 0) {
                m_list.clear();
            }
            for (auto objects = next<quint32>(); objects > 0; --objects) {
                readObject();
            }
        }
        m_position = m_end;
        m_end = segmentEnd;
        if ((contents & TdmsHasData) != 0) {
            readData((contents & TdmsIsInterleaved) != 0);
        }
        m_position = segmentEnd;
    }

    void readObject()
    {
        const QString path = nextText();
        if (!m_objectOf.contains(path)) {
            if (m_file.objects.size() >= mostTdmsObjects) {
                throw InputError(Text::tr("the TDMS file has more than the limit of 2,000 groups and channels"));
            }
            m_objectOf.insert(path, m_file.objects.size());
            m_indices.push_back({m_file.objects.size()});
            m_file.objects.push_back({tdmsNamesIn(path)});
        }
        const std::size_t object = m_objectOf.value(path);
        readIndex(m_indices[object]);
        if (std::ranges::find(m_list, object) == m_list.end()) {
            m_list.push_back(object);
        }
        QVariantHash& properties = m_file.objects[object].properties;
        for (auto count = next<quint32>(); count > 0; --count) {
            const QString name = nextText();
            m_properties += properties.contains(name) ? 0 : 1;
            if (m_properties > mostTdmsProperties) {
                throw InputError(Text::tr("the TDMS file has more than the limit of 200,000 properties"));
            }
            properties.insert(name, nextProperty());
        }
    }

    QVariant nextProperty()
    {
        const auto type = next<quint32>();
        if (type == TdmsString) {
            return nextText();
        }
        const char* at = take(tdmsSizeOf(type));
        if (type == TdmsTime) {
            return tdmsMomentAt(at, m_isBigEndian);
        }
        return isTdmsNumber(type) ? QVariant(tdmsNumberAt(at, type, m_isBigEndian)) : QVariant();
    }

    void readIndex(TdmsIndex& index)
    {
        constexpr quint32 noData = 0xffffffff;
        constexpr quint32 asBefore = 0;
        constexpr quint32 analogueScaler = 0x1269;
        constexpr quint32 digitalScaler = 0x126a;
        const auto form = next<quint32>();
        index.hasData = form != noData;
        if (form == noData || form == asBefore) {
            return;
        }
        index = {index.object, true, next<quint32>()};
        const auto dimensions = next<quint32>();
        index.count = next<quint64>();
        if (dimensions != 1 || index.count > std::numeric_limits<quint32>::max()) {
            throw damagedTdms(m_position);
        }
        if (form == analogueScaler || form == digitalScaler) {
            readScalers(index, form == digitalScaler);
        } else {
            index.size = index.type == TdmsString ? next<quint64>() : index.count * tdmsSizeOf(index.type);
        }
        if (index.size > quint64{1} << 40) {
            throw damagedTdms(m_position);
        }
    }

    void readScalers(TdmsIndex& index, bool isDigital)
    {
        constexpr std::array types{TdmsUint8, TdmsInt8,   TdmsUint16, TdmsInt16, TdmsUint32,
                                   TdmsInt32, TdmsUint64, TdmsInt64,  TdmsFloat, TdmsDouble};
        const auto scalers = next<quint32>();
        for (quint32 i = 0; i < scalers; ++i) {
            const auto type = next<quint32>();
            index.buffer = next<quint32>();
            index.offset = next<quint32>();
            take(isDigital ? 5 : 8);
            // A channel that is made of several readings, such as a thermocouple's, is passed over.
            index.type = scalers == 1 && type < types.size() ? types.at(type) : TdmsVoid;
        }
        if (isDigital) {
            index.bit = static_cast<qint8>(index.offset % 8);
            index.offset /= 8;
        }
        constexpr quint32 mostBuffers = 64;
        const auto buffers = next<quint32>();
        for (quint32 i = 0; i < std::min(buffers, mostBuffers); ++i) {
            index.bufferWidths.push_back(next<quint32>());
        }
        if (scalers == 0 || buffers > mostBuffers || index.buffer >= buffers ||
            std::ranges::max(index.bufferWidths) > 1U << 16 ||
            quint64{index.offset} + tdmsSizeOf(index.type) > index.bufferWidths[index.buffer]) {
            throw damagedTdms(m_position);
        }
    }

    /// Where each object starts within a chunk, how far apart its values are, and the chunk's size.
    struct Chunk {
        std::vector<std::pair<quint64, quint64>> places;
        quint64 size = 0;
    };

    Chunk chunkOfScans(const std::vector<const TdmsIndex*>& held) const
    {
        const std::vector<quint32>& widths = held.front()->bufferWidths;
        std::vector<quint64> scans(widths.size());
        for (const TdmsIndex* index : held) {
            if (index->bufferWidths != widths) {
                throw damagedTdms(m_position);
            }
            scans[index->buffer] = std::max(scans[index->buffer], index->count);
        }
        Chunk chunk;
        std::vector<quint64> starts;
        for (std::size_t i = 0; i < widths.size(); ++i) {
            starts.push_back(std::exchange(chunk.size, chunk.size + scans[i] * widths[i]));
        }
        for (const TdmsIndex* index : held) {
            chunk.places.emplace_back(starts[index->buffer] + index->offset, widths[index->buffer]);
        }
        return chunk;
    }

    Chunk chunkOf(const std::vector<const TdmsIndex*>& held, bool isInterleaved) const
    {
        if (!held.front()->bufferWidths.empty()) {
            return chunkOfScans(held);
        }
        Chunk chunk;
        quint64 rowSize = 0;
        for (const TdmsIndex* index : held) {
            const bool isText = index->type == TdmsString;
            const bool fitsRows = held.size() == 1 || (!isText && index->count == held.front()->count);
            if (!index->bufferWidths.empty() || (isInterleaved && !fitsRows)) {
                throw damagedTdms(m_position);
            }
            const quint64 width = isText ? 0 : tdmsSizeOf(index->type);
            chunk.places.emplace_back(isInterleaved ? rowSize : chunk.size, width);
            chunk.size += index->size;
            rowSize += width;
        }
        for (auto& [start, stride] : chunk.places) {
            stride = isInterleaved ? rowSize : stride;
        }
        return chunk;
    }

    void readData(bool isInterleaved)
    {
        std::vector<const TdmsIndex*> held;
        for (const std::size_t object : m_list) {
            if (m_indices[object].hasData && m_indices[object].count > 0) {
                held.push_back(&m_indices[object]);
            }
        }
        spend(m_list.size() / 16);
        const Chunk chunk = held.empty() ? Chunk() : chunkOf(held, isInterleaved);
        const auto end = static_cast<quint64>(m_end);
        for (auto start = static_cast<quint64>(m_position); chunk.size > 0 && start < end; start += chunk.size) {
            // A last chunk that is short still holds whole rows, if it is written row by row.
            const bool isByRows = isInterleaved || held.size() == 1 || held.front()->bufferWidths.size() == 1;
            if (start + chunk.size > end && !isByRows) {
                if (!m_file.isUnfinished) {
                    throw damagedTdms(m_end);
                }
                return;
            }
            spend(held.size());
            for (std::size_t i = 0; i < held.size(); ++i) {
                const auto [offset, stride] = chunk.places[i];
                const quint64 rows = stride == 0 ? 0 : std::min(held[i]->count, (end - start) / stride);
                addPiece(*held[i], start + offset, rows, stride);
            }
        }
    }

    void spend(std::size_t pieces)
    {
        if ((m_pieces += pieces) > mostTdmsPieces) {
            throw InputError(Text::tr("the TDMS file is written in more than the limit of 2 million pieces; "
                                      "defragment it in LabVIEW"));
        }
    }

    void addPiece(const TdmsIndex& index, quint64 start, quint64 count, quint64 stride)
    {
        if (count == 0 || (!isTdmsNumber(index.type) && index.type != TdmsTime)) {
            return;
        }
        TdmsObject& object = m_file.objects[index.object];
        if (!object.pieces.empty() && object.holdsTimes() != (index.type == TdmsTime)) {
            throw damagedTdms(m_position);
        }
        if (index.type == TdmsTime && object.pieces.empty()) {
            object.properties.insert("wf_start_time", tdmsMomentAt(m_file.bytes.constData() + start, m_isBigEndian));
        }
        if ((object.count += count) > mostTdmsValues) {
            throw InputError(Text::tr("a channel holds more than the limit of 32 million values"));
        }
        object.pieces.push_back({static_cast<quint32>(start), static_cast<quint32>(count), static_cast<quint32>(stride),
                                 static_cast<quint8>(index.type), m_isBigEndian, index.bit});
    }

    TdmsFile m_file;
    qsizetype m_position = 0;
    qsizetype m_end = 0; ///< Of the part that is being read.
    bool m_isBigEndian = false;
    QHash<QString, std::size_t> m_objectOf;
    std::vector<TdmsIndex> m_indices; ///< The latest of each object.
    std::vector<std::size_t> m_list;  ///< The objects of the segment, in the order of their data.
    std::size_t m_properties = 0;
    std::size_t m_pieces = 0;
};

} // namespace

bool TdmsObject::holdsTimes() const
{
    return !pieces.empty() && pieces.front().type == TdmsTime;
}

TdmsFile TdmsFile::parse(const QByteArray& bytes)
{
    return TdmsParser(bytes).parse();
}

std::vector<double> TdmsFile::rawValues(const TdmsObject& channel) const
{
    std::vector<double> values;
    values.reserve(channel.count);
    std::pair<double, double> first;
    for (const TdmsPiece& piece : channel.pieces) {
        for (std::size_t i = 0; i < piece.count; ++i) {
            const char* at = bytes.constData() + piece.start + i * piece.stride;
            if (piece.type == TdmsTime) {
                const std::pair<double, double> time = tdmsTimeAt(at, piece.isBigEndian);
                first = values.empty() ? time : first;
                values.push_back(time.first - first.first + time.second - first.second);
            } else if (piece.bit >= 0) {
                values.push_back((static_cast<quint8>(*at) >> piece.bit) & 1);
            } else {
                values.push_back(tdmsNumberAt(at, piece.type, piece.isBigEndian));
            }
        }
    }
    return values;
}

} // namespace pulmo
