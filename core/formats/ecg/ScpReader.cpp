#include "core/formats/ecg/EcgExports.h"
#include "core/formats/ecg/MachineEcg.h"
#include "core/formats/ecg/ScpSamples.h"
#include "core/records/notices/Notice.h"

#include <QMap>

#include <cmath>

namespace pulmo {
namespace {

enum class ScpSection { Header = 1, Huffman, Leads, Beats, ReferenceBeat, Rhythm, Measures };

constexpr qsizetype scpFileHeaderBytes = 6;
constexpr qsizetype scpSectionHeaderBytes = 16;

/// The file, and each section, starts with the checksum of its rest.
bool holdsScpChecksum(QByteArrayView bytes)
{
    return ScpFields(bytes).next<quint16>() == scpChecksum(bytes.sliced(2));
}

/// The sections of a file, by the pointers of the first.
class ScpSections {
public:
    explicit ScpSections(QByteArrayView file)
    {
        ScpFields stated(file.sliced(2));
        file = ScpFields(file).bytes(stated.next<quint32>());
        const QByteArrayView first = sectionAt(file, scpFileHeaderBytes);
        m_isIntact = holdsScpChecksum(file);
        m_version = static_cast<uchar>(first[9]);
        for (ScpFields pointers(first.sliced(scpSectionHeaderBytes)); pointers.left() >= 10;) {
            const int id = pointers.next<quint16>();
            const quint32 size = pointers.next<quint32>();
            const qsizetype start = qsizetype{pointers.next<quint32>()} - 1;
            if (size > 0 && id > 0 && id <= static_cast<int>(ScpSection::Measures)) {
                m_sections[static_cast<ScpSection>(id)] = sectionAt(file, start);
            }
        }
    }

    /// Ten times the version of the standard.
    int version() const { return m_version; }
    bool isIntact(ScpSection id) const
    {
        return m_isIntact || !m_sections.contains(id) || holdsScpChecksum(m_sections[id]);
    }
    /// Empty if it is absent.
    QByteArrayView unchecked(ScpSection id) const
    {
        return m_sections.contains(id) ? m_sections[id].sliced(scpSectionHeaderBytes) : QByteArrayView();
    }
    QByteArrayView operator[](ScpSection id) const
    {
        if (!isIntact(id)) {
            throw InputError(Text::tr("the SCP-ECG file is damaged: section %1 does not match its checksum")
                                 .arg(static_cast<int>(id)));
        }
        return unchecked(id);
    }

private:
    static QByteArrayView sectionAt(QByteArrayView file, qsizetype start)
    {
        ScpFields header(file);
        header.bytes(start);
        ScpFields whole = header;
        header.bytes(4);
        const quint32 size = header.next<quint32>();
        if (size < scpSectionHeaderBytes) {
            throw scpIsDamaged();
        }
        return whole.bytes(size);
    }

    QMap<ScpSection, QByteArrayView> m_sections;
    bool m_isIntact = false;
    int m_version = 0;
};

/// Section 1: the patient, the time and the machine.
class ScpHeader {
public:
    explicit ScpHeader(QByteArrayView section)
    {
        constexpr int lastTag = 255;
        for (ScpFields fields(section); fields.left() >= 3;) {
            const int tag = fields.next<quint8>();
            if (tag == lastTag) {
                break;
            }
            m_fields[tag] = fields.bytes(fields.next<quint16>()).toByteArray();
        }
    }

