#include "app/cli/SimulateRemote.h"

#include "core/platform/Signals.h"
#include "devices/home_unit/SimulatedTests.h"
#include "devices/home_unit/UnitCodec.h"
#include "devices/home_unit/UnitUpload.h"
#include "devices/phone/PhoneSimulator.h"

#include <QFile>

namespace pulmo::cli {

namespace {

QString deviceKeyOf(const Call& call)
{
    QFile file(call.requiredText("key-file"));
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(Text::tr("%1 cannot be opened: %2.").arg(file.fileName(), file.errorString()));
    }
    return file.readLine(200).trimmed();
}

} // namespace

Status uploadAsUnit(const Call& call)
{
    using namespace home_unit;
    HttpClient server(call.requiredText("upload"), call.text("authority"));
    const QString key = deviceKeyOf(call);
    const int tests = call.count("tests", {0, capacity}).value_or(0);
    const int days = call.count("days", {0, capacity}).value_or(0);
    const Outlook course = call.key<Outlook>("course").value_or(Outlook::Stable);
    Memory memory(call.requiredText("state"), [&](Memory& fresh) { stockWithTests(fresh, tests); });
    UploadReport report = upload(memory, server, key);
    for (const Patient& patient : decodeUnitConfiguration(memory.configuration()).value_or(std::vector<Patient>())) {
        if (days == 0 || !report.failure.isEmpty()) {
            break;
        }
        for (int day = 0; day < days; ++day) {
            memory.add(simulatedTest({patient, TestKind::Spirometry, course, memory.clock().timestamp().date, days},
                                     day, memory.clock()));
        }
        const UploadReport more = upload(memory, server, key);
        report = {report.sent + more.sent, report.wasConfigured, more.failure};
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"serial", memory.serial()},
                          {"sent", report.sent},
                          {"left_on_unit", static_cast<int>(memory.tests().size())},
                          {"configured", report.wasConfigured},
                          {"error", report.failure.isEmpty() ? QJsonValue() : report.failure}});
    }
    tell(report.describe(memory));
    return report.failure.isEmpty() ? Done : Failed;
}

Status playPhone(const Call& call)
{
    const QUrl broker("//" + call.requiredText("mqtt"));
    if (broker.host().isEmpty()) {
        throw UsageError(Text::tr("--mqtt needs a host and a port, such as 127.0.0.1:8883."));
    }
    const std::optional<int> patienceS = call.count("until-sent", {1, 86400});
    PhoneSimulator phone({broker.host(), broker.port(8883), call.requiredText("authority"), call.requiredText("serial"),
                          deviceKeyOf(call)},
                         call.requiredText("state"), call.number("ratio", {0.4, 0.99}).value_or(0.8), tell);
    for (int left = call.count("tests", {0, 200}).value_or(0); left > 0; --left) {
        phone.doTest();
    }
    const QDeadlineTimer deadline(1000 * qint64{patienceS.value_or(0)});
    catchStopSignals();
    phone.run([&] { return isStopRequested() || (patienceS && (phone.waiting() == 0 || deadline.hasExpired())); });
    QJsonObject state = phone.state();
    state["waiting"] = phone.waiting();
    if (call.wantsJson()) {
        print(state);
    }
    tell(Text::tr("Tests that still wait on the phone: %1.").arg(phone.waiting()));
    return patienceS && phone.waiting() > 0 ? Failed : Done;
}

} // namespace pulmo::cli
