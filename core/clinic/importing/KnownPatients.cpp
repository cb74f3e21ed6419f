#include "core/clinic/importing/KnownPatients.h"

#include "core/records/Strings.h"

namespace pulmo {

Patient PlannedPatients::add(Patient patient)
{
    patient.id = newId();
    m_ids.insert(patient.id);
    for (const Identifier& identifier : std::as_const(patient.identifiers)) {
        if (const QString key = identifier.value.toCaseFolded(); !m_byIdentifier.contains(key, m_patients.size())) {
            m_byIdentifier.insert(key, m_patients.size());
        }
    }
    m_byBirth[patient.birthDate].push_back({fold(patient.name()), m_patients.size()});
    m_patients.push_back(patient);
    return patient;
}

std::vector<Patient> KnownPatients::find(const QString& idOrIdentifier)
{
    std::vector<Patient> found = m_stored.find(idOrIdentifier);
    for (const std::size_t position : m_planned.m_byIdentifier.values(idOrIdentifier.trimmed().toCaseFolded())) {
        found.push_back(m_planned.m_patients[position]);
    }
    return found;
}

std::vector<Patient> KnownPatients::bornOn(QDate day, const QString& words, int limit)
{
    std::vector<Patient> found = m_stored.bornOn(day, words, limit);
    const auto born = m_planned.m_byBirth.constFind(day);
    if (born == m_planned.m_byBirth.cend()) {
        return found;
    }
    const QStringList wanted = fold(words).replace(',', ' ').split(' ', Qt::SkipEmptyParts);
    for (const PlannedPatients::Born& one : *born) {
        if (std::ssize(found) == limit) {
            break;
        }
        if (std::ranges::all_of(wanted, [&](const QString& word) { return one.foldedName.contains(word); })) {
            found.push_back(m_planned.m_patients[one.position]);
        }
    }
    return found;
}

} // namespace pulmo
