#include "app/workstation/common/CurrentPatient.h"

namespace pulmo::ui {

void CurrentPatient::open(const QString& patientId)
{
    if (std::exchange(m_id, patientId) != patientId) {
        emit changed();
    }
}

void CurrentPatient::clear()
{
    m_id.clear();
    m_confirmed.reset();
    emit changed();
}

void CurrentPatient::confirm(const LabSubject& subject, QDate day)
{
    m_id = subject.patientId();
    m_confirmed = subject;
    m_confirmedOn = day;
    emit changed();
}

std::optional<LabSubject> CurrentPatient::confirmed() const
{
    const bool holds = m_confirmed && m_confirmed->patientId() == m_id && m_confirmedOn == QDate::currentDate();
    return holds ? m_confirmed : std::nullopt;
}

} // namespace pulmo::ui
