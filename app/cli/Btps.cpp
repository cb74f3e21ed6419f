#include "app/cli/Command.h"
#include "core/records/Json.h"
#include "reports/wording/BtpsText.h"

#include <QJsonArray>

namespace pulmo::cli {
namespace {

void printSources(const Call& call, const std::vector<BtpsSource>& sources)
{
    if (!call.wantsJson()) {
        print(btpsSourceTable(sources).toPlainText());
        return;
    }
    QJsonArray json;
    for (const BtpsSource& source : sources) {
        json << QJsonObject{{"serial", textOrNull(source.serial)},
                            {"expired_gas_c", source.expiredGasC},
                            {"tests", source.tests},
                            {"outdated", source.outdated}};
    }
    print(QJsonObject{{"sensors", json}});
}

QJsonObject bestValuesJson(const Summary& summary)
{
    return {{"pre", toJson(summary.stages.pre.best.indices())}, {"post", toJson(summary.stages.post.best.indices())}};
}

void printPlan(const Call& call, const BtpsPlan& plan)
{
    if (!call.wantsJson()) {
        print(plan.changes.empty() ? QString() : btpsPlanTable(plan).toPlainText());
        return;
    }
    QJsonArray json;
    for (const BtpsChange& change : plan.changes) {
        json << QJsonObject{{"id", change.test.id},
                            {"patient_id", textOrNull(change.test.patientId)},
                            {"taken_at", change.test.takenAt.toIso()},
                            {"step", keyText(change.step)},
                            {"expired_gas_c", change.expiredGasC},
                            {"before", bestValuesJson(change.before)},
                            {"after", bestValuesJson(change.after)}};
    }
    print(QJsonObject{{"tests", json}, {"applied", call.has("apply")}});
}

Status correctTests(const Call& call, BtpsCorrection& correction, const BtpsRequest& request)
{
    BtpsPlan plan = correction.plan(request);
    plan.includeSigned(call.has("change-signed"));
    if (call.has("apply")) {
        correction.apply(plan);
    }
    printPlan(call, plan);
    for (const QString& remark : remarksOn(plan)) {
        tell(remark);
    }
    if (std::ranges::count(plan.changes, BtpsStep::LeaveSigned, &BtpsChange::step) > 0) {
        tell(Text::tr("With --change-signed the signed tests are corrected too, and need signing again."));
    }
    if (call.has("apply")) {
        tell(Text::tr("Tests corrected: %1.").arg(plan.madeCount()));
    } else if (plan.madeCount() > 0) {
        tell(Text::tr("Nothing was changed. Repeat this with --apply to correct them."));
    }
    return plan.unreadable.isEmpty() ? Done : Failed;
}

Status runBtps(const Call& call)
{
    const QString job = call.job({"list", "set", "correct"}, "list");
    call.allow({"files", "test", "apply", "change-signed"}, job == "correct");
    const bool namesDevice = job != "list" && !call.has("files") && !call.has("test");
    // A device has one temperature, so that its earlier tests and its next ones agree.
    call.allow({"expired-temperature"}, job == "set" || (job == "correct" && !namesDevice));
    call.allow({"test"}, !call.has("files"));
    const QString serial = (namesDevice ? call.operands(2, 2) : call.operands(0, 1)).value(1);
    const std::optional<double> celsius = call.number("expired-temperature", plausibleTemperatureC);
    if (job == "set" && !celsius) {
        throw UsageError(Text::tr("Give the temperature with --expired-temperature."));
    }
    OpenClinic clinic(call, Opening::Existing);
    BtpsCorrection correction(clinic);
    if (namesDevice &&
        (serial.isEmpty() || std::ranges::count(correction.sources(), serial, &BtpsSource::serial) == 0)) {
        throw Error(Text::tr("The archive has no home unit or sensor %1. pulmo btps lists them.").arg(serial));
    }
    if (job == "correct") {
        const QString testId = call.has("test") ? call.requiredText("test").toLower() : QString();
        return correctTests(call, correction, {serial, testId, celsius});
    }
    if (celsius) {
        correction.setExpiredGasC(serial, *celsius);
        tell(Text::tr("This holds for new tests. pulmo btps correct changes the stored ones."));
    }
    printSources(call, correction.sources());
    return Done;
}

} // namespace

Command btpsCommand()
{
    return {"btps",
            "[set SERIAL|correct [SERIAL]]",
            Text::tr("List or set each sensor's temperature of expired gas, or correct its earlier tests"),
            {{"expired-temperature", Text::tr("Of expired gas at the sensor, in °C. Default: 34."), "C"},
             {"files", Text::tr("correct: the imported curves that have the room's factor, in place of a device.")},
             {"test", Text::tr("correct: this one test, in place of a device."), "TEST"},
             {"change-signed", Text::tr("correct: signed tests too, which then need signing again.")},
             {"apply", Text::tr("correct: make the changes. Without it they are only shown.")}},
            runBtps};
}

} // namespace pulmo::cli
