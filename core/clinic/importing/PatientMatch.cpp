#include "core/clinic/importing/PatientMatch.h"

#include "core/clinic/Validation.h"
#include "core/clinic/importing/NameMatch.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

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

QString namesAnother(const Patient& claimed, const Patient& patient)
{
    return notice("names-another", claimed.name(), patient.name());
}

bool sharesAnId(const Patient& claimed, const Patient& patient)
{
    return std::ranges::any_of(claimed.identifiers, [&](const Identifier& given) {
        const auto isGiven = [&](const Identifier& held) { return fold(held.value) == fold(given.value); };
        return !differ(given.value, patient.id) || std::ranges::any_of(patient.identifiers, isGiven);
    });
}

/// A study code stands for any ID, and a bare EDF code counts only if another patient holds it.
bool givesAnotherId(const Patient& claimed, const Patient& patient)
{
    return !claimed.number().isEmpty() && claimed.identifiers.front().issuer != bareEdfIssuer &&
           !patient.isStudySubject() && !sharesAnId(claimed, patient);
}

PatientMatch matchChosen(KnownPatients patients, const Patient& claimed, const QString& chosen)
{
    const std::vector<Patient> found = patients.find(chosen);
    if (found.size() != 1) {
        return doubt(found.empty() ? notice("id-unknown", chosen) : notice("id-ambiguous", chosen));
    }
    const std::vector<Patient> holders = patients.find(claimed.number());
    if (!holders.empty() && std::find(holders.begin(), holders.end(), found.front()) == holders.end()) {
        return doubt(notice("id-of-another", claimed.number(), holders.front().label(), found.front().label()));
    }
    if (const QString reason = doubtOnChoice(claimed, found.front()); !reason.isEmpty()) {
        return doubt(reason);
    }
    PatientMatch match{found.front()};
    if (givesAnotherId(claimed, found.front())) {
        match.notes << notice("id-not-in-record", claimed.number());
    }
    return match;
}

/// Two issuers may give one number to two people, so then the whole name must agree too.
bool isOfAnotherIssuer(const Patient& claimed, const Patient& holder)
{
    const Identifier& given = claimed.identifiers.front();
    const bool fits = std::ranges::any_of(holder.identifiers, [&](const Identifier& held) {
        return !differ(held.value, given.value) && !differ(held.issuer, given.issuer);
    });
    return !fits && compareNames(claimed, holder) != NameMatch::Same;
}

/// Someone of the same name and birth date.
std::optional<Patient> namesakeOf(KnownPatients patients, const Patient& claimed)
{
    constexpr int mostCompared = 50;
    if (claimed.name().isEmpty() || !claimed.birthDate.isValid()) {
        return std::nullopt;
    }
    std::vector<Patient> alike = patients.bornOn(claimed.birthDate, {}, mostCompared);
    // A date that stands for "not known" may be shared by thousands.
    if (std::ssize(alike) == mostCompared) {
        alike = patients.bornOn(claimed.birthDate, claimed.name(), mostCompared);
    }
    const auto found = std::ranges::find_if(alike, [&](const Patient& patient) {
        const NameMatch names = compareNames(claimed, patient);
        return !patient.name().isEmpty() && (names == NameMatch::Same || names == NameMatch::InitialOnly);
    });
    return found == alike.end() ? std::nullopt : std::optional(*found);
}

