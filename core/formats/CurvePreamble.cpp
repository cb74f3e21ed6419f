#include "core/formats/CurvePreamble.h"

#include "core/formats/Numbers.h"
#include "core/records/Strings.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

struct Stated {
    double value;
    QString words; ///< Around the number, where its unit stands.
};

std::optional<Stated> findValue(const QString& text, const QString& keys)
{
    const QRegularExpression pattern("(?<![a-z])(?:" + keys +
                                     R"()([^\d\n]{1,30}?)(-?\d+(?:[.,]\d+)?)([ ,;\t]*[a-z%]*))");
    const QRegularExpressionMatch match = pattern.match(text);
    const std::optional<double> value = parseNumber(match.captured(2));
    return value ? std::optional(Stated{*value, match.captured(1) + ' ' + match.captured(3)}) : std::nullopt;
}

std::optional<Stated> findHumidity(const QString& text)
{
    return findValue(text, "humidity|wilgotnosc|rh(?![a-z])");
}

double kilopascalsOf(const Stated& pressure)
{
    static const QRegularExpression notLetters("[^a-z]+");
    for (const QString& word : pressure.words.split(notLetters)) {
        if (const std::optional<Unit> unit = parseUnit(word); unit && unit->dimension == Dimension::Pressure) {
            return unit->toInner(pressure.value);
        }
    }
    // No barometer reads above 850 mmHg. Between that and 110 kPa the unit is open, and the value is refused.
    return pressure.value > 850 ? pressure.value / 10 : pressure.value;
}

} // namespace

CurvePreamble::CurvePreamble(const QString& text) : m_text(text), m_folded(fold(text)) {}

std::optional<double> CurvePreamble::rateHz() const
{
    const std::optional<Stated> rate = findValue(m_folded, "rate|sampl[a-z]*|fs|czestotliwosc|probkowani[ea]");
    if (!rate || !rate->words.contains("hz")) {
        return std::nullopt;
    }
    return rate->value * (rate->words.contains("khz") ? 1000 : 1);
}

std::optional<Ambient> CurvePreamble::ambient() const
{
    const std::optional<Stated> temperature = findValue(m_folded, "temperatur[ea]|temp(?![a-z])");
    const std::optional<Stated> pressure = findValue(m_folded, "pressure|cisnienie|baro[a-z]*");
    if (!temperature || !pressure) {
        return std::nullopt;
    }
    const std::optional<Stated> humidity = findHumidity(m_folded);
    const double fraction = !humidity ? 1 : humidity->value <= 1 ? humidity->value : humidity->value / 100;
    const Ambient ambient{temperature->value, kilopascalsOf(*pressure), fraction};
    if (!plausibleTemperatureC.contains(ambient.temperatureC) || !plausiblePressureKpa.contains(ambient.pressureKpa) ||
        !Range{0, 1}.contains(ambient.humidity)) {
        throw InputError(Text::tr("ambient conditions of %1 °C, %2 kPa and %3 % are not plausible; check their units")
                             .arg(ambient.temperatureC)
                             .arg(ambient.pressureKpa)
                             .arg(ambient.humidity * 100));
    }
    return ambient;
}

bool CurvePreamble::statesHumidity() const
{
    return findHumidity(m_folded).has_value();
}

std::optional<bool> CurvePreamble::isBtps(const QString& columnTitle) const
{
    static const QRegularExpression denial(
        R"((?<![a-z])(atps?|uncorrected)(?![a-z])|\b(not|no|non|bez|nie)\b[^\n,;.]{0,20}btps|)"
        R"(btps[a-z _]*[\s:=,;"]+(no|not|none|false|off|nie|0)(?![a-z\d.,]))");
    static const QRegularExpression mention(R"(btps(?![ _]*(factor|correction factor)))");
    for (const QString& text : {fold(columnTitle), m_folded}) {
        if (denial.match(text).hasMatch()) {
            return false;
        }
        if (mention.match(text).hasMatch()) {
            return true;
        }
    }
    return std::nullopt;
}

Timestamp CurvePreamble::date(std::optional<DateOrder> order) const
{
    // Only a line that plainly dates the test: not a date of birth, of export or of calibration.
    static const QRegularExpression line(
        R"(^[#/\s"]*(?:date of test|test[ _]date|date|recorded(?: on| at)?|data badania|data)[":=,;\t ]+(.*?)[",;\t ]*$)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch& match : line.globalMatch(m_text)) {
        if (const Timestamp stamp = parseDate(match.captured(1), order); stamp.isValid()) {
            return stamp;
        }
    }
    return {};
}

bool CurvePreamble::isSimulated() const
{
    return m_text.contains(simulatedMark, Qt::CaseInsensitive);
}

} // namespace pulmo
