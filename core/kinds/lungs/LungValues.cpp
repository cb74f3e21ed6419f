#include "core/kinds/lungs/LungValues.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/reference/LungReference.h"

namespace pulmo {
namespace {

Parameter lungParameter(LungIndex index, const char* label, const QString& loinc)
{
    const LungIndexInfo& info = lungInfoOf(index);
    return {.key = std::string(info.column),
            .label = label,
            .unit = "L",
            .ucum = "L",
            .loinc = loinc,
            .plausible = info.plausible,
            .limit = Limit::Both};
}

Parameter inUnit(Parameter parameter, const QString& unit, const QString& ucum, int decimals)
{
    parameter.unit = unit;
    parameter.ucum = ucum;
    parameter.decimals = decimals;
    return parameter;
}

Parameter gasParameter(LungIndex index, const char* label, const QString& loinc)
{
    Parameter parameter = lungParameter(index, label, loinc);
    const bool isSi = twinsOf(index)->si == index;
    parameter.system = isSi ? UnitSystem::Si : UnitSystem::Traditional;
    parameter.unit = isSi ? "mmol/min/kPa" : "mL/min/mmHg";
    parameter.ucum = isSi ? "mmol/min/kPa" : "mL/min/mm[Hg]";
    if (twinsOf(index)->si == LungIndex::KcoSi) {
        parameter.unit += "/L";
        parameter.ucum += "/L";
    } else if (!isSi) {
        parameter.decimals = 1;
    }
    if (twinsOf(index)->si == LungIndex::TlcoHb) {
        parameter.prominence = Prominence::Further;
    }
    return parameter;
}

Parameter withoutLimits(Parameter parameter)
{
    parameter.limit = Limit::None;
    return parameter;
}

/// Unless it is given, or would be implausible.
void deriveLungValue(Values& values, LungIndex index, double value)
{
    if (!values[index] && lungInfoOf(index).plausible.contains(value)) {
        values.set(keyOf(index), value);
    }
}

/// Of `whole = one + other`, or the like, whichever of the three is missing.
template <typename Join, typename Part>
void deriveThird(Values& values, LungIndex whole, LungIndex one, LungIndex other, Join join, Part part)
{
    const std::optional<double> all = values[whole];
    const std::optional<double> first = values[one];
    const std::optional<double> second = values[other];
    if (first && second) {
        deriveLungValue(values, whole, join(*first, *second));
    } else if (all && first) {
        deriveLungValue(values, other, part(*all, *first));
    } else if (all && second) {
        deriveLungValue(values, one, part(*all, *second));
    }
}

void fillUnitTwins(Values& values)
{
    for (const auto& [si, traditional] : unitTwins) {
        const std::optional<double> inSi = values[si];
        const std::optional<double> inTraditional = values[traditional];
        if (inSi && !inTraditional) {
            values.set(keyOf(traditional), *inSi * traditionalPerSi);
        } else if (inTraditional && !inSi) {
            values.set(keyOf(si), *inTraditional / traditionalPerSi);
        }
    }
}

bool differByShare(double one, double other, double share)
{
    return std::abs(one - other) > share * std::max(one, other);
}

} // namespace

const std::vector<Parameter>& volumeParameters()
{
    using enum LungIndex;
    static const std::vector<Parameter> all{lungParameter(Tlc, "TLC", "19862-2"),
                                            lungParameter(Vc, "VC", "19867-1"),
                                            lungParameter(Ic, "IC", "19848-1"),
                                            lungParameter(Frc, "FRC", "19843-2"),
                                            lungParameter(Erv, "ERV", "19924-0"),
                                            lungParameter(Rv, "RV", "20146-7"),
                                            inUnit(lungParameter(RvTlc, "RV/TLC", {}), {}, "1", 2)};
    return all;
}

const std::vector<Parameter>& transferParameters()
{
    using enum LungIndex;
    static const std::vector<Parameter> all{
        gasParameter(Tlco, "TLCO", "19911-7"),
        gasParameter(Dlco, "DLCO", "19911-7"),
        gasParameter(TlcoHb, QT_TRANSLATE_NOOP("Text", "TLCO adjusted for Hb"), "19913-3"),
        gasParameter(DlcoHb, QT_TRANSLATE_NOOP("Text", "DLCO adjusted for Hb"), "19913-3"),
        gasParameter(KcoSi, "KCO", "19916-6"),
        gasParameter(KcoTrad, "KCO", "19916-6"),
        lungParameter(Va, "VA", {}),
        withoutLimits(lungParameter(Vi, QT_TRANSLATE_NOOP("Text", "Inspired volume"), {})),
        withoutLimits(inUnit(lungParameter(Hb, "Hb", "718-7"), "g/dL", "g/dL", 1))};
    return all;
}

const Parameter& parameterOf(LungIndex index)
{
    const std::vector<Parameter>& all = isOfTransfer(index) ? transferParameters() : volumeParameters();
    return *std::ranges::find(all, keyOf(index), &Parameter::key);
}

LungIndex lungIndexIn(UnitSystem units, LungIndex index)
{
    const UnitTwins* twins = twinsOf(index);
    if (twins == nullptr) {
        return index;
    }
    return units == UnitSystem::Si ? twins->si : twins->traditional;
}

void completeVolumes(Values& values)
{
    using enum LungIndex;
    // Only what the pattern needs is derived. A VC or an IC that nobody measured would enter their trends.
    Values all = values;
    for (int round = 0; round < 2; ++round) {
        deriveThird(all, Rv, RvTlc, Tlc, std::multiplies(), std::divides());
        deriveThird(all, Tlc, Rv, Vc, std::plus(), std::minus());
        deriveThird(all, Tlc, Frc, Ic, std::plus(), std::minus());
        deriveThird(all, Frc, Rv, Erv, std::plus(), std::minus());
    }
    for (const LungIndex index : {Tlc, Rv, RvTlc}) {
        values.set(keyOf(index), all[index]);
    }
}

void completeTransfer(Values& values)
{
    fillUnitTwins(values);
    deriveThird(values, LungIndex::Tlco, LungIndex::KcoSi, LungIndex::Va, std::multiplies(), std::divides());
    fillUnitTwins(values);
}

void adjustForHaemoglobin(Values& values, Sex sex, double ageYears)
{
    const std::optional<double> tlco = values[LungIndex::Tlco];
    const std::optional<double> hb = values[LungIndex::Hb];
    if (tlco && hb && !values[LungIndex::TlcoHb]) {
        values.set(keyOf(LungIndex::TlcoHb), *tlco / haemoglobinFactor(*hb, sex, ageYears));
        fillUnitTwins(values);
    }
}

void correctLungValues(Values& stored, const Values& given, const std::vector<std::string>& takenBack)
{
    using enum LungIndex;
    static const std::map<LungIndex, std::vector<LungIndex>> followers{
        {Tlc, {RvTlc}}, {Rv, {RvTlc}}, {Tlco, {TlcoHb, KcoSi}}, {Va, {KcoSi}}, {Hb, {TlcoHb}}};
    const auto drop = [&](LungIndex index) {
        stored.set(keyOf(lungIndexIn(UnitSystem::Si, index)), {});
        stored.set(keyOf(lungIndexIn(UnitSystem::Traditional, index)), {});
    };
    const Values before = stored;
    for (const LungIndexInfo& info : allLungIndices) {
        const bool isTakenBack = std::ranges::count(takenBack, info.column) > 0;
        if (!isTakenBack && (!given[info.index] || given[info.index] == before[info.index])) {
            continue;
        }
        drop(info.index);
        const auto found = followers.find(lungIndexIn(UnitSystem::Si, info.index));
        if (found != followers.end() && before[info.index]) {
            std::ranges::for_each(found->second, drop);
        }
    }
    for (const auto& [key, value] : given) {
        stored.set(key, value);
    }
}

QStringList contradictionsInVolumes(const Values& values)
{
    using enum LungIndex;
    QStringList sentences;
    for (const auto& [part, whole] :
         {std::pair{Rv, Tlc}, {Frc, Tlc}, {Vc, Tlc}, {Ic, Tlc}, {Erv, Tlc}, {Rv, Frc}, {Erv, Frc}}) {
        if (values[whole] && values[part] > values[whole]) {
            sentences << Text::tr("%1 is larger than %2, which cannot be. Check the report.")
                             .arg(parameterOf(part).name(), parameterOf(whole).name());
        }
    }
    const std::optional<double> rv = values[Rv];
    const std::optional<double> tlc = values[Tlc];
    const std::optional<double> ratio = values[RvTlc];
    // More than rounding, or means of different manoeuvres, explain.
    constexpr double noticeable = 0.05;
    if (rv && tlc && ratio && std::abs(*ratio - *rv / *tlc) > noticeable) {
        sentences << Text::tr("%1 of %2 does not fit the volumes, which give %3. Check the report.")
                         .arg(parameterOf(RvTlc).name(), decimal(*ratio, 'f', 2), decimal(*rv / *tlc, 'f', 2));
    }
    return sentences;
}

QStringList contradictionsInTransfer(const Values& values, UnitSystem units)
{
    QStringList sentences;
    for (const auto& [si, traditional] : unitTwins) {
        const std::optional<double> inSi = values[si];
        const std::optional<double> inTraditional = values[traditional];
        if (inSi && inTraditional && differByShare(*inSi * traditionalPerSi, *inTraditional, 0.05)) {
            sentences << Text::tr("%1 and %2 are one value in two units, and do not agree. Check the report.")
                             .arg(parameterOf(si).nameWithUnit(), parameterOf(traditional).nameWithUnit());
        }
    }
    const LungIndex factor = lungIndexIn(units, LungIndex::Tlco);
    const std::optional<double> whole = values[factor];
    const std::optional<double> kco = values[lungIndexIn(units, LungIndex::KcoSi)];
    const std::optional<double> va = values[LungIndex::Va];
    // An adjusted KCO, or one for dry gas, is off by up to a fifth. A value in the other units is off threefold.
    if (whole && kco && va && differByShare(*whole, *kco * *va, 0.25)) {
        sentences << Text::tr("%1 is %2, but KCO times VA is %3. Check the values and their units.")
                         .arg(parameterOf(factor).name(), decimal(*whole, 'f', 2), decimal(*kco * *va, 'f', 2));
    }
    return sentences;
}

} // namespace pulmo
