#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// What a patient reports from home of each day's symptoms and reliever.
class SymptomDiary {
public:
    /// A forgotten day can be filled in for this long.
    static constexpr int daysBack = 2;

    explicit SymptomDiary(Clinic& clinic) : m_access(clinic.access()) {}

    /// For the patient and their physician. Oldest first.
    std::vector<SymptomDay> of(const QString& patientId);
    /// Throws Error with what the patient must correct.
    static void requirePlausible(const SymptomDay& entry, QDate today);
    /// For the patient who is signed in at the portal. It replaces an earlier entry for that day, which is kept.
    void sendOwn(SymptomDay entry, QDate today = QDate::currentDate());

private:
    AccessControl& m_access;
};

} // namespace pulmo