    void describe(MachineEcg& ecg) const
    {
        const auto text = [&](const QByteArray& bytes) { return ecg.textOf(bytes, characterSet()); };
        Patient patient;
        patient.familyName = text(m_fields[FamilyName]);
        patient.givenName = text(m_fields[GivenName]);
        patient.birthDate = dateOf(BirthDate);
        if (const int sex = byteOf(SexCode, 0); sex == 1 || sex == 2) {
            patient.body.sex = sex == 1 ? Sex::Male : Sex::Female;
        }
        patient.body.heightCm = amountOf(Height, {1, centimetresPerInch, 0.1});
        patient.body.weightKg = amountOf(Weight, {1, 0.001, kilogramsPerPound, kilogramsPerPound / 16});
        ecg.setPatient(patient, text(m_fields[PatientId]));
        ecg.setTime(acquiredAt());
        // After the fixed fields: the program's revision, the serial number, two more versions, and the maker.
        const QByteArray device = m_fields[Device];
        const QByteArrayList texts = device.mid(36 + byteOf(Device, 35)).split('\0');
        ecg.setDevice(text(texts.value(3)), text(device.mid(8, 6)), text(texts.value(0)));
    }

private:
    enum Tag {
        FamilyName = 0,
        GivenName = 1,
        PatientId = 2,
        BirthDate = 5,
        Height = 6,
        Weight = 7,
        SexCode = 8,
        Device = 14,
        Day = 25,
        TimeOfDay = 26,
        Zone = 34
    };

    int byteOf(Tag tag, qsizetype position) const
    {
        const QByteArray field = m_fields[tag];
        return position < field.size() ? static_cast<uchar>(field[position]) : 0;
    }
    int wordOf(Tag tag) const { return byteOf(tag, 0) + 256 * byteOf(tag, 1); }
    QDate dateOf(Tag tag) const { return {wordOf(tag), byteOf(tag, 2), byteOf(tag, 3)}; }

    /// A value and the number of its unit, from 1.
    std::optional<double> amountOf(Tag tag, const QList<double>& units) const
    {
        const double factor = units.value(byteOf(tag, 2) - 1);
        return factor > 0 ? std::optional(wordOf(tag) * factor) : std::nullopt;
    }

    Timestamp acquiredAt() const
    {
        constexpr int furthestZoneMinutes = 14 * 60;
        Timestamp stamp{dateOf(Day)};
        if (!stamp.isValid() || m_fields[TimeOfDay].size() < 3) {
            return stamp;
        }
        stamp.time = QTime(byteOf(TimeOfDay, 0), byteOf(TimeOfDay, 1), byteOf(TimeOfDay, 2));
        const int minutes = static_cast<qint16>(wordOf(Zone));
        if (m_fields.contains(Zone) && stamp.time.isValid() && std::abs(minutes) <= furthestZoneMinutes) {
            stamp.offsetSeconds = 60 * minutes;
        }
        return stamp;
    }

    /// Empty for ASCII, which machines also claim when they write more.
    QByteArray characterSet() const
    {
        static const QHash<int, int> partsOf8859{{0x03, 2}, {0x0b, 4}, {0x13, 5},  {0x1b, 6},
                                                 {0x23, 7}, {0x2b, 8}, {0x33, 11}, {0x3b, 15}};
        const int code = byteOf(Device, 16);
        const int part = code % 4 == 1 ? 1 : partsOf8859.value(code);
        return part == 0 ? QByteArray() : "ISO-8859-" + QByteArray::number(part);
    }

