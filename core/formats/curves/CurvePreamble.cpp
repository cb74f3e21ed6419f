#include "core/formats/curves/CurvePreamble.h"

#include "core/formats/text/Numbers.h"
#include "core/formats/text/TimeOfDay.h"
#include "core/records/Strings.h"

#include <QRegularExpression>

#include <set>

namespace pulmo {
namespace {

struct Stated {
    double value;
    QString words; ///< Around the number, where its unit stands.
};

/// The first that is not said of the patient, and that has `unit` near it.
std::optional<Stated> findValue(const QString& text, const QString& keys, const QString& unit = {})
{
    const QRegularExpression pattern(
        "(?<![a-z])(?<!body |blood |mouth |heart |filter )(?:" + keys +
        R"()(?! ciala| krwi| tetnicze)([^\d\n]{1,30}?)(-?\d+(?:[.,]\d+)?)([ ,;\t°]*[a-z%]*))");
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        const QString words = match.captured(1) + ' ' + match.captured(3);
        // No rate or pressure is given to three decimals, so "1,013" groups its digits.
        const std::optional<double> value = parseNumber(match.captured(2), noDecimalMark);
        if (value && words.contains(unit)) {
            const double decimal = parseNumber(match.captured(2)).value_or(*value);
            return Stated{decimal < 10 ? *value : decimal, words};
        }
    }
    return std::nullopt;
}

std::optional<Stated> findTemperature(const QString& text)
{
    return findValue(text, "temperatur[ea]|temp(?![a-z])");
}

std::optional<Stated> findPressure(const QString& text)
{
    return findValue(text, "pressure|cisnienie|baro[a-z]*");
}

BtpsClaim claimOf(QString line)
{
    static const QRegularExpression asides(R"(\(?yes/no\)?|\(?tak/nie\)?|from atps?|\bz atps?)");
    static const QRegularExpression gaps("[^a-z0-9.]+|\\.(?!\\d)");
    static const QStringList denials = QString("no not non n none false off 0 disabled needs needed required before "
                                               "uncorrected atps atp nie bez brak przed")
                                           .split(' ');
    static const QStringList harmless =
        QString("btps yes y true on 1 tak corrected correction converted applied done already "
                "enabled to at in is are all values data flow flows volume volumes l ml s min "
                "conditions units korekcja wartosci przeplyw objetosc w do")
            .split(' ');
    const QStringList words = line.remove(asides).split(gaps, Qt::SkipEmptyParts);
    if (!words.contains("btps") && !words.contains("atps") && !words.contains("atp")) {
        return BtpsClaim::Silent;
    }
    const auto denied =
        std::count_if(words.begin(), words.end(), [](const QString& word) { return denials.contains(word); });
    const auto known =
        std::count_if(words.begin(), words.end(), [](const QString& word) { return harmless.contains(word); });
    if (denied + known < words.size() || denied > 1) {
        return denied > 0 ? BtpsClaim::Doubtful : BtpsClaim::Unclear;
    }
    return denied == 0 ? BtpsClaim::Yes : BtpsClaim::No;
}

std::optional<Stated> findHumidity(const QString& text)
{
    return findValue(text, "humidity|wilgotnosc|rh(?![a-z])");
}

double celsiusOf(const Stated& temperature)
{
    static const QRegularExpression fahrenheit("(?<![a-z])f(ahrenheit)?(?![a-z])");
    return temperature.words.contains(fahrenheit) ? (temperature.value - 32) / 1.8 : temperature.value;
}

double kilopascalsOf(const Stated& pressure)
{
    static const QRegularExpression notLetters("[^a-z]+");
    for (const QString& word : pressure.words.split(notLetters)) {
        if (const std::optional<Unit> unit = parseUnit(word); unit && unit->dimension == Dimension::Pressure) {
            return unit->toInner(pressure.value);
        }
    }
    // No barometer reads above 850 mmHg. Between that and 110 kPa the unit is open, and the value is not used.
    return pressure.value > 850 ? pressure.value / 10 : pressure.value;
}

QTime timeOfTestIn(const QString& text)
{
    static const QRegularExpression line(
        R"(^[#/\s"]*(?:time of test|test[ _]time|time|godzina)[":=,;\t ]+(\d.*?)[",;\t ]*$)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    const QString written = line.match(text).captured(1);
    const TimeOfDay time = TimeOfDay::of(written).value_or(TimeOfDay());
    // "Time: 6.25" is a duration.
    return time.part || written.contains(':') ? time.resolved() : QTime();
}

/// From the days since 1899-12-30, which no locale can turn round.
Timestamp labChartDateIn(const QString& text)
{
    static const QRegularExpression line(R"(ExcelDateTime=[\s",;]*(\d[\d.,]*\d(?:e\+?\d+)?))");
    const double days = parseNumber(line.match(text).captured(1)).value_or(0);
    if (!Range{20'000, 80'000}.contains(days)) {
        return {};
    }
    const qint64 seconds = qRound64(days * 86'400);
    return {QDate(1899, 12, 30).addDays(seconds / 86'400), QTime(0, 0).addSecs(static_cast<int>(seconds % 86'400))};
}

} // namespace

