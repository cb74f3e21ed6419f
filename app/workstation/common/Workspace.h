#pragma once

#include "core/clinic/Clinic.h"

#include <QObject>

namespace pulmo::ui {

/// The open archive, as the screens share it on the GUI thread.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace(const QString& archivePath, Opening opening) : m_clinic(archivePath, opening) {}

    Clinic& clinic() { return m_clinic; }

    /// Comments that were typed and not yet added, by test, so that looking at another test loses none.
    QHash<QString, QString> draftComments;

    void addDraftComment(const QString& testId)
    {
        m_clinic.addComment(testId, draftComments.value(testId));
        draftComments.remove(testId);
        emit changed();
    }

signals:
    /// Something stored, or the way in which it is shown, has changed.
    void changed();
    void importRequested();
    void liveTestRequested(const QString& patientId);
    /// With an empty patient id, the test is in the Unassigned tray.
    void showRequested(const QString& patientId, const QString& testId);
    void announced(const QString& message);

private:
    Clinic m_clinic;
};

} // namespace pulmo::ui
