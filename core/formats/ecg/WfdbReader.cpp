#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/ecg/EcgSignals.h"
#include "core/formats/ecg/WfdbStream.h"
#include "core/formats/text/NamedPatient.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/TextDecoding.h"
#include "core/formats/text/TimeOfDay.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>

namespace pulmo {

namespace {

/// Of a signal that is listed and has no samples.
constexpr int unstoredWfdbFormat = 0;

struct WfdbSignal {
    QString file;
    int format = 0;
    int perFrame = 1;
    qint64 skew = 0;
    qint64 offset = 0;
    double gain = 0;
    double baseline = 0;
    QString unit;
    std::optional<qint64> checksum;
    QString name;
    qint64 initialValue = 0;
    bool isLead = false;
};

WfdbSignal wfdbSignalOf(const QStringList& words, int line, std::size_t number)
{
    static const QRegularExpression formatForm(R"(^(\d{1,3})(?:x(\d{1,3}))?(?::(\d{1,9}))?(?:\+(\d{1,12}))?$)");
    static const QRegularExpression gainForm(R"(^([-+0-9.,eE]+)(?:\(([-+]?\d+)\))?(?:/(.*))?$)");
    const QRegularExpressionMatch format = formatForm.match(words.value(1));
    const QRegularExpressionMatch gain = gainForm.match(words.value(2, "0"));
    const std::optional<double> perUnit = parseNumber(gain.captured(1));
    const std::optional<double> zero = parseNumber(words.value(4, "0"));
    if (!format.hasMatch() || !perUnit || !zero) {
        throw InputError(Text::tr("this is no signal's line of a WFDB header"), line);
    }
    WfdbSignal signal{words[0],
                      format.captured(1).toInt(),
                      std::max(1, format.captured(2).toInt()),
                      format.captured(3).toLongLong(),
                      format.captured(4).toLongLong(),
                      *perUnit,
                      gain.hasCaptured(2) ? gain.captured(2).toDouble() : *zero,
                      gain.captured(3).isEmpty() ? "mV" : gain.captured(3),
                      words.size() > 6 ? std::optional(words[6].toLongLong()) : std::nullopt,
                      words.size() > 8 ? words.mid(8).join(' ') : Text::tr("Signal %1").arg(number + 1)};
    signal.initialValue = words.value(5, words.value(4)).toInt();
    if (signal.format != unstoredWfdbFormat && !WfdbStream::readsFormat(signal.format)) {
        throw InputError(Text::tr("WFDB format %1 is not read").arg(signal.format), line);
    }
    if (signal.file.contains('/')) {
        throw InputError(Text::tr("the data file %1 is not beside its header").arg(quotedExcerpt(signal.file)), line);
    }
    return signal;
}

/// WFDB has the time and then the day first. Published headers also have them swapped, or the month as a word.
Timestamp wfdbTimeOf(const QStringList& words)
{
    Timestamp stamp;
    for (const QString& word : words.mid(0, 8)) {
        for (const char* form : {"d/M/yyyy", "d-MMM-yyyy", "yyyy-MM-dd", "yyyy/M/d", "d.M.yyyy"}) {
            stamp.date = stamp.isValid() ? stamp.date : QLocale::c().toDate(word, form);
        }
        if (const QDate brief = QLocale::c().toDate(word, "d/M/yy"); !stamp.isValid()) {
            stamp.date = brief.addYears(100) <= QDate::currentDate() ? brief.addYears(100) : brief;
        }
        stamp.time = stamp.time.isValid() ? stamp.time : QTime::fromString(word.section('.', 0, 0), "H:m:s");
        if (const std::optional<DayPart> part = dayPartNamed(word)) {
            stamp.time = TimeOfDay{stamp.time, part}.resolved();
        }
    }
    return stamp.isValid() ? stamp : Timestamp();
}

class WfdbRecord {
public:
    explicit WfdbRecord(const QString& path) : m_folder(QFileInfo(path).dir())
    {
        int line = 0;
        bool metDate = false;
        QString comments;
        for (const QString& text : decodeText(loadFile(path, 1 << 20)).text.split('\n')) {
            const QStringList words = text.simplified().split(' ', Qt::SkipEmptyParts);
            ++line;
            if (text.contains("ECG date:", Qt::CaseInsensitive) && !m_test.takenAt.isValid() &&
                !std::exchange(metDate, true)) {
                m_test.takenAt = wfdbTimeOf(words);
            } // As PTB's headers have it.
            if (words.isEmpty() || words[0].startsWith('#')) {
                comments += QString(text).remove('<').remove('>') + '\n';
                continue;
            }
            if (m_count == 0) {
                readRecordLine(words, line);
            } else if (m_signals.size() < m_count) {
                m_signals.push_back(wfdbSignalOf(words, line, m_signals.size()));
            }
        }
        if (m_count == 0 || m_signals.size() < m_count) {
            throw InputError(Text::tr("the header describes %1 of its %2 signals").arg(m_signals.size()).arg(m_count));
        }
        m_test.claimed = patientNamedIn(comments);
        std::erase_if(m_signals, [](const WfdbSignal& signal) { return signal.format == unstoredWfdbFormat; });
        chooseLeads();
    }

