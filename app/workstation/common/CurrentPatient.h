#pragma once

#include "core/records/Patient.h"

#include <QObject>

namespace pulmo::ui {

/// Whom a test is of, as they were on its day.
struct LabSubject {
    std::optional<Patient> patient; ///< Missing for the Unassigned tray.
    std::optional<double> heightCm;
    std::optional<double> ageYears; ///< Counts only where no birth date is known.

    QString patientId() const { return patient ? patient->id : QString(); }
};

/// The one patient whom every screen is about. Opening a record makes its patient current, but nothing is recorded
/// for them until someone confirms that they are the person being measured.
class CurrentPatient : public QObject {
    Q_OBJECT

public:
    /// Empty for nobody.
    const QString& id() const { return m_id; }
    void open(const QString& patientId);
    /// Nobody is current, and nobody confirmed.
    void clear();
    /// Makes them current too.
    void confirm(const LabSubject& subject, QDate day = QDate::currentDate());
    /// Missing unless the current patient is the last one who was confirmed, and that was today.
    std::optional<LabSubject> confirmed() const;

signals:
    void changed();

private:
    QString m_id;
    std::optional<LabSubject> m_confirmed;
    QDate m_confirmedOn;
};

} // namespace pulmo::ui
