#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/ecg/EcgSignals.h"
#include "core/formats/text/NamedPatient.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/SubjectWords.h"
#include "core/platform/MemoryFile.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

#include <QRegularExpression>
#include <QScopeGuard>

#include <cmath>
#include <edflib.h>
#include <mutex>

namespace pulmo {

namespace {

constexpr qsizetype edfFixedBytes = 256;

bool isBdf(const QByteArray& start)
{
    return start.startsWith("\xff"
                            "BIOSEMI");
}

/// Two digits stand for 1985 to 2084.
int fullEdfYear(int year)
{
    if (year > 99) {
        return year;
    }
    return year + (year < 85 ? 2000 : 1900);
}

/// EDFlib refuses a whole file for an odd date or a µ, and does not say why it refuses a short one. So the header is
/// looked at, and mended in a copy, first.
class EdfHeader {
public:
    explicit EdfHeader(QByteArray& bytes) : m_bytes(bytes), m_signals(field(252, 4).toInt())
    {
        if (m_signals < 1 || m_signals > EDFLIB_MAXSIGNALS || bytes.size() < edfFixedBytes * (m_signals + 1)) {
            throw InputError(Text::tr("the EDF header is damaged or cut short"));
        }
    }

    void checkLength()
    {
        const qint64 recordBytes = bytesBefore(m_signals);
        const qint64 headerBytes = edfFixedBytes * (m_signals + 1);
        const qint64 stored = (m_bytes.size() - headerBytes) / std::max<qint64>(recordBytes, 1);
        const qint64 stated = field(236, 8).toLongLong();
        if (stored < std::max<qint64>(stated, 1)) {
            throw InputError(Text::tr("the file is shorter than its header says: it holds %1 of %2 data records")
                                 .arg(stored)
                                 .arg(stated));
        }
        const qint64 records = stated < 0 ? stored : stated; // A recorder that is still writing states -1.
        put(236, 8, QByteArray::number(records));
        m_bytes.truncate(headerBytes + records * recordBytes);
    }

    /// EDF+D may have gaps, but recorders also write it when there were none. Call it after checkLength.
    void checkUnbroken()
    {
        const QString form = field(192, 5);
        if (form != "EDF+D" && form != "BDF+D") {
            return;
        }
        int clock = 0;
        while (clock < m_signals && field(edfFixedBytes + 16 * clock, 16) != form.left(3) + " Annotations") {
            ++clock;
        }
        constexpr double slackS = 0.001;
        const double recordS = field(244, 8).toDouble();
        const qint64 recordBytes = bytesBefore(m_signals);
        const qint64 firstNote = edfFixedBytes * (m_signals + 1) + bytesBefore(clock);
        // Each record's annotations start with its time, as "+12.5".
        const auto onsetOf = [&](qint64 record) {
            const QByteArray note = m_bytes.mid(firstNote + record * recordBytes, 40);
            return parseNumber(QString::fromLatin1(note.left(note.indexOf('\x14')))).value_or(NAN);
        };
        const double firstS = onsetOf(0);
        for (qint64 record = 0, count = field(236, 8).toLongLong(); record < count; ++record) {
            const double expectedS = static_cast<double>(record) * recordS;
            if (clock == m_signals || !(std::abs(onsetOf(record) - firstS - expectedS) <= slackS)) {
                throw InputError(
                    Text::tr("an EDF+ recording with interruptions is not read; export one unbroken part"));
            }
        }
        // As plain EDF, since EDFlib allows no slack in those times.
        put(192, 44, {});
    }

    Timestamp start() const
    {
        static const QRegularExpression three(R"(^(\d+)\D+(\d+)\D+(\d+)$)");
        const QRegularExpressionMatch day = three.match(field(168, 8));
        const QRegularExpressionMatch clock = three.match(field(176, 8));
        const int year = day.captured(3).toInt();
        const QString stated = field(88, 80).startsWith("Startdate") ? field(88, 80).section(' ', 1, 1) : QString();
        const QDate spelt = spelledDate(stated);
        const QDate date = spelt.isValid() || stated == "X"
                               ? spelt
                               : QDate(fullEdfYear(year), day.captured(2).toInt(), day.captured(1).toInt());
        // The first day that EDF can hold is what anonymisers write.
        if (!date.isValid() || date == QDate(1985, 1, 1)) {
            return Timestamp();
        }
        return Timestamp{date, clock.hasMatch() ? QTime(clock.captured(1).toInt(), clock.captured(2).toInt(),
                                                        clock.captured(3).toInt())
                                                : QTime()};
    }

