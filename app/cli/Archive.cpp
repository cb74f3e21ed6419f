#include "app/cli/Command.h"

#include <QJsonArray>

namespace pulmo::cli {
namespace {

Status runArchive(const Call& call)
{
    if (const QString job = call.operands(1, 1).front(); job != "check") {
        throw UsageError(Text::tr("There is no archive job \"%1\".").arg(job));
    }
    Clinic clinic(call.archivePath(), Opening::Existing);
    const ArchiveCheck check = clinic.check();
    const bool sound = check.problems.isEmpty();
    for (const QString& problem : check.problems) {
        tell(problem);
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"archive", clinic.archivePath()},
                          {"ok", sound},
                          {"patients", check.patients},
                          {"tests", check.tests},
                          {"trials", check.trials},
                          {"problems", QJsonArray::fromStringList(check.problems)}});
    } else {
        print((sound ? Text::tr("%1 is sound.\n") : Text::tr("%1 is damaged.\n")).arg(clinic.archivePath()) +
              Text::tr("Patients: %1\nTests: %2\nTrials: %3\n").arg(check.patients).arg(check.tests).arg(check.trials));
    }
    return sound ? Done : Failed;
}

} // namespace

Command archiveCommand()
{
    return {"archive", "check", Text::tr("Verify the archive's structure and every stored recording"), {}, runArchive};
}

} // namespace pulmo::cli