CurvePreamble::CurvePreamble(const QString& text) : m_text(text), m_folded(fold(text))
{
    static const QRegularExpression expired(
        "(?:temp[a-z.]* (?:of )?(?:the )?)?(?:(?:expired|exhaled)[ _-](?:gas|air|temp[a-z]*)|"
        "(?:gaz|powietrz)[a-z]* wydychan[a-z]*)"
        R"([^\d\n]{0,30}?(?:as the room|-?\d+(?:[.,]\d+)?[ ,;\t°]*(?:[cf](?![a-z])|fahrenheit)?))");
    const QRegularExpressionMatch match = expired.match(m_folded);
    if (match.hasMatch()) {
        m_expiredGas = match.captured();
        m_folded.remove(match.capturedStart(), match.capturedLength());
    }
}

std::optional<double> CurvePreamble::expiredGasC(double usual) const
{
    if (m_expiredGas.endsWith("as the room")) {
        return std::nullopt;
    }
    const std::optional<Stated> stated = findValue("gas " + m_expiredGas.right(30), "gas");
    if (!stated) {
        return usual;
    }
    if (!plausibleTemperatureC.contains(celsiusOf(*stated))) {
        throw InputError(Text::tr("its temperature of expired gas is not plausible"));
    }
    return celsiusOf(*stated);
}

std::optional<double> CurvePreamble::rateHz() const
{
    // As LabChart and BIOPAC state it.
    static const QRegularExpression interval(
        R"(^"?interval=[\s",;]*([\d.,e-]+) ?([mμu]?s)\b|^([\d.,e-]+) (m?sec)/sample)",
        QRegularExpression::MultilineOption);
    const QRegularExpressionMatch stated = interval.match(m_folded);
    const std::optional<double> step = parseNumber(QString(stated.captured(1) + stated.captured(3)));
    if (const std::optional<Unit> unit = parseUnit(stated.captured(2) + stated.captured(4));
        unit && step && *step > 0) {
        return unit->perInnerUnit / *step;
    }
    const std::optional<Stated> rate = findValue(m_folded, "rate|sampl[a-z]*|fs|czestotliwosc|probkowani[ea]", "hz");
    if (!rate) {
        return std::nullopt;
    }
    return rate->value * (rate->words.contains("khz") ? 1000 : 1);
}

bool CurvePreamble::mentionsConditions() const
{
    return findTemperature(m_folded) && findPressure(m_folded);
}

std::optional<Ambient> CurvePreamble::ambient() const
{
    const std::optional<Stated> temperature = findTemperature(m_folded);
    const std::optional<Stated> pressure = findPressure(m_folded);
    if (!temperature || !pressure) {
        return std::nullopt;
    }
    const std::optional<Stated> humidity = findHumidity(m_folded);
    double fraction = 1;
    if (humidity) {
        fraction = humidity->value <= 1 ? humidity->value : humidity->value / 100;
    }
    const Ambient ambient{celsiusOf(*temperature), kilopascalsOf(*pressure), fraction};
    const bool plausible = plausibleTemperatureC.contains(ambient.temperatureC) &&
                           plausiblePressureKpa.contains(ambient.pressureKpa) && Range{0, 1}.contains(ambient.humidity);
    return plausible ? std::optional(ambient) : std::nullopt;
}

bool CurvePreamble::statesHumidity() const
{
    return findHumidity(m_folded).has_value();
}

BtpsClaim CurvePreamble::btpsClaim(const QString& columnTitle) const
{
    std::set<BtpsClaim> claims;
    for (const QString& line : (m_folded + '\n' + fold(columnTitle)).split('\n')) {
        claims.insert(claimOf(line));
    }
    if (claims.contains(BtpsClaim::Yes) && claims.contains(BtpsClaim::No)) {
        return BtpsClaim::Doubtful;
    }
    for (const BtpsClaim claim : {BtpsClaim::Doubtful, BtpsClaim::Yes, BtpsClaim::No, BtpsClaim::Unclear}) {
        if (claims.contains(claim)) {
            return claim;
        }
    }
    return BtpsClaim::Silent;
}

Timestamp CurvePreamble::date(std::optional<DateOrder> order) const
{
    // Only a line that plainly dates the test: not a date of birth, of export or of calibration.
    static const QRegularExpression line(
        R"(^[#/\s"]*(?:date of test|test[ _]date|date|recorded(?: on| at)?|recording on|data badania|data)[":=,;\t ]+(.*?)[",;\t ]*$)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch& match : line.globalMatch(m_text)) {
        if (Timestamp stamp = parseDate(match.captured(1), order); stamp.isValid()) {
            stamp.time = stamp.time.isValid() ? stamp.time : timeOfTestIn(m_text);
            return stamp;
        }
    }
    return labChartDateIn(m_text);
}

bool CurvePreamble::isSimulated() const
{
    return m_text.contains(simulatedMark, Qt::CaseInsensitive);
}

Manoeuvre CurvePreamble::manoeuvre() const
{
    static const QRegularExpression mvv(R"((?:manoeuvre|maneuver|manewr|test|type|badanie)[":=,;\t ]+mvv(?![a-z]))");
    if (m_folded.contains(mvv)) {
        return Manoeuvre::Mvv;
    }
    static const QRegularExpression line(
        R"((?:manoeuvre|maneuver|manewr|test|type|badanie)[":=,;\t ]+(?:slow|svc|vc|powoln[ya])(?![a-z]))");
    return m_folded.contains(line) ? Manoeuvre::Slow : Manoeuvre::Forced;
}

} // namespace pulmo