    QMap<int, QByteArray> m_fields;
};

/// Section 7 gives the bounds of the waves, those of the dominant beat first. Machines may end it after any part.
void readScpMeasures(QByteArrayView section, MachineEcg& ecg)
{
    const auto wordAt = [&](qsizetype at) -> std::optional<double> {
        constexpr int lowestMark = 19999; // From here on, a value says why nothing was measured.
        if (at + 2 > section.size()) {
            return std::nullopt;
        }
        const int value = qFromLittleEndian<qint16>(section.data() + at);
        return value < lowestMark ? std::optional<double>(value) : std::nullopt;
    };
    const auto between = [&](qsizetype from, qsizetype to) {
        const std::optional<double> start = wordAt(from);
        const std::optional<double> end = wordAt(to);
        return start && end ? std::optional(*end - *start) : std::nullopt;
    };
    if (section.size() < 2) {
        return;
    }
    const int beats = static_cast<uchar>(section[0]);
    const int pacemakerSpikes = static_cast<uchar>(section[1]);
    ecg.addMeasure(MachineMeasure::Rr, wordAt(2));
    if (beats > 0) {
        constexpr qsizetype pOnset = 6, qrsOnset = 10, qrsEnd = 12, tEnd = 14, qrsAxis = 18;
        // Some machines write 0 where they found no P wave.
        if (wordAt(pOnset) != 0) {
            ecg.addMeasure(MachineMeasure::Pr, between(pOnset, qrsOnset));
        }
        ecg.addMeasure(MachineMeasure::Qrs, between(qrsOnset, qrsEnd));
        ecg.addMeasure(MachineMeasure::Qt, between(qrsOnset, tEnd));
        ecg.addMeasure(MachineMeasure::Axis, wordAt(qrsAxis));
    }
    const qsizetype beatTypes = 6 + 16 * beats + 10 * pacemakerSpikes;
    if (const std::optional<double> count = wordAt(beatTypes); count && *count >= 0) {
        const qsizetype rates = beatTypes + 2 + static_cast<qsizetype>(*count);
        ecg.addMeasure(MachineMeasure::HeartRate, wordAt(rates));
        ecg.addMeasure(MachineMeasure::Qtc, wordAt(rates + 4));
    }
}

/// Samples are numbered from 1.
struct ScpLead {
    qint64 first = 0;
    qint64 last = 0;
    QString name;
};

/// Section 5 or 6.
struct ScpTracing {
    ScpTracing(QByteArrayView section, std::size_t leadCount)
    {
        ScpFields fields(section);
        stepMv = fields.next<quint16>() / 1e6;
        intervalUs = fields.next<quint16>();
        differenceOrder = fields.next<quint8>();
        isBimodal = fields.next<quint8>() != 0;
        ScpFields sizes(fields.bytes(2 * static_cast<qsizetype>(leadCount)));
        while (sizes.left() > 0) {
            leads.push_back(fields.bytes(sizes.next<quint16>()));
        }
        if (intervalUs == 0 || stepMv == 0) {
            throw scpIsDamaged();
        }
    }

    double stepMv = 0;
    int intervalUs = 0;
    int differenceOrder = 0;
    bool isBimodal = false;
    std::vector<QByteArrayView> leads;
};

class ScpRhythm {
public:
    explicit ScpRhythm(const ScpSections& sections) : m_sections(sections), m_coding(sections[ScpSection::Huffman])
    {
        ScpFields fields(sections[ScpSection::Leads]);
        m_leads.resize(fields.next<quint8>());
        m_lacksReferenceBeats = (fields.next<quint8>() & 1) != 0;
        for (std::size_t i = 0; i < m_leads.size(); ++i) {
            ScpLead& lead = m_leads[i];
            lead.first = fields.next<quint32>();
            lead.last = fields.next<quint32>();
            const QString name = leadNameOfCode(fields.next<quint8>());
            lead.name = name.isEmpty() ? numberedSignalName(i) : name;
            if (lead.last < lead.first) {
                throw scpIsDamaged();
            }
        }
    }

    LeadGroup read(MachineEcg& ecg) const
    {
        const ScpTracing rhythm(m_sections[ScpSection::Rhythm], m_leads.size());
        if (rhythm.isBimodal) {
            throw InputError(Text::tr("SCP-ECG with bimodal compression is not read; export the ECG without loss"));
        }
        LeadGroup group{.rateHz = 1e6 / rhythm.intervalUs};
        for (std::size_t i = 0; i < m_leads.size(); ++i) {
            const ScpLead& lead = m_leads[i];
            // Leads that were recorded in turn start later.
            const qint64 late = lead.first - std::ranges::min_element(m_leads, {}, &ScpLead::first)->first;
            const qint64 count = lead.last - lead.first + 1;
            ecg.reserveSamples(group.rateHz, late + count);
            std::vector<double> mv = millivoltsOf(rhythm, i, count);
            // Writers differ by one on whether the last sample counts.
            if (std::ssize(mv) < count - 1) {
                throw leadIsCutShort(lead.name);
            }
            if (m_lacksReferenceBeats) {
                addReferenceBeats(mv, i, rhythm.intervalUs);
            }
            mv.insert(mv.begin(), static_cast<std::size_t>(late), NAN);
            group.leads.push_back({lead.name.toStdString(), {}, std::move(mv)});
        }
        return group;
    }

private:
    std::vector<double> millivoltsOf(const ScpTracing& tracing, std::size_t lead, qint64 count) const
    {
        std::vector<double> mv;
        for (const qint16 value : m_coding.decode(tracing.leads[lead], count, tracing.differenceOrder)) {
            mv.push_back(value * tracing.stepMv);
        }
        return mv;
    }

