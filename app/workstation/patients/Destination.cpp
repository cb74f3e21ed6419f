#include "app/workstation/patients/Destination.h"

#include "app/workstation/common/Background.h"
#include "core/records/Strings.h"

namespace pulmo::ui {

ImportOutcome storeRecording(QWidget* parent, Workspace& workspace, const Destination& destination, Test test,
                             const QString& doing)
{
    const SessionToken sessionToken = workspace.clinic().sessionToken();
    ImportOutcome outcome;
    runInBackground(parent, doing, [&](const Progress& /*progress*/) {
        Clinic clinic(sessionToken);
        Importer importer(clinic, destination.subject.patientId());
        importer.addTo(destination.testId);
        importer.setIfSigned(destination.agreedSignature > 0 ? IfSigned::Change : IfSigned::Refuse);
        // A run says itself whether it was live, or replayed from a file.
        if (!test.trials.at(0).run()) {
            importer.setLive();
        }
        outcome = importer.take(std::move(test));
    });
    return outcome;
}

QString describeStored(const ImportOutcome& outcome)
{
    const QString where = outcome.patient ? Text::tr("The recording is stored for %1.").arg(outcome.patient->label())
                                          : Text::tr("The recording is in the Unassigned tray.");
    return joinPresent({where, outcome.caution}, " ");
}

} // namespace pulmo::ui
