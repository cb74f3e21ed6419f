#include "app/cli/Command.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/records/Json.h"
#include "devices/home_unit/UnitSync.h"

namespace pulmo::cli {
namespace {

Status runSync(const Call& call)
{
    call.operands(0, 0);
    const QString port = call.requiredText("port");
    OpenClinic clinic(call, Opening::CreateIfMissing);
    const home_unit::SyncReport report =
        home_unit::sync(clinic, port, {.mayRegister = isCable(port) || call.has("register")});
    QStringList lines = report.describe(clinic);
    if (!report.failure.isEmpty()) {
        tell(lines.takeLast());
    }
    Monitor(clinic).refresh();
    if (call.wantsJson()) {
        print(QJsonObject{{"serial", textOrNull(report.unit.value_or(HomeDevice()).serial)},
                          {"registered", report.unit && report.isNew},
                          {"stored", report.intake.stored},
                          {"unassigned", report.intake.unassigned},
                          {"already_stored", report.intake.alreadyStored},
                          {"left_on_unit", report.unit ? QJsonValue(report.leftOnUnit) : QJsonValue()},
                          {"clock_error_s", report.unit ? QJsonValue(report.clockErrorS) : QJsonValue()},
                          {"clock_set", report.clockWasSet},
                          {"configured", report.wasConfigured},
                          {"error", textOrNull(report.failure)}});
    } else if (!lines.isEmpty()) {
        print(QString(lines.join('\n') + '\n'));
    }
    return report.failure.isEmpty() ? Done : Failed;
}

} // namespace

Command syncCommand()
{
    return {"sync",
            "--port DEVICE",
            Text::tr("Take in a home unit's tests, and send its configuration and the time"),
            {{"port", Text::tr("A serial port, bt:ADDRESS or tcp://HOST:PORT."), "DEVICE"},
             {"register", Text::tr("Register a new unit even though it is not on a cable.")}},
            runSync};
}

} // namespace pulmo::cli