    /// The rhythm is then what was left when the reference beat had been taken from each beat of its type.
    void addReferenceBeats(std::vector<double>& mv, std::size_t lead, int intervalUs) const
    {
        const ScpTracing reference(m_sections[ScpSection::ReferenceBeat], m_leads.size());
        if (reference.intervalUs != intervalUs) {
            throw InputError(Text::tr("SCP-ECG whose rhythm was thinned out is not read; export the ECG without loss"));
        }
        ScpFields beats(m_sections[ScpSection::Beats]);
        const std::vector<double> beatMv = millivoltsOf(reference, lead, 1000LL * beats.next<quint16>() / intervalUs);
        const qint64 ownFiducial = beats.next<quint16>();
        const qint64 first = m_leads[lead].first;
        qint64 earlierEnd = 0;
        for (int left = beats.next<quint16>(); left > 0; --left) {
            const int type = beats.next<quint16>();
            const qint64 start = beats.next<quint32>();
            const qint64 fiducial = beats.next<quint32>();
            const qint64 end = beats.next<quint32>();
            if (type != 0 || end == 0) {
                continue;
            }
            const qint64 shift = ownFiducial - fiducial - 1;
            if (start < earlierEnd || end < start || start + shift < 0 || end + shift >= std::ssize(beatMv)) {
                throw scpIsDamaged();
            }
            earlierEnd = end;
            for (qint64 n = std::max(start, first); n <= end && n - first < std::ssize(mv); ++n) {
                mv[static_cast<std::size_t>(n - first)] += beatMv[static_cast<std::size_t>(n + shift)];
            }
        }
    }

    const ScpSections& m_sections;
    ScpCoding m_coding;
    std::vector<ScpLead> m_leads;
    bool m_lacksReferenceBeats = false;
};

} // namespace

bool isScpEcg(const QByteArray& start)
{
    // The signature came with version 1.3. In any version section 0 comes first, and points to itself at byte 7.
    const bool pointsToItself = start.mid(8, 2) == QByteArray(2, 0) && start.mid(22, 2) == QByteArray(2, 0) &&
                                start.mid(28, 6) == QByteArray("\7\0\0\0\1\0", 6);
    return pointsToItself || start.mid(16, 6) == "SCPECG";
}

FileContents readScpEcg(const QByteArray& bytes)
{
    if (!isScpEcg(bytes)) {
        throw scpIsDamaged();
    }
    const ScpSections sections(bytes);
    const bool hasRhythm = !sections[ScpSection::Rhythm].isEmpty();
    if (sections.version() >= 30 && (!hasRhythm || !sections[ScpSection::Huffman].isEmpty())) {
        throw InputError(Text::tr("SCP-ECG 3 is read only as a short recording without compression"));
    }
    MachineEcg ecg;
    // Programs that take out the name often leave the checksums as they were.
    if (!sections.isIntact(ScpSection::Header)) {
        ecg.addNote(notice("scp-header-changed"));
    }
    ScpHeader(sections.unchecked(ScpSection::Header)).describe(ecg);
    readScpMeasures(sections[ScpSection::Measures], ecg);
    if (hasRhythm) {
        ecg.addGroup(ScpRhythm(sections).read(ecg));
    }
    return std::move(ecg).finish();
}

} // namespace pulmo
