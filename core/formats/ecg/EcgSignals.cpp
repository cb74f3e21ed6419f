#include "core/formats/ecg/EcgSignals.h"

#include "core/formats/ecg/EcgReaders.h"
#include "core/records/Strings.h"
#include "core/signal/Series.h"

#include <QRegularExpression>

#include <cmath>

namespace pulmo {
namespace {

/// By its kind, or by an electrode of the 10-20 system. A bare C1 to C6 may also be a chest lead.
bool namesOtherSignal(const QString& name)
{
    static const QRegularExpression other("eeg|eog|emg|ecog|egg|(?<![a-z])(fp[12z]|(af|fc|ft|cp|tp|po|[fpot])(\\d\\d?|"
                                          "z)|cz|c\\d\\W*([am][12]|c\\d|ref)|[lr]oc|e[12]\\W*m[12]|"
                                          "chin|eye|legs?|[lr]at|resp[a-z]*|thor[a-z]*|abd[a-z]*|airflow|flow|snore|"
                                          "pleth|ppg|spo2|sao2|abp|bp|eda|gsr|pcg)(?![a-z0-9])");
    return fold(name).contains(other);
}

/// QRS complexes are brief and steep, so the slopes of an ECG have heavy tails in every stretch. Those of brain waves
/// are near normal, with a kurtosis of 3, and blinks add little. Missing if the signal is too short or flat to tell.
std::optional<double> kurtosisOfSlopes(std::span<const double> mv, double rateHz)
{
    constexpr std::size_t mostStretches = 150;
    const auto lag = static_cast<std::size_t>(std::lround(0.02 * rateHz));
    const auto length = static_cast<std::size_t>(2 * rateHz);
    const std::size_t step = std::max(length, mv.size() / mostStretches);
    std::vector<double> found;
    for (std::size_t from = 0; from + length + lag <= mv.size(); from += step) {
        double squares = 0;
        double fourths = 0;
        for (std::size_t i = from; i < from + length; ++i) {
            const double square = std::pow(mv[i + lag] - mv[i], 2);
            squares += square;
            fourths += square * square;
        }
        if (squares > 0) {
            found.push_back(static_cast<double>(length) * fourths / (squares * squares));
        }
    }
    return found.empty() ? std::nullopt : std::optional(median(found));
}

} // namespace

bool namesHeartSignal(const QString& name)
{
    static const QRegularExpression mentioned("(?<![a-z])e[ck]g");
    return isEcgName(name) || fold(name).contains(mentioned);
}

std::vector<bool> mayBeLeads(const QStringList& names)
{
    static const QRegularExpression chestLead(R"(^c[1-6]$)", QRegularExpression::CaseInsensitiveOption);
    const bool holdsOthers = std::ranges::any_of(names, namesOtherSignal);
    std::vector<bool> may;
    for (const QString& name : names) {
        may.push_back(namesHeartSignal(name) || !(namesOtherSignal(name) || (holdsOthers && name.contains(chestLead))));
    }
    return may;
}

QStringList dropSignalsWithNoBeats(Ecg& ecg)
{
    constexpr double leastKurtosis = 6.5;
    QStringList dropped;
    std::erase_if(ecg.channels, [&](const EcgChannel& channel) {
        const QString name = toQString(channel.name);
        if (namesHeartSignal(name) ||
            kurtosisOfSlopes(channel.mv, ecg.rateHz).value_or(leastKurtosis) >= leastKurtosis) {
            return false;
        }
        dropped << name;
        return true;
    });
    return dropped;
}

} // namespace pulmo
