#pragma once

#include "core/formats/Readers.h"
#include "core/spirometry/Simulator.h"
#include "tests/support/Shared.h"

#include <gmock/gmock.h>

#include <functional>

namespace pulmo::test {

/// A blow that can be worked by hand. Flow rises evenly to 8 L/s in 0.1 s, which lets out 0.4 L, and then
/// falls with a time constant of 0.5 s, which lets out 4 L more.
namespace textbook {

double flowAt(double timeS);
double volumeAt(double timeS);

inline constexpr double fvcL = 4.4;
inline constexpr double timeZeroS = 0.05; // 0.1 - 0.4 / 8
inline constexpr double bevL = 0.1;       // 0.05 * 4 / 2
inline constexpr double fev1L = 3.8017;   // 0.4 + 4 * (1 - exp(-0.95 / 0.5))

} // namespace textbook

Recording sampled(const std::function<double(double)>& valueAt, double rateHz, double durationS,
                  Signal signal = Signal::Flow);
/// The textbook blow over 8 s at 100 Hz, with its volumes and flows times `scale`.
Recording textbookBlow(double scale = 1);
QByteArray csvOf(const Recording& recording);

/// Writes an export as ndd's software does, around our own curves.
struct NddExport {
    QString id = "P-100";
    QString lastName = "Kowalska";
    QString firstName = "Anna";
    QString birthDate = "1980-03-15";
    QString gender = "Female";
    QString height = "1.68";
    QString ethnicity = "Caucasian";
    QString testDate = "2024-03-15T09:30:00.125";
    QString type = "FVC";
    QString stage;
    std::vector<double> scales{1, 0.99, 0.98}; ///< A trial for each, as a scaled textbook blow.
    bool curves = true;

    QString testXml() const;
    /// Holds `tests`, or else this export's own test.
    QString xml(const QString& tests = {}) const;
    Test read() const;
};

/// The message of the Error that `action` throws, or "no error".
std::string errorOf(const std::function<void()>& action);

MATCHER_P(Says, words, "")
{
    return QString(arg).contains(QString::fromUtf8(words));
}

} // namespace pulmo::test