PatientMatch matchClaimed(KnownPatients patients, Patient claimed)
{
    // The first of the identifiers that anyone holds counts.
    if (const auto known = std::ranges::find_if(
            claimed.identifiers, [&](const Identifier& one) { return !patients.find(one.value).empty(); });
        known != claimed.identifiers.end()) {
        std::iter_swap(claimed.identifiers.begin(), known);
    }
    if (claimed.number().isEmpty()) {
        return doubt(claimed.name().isEmpty() ? notice("no-patient-named") : notice("name-without-id"));
    }
    std::vector<Patient> holders = patients.find(claimed.number());
    if (holders.empty()) {
        if (const std::optional<Patient> namesake = namesakeOf(patients, claimed)) {
            return doubt(notice("namesake", claimed.number(), namesake->label()));
        }
        validate(claimed);
        return {claimed};
    }
    if (holders.size() > 1) {
        std::erase_if(holders, [&](const Patient& holder) { return holder.birthDate != claimed.birthDate; });
    }
    if (holders.size() > 1) {
        std::erase_if(holders, [&](const Patient& holder) { return compareNames(claimed, holder) != NameMatch::Same; });
    }
    if (holders.size() != 1) {
        return doubt(notice("id-ambiguous", claimed.number()));
    }
    if (holders.front().birthDate.isValid() != claimed.birthDate.isValid()) {
        return doubt(notice("id-unconfirmed", claimed.number(), holders.front().label()));
    }
    if (contradiction(claimed, holders.front()).isEmpty() && isOfAnotherIssuer(claimed, holders.front())) {
        return doubt(namesAnother(claimed, holders.front()));
    }
    if (compareNames(claimed, holders.front()) == NameMatch::InitialOnly) {
        return doubt(notice("initial-not-enough", claimed.name(), holders.front().name()));
    }
    return {holders.front()};
}

} // namespace

QString contradiction(const Patient& claimed, const Patient& patient)
{
    if (claimed.birthDate.isValid() && patient.birthDate.isValid() && claimed.birthDate != patient.birthDate) {
        return notice("birth-date-differs", claimed.birthDate.toString(Qt::ISODate), patient.label(),
                      patient.birthDate.toString(Qt::ISODate));
    }
    if (claimed.body.sex && patient.body.sex && claimed.body.sex != patient.body.sex) {
        return notice("sex-differs", patient.label());
    }
    // Twins share a birth date, a family name and sometimes an ID.
    if (compareNames(claimed, patient) == NameMatch::OtherPerson) {
        return namesAnother(claimed, patient);
    }
    return {};
}

QString doubtOnChoice(const Patient& claimed, const Patient& chosen)
{
    if (QString reason = contradiction(claimed, chosen); !reason.isEmpty()) {
        return reason;
    }
    const NameMatch names = compareNames(claimed, chosen);
    const bool isBornAlike = claimed.birthDate.isValid() && claimed.birthDate == chosen.birthDate;
    // A device may number its patients by itself, so the name and the birth date together outweigh an ID.
    if (givesAnotherId(claimed, chosen) && !(isBornAlike && names == NameMatch::Same)) {
        return notice("id-differs", claimed.number(), chosen.label());
    }
    if (names == NameMatch::OtherFamilyName && !isBornAlike && !sharesAnId(claimed, chosen)) {
        return namesAnother(claimed, chosen);
    }
    return {};
}

QString noteOnName(const Patient& claimed, const Patient& patient)
{
    switch (compareNames(claimed, patient)) {
    case NameMatch::OtherFamilyName:
        return notice("surname-differs", claimed.name());
    case NameMatch::InitialOnly:
        return notice("initial-only", claimed.name());
    default:
        return {};
    }
}

PatientMatch matchPatient(PatientStore stored, const Test& test, const QString& chosen, const PlannedPatients& planned)
{
    const KnownPatients patients(stored, planned);
    PatientMatch match;
    try {
        validateTestDate(test.takenAt);
        if (chosen.isEmpty() && traitsOf(test).isWithoutCurves && !test.claimed.number().isEmpty() &&
            !test.claimed.birthDate.isValid()) {
            return doubt(notice("result-without-birth-date", test.claimed.number()));
        }
        match = chosen.isEmpty() ? matchClaimed(patients, test.claimed) : matchChosen(patients, test.claimed, chosen);
    } catch (const Error& implausible) {
        return doubt(causeOf(implausible));
    }
    if (!match.patient) {
        return match;
    }
    if (const QString reason = contradiction(test.claimed, *match.patient); !reason.isEmpty()) {
        return doubt(reason);
    }
    if (match.patient->id.isEmpty() && test.identity.isEmpty() && !test.claimed.birthDate.isValid()) {
        return doubt(notice("id-unknown", test.claimed.number()));
    }
    if (match.patient->birthDate > test.takenAt.date) {
        return doubt(notice("dated-before-birth", match.patient->label()));
    }
    if (const QString note = noteOnName(test.claimed, *match.patient); !note.isEmpty()) {
        match.notes << note;
    }
    return match;
}

} // namespace pulmo
