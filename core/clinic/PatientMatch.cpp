#include "core/clinic/PatientMatch.h"

#include "core/clinic/Validation.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"

namespace pulmo {
namespace {

PatientMatch doubt(const QString& reason)
{
    return {std::nullopt, reason};
}

bool differ(const QString& one, const QString& other)
{
    return !one.isEmpty() && !other.isEmpty() && fold(one) != fold(other);
}

PatientMatch matchChosen(PatientStore patients, const Patient& claimed, const QString& chosen)
{
    const std::vector<Patient> found = patients.find(chosen);
    if (found.size() != 1) {
        return doubt(
            (found.empty() ? Text::tr("No patient has the ID %1.") : Text::tr("Several patients have the ID %1."))
                .arg(chosen));
    }
    const std::vector<Patient> holders = patients.find(claimed.number());
    if (!holders.empty() && std::find(holders.begin(), holders.end(), found.front()) == holders.end()) {
        return doubt(Text::tr("The file's ID %1 belongs to %2, not to %3.")
                         .arg(claimed.number(), holders.front().label(), found.front().label()));
    }
    return {found.front()};
}

/// Two issuers may give one number to two people, so then the whole name must agree too.
bool isOfAnotherIssuer(const Patient& claimed, const Patient& holder)
{
    const Identifier& given = claimed.identifiers.front();
    const bool fits = std::ranges::any_of(holder.identifiers, [&](const Identifier& held) {
        return !differ(held.value, given.value) && !differ(held.issuer, given.issuer);
    });
    return !fits && (differ(claimed.familyName, holder.familyName) || differ(claimed.givenName, holder.givenName));
}

PatientMatch matchClaimed(PatientStore patients, Patient claimed)
{
    // The first of the identifiers that anyone holds counts.
    if (const auto known = std::ranges::find_if(
            claimed.identifiers, [&](const Identifier& one) { return !patients.find(one.value).empty(); });
        known != claimed.identifiers.end()) {
        std::iter_swap(claimed.identifiers.begin(), known);
    }
    if (claimed.number().isEmpty()) {
        return doubt(claimed.name().isEmpty() ? Text::tr("The file names no patient.")
                                              : Text::tr("The file gives a name, and no patient ID."));
    }
    std::vector<Patient> holders = patients.find(claimed.number());
    if (holders.empty()) {
        const QString likeness =
            joinPresent({claimed.familyName, claimed.givenName, claimed.birthDate.toString(Qt::ISODate)}, " ");
        const bool comparable = !claimed.name().isEmpty() && claimed.birthDate.isValid();
        if (const std::vector<Patient> alike = comparable ? patients.search(likeness, 1) : holders; !alike.empty()) {
            return doubt(Text::tr("The ID %1 is new, but %2 has the same name and birth date.")
                             .arg(claimed.number(), alike.front().label()));
        }
        validate(claimed);
        return {claimed};
    }
    if (holders.size() > 1) {
        std::erase_if(holders, [&](const Patient& holder) { return holder.birthDate != claimed.birthDate; });
    }
    if (holders.size() != 1) {
        return doubt(Text::tr("Several patients have the ID %1.").arg(claimed.number()));
    }
    if (holders.front().birthDate.isValid() != claimed.birthDate.isValid()) {
        return doubt(Text::tr("The ID %1 is that of %2, but there is no birth date to confirm it.")
                         .arg(claimed.number(), holders.front().label()));
    }
    if (contradiction(claimed, holders.front()).isEmpty() && isOfAnotherIssuer(claimed, holders.front())) {
        return doubt(Text::tr("The file names %1, not %2.").arg(claimed.name(), holders.front().name()));
    }
    return {holders.front()};
}

} // namespace

QString contradiction(const Patient& claimed, const Patient& patient)
{
    if (claimed.birthDate.isValid() && patient.birthDate.isValid() && claimed.birthDate != patient.birthDate) {
        return Text::tr("The file gives the birth date %1, but %2 was born on %3.")
            .arg(claimed.birthDate.toString(Qt::ISODate), patient.label(), patient.birthDate.toString(Qt::ISODate));
    }
    if (claimed.body.sex && patient.body.sex && claimed.body.sex != patient.body.sex) {
        return Text::tr("The file gives another sex than that of %1.").arg(patient.label());
    }
    // One name may change, as by marriage.
    if (differ(claimed.familyName, patient.familyName) && differ(claimed.givenName, patient.givenName)) {
        return Text::tr("The file names %1, not %2.").arg(claimed.name(), patient.name());
    }
    return {};
}

PatientMatch matchPatient(PatientStore patients, const Test& test, const QString& chosen)
{
    PatientMatch match;
    try {
        validateTestDate(test.takenAt);
        if (chosen.isEmpty() && test.kind == TestKind::ResultOnly && !test.claimed.number().isEmpty() &&
            !test.claimed.birthDate.isValid()) {
            return doubt(
                Text::tr("The result gives the ID %1, and no birth date to confirm it.").arg(test.claimed.number()));
        }
        match = chosen.isEmpty() ? matchClaimed(patients, test.claimed) : matchChosen(patients, test.claimed, chosen);
    } catch (const Error& implausible) {
        return doubt(implausible.message());
    }
    if (!match.patient) {
        return match;
    }
    if (const QString reason = contradiction(test.claimed, *match.patient); !reason.isEmpty()) {
        return doubt(reason);
    }
    if (match.patient->birthDate > test.takenAt.date) {
        return doubt(Text::tr("The test is dated before the birth of %1.").arg(match.patient->label()));
    }
    return match;
}

} // namespace pulmo
