#pragma once

#include "core/archive/Archive.h"

namespace pulmo {

/// The patients whom a preview would have added by now, so that its later rows meet them as an import's would.
class PlannedPatients {
public:
    /// Gives them an id, which no archive will hold.
    Patient add(Patient patient);
    bool holds(const QString& id) const { return m_ids.contains(id); }

private:
    friend class KnownPatients;

    struct Born {
        QString foldedName;
        std::size_t position = 0;
    };

    std::vector<Patient> m_patients;
    QSet<QString> m_ids;
    QMultiHash<QString, std::size_t> m_byIdentifier;
    QHash<QDate, std::vector<Born>> m_byBirth;
};

/// Those of the archive and those who are planned, as one.
class KnownPatients {
public:
    KnownPatients(PatientStore stored, const PlannedPatients& planned) : m_stored(stored), m_planned(planned) {}

    // As those of PatientStore.
    std::vector<Patient> find(const QString& idOrIdentifier);
    std::vector<Patient> bornOn(QDate day, const QString& words, int limit);

private:
    PatientStore m_stored;
    const PlannedPatients& m_planned;
};

} // namespace pulmo