    /// EDF+ has a code, the sex, the birth date and the name, with X for what is unknown. Plain EDF has any text.
    Patient patient() const
    {
        static const QRegularExpression subfields(R"(^\S+ +[MFX] +(X|\d\d-\w{3}-\d{4}) +\S+)");
        const QString text = field(8, 80);
        if (!text.contains(subfields)) {
            const Patient keyed = patientNamedIn(text);
            return keyed == Patient() ? patientNamedIn("Patient: " + text) : keyed;
        }
        QStringList words = text.split(' ', Qt::SkipEmptyParts);
        std::replace(words.begin(), words.end(), QString("X"), QString());
        const bool isBare = words[2].isEmpty() && words[3].isEmpty();
        const Identifier code{isBare ? bareEdfIssuer : QString(), words[0]};
        return {.familyName = words[3].replace('_', ' '),
                .birthDate = spelledDate(words[2]),
                .body = {parseSex(words[1])},
                .identifiers = words[0].isEmpty() ? QList<Identifier>() : QList<Identifier>{code}};
    }

    void mend()
    {
        for (int i = 0; i < m_signals; ++i) {
            if (isInMicrovolts(i)) {
                put(placeOf(PhysicalUnit, i), 8, "uV");
            }
            mendEmptyRange(i);
        }
        put(8, 80, "X X X X");
        put(88, 80, "Startdate X X X X");
        put(168, 16, "01.01.8500.00.00");
        std::replace_if(
            m_bytes.begin() + 1, m_bytes.begin() + edfFixedBytes * (m_signals + 1),
            [](char c) { return c < ' ' || c > '~'; }, ' ');
    }

private:
    /// Within a data record.
    qint64 bytesBefore(int signal) const
    {
        qint64 samples = 0;
        for (int i = 0; i < signal; ++i) {
            samples += std::max(0, field(edfFixedBytes + 216 * m_signals + 8 * i, 8).toInt());
        }
        return samples * (isBdf(m_bytes) ? 3 : 2);
    }

    enum SignalField { PhysicalUnit, PhysicalLow, PhysicalHigh, DigitalLow, DigitalHigh };
    qsizetype placeOf(SignalField which, int signal) const
    {
        return edfFixedBytes + (96 + 8 * which) * m_signals + 8 * signal;
    }
    double numberOf(SignalField which, int signal) const { return field(placeOf(which, signal), 8).toDouble(); }

    /// Any sign may stand for a µ that ASCII lacks, if the range is too wide for millivolts.
    bool isInMicrovolts(int signal) const
    {
        constexpr double widestRangeMv = 1000;
        static const QRegularExpression afterSign(R"(^[^\w\s]{1,2}V$)");
        const QString unit = field(placeOf(PhysicalUnit, signal), 8);
        const double range = std::abs(numberOf(PhysicalHigh, signal) - numberOf(PhysicalLow, signal));
        return millivoltsPer(unit) == 1e-3 || (unit.contains(afterSign) && range > widestRangeMv);
    }

    /// An unused channel may have no range. It gets one, and no unit, so that it is left out.
    void mendEmptyRange(int signal)
    {
        if (numberOf(PhysicalLow, signal) != numberOf(PhysicalHigh, signal) &&
            numberOf(DigitalLow, signal) < numberOf(DigitalHigh, signal)) {
            return;
        }
        put(placeOf(PhysicalUnit, signal), 8, {});
        put(placeOf(PhysicalLow, signal), 8, "0");
        put(placeOf(PhysicalHigh, signal), 8, "1");
        put(placeOf(DigitalLow, signal), 8, "0");
        put(placeOf(DigitalHigh, signal), 8, "1");
    }

    static QDate spelledDate(const QString& text)
    {
        return QLocale::c().toDate(text.left(4) + text.mid(4).toLower(), "dd-MMM-yyyy");
    }
    QString field(qsizetype at, qsizetype length) const
    {
        return QString::fromLatin1(m_bytes.mid(at, length).replace('\0', ' ')).trimmed();
    }
    void put(qsizetype at, qsizetype length, const QByteArray& text)
    {
        m_bytes.replace(at, length, text.leftJustified(length, ' ', true));
    }

