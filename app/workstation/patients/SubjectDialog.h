#pragma once

#include "core/clinic/Clinic.h"

class QWidget;

namespace pulmo::ui {

/// Whom a test is of, as they were on its day.
struct LabSubject {
    std::optional<Patient> patient; ///< Missing for the Unassigned tray.
    std::optional<double> heightCm;
    std::optional<double> ageYears; ///< Counts only where no birth date is known.
};

/// A patient, a study code, or nobody. Missing if the user cancels.
std::optional<LabSubject> askSubject(QWidget* parent, Clinic& clinic, const QString& title,
                                     const QString& patientId = {});

} // namespace pulmo::ui
