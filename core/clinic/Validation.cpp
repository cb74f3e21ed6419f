#include "core/clinic/Validation.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "core/reference/HeightForAge.h"
#include "core/reference/ReferenceSet.h"

#include <QRegularExpression>

namespace pulmo {

void validate(const Demographics& body)
{
    if (body.heightCm && !plausibleHeightCm.contains(*body.heightCm)) {
        throw NoticeError(notice("height-implausible", *body.heightCm));
    }
    if (body.weightKg && !plausibleWeightKg.contains(*body.weightKg)) {
        throw NoticeError(notice("weight-implausible", *body.weightKg));
    }
}

void validate(const Patient& patient)
{
    if (patient.name().isEmpty() && patient.identifiers.isEmpty()) {
        throw NoticeError(notice("name-or-id-needed"));
    }
    if (patient.birthDate.isValid() && (patient.birthDate > QDate::currentDate() || patient.birthDate.year() < 1900)) {
        throw NoticeError(notice("birth-date-implausible", patient.birthDate.toString(Qt::ISODate)));
    }
    static const QRegularExpression emailForm(R"(^[^@\s]+@[^@\s]+$)");
    if (const QString& email = patient.contact.email; !email.isEmpty() && !emailForm.match(email).hasMatch()) {
        throw Error(Text::tr("\"%1\" is not an email address.").arg(email.left(60)));
    }
    validate(patient.body);
}

void validate(const InterpretationSettings& reading)
{
    const auto isKnown = [](const QString& key) { return findReferenceSet(key.toStdString()) != nullptr; };
    if (!isKnown(reading.referenceSet) || (!reading.secondSet.isEmpty() && !isKnown(reading.secondSet))) {
        throw Error(Text::tr("There is no reference set \"%1\".")
                        .arg(isKnown(reading.referenceSet) ? reading.secondSet : reading.referenceSet));
    }
}

void validate(const RintReading& reading)
{
    if (!isResistance(reading.headline)) {
        throw Error(Text::tr("The headline value must be a resistance."));
    }
    if (!Range{1, 120}.contains(reading.leastKept)) {
        throw Error(Text::tr("The number of occlusions needed must lie between 1 and 120."));
    }
    if (!Range{0, 0.04}.contains(reading.rintCTimeS)) {
        throw Error(Text::tr("Rint C must be read between 0 and 40 ms after the command to close."));
    }
    const Thresholds& thresholds = reading.thresholds;
    for (const auto& [threshold, key] : keysOf(Threshold{})) {
        if (const Range allowed = infoOf(threshold).allowed; !allowed.contains(thresholds[threshold])) {
            throw Error(Text::tr("%1 must lie between %2 and %3.")
                            .arg(toQString(key), decimal(allowed.low), decimal(allowed.high)));
        }
    }
    if (thresholds[Threshold::LineFromPercent] - thresholds[Threshold::LineToPercent] <
        thresholds[Threshold::LineSpanPercent]) {
        throw Error(Text::tr("The start and the end of the flow-volume line must lie at least its span apart."));
    }
    if (thresholds[Threshold::ShortestHoldMs] > thresholds[Threshold::LongestHoldMs]) {
        throw Error(Text::tr("The shortest occlusion cannot be longer than the longest."));
    }
    if (reading.equation) {
        validate(*reading.equation);
    }
}

void validate(const RintEquation& equation)
{
    if (!equation.isOwn()) {
        return;
    }
    const QString name = toQString(equation.name).trimmed();
    const QString source = toQString(equation.source).trimmed();
    if (name.isEmpty() || name.size() > 60 || source.isEmpty() || source.size() > 200) {
        throw Error(Text::tr("Give the equation a name of up to 60 letters, and its source in up to 200."));
    }
    if (equation.deviation.has_value() == equation.limitPercent.has_value()) {
        throw Error(Text::tr("Give either the equation's residual SD or its upper limit in per cent of predicted."));
    }
    if (equation.deviation && !Range{0.005, 2}.contains(*equation.deviation)) {
        throw Error(Text::tr("The residual SD must lie between 0.005 and 2, on the equation's own scale."));
    }
    if (equation.limitPercent && !Range{105, 400}.contains(*equation.limitPercent)) {
        throw Error(Text::tr("The upper limit must lie between 105 and 400 % of predicted."));
    }
    const auto isWithin = [](Range part, Range whole) {
        return part.low < part.high && whole.contains(part.low) && whole.contains(part.high);
    };
    if (!isWithin(equation.ageYears, plausibleAgeYears) || !isWithin(equation.heightCm, plausibleHeightCm)) {
        throw Error(
            Text::tr("The equation's ages must rise within 0 to 120 years, and its heights within 50 to 250 cm."));
    }
    // A height in metres, or a resistance in cmH2O·s/L, shows in the middle of the range.
    const auto middle = [](Range range) { return (range.low + range.high) / 2; };
    const RintNorm norm =
        RintNorm::of(equation, {middle(equation.heightCm), middle(equation.ageYears), Sex::Female, equation.phase});
    const double highest = equation.ageYears.high <= 2 ? 10 : 2.5;
    if (!norm.norm || !Range{0.05, highest}.contains(norm.norm->predicted)) {
        throw Error(Text::tr("The equation gives no plausible Rint at %1 cm and %2 years, the middle of its ranges. It "
                             "must give kPa·s/L from a height in cm.")
                        .arg(decimal(middle(equation.heightCm)), decimal(middle(equation.ageYears))));
    }
}

void validateAge(std::optional<double> ageYears)
{
    if (ageYears && !plausibleAgeYears.contains(*ageYears)) {
        throw Error(Text::tr("An age of %1 years is not plausible.").arg(decimal(*ageYears)));
    }
}

void validateHeightForAge(std::optional<double> heightCm, std::optional<double> ageYears)
{
    if (heightCm && !heightFitsAge(heightCm, ageYears)) {
        throw Error(
            Text::tr("A height of %1 cm is not plausible at this age. Give it in centimetres, and check the age.")
                .arg(decimal(*heightCm)));
    }
}

void leaveOutImplausibleHeight(Test& test, QDate birthDate)
{
    const std::optional<double> ageYears =
        birthDate.isValid() ? decimalAge(birthDate, test.takenAt.date) : test.ageYears;
    // The patient's own height may have been measured at any time since.
    std::optional<double>& latestCm = test.claimed.body.heightCm;
    if (!heightFitsAge(latestCm, ageYears) && !heightFitsAge(latestCm, decimalAge(birthDate, QDate::currentDate()))) {
        latestCm.reset();
    }
    if (const std::optional<double> heightCm = test.body.heightCm; heightCm && !heightFitsAge(heightCm, ageYears)) {
        test.notes << notice("height-left-out", *heightCm);
        test.body.heightCm.reset();
        if (latestCm == heightCm) {
            latestCm.reset();
        }
    }
}

void validateTestDate(const Timestamp& takenAt)
{
    // A day's grace, for a source in another time zone.
    if (!takenAt.isValid() || takenAt.date > QDate::currentDate().addDays(1) || takenAt.date.year() < 1950) {
        throw NoticeError(notice("test-date-implausible", takenAt.date.toString(Qt::ISODate)));
    }
}

void validate(const Settings& settings)
{
    validate(settings.reading);
    if (settings.lockMinutes < 1 || settings.lockMinutes > 240) {
        throw Error(Text::tr("The screen must lock after 1 to 240 minutes."));
    }
}

void validate(const CarePlan& plan)
{
    const auto need = [](bool holds, const QString& rule) {
        if (!holds) {
            throw Error(rule);
        }
    };
    need(plan.index == Index::Fev1 || plan.index == Index::Fvc || plan.index == Index::Pef,
         Text::tr("Falls can be watched in FEV1, FVC or PEF."));
    need(Range{0.05, 0.5}.contains(plan.limits.sustainedFall) && Range{0.05, 0.5}.contains(plan.limits.singleFall),
         Text::tr("The limit of a fall must lie between 5 and 50 %."));
    for (const double limit : {plan.limits.fvcDecline, plan.limits.fev1Decline}) {
        need(limit == 0 || Range{0.05, 0.5}.contains(limit),
             Text::tr("The limit of a decline must lie between 5 and 50 %, or be 0 to turn it off."));
    }
    need(plan.limits.poorOfFive >= 0 && plan.limits.poorOfFive <= 5,
         Text::tr("Of five tests, from 0 to 5 can be poor."));
    need(plan.missedDays >= 0 && plan.missedDays <= 400,
         Text::tr("The days without a test must number from 0 to 400."));
    need(infoOf(Index::Pef).plausible.contains(plan.bestPef.value_or(1)), Text::tr("That is no plausible peak flow."));
    need(plan.zones.red > 0 && plan.zones.red < plan.zones.yellow && plan.zones.yellow < 1,
         Text::tr("The red zone must begin below the yellow one, and both below the personal best."));
}

QString auditReason(const QString& reason)
{
    if (reason.trimmed().isEmpty()) {
        throw Error(Text::tr("Give a reason. It is kept in the audit trail."));
    }
    return reason.simplified().left(500);
}

} // namespace pulmo