    FileContents read()
    {
        for (std::span<const WfdbSignal> rest(m_signals); !rest.empty();) {
            const auto count = static_cast<std::size_t>(
                std::ranges::find_if(rest, [&](const WfdbSignal& signal) { return signal.file != rest[0].file; }) -
                rest.begin());
            readFileOf(rest.first(count));
            rest = rest.subspan(count);
        }
        m_test.notes.removeDuplicates();
        return ecgContents(std::move(m_ecg), std::move(m_test), m_readAs);
    }

private:
    /// The record gets the rate of its fastest lead, since averaging would blunt the QRS.
    void chooseLeads()
    {
        QStringList names;
        for (const WfdbSignal& signal : m_signals) {
            names << signal.name;
        }
        const std::vector<bool> mayBeLead = mayBeLeads(names);
        if (std::ranges::count(mayBeLead, true) == 0) {
            throw noEcgAmong(names);
        }
        for (std::size_t i = 0; i < m_signals.size(); ++i) {
            WfdbSignal& signal = m_signals[i];
            signal.isLead = mayBeLead[i];
            if (signal.isLead && millivoltsPer(signal.unit)) {
                m_perFrame = std::max(m_perFrame, signal.perFrame);
            }
        }
        m_ecg.rateHz *= m_perFrame;
        checkSize();
    }

    void checkSize() const
    {
        checkEcgSize(m_ecg.rateHz, std::min(m_frames, mostEcgSamples + 1) * m_perFrame, static_cast<qint64>(m_count));
    }

    void readRecordLine(const QStringList& words, int line)
    {
        if (words[0].contains('/')) {
            throw InputError(Text::tr("a record of several segments is not read; give the header of one segment"),
                             line);
        }
        bool hasLength = true;
        m_count = words.value(1).toUInt();
        m_ecg.rateHz = parseNumber(words.value(2, "250").section('/', 0, 0).section('(', 0, 0)).value_or(0);
        m_frames = words.value(3, "0").toLongLong(&hasLength);
        if (m_count == 0 || m_count > 256 || !hasLength || m_frames < 0) {
            throw InputError(Text::tr("this is no WFDB header of a record with signals"), line);
        }
        m_test.takenAt = wfdbTimeOf(words.mid(4));
        if (words.size() > 5 && !m_test.takenAt.isValid()) {
            m_test.notes << notice("header-date-invalid", quotedExcerpt(words.mid(4).join(' ')));
        }
    }