    QByteArray& m_bytes;
    int m_signals;
};

Ecg edfSignalsOf(const edf_hdr_struct& header, QStringList& notes, ReadOptions& readAs)
{
    const std::span signalList(static_cast<const edf_param_struct*>(header.signalparam),
                               static_cast<std::size_t>(header.edfsignals));
    const auto nameOf = [](const edf_param_struct& signal) { return QString::fromLatin1(signal.label).trimmed(); };
    QStringList names;
    for (const edf_param_struct& signal : signalList) {
        names << nameOf(signal);
    }
    const bool namesLeads = std::ranges::any_of(names, namesHeartSignal);
    const std::vector<bool> mayBeLead = mayBeLeads(names);
    Ecg ecg;
    QStringList leftOut;
    for (int i = 0; i < header.edfsignals; ++i) {
        const edf_param_struct& signal = signalList[static_cast<std::size_t>(i)];
        const std::optional<double> scale = millivoltsPer(signal.physdimension);
        const double rateHz = signal.smp_in_datarecord * static_cast<double>(EDFLIB_TIME_DIMENSION) /
                              static_cast<double>(header.datarecord_duration);
        const bool isLead = namesLeads ? namesHeartSignal(nameOf(signal)) : mayBeLead[static_cast<std::size_t>(i)];
        if (!scale || !isLead || (!ecg.channels.empty() && rateHz != ecg.rateHz)) {
            if (!nameOf(signal).endsWith("DF Annotations")) {
                leftOut << nameOf(signal);
            }
            continue;
        }
        readAs.millivoltsPerUnit = scale;
        checkEcgSize(ecg.rateHz = rateHz, signal.smp_in_file, std::ssize(ecg.channels) + 1);
        std::vector<double> mv(static_cast<std::size_t>(signal.smp_in_file));
        if (edfread_physical_samples(header.handle, i, static_cast<int>(mv.size()), mv.data()) != std::ssize(mv)) {
            throw InputError(Text::tr("the signal %1 cannot be read").arg(quotedExcerpt(nameOf(signal))));
        }
        std::transform(mv.begin(), mv.end(), mv.begin(), [factor = *scale](double value) { return value * factor; });
        ecg.channels.push_back({nameOf(signal).toStdString(), {}, std::move(mv)});
    }
    if (ecg.channels.empty() && !namesLeads) {
        throw noEcgAmong(names);
    }
    if (!leftOut.isEmpty()) {
        notes << notice("edf-signals-left-out", leftOut.mid(0, 20).join(", "));
    }
    return ecg;
}

} // namespace

bool isEdf(const QByteArray& start)
{
    bool hasCount = false;
    start.mid(252, 4).trimmed().toInt(&hasCount);
    return (start.startsWith("0       ") || isBdf(start)) && hasCount && !start.left(edfFixedBytes).contains('\n');
}

FileContents readEdf(QByteArray bytes)
{
    EdfHeader mended(bytes);
    Test test{.takenAt = mended.start(), .claimed = mended.patient()};
    mended.checkLength();
    mended.checkUnbroken();
    mended.mend();
    // In memory, so that no copy of a patient's record is left on a disk.
    const MemoryFile copy(bytes);
    if (copy.path().isEmpty()) {
        throw InputError(Text::tr("there is no memory to read the file"));
    }
    static std::mutex library; // EDFlib keeps its open files in a global table.
    const std::scoped_lock turn(library);
    const auto header = std::make_unique<edf_hdr_struct>();
    if (edfopen_file_readonly(qPrintable(copy.path()), header.get(), EDFLIB_DO_NOT_READ_ANNOTATIONS) != 0) {
        throw InputError(Text::tr("the EDF header does not keep to the format"));
    }
    const auto closing = qScopeGuard([&] { edfclose_file(header->handle); });
    ReadOptions readAs;
    Ecg ecg = edfSignalsOf(*header, test.notes, readAs);
    return ecgContents(std::move(ecg), std::move(test), readAs);
}

} // namespace pulmo
