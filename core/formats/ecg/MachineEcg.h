#pragma once

#include "core/formats/Readers.h"

namespace pulmo {

/// What an electrocardiograph measures: per minute, in ms, and in degrees.
enum class MachineMeasure { HeartRate, Rr, Pr, Qrs, Qt, Qtc, Axis };

/// Leads that were sampled together.
struct LeadGroup {
    double rateHz = 0;
    double startS = 0; ///< On any clock that the file's groups share.
    std::vector<EcgChannel> leads;
};

/// Gathers what an electrocardiograph's file says, whatever its format, and makes a test of it.
class MachineEcg {
public:
    /// A height or weight that cannot be is left out.
    void setPatient(Patient patient, const QString& id, const QString& issuer = {});
    void setTime(const Timestamp& takenAt) { m_test.takenAt = takenAt; }
    /// A date that is none gives a note. Throws InputError for one that could be read in two ways.
    void setTime(const QString& day, const QString& time, std::optional<DateOrder> order);
    void setDevice(const QString& maker, const QString& model, const QString& serial);
    /// The first plausible value of each holds. Machines write 0 or a huge number for what they could not measure.
    void addMeasure(MachineMeasure measure, std::optional<double> value);
    void addNote(const QString& note) { m_test.notes << note; }
    /// Text in that character set. Without one it is UTF-8, or else a guess, which gives a note.
    QString textOf(const QByteArray& bytes, const QByteArray& characterSet = {});

    /// To be called before a lead is decoded. Throws InputError once the file is over the limit.
    void reserveSamples(double rateHz, qint64 samples);
    void addGroup(LeadGroup group);

    /// The largest group is the tracing, and the others add the leads that it lacks. Throws InputError.
    FileContents finish() &&;

private:
    Ecg joinGroups();

    Test m_test;
    std::optional<double> m_rrMs;
    std::vector<LeadGroup> m_groups;
    qint64 m_samples = 0;
    qint64 m_leads = 0;
};

/// By its number in SCP-ECG, which DICOM and ISO 11073 share. Empty for one that is rare or unspecified.
QString leadNameOfCode(int code);
/// For a signal with no name, counted from 0.
QString numberedSignalName(std::size_t position);

/// Missing for any unit but those of time.
std::optional<double> millisecondsPer(const QString& unit);
std::optional<double> scaledBy(std::optional<double> value, std::optional<double> factor);
inline constexpr double centimetresPerInch = 2.54;
inline constexpr double kilogramsPerPound = 0.45359237;

/// Line breaks and blanks are passed over. Throws InputError with that line.
QByteArray samplesFromBase64(const QString& text, int line);
/// Whole numbers between blanks. Throws InputError with that line.
std::vector<double> samplesFromDigits(QStringView text, int line);
/// Signed words with the low byte first.
std::vector<double> samplesFromWords(QByteArrayView bytes);

InputError leadIsCutShort(const QString& name, int line = 0);
InputError leadHasNoScale(const QString& name, int line = 0);

} // namespace pulmo
