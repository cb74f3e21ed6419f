#include "core/formats/ecg/DicomFile.h"
#include "core/formats/ecg/EcgExports.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/ecg/MachineEcg.h"
#include "core/formats/messages/Hl7.h"
#include "core/formats/text/SubjectWords.h"
#include "core/records/notices/Notice.h"

#include <QRegularExpression>

#include <cmath>

namespace pulmo {
namespace {

namespace dicom {
constexpr DicomTag studyDate{0x0008'0020}, contentDate{0x0008'0023}, acquisitionDateTime{0x0008'002a};
constexpr DicomTag studyTime{0x0008'0030}, contentTime{0x0008'0033}, timezoneOffset{0x0008'0201};
constexpr DicomTag manufacturer{0x0008'0070}, modelName{0x0008'1090}, serialNumber{0x0018'1000};
constexpr DicomTag codeValue{0x0008'0100}, codeMeaning{0x0008'0104};
constexpr DicomTag patientName{0x0010'0010}, patientId{0x0010'0020}, issuerOfPatientId{0x0010'0021};
constexpr DicomTag birthDate{0x0010'0030}, sex{0x0010'0040}, sizeM{0x0010'1020}, weightKg{0x0010'1030};
constexpr DicomTag annotations{0x0040'b020}, conceptName{0x0040'a043}, referencedChannels{0x0040'a0b0};
constexpr DicomTag numericValue{0x0040'a30a}, measurementUnits{0x0040'08ea};
constexpr DicomTag waveforms{0x5400'0100}, groupLabel{0x003a'0020}, groupOffsetMs{0x0018'1068};
constexpr DicomTag originality{0x003a'0004}, channelCount{0x003a'0005}, sampleCount{0x003a'0010};
constexpr DicomTag samplingFrequency{0x003a'001a}, channels{0x003a'0200}, channelLabel{0x003a'0203};
constexpr DicomTag channelSource{0x003a'0208}, sensitivity{0x003a'0210}, sensitivityUnits{0x003a'0211};
constexpr DicomTag correctionFactor{0x003a'0212}, baseline{0x003a'0213};
constexpr DicomTag sampleInterpretation{0x5400'1006}, paddingValue{0x5400'100a}, waveformData{0x5400'1010};
} // namespace dicom

/// The samples of a multiplex group, as its channels interleave them.
class DicomSamples {
public:
    explicit DicomSamples(const DicomItem& group) : m_bytes(group.bytes(dicom::waveformData))
    {
        static const QHash<QByteArray, int> widths{{"SB", 1}, {"UB", 1}, {"SS", 2}, {"US", 2}, {"SL", 4}, {"UL", 4}};
        const QByteArray interpretation = group.text(dicom::sampleInterpretation);
        m_width = widths.value(interpretation);
        m_isSigned = interpretation.startsWith('S');
        if (m_width == 0) {
            throw InputError(Text::tr("DICOM samples of the kind %1 are not read").arg(quotedExcerpt(interpretation)));
        }
        // Some converters name 0 as the padding, which is also a sample like any other.
        if (const QByteArray padding = group.bytes(dicom::paddingValue); padding.size() >= m_width) {
            const qint64 value = valueAt(padding.constData());
            m_padding = value == 0 ? std::nullopt : std::optional(value);
        }
    }

    qint64 size() const { return m_bytes.size() / m_width; }
    /// NaN for padding.
    double at(qint64 position) const
    {
        const qint64 value = valueAt(m_bytes.constData() + position * m_width);
        return value == m_padding ? NAN : static_cast<double>(value);
    }

private:
    qint64 valueAt(const char* bytes) const
    {
        qint64 value = 0;
        for (int i = 0; i < m_width; ++i) {
            value |= qint64{static_cast<uchar>(bytes[i])} << (8 * i);
        }
        const qint64 range = qint64{1} << (8 * m_width);
        return m_isSigned && value >= range / 2 ? value - range : value;
    }

    QByteArray m_bytes;
    int m_width = 0;
    bool m_isSigned = false;
    std::optional<qint64> m_padding;
};

/// By its code in SCP-ECG or ISO 11073, or by its name for a maker's own code.
std::optional<MachineMeasure> dicomMeasureOf(const DicomItem& name)
{
    using enum MachineMeasure;
    static const QHash<QByteArray, MachineMeasure> known{{"5.10.2.5-1", HeartRate},
                                                         {"2:16770", HeartRate},
                                                         {"vent rate", HeartRate},
                                                         {"heart rate", HeartRate},
                                                         {"ventricular heart rate", HeartRate},
                                                         {"5.10.2.1-3", Rr},
                                                         {"2:16168", Rr},
                                                         {"rr interval", Rr},
                                                         {"5.13.5-7", Pr},
                                                         {"2:15872", Pr},
                                                         {"pr interval", Pr},
                                                         {"5.13.5-9", Qrs},
                                                         {"2:16156", Qrs},
                                                         {"qrs duration", Qrs},
                                                         {"5.13.5-11", Qt},
                                                         {"2:16160", Qt},
                                                         {"qt interval", Qt},
                                                         {"5.10.2.5-5", Qtc},
                                                         {"2:15880", Qtc},
                                                         {"qtc interval", Qtc},
                                                         {"qtc interval global", Qtc},
                                                         {"5.10.3-13", Axis},
                                                         {"2:16132", Axis},
                                                         {"qrs axis", Axis}};
    for (const DicomTag tag : {dicom::codeValue, dicom::codeMeaning}) {
        if (const auto found = known.constFind(name.text(tag).toLower()); found != known.constEnd()) {
            return *found;
        }
    }
    return std::nullopt;
}

bool isDicomRhythm(const DicomItem& group)
{
    constexpr double longestBeatS = 2;
    static const QRegularExpression oneBeat("median|average|representative|template",
                                            QRegularExpression::CaseInsensitiveOption);
    const bool isBrief = group.number(dicom::sampleCount).value_or(0) <=
                         longestBeatS * group.number(dicom::samplingFrequency).value_or(0);
    return !QString::fromLatin1(group.text(dicom::groupLabel)).contains(oneBeat) &&
           !(isBrief && group.text(dicom::originality) == "DERIVED");
}

class DicomEcgReader {
public:
    explicit DicomEcgReader(const QByteArray& bytes) : m_file(bytes), m_data(m_file.dataSet()) {}

    FileContents read() &&
    {
        const std::vector<DicomItem> groups = m_data.items(dicom::waveforms);
        if (groups.empty()) {
            throw InputError(Text::tr("this DICOM file holds no waveform; a picture or a PDF of an ECG is not read"));
        }
        readPatient();
        m_ecg.setTime(acquiredAt());
        m_ecg.setDevice(textOf(m_data, dicom::manufacturer), textOf(m_data, dicom::modelName),
                        textOf(m_data, dicom::serialNumber));
        readMeasures();
        for (const DicomItem& group : groups) {
            if (isDicomRhythm(group)) {
                readGroup(group);
            }
        }
        return std::move(m_ecg).finish();
    }

private:
    QString textOf(const DicomItem& item, DicomTag tag) { return m_ecg.textOf(item.text(tag)); }

    void readPatient()
    {
        // Other scripts follow "=".
        const QStringList names = textOf(m_data, dicom::patientName).section('=', 0, 0).split('^');
        Patient patient{.familyName = names.value(0), .givenName = names.value(1)};
        patient.birthDate = parseHl7Time(m_data.text(dicom::birthDate).replace('.', "")).date;
        patient.body.sex = parseSex(m_data.text(dicom::sex));
        patient.body.heightCm = scaledBy(m_data.number(dicom::sizeM), 100);
        patient.body.weightKg = m_data.number(dicom::weightKg);
        m_ecg.setPatient(patient, textOf(m_data, dicom::patientId), textOf(m_data, dicom::issuerOfPatientId));
    }

    Timestamp acquiredAt() const
    {
        // Files from before DICOM 3 have points in a date, and colons in a time.
        const auto joined = [&](DicomTag date, DicomTag time) {
            return m_data.text(date).replace('.', "") + m_data.text(time).replace(':', "");
        };
        for (const QByteArray& text :
             {m_data.text(dicom::acquisitionDateTime), joined(dicom::contentDate, dicom::contentTime),
              joined(dicom::studyDate, dicom::studyTime)}) {
            for (const QByteArray& zone : {m_data.text(dicom::timezoneOffset), QByteArray()}) {
                if (const Timestamp stamp = parseHl7Time(QString::fromLatin1(text + zone)); stamp.isValid()) {
                    return stamp;
                }
            }
        }
        return {};
    }

    void readMeasures()
    {
        for (const DicomItem& annotation : m_data.items(dicom::annotations)) {
            const std::optional<MachineMeasure> measure = dicomMeasureOf(annotation.firstItem(dicom::conceptName));
            // The references are pairs of a group and a channel, where 0 stands for all channels.
            const bool isOfOneLead = annotation.number(dicom::referencedChannels, 1).value_or(0) != 0 &&
                                     !annotation.number(dicom::referencedChannels, 3);
            if (measure && !isOfOneLead) {
                const QString unit = annotation.firstItem(dicom::measurementUnits).text(dicom::codeValue);
                m_ecg.addMeasure(*measure,
                                 scaledBy(annotation.number(dicom::numericValue), millisecondsPer(unit).value_or(1)));
            }
        }
    }

    QString nameOfChannel(const DicomItem& channel, std::size_t position)
    {
        static const QRegularExpression leadCode(R"(^(?:5\.6\.3-9-|2:)(\d{1,3})$)");
        static const QRegularExpression aside(R"(\(.*\))");
        const DicomItem source = channel.firstItem(dicom::channelSource);
        const int code = leadCode.match(QString::fromLatin1(source.text(dicom::codeValue))).captured(1).toInt();
        const QString meaning = textOf(source, dicom::codeMeaning).remove(aside).simplified();
        const QStringList names{leadNameOfCode(code), textOf(channel, dicom::channelLabel), meaning};
        for (const QString& name : names) {
            if (isEcgName(name)) {
                return name;
            }
        }
        const auto given = std::ranges::find_if_not(names, &QString::isEmpty);
        return given == names.end() ? numberedSignalName(position) : *given;
    }

    void readGroup(const DicomItem& item)
    {
        const std::vector<DicomItem> channels = item.items(dicom::channels);
        const auto count = static_cast<qint64>(std::clamp(item.number(dicom::sampleCount).value_or(0), 0.0, 1e10));
        if (item.number(dicom::channelCount) != static_cast<double>(channels.size())) {
            throw InputError(Text::tr("the DICOM file is damaged or cut short"));
        }
        const DicomSamples samples(item);
        LeadGroup group{.rateHz = item.number(dicom::samplingFrequency).value_or(0),
                        .startS = item.number(dicom::groupOffsetMs).value_or(0) / 1000};
        for (std::size_t position = 0; position < channels.size(); ++position) {
            const DicomItem& channel = channels[position];
            const QString name = nameOfChannel(channel, position);
            const std::optional<double> unitMv =
                millivoltsPer(textOf(channel.firstItem(dicom::sensitivityUnits), dicom::codeValue));
            const double step =
                channel.number(dicom::sensitivity).value_or(0) * channel.number(dicom::correctionFactor).value_or(1);
            if (!unitMv || step == 0) {
                m_ecg.addNote(notice("signal-no-voltage", quotedExcerpt(name)));
                continue;
            }
            if (samples.size() / std::ssize(channels) < count) {
                throw leadIsCutShort(name);
            }
            m_ecg.reserveSamples(group.rateHz, count);
            const double baseline = channel.number(dicom::baseline).value_or(0);
            std::vector<double> mv(static_cast<std::size_t>(count));
            for (std::size_t i = 0; i < mv.size(); ++i) {
                const double stored =
                    samples.at(static_cast<qint64>(i) * std::ssize(channels) + static_cast<qint64>(position));
                mv[i] = stored * (step * *unitMv) + baseline * *unitMv;
            }
            group.leads.push_back({name.toStdString(), {}, std::move(mv)});
        }
        m_ecg.addGroup(std::move(group));
    }

    DicomFile m_file;
    DicomItem m_data;
    MachineEcg m_ecg;
};

} // namespace

bool isDicom(const QByteArray& start)
{
    // The first tag after the signature is of group 2.
    return start.mid(128, 6) == QByteArray("DICM\2\0", 6);
}

FileContents readDicomEcg(const QByteArray& bytes)
{
    return DicomEcgReader(bytes).read();
}

} // namespace pulmo