    void readFileOf(std::span<const WfdbSignal> group)
    {
        const QString& name = group[0].file;
        if (!QFileInfo(m_folder.filePath(name)).isFile()) {
            throw InputError(Text::tr("its data file %1 is missing").arg(quotedExcerpt(name)));
        }
        if (std::ranges::count(group, group[0].format, &WfdbSignal::format) != std::ssize(group)) {
            throw InputError(Text::tr("the signals of %1 differ in format").arg(quotedExcerpt(name)));
        }
        if (m_files.contains(name)) {
            throw InputError(Text::tr("the signals of %1 are not listed together").arg(quotedExcerpt(name)));
        }
        m_files << name;
        if ((m_fileBytes += QFileInfo(m_folder.filePath(name)).size()) > fileSizeLimit) {
            throw InputError(Text::tr("its data files are larger than the limit of %1 MiB").arg(fileSizeLimit >> 20));
        }
        const WfdbStream stream(loadFile(m_folder.filePath(name)), group[0].format, group[0].offset);
        qint64 width = 0;
        for (const WfdbSignal& signal : group) {
            width += signal.perFrame;
        }
        const qint64 stored = stream.size() / width;
        m_frames = m_frames == 0 && m_ecg.channels.empty() ? stored : m_frames;
        checkSize();
        if (stored == m_frames - 1) {
            m_test.notes << notice("wfdb-one-short");
            m_frames = m_ecg.channels.empty() ? stored : m_frames;
        } else if (stored < m_frames) {
            throw InputError(
                Text::tr("its data file %1 is shorter than the header says: it holds %2 of %3 samples a signal")
                    .arg(quotedExcerpt(name), QString::number(stored), QString::number(m_frames)));
        }
        qint64 place = 0;
        for (const WfdbSignal& signal : group) {
            readSignal(signal, stream, width, std::exchange(place, place + signal.perFrame));
        }
    }

    void readSignal(const WfdbSignal& signal, const WfdbStream& stream, qint64 width, qint64 place)
    {
        const std::optional<double> millivolts = millivoltsPer(signal.unit);
        if (!millivolts) {
            m_test.notes << notice("signal-no-voltage", quotedExcerpt(signal.name));
            return;
        }
        if (!signal.isLead) {
            m_test.notes << notice("signal-no-ecg", quotedExcerpt(signal.name));
            return;
        }
        m_readAs.millivoltsPerUnit = millivolts;
        const double scale = *millivolts / (signal.gain == 0 ? 200 : signal.gain);
        std::vector<double> mv(static_cast<std::size_t>(m_frames * signal.perFrame), NAN);
        const std::optional<int> invalid = stream.invalid();
        qint64 checksum = 0;
        qint64 value = signal.initialValue;
        for (qint64 frame = 0; frame < std::min(m_frames + signal.skew, stream.size() / width); ++frame) {
            for (int i = 0; i < signal.perFrame; ++i) {
                value = stream.at(frame * width + place + i) + (stream.holdsDifferences() ? value : 0);
                checksum += frame < m_frames ? value : 0;
                if (frame >= signal.skew && value != invalid) {
                    mv[static_cast<std::size_t>((frame - signal.skew) * signal.perFrame + i)] =
                        (static_cast<double>(value) - signal.baseline) * scale;
                }
            }
        }
        if (signal.perFrame < m_perFrame) {
            mv = atFastestRate(mv, signal.perFrame);
        }
        const auto note = [&](bool applies, const QString& sentence) {
            m_test.notes << (applies ? QStringList{sentence} : QStringList());
        };
        note(signal.gain == 0, notice("ecg-uncalibrated"));
        note(signal.perFrame < m_perFrame, notice("leads-interpolated"));
        note(signal.checksum.value_or(0) != 0 && signal.skew == 0 &&
                 (signal.checksum.value_or(0) % 65536 - checksum) % 65536 != 0,
             notice("checksum-differs"));
        m_ecg.channels.push_back({signal.name.toStdString(), {}, std::move(mv)});
    }

    std::vector<double> atFastestRate(const std::vector<double>& mv, int perFrame) const
    {
        std::vector<double> fast(static_cast<std::size_t>(m_frames * m_perFrame));
        for (std::size_t i = 0; i < fast.size(); ++i) {
            fast[i] = valueAt(mv, static_cast<double>(i) * perFrame / m_perFrame);
        }
        return fast;
    }

    QDir m_folder;
    std::size_t m_count = 0;
    qint64 m_frames = 0;
    int m_perFrame = 1; ///< Of the fastest lead.
    ReadOptions m_readAs;
    std::vector<WfdbSignal> m_signals;
    QStringList m_files;
    qint64 m_fileBytes = 0;
    Ecg m_ecg;
    Test m_test;
};

} // namespace

bool isWfdbHeader(const QString& path)
{
    return path.endsWith(".hea", Qt::CaseInsensitive);
}

FileContents readWfdb(const QString& headerPath)
{
    return WfdbRecord(headerPath).read();
}

} // namespace pulmo
