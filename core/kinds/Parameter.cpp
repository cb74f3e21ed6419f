#include "core/kinds/Parameter.h"

#include "core/formats/text/GasUnits.h"
#include "core/formats/text/Units.h"
#include "core/records/Error.h"
#include "core/records/Language.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

/// For "kPa·s/L" and "kPa/L": the pressure in a unit that is otherwise the same, or that is a pressure alone.
std::optional<Unit> pressureWithin(const QString& unit, const QString& own)
{
    static const QRegularExpression pressure("^(kpa|hpa|mbar|cmh2o)(.*)$");
    static const QRegularExpression punctuation("[^a-z0-9]");
    const auto letters = [](const QString& text) { return text.toLower().replace("₂", "2").remove(punctuation); };
    const QRegularExpressionMatch given = pressure.match(letters(unit));
    if (!own.startsWith("kPa") || !given.hasMatch()) {
        return std::nullopt;
    }
    // Reports write kPa·s/L also as kPa/(L/s).
    const QString rest = given.captured(2).replace("ls", "sl");
    const bool isAlike = rest.isEmpty() || rest == letters(own).mid(3);
    return isAlike ? parseUnit(given.captured(1)) : std::nullopt;
}

/// Missing unless `unit` measures what the parameter does.
std::optional<double> inUnitOf(const Parameter& parameter, double number, const QString& unit)
{
    const auto isSame = [&](const QString& own) { return unit.compare(own, Qt::CaseInsensitive) == 0; };
    if (unit.isEmpty() || isSame(parameter.unit) || isSame(parameter.ucum)) {
        return number;
    }
    if (unit == "%" && parameter.unit.isEmpty()) {
        return number / 100;
    }
    if (const std::optional<LungIndex> index = fromKey<LungIndex>(parameter.key);
        parameter.system || index == LungIndex::Hb) {
        return inGasUnitOf(index.value(), number, unit);
    }
    if (const std::optional<Unit> pressure = pressureWithin(unit, parameter.unit)) {
        return pressure->toInner(number);
    }
    const std::optional<Unit> given = parseUnit(unit);
    const std::optional<Unit> own = parseUnit(parameter.unit);
    if (!given || !own || given->dimension != own->dimension) {
        return std::nullopt;
    }
    return given->toInner(number) / own->toInner(1);
}

} // namespace

QString Parameter::name() const
{
    return QCoreApplication::translate("Text", label.c_str());
}

QString Parameter::nameWithUnit() const
{
    return unit.isEmpty() ? name() : QString("%1 (%2)").arg(name(), unit);
}

int Parameter::decimalsOf(std::optional<double> value) const
{
    const auto isWhole = [&](int places) {
        const double scaled = value.value_or(0) * std::pow(10, places);
        return std::abs(scaled - std::round(scaled)) < 1e-6;
    };
    return !isWhole(decimals) && isWhole(decimals + 1) ? decimals + 1 : decimals;
}

double Parameter::parse(const QString& typed) const
{
    static const QRegularExpression form(R"(^\s*([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+))\s*([^\d.,\s].*?)?\s*$)");
    const QRegularExpressionMatch match = form.match(typed);
    if (!match.hasMatch()) {
        throw Error(Text::tr("%1: \"%2\" is not a number.").arg(name(), typed.left(40)));
    }
    const std::optional<double> value =
        inUnitOf(*this, match.captured(1).replace(',', '.').toDouble(), match.captured(2));
    if (!value) {
        throw Error(Text::tr("%1 is not measured in %2.").arg(nameWithUnit(), match.captured(2).left(40)));
    }
    if (!plausible.contains(*value)) {
        throw Error(
            Text::tr("%1 of %2 is not plausible: it must be from %3 to %4. If the report has another unit, type that "
                     "after the number.")
                .arg(nameWithUnit(), typed.trimmed().left(40), decimal(plausible.low), decimal(plausible.high)));
    }
    return *value;
}

Expectation Expectation::of(const std::optional<Norm>& norm, Limit limit)
{
    Expectation expectation{norm};
    if (norm && (limit == Limit::Lower || limit == Limit::Both)) {
        expectation.lowerLimit = norm->lowerLimit();
    }
    if (norm && (limit == Limit::Upper || limit == Limit::Both)) {
        expectation.upperLimit = norm->valueAtZ(-lowerLimitZ);
    }
    return expectation;
}

std::optional<double> Expectation::zScore(std::optional<double> value) const
{
    if (!norm || !value || norm->variation == 0) {
        return std::nullopt;
    }
    const double z = norm->zScore(*value);
    return std::isfinite(z) ? std::optional(z) : std::nullopt;
}

} // namespace pulmo
