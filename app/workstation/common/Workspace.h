#pragma once

#include "app/workstation/common/CurrentPatient.h"
#include "core/clinic/Clinic.h"

#include <QHash>
#include <QObject>

namespace pulmo::ui {

/// What to bring into view with a test.
enum class View { AsItIs, Results, Classification, Monitoring };

/// The open archive as one user has it, which the screens share on the GUI thread.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(const SessionToken& sessionToken) : m_clinic(sessionToken) {}

    Clinic& clinic() { return m_clinic; }
    CurrentPatient& currentPatient() { return m_currentPatient; }

    /// Comments that were typed and not yet added, by test, so that looking at another test loses none.
    QHash<QString, QString> draftComments;
    /// Why the last scheduled backup failed. Empty if it did not.
    QString backupProblem;
    /// Files in the watched folders that were not taken.
    QStringList folderProblems;

    void addDraftComment(const QString& testId)
    {
        m_clinic.addComment(testId, draftComments.value(testId));
        draftComments.remove(testId);
        emit changed();
    }

signals:
    /// Something stored, or the way in which it is shown, has changed.
    void changed();
    /// By another computer or program.
    void changedElsewhere();
    void backupScheduleChanged();
    void outboxChanged();
    void restored();
    void importRequested();
    void liveTestRequested(const QString& patientId);
    /// Opens the screen on which a bronchial challenge is started, or goes on.
    void challengeRequested(const QString& patientId);
    /// With an empty patient id, the test is in the Unassigned tray.
    void showRequested(const QString& patientId, const QString& testId, pulmo::ui::View view = View::AsItIs);
    void announced(const QString& message);

private:
    Clinic m_clinic;
    CurrentPatient m_currentPatient;
};

} // namespace pulmo::ui
