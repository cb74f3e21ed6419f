#include "core/clinic/importing/Importer.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

QString describeWithdrawal(const Test& test)
{
    if (!test.withdrawn) {
        return {};
    }
    if (test.flags.contains(TestFlag::Provoked)) {
        return notice("is-withdrawn-challenge");
    }
    return test.flags.contains(TestFlag::Cancelled) ? notice("is-withdrawn-cancelled") : notice("is-withdrawn");
}

} // namespace

QString ImportOutcome::describe() const
{
    return inWords(asNotice());
}

QString ImportOutcome::asNotice() const
{
    const QString name = patient ? patient->label() : QString();
    QString text;
    switch (action) {
    case ImportAction::Stored:
        if (!patient) {
            text = notice("to-tray", test.unassignedReason);
        } else if (newPatient) {
            text = notice("new-test-new-patient", name);
        } else {
            text = notice("new-test", name);
        }
        break;
    case ImportAction::Extended:
        text = notice("updates-test", test.takenAt.date.toString(Qt::ISODate), patient ? name : notice("the-tray"),
                      newTrials);
        break;
    case ImportAction::Assigned:
        text = notice("moves-from-tray", name);
        break;
    case ImportAction::AlreadyStored:
        text = patient ? notice("already-stored", name) : notice("already-in-tray");
        break;
    case ImportAction::Withdrawn:
        text = notice("withdraws-test", test.takenAt.toIso().left(16).replace('T', ' '),
                      patient ? name : notice("the-tray"));
        break;
    case ImportAction::LeftOut:
        break;
    }
    if (changesSignedTest) {
        text += ' ' + notice("needs-signing-again");
    }
    const QString state = action == ImportAction::Withdrawn ? QString() : describeWithdrawal(test);
    return joinPresent(QStringList{text} + changes + QStringList{state, caution}, " ");
}

} // namespace pulmo
