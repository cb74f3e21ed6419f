#include "core/formats/text/GasUnits.h"

#include "core/records/Strings.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

/// "mL CO/(min·mm[Hg])" and "ml.min-1.mmHg-1" both become "mlminmmhg".
QString lettersOfGasUnit(const QString& unit)
{
    static const QRegularExpression fillers("stpd|btps|co|per|[^a-z]");
    return fold(unit.left(60)).remove(fillers).replace("torr", "mmhg");
}

std::optional<double> haemoglobinInGramsPerDl(double number, const QString& unit)
{
    const QString letters = lettersOfGasUnit(unit);
    if (letters == "gdl" || unit == "g%") {
        return number;
    }
    if (letters == "gl") {
        return number / 10;
    }
    // Counted by the monomer, as laboratories do.
    return letters == "mmoll" ? std::optional(number * 1.611) : std::nullopt;
}

} // namespace

std::optional<LungIndex> twinInUnit(const UnitTwins& twins, const QString& unit)
{
    static const QRegularExpression si("^(?:si|mmol(l?)(?:minkpa|kpamin)(l?))$");
    static const QRegularExpression traditional("^ml(l?)(?:minmmhg|mmhgmin|minmhg|minhg)(l?)$");
    const QString letters = lettersOfGasUnit(unit);
    const auto fits = [&](const QRegularExpression& form) {
        const QRegularExpressionMatch match = form.match(letters);
        // Reports often leave the litre out of KCO's unit, but nothing else has it.
        const bool isPerLitre = !(match.captured(1) + match.captured(2)).isEmpty();
        return match.hasMatch() && (!isPerLitre || twins.si == LungIndex::KcoSi);
    };
    if (fits(si)) {
        return twins.si;
    }
    return fits(traditional) ? std::optional(twins.traditional) : std::nullopt;
}

std::optional<double> inGasUnitOf(LungIndex index, double number, const QString& unit)
{
    if (index == LungIndex::Hb) {
        return haemoglobinInGramsPerDl(number, unit);
    }
    const UnitTwins* twins = twinsOf(index);
    const std::optional<LungIndex> given = twins != nullptr ? twinInUnit(*twins, unit) : std::nullopt;
    if (!given) {
        return std::nullopt;
    }
    if (given == index) {
        return number;
    }
    return given == twins->si ? number * traditionalPerSi : number / traditionalPerSi;
}

} // namespace pulmo
