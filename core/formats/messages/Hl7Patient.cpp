#include "core/formats/messages/Hl7Patient.h"

#include "core/formats/InputError.h"
#include "core/formats/messages/Hl7Labels.h"
#include "core/formats/messages/Loinc.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Units.h"
#include "core/records/Strings.h"

namespace pulmo {

namespace {

bool observesHeight(const Hl7Segment& obx)
{
    return isObservationOf(obx, {loincHeight, "3137-7"}, "height") || isObservationOf(obx, {}, "body height");
}

bool observesWeight(const Hl7Segment& obx)
{
    return isObservationOf(obx, {loincWeight, "29463-7"}, "weight") || isObservationOf(obx, {}, "body weight");
}

std::optional<double> centimetresOf(double written, const QString& unit)
{
    const std::optional<Unit> length = parseUnit(unit.startsWith("[in_") ? "in" : unit);
    return length && length->dimension == Dimension::Length ? std::optional(length->toInner(written)) : std::nullopt;
}

std::optional<double> kilogramsOf(double written, const QString& unit)
{
    if (fold(unit) == "kg") {
        return written;
    }
    return unit.contains("lb") ? std::optional(std::round(written * 4.5359237) / 10) : std::nullopt;
}

} // namespace

Patient patientIn(const Hl7Segment& pid)
{
    constexpr qsizetype mostIdentifiers = 10;
    const QString born = pid.text(7);
    Patient person{.familyName = pid.text(5, 1), .givenName = pid.text(5, 2), .birthDate = parseHl7Time(born).date};
    if (!person.birthDate.isValid() && born.size() >= 8) {
        throw InputError(Text::tr("the birth date %1 is no date").arg(quotedExcerpt(born)), pid.line());
    }
    if (const QString sex = pid.text(8).toUpper(); sex == "F" || sex == "M") {
        person.body.sex = sex == "F" ? Sex::Female : Sex::Male;
    }
    for (int repeat = 0; repeat < std::min(pid.repeats(3), mostIdentifiers); ++repeat) {
        const Identifier identifier{pid.text(3, 4, repeat), pid.text(3, 1, repeat)};
        if (!identifier.value.isEmpty() && !person.identifiers.contains(identifier)) {
            person.identifiers << identifier;
        }
    }
    return person;
}

bool isBodyMeasure(const Hl7Segment& obx)
{
    return observesHeight(obx) || observesWeight(obx);
}

void takeBodyMeasure(const Hl7Segment& obx, Demographics& body)
{
    const bool isStructured = obx.text(2) == "SN";
    const std::optional<double> written =
        parseNumber(isStructured ? obx.text(5, 1).remove('=') + obx.text(5, 2) + obx.text(5, 3) : obx.text(5));
    if (observesHeight(obx)) {
        body.heightCm = written ? centimetresOf(*written, obx.text(6)) : std::nullopt;
    } else if (observesWeight(obx)) {
        body.weightKg = written ? kilogramsOf(*written, obx.text(6)) : std::nullopt;
    }
}

} // namespace pulmo
