#pragma once

#include "core/formats/Readers.h"

namespace pulmo {

/// Over all leads: 30 minutes of twelve at 1,000 Hz, or a day of two at 128 Hz.
inline constexpr qint64 mostEcgSamples = 24'000'000;

/// Of an EDF+ patient code that comes with no name or birth date. It is as often the name of a file.
inline constexpr QLatin1String bareEdfIssuer("EDF");

bool isWfdbHeader(const QString& path);
/// EDF, or BDF, which has three bytes to a sample.
bool isEdf(const QByteArray& start);
bool isEcgTable(QStringView start);

// Each throws InputError.
FileContents readWfdb(const QString& headerPath);
FileContents readEdf(QByteArray bytes);
FileContents readEcgTable(const QString& text, const ReadOptions& options);

/// A record may be named without its ending.
QString ecgPathOf(const QString& record);
Test readEcgTest(const QString& record, ReadOptions options = {});
inline Ecg readEcgFile(const QString& record)
{
    return readEcgTest(record).ecg();
}

struct LabelledRecord {
    QString name;
    QString path;
    QString group;
    QString patient;
};

/// A table of record, group and patient, with the records beside it.
std::vector<LabelledRecord> readLabels(const QString& path);

// For the readers.

/// In any case, also as "ECG aVR" or "Lead II".
std::optional<Lead> leadNamed(const QString& name);
/// Whether it names a lead, standard or not.
bool isEcgName(const QString& name);
/// Missing for what is no voltage. Whatever stands garbled before a V was a µ.
std::optional<double> millivoltsPer(const QString& unit);
/// Intervals are written with few decimals, and rates are whole numbers.
double roundedEcgRate(double rateHz);
void checkEcgSize(double rateHz, qint64 samples, qint64 channels);
/// For a record that has only these voltages, none of which is an ECG.
InputError noEcgAmong(const QStringList& names);
/// Names the leads, and refuses what cannot be an ECG. `readAs` becomes that of the contents.
FileContents ecgContents(Ecg ecg, Test test, const ReadOptions& readAs);

} // namespace pulmo
