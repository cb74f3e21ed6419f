#include "app/cli/Command.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/platform/Signals.h"
#include "core/records/Json.h"
#include "devices/record_system/Folders.h"
#include "devices/record_system/OutboxSender.h"
#include "reports/exchange/Dispatch.h"
#include "reports/tables/ExchangeTables.h"

#include <QJsonArray>
#include <QThread>

namespace pulmo::cli {

namespace {

/// With no name, since this goes to a log.
QString describeArrival(const ImportOutcome& outcome)
{
    QString form = outcome.patient ? Text::tr("Stored test %1.") : Text::tr("Test %1 is in the Unassigned tray.");
    if (outcome.action == ImportAction::Withdrawn) {
        form = Text::tr("Withdrew test %1.");
    }
    const QStringList values = outcome.action == ImportAction::Extended ? outcome.changes : QStringList();
    return joinPresent(QStringList{form.arg(outcome.test.id)} + values, " ");
}

QString flagOf(const ExchangeSettings::Entry& entry)
{
    return QString(entry.key).replace('_', '-');
}

Status setUpExchange(const Call& call, Outbox& outbox)
{
    ExchangeSettings settings = outbox.settings();
    for (const ExchangeSettings::Entry& entry : ExchangeSettings::entries()) {
        if (call.has(flagOf(entry))) {
            const bool isSecret = entry.value == &ExchangeSettings::fhirToken;
            settings.*entry.value = isSecret ? readSecret(Text::tr("Token"), false) : call.text(flagOf(entry));
        }
    }
    if (settings != outbox.settings()) {
        outbox.saveSettings(settings);
    }
    settings.fhirToken = settings.fhirToken.isEmpty() ? "" : "(set)";
    QJsonObject json;
    TextTable table{{{Text::tr("Setting"), false}, {Text::tr("Value"), false}}};
    for (const ExchangeSettings::Entry& entry : ExchangeSettings::entries()) {
        json[entry.key] = textOrNull(settings.*entry.value);
        table.rows.push_back({{flagOf(entry)}, {settings.*entry.value}});
    }
    if (call.wantsJson()) {
        print(json);
    } else {
        print(table.toPlainText());
    }
    return Done;
}

/// Returns whether all has been delivered.
bool printOutbox(const Call& call, Outbox& outbox)
{
    const std::vector<OutboxLine> lines = outbox.lines();
    QJsonArray messages;
    TextTable table = outboxTable(lines);
    table.columns.insert(table.columns.begin(), {Text::tr("Message"), false});
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const OutgoingMessage& outgoing = lines[i].outgoing;
        table.rows[i].insert(table.rows[i].begin(), {outgoing.id});
        messages << QJsonObject{{"id", outgoing.id},
                                {"control_id", outgoing.controlId()},
                                {"test_id", outgoing.testId},
                                {"patient_id", outgoing.patientId},
                                {"format", keyText(outgoing.channel)},
                                {"state", keyText(outgoing.state)},
                                {"stuck", outgoing.isStuck()},
                                {"outdated", lines[i].isOutdated},
                                {"wrong_patient", lines[i].isMisfiled},
                                {"removed_at", textOrNull(outgoing.recalledAt.toIso())},
                                {"tries", outgoing.tries},
                                {"queued_at", outgoing.queuedAt.toIso()},
                                {"error", textOrNull(outgoing.problem)}};
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"messages", messages}});
    } else {
        print(lines.empty() ? Text::tr("The outbox is empty.") + '\n' : table.toPlainText());
    }
    if (std::ranges::any_of(lines, &OutboxLine::isMisfiled)) {
        tell(Text::tr("A result is in the wrong patient's record. Remove it in the record system, and then run pulmo "
                      "exchange confirm-removal with its message's ID."));
    }
    return std::ranges::none_of(lines, [](const OutboxLine& line) { return line.outgoing.isOpen(); });
}

/// Its messages name files and no patient, since a service's log is kept. Returns whether every file was taken.
bool workFolders(Clinic& clinic, bool isOnce, const std::function<bool()>& mayGoOn)
{
    Folders folders;
    QString lastFailure;
    do {
        try {
            const Arrivals arrivals = folders.look(clinic, mayGoOn);
            for (const QString& problem : arrivals.newProblems) {
                tell(problem);
            }
            for (const ImportOutcome& outcome : arrivals.tests) {
                tell(describeArrival(outcome));
            }
            for (const PracticeCall& call : arrivals.calls) {
                tell(call.patientId.isEmpty()
                         ? Text::tr("The practice system's patient could not be matched by ID and birth date.")
                         : Text::tr("The practice system sent patient %1.").arg(call.patientId));
            }
            if (!arrivals.tests.empty()) {
                Monitor(clinic).refresh();
            }
            deliverDue(clinic, mayGoOn);
            if (answerPracticeOrders(clinic) > 0) {
                deliverDue(clinic, mayGoOn);
            }
        } catch (const Error& error) {
            if (isOnce) {
                throw;
            }
            if (std::exchange(lastFailure, error.message()) != error.message()) {
                tell(error.message());
            }
        }
        QThread::msleep(isOnce && !folders.isWaiting() ? 0 : 400);
    } while (mayGoOn() && (!isOnce || folders.isWaiting()));
    return folders.problems().isEmpty();
}

Status runExchange(const Call& call)
{
    const QString job = call.job({"outbox", "setup", "send", "run", "take-back", "confirm-removal"}, "outbox");
    call.allow({"test", "format"}, job == "send");
    call.allow({"once"}, job == "run");
    for (const ExchangeSettings::Entry& entry : ExchangeSettings::entries()) {
        call.allow({flagOf(entry)}, job == "setup");
    }
    const bool namesMessage = job == "take-back" || job == "confirm-removal";
    const QStringList words = namesMessage ? call.operands(2, 2) : call.operands(0, 1);
    OpenClinic clinic(call, job == "setup" ? Opening::CreateIfMissing : Opening::Existing);
    Outbox outbox(clinic);
    catchStopSignals();
    const auto mayGoOn = [] { return !isStopRequested(); };
    bool isWhole = true;
    if (job == "setup") {
        return setUpExchange(call, outbox);
    }
    if (job == "take-back") {
        outbox.takeBack(words.back());
    } else if (job == "confirm-removal") {
        outbox.confirmRemoval(words.back());
    } else if (job == "send") {
        const Test test = clinic.outline(call.requiredText("test").toLower());
        const std::optional<Channel> only = call.key<Channel>("format");
        dispatch(clinic, test.id, only ? std::vector{*only} : outbox.channelsFor(test));
        deliverDue(clinic, mayGoOn);
    } else if (job == "run") {
        for (const OutboxLine& line : call.has("once") ? outbox.lines(0) : std::vector<OutboxLine>()) {
            if (line.outgoing.isOpen()) {
                outbox.tryAgain(line.outgoing.id);
            }
        }
        isWhole = workFolders(clinic, call.has("once"), mayGoOn);
        if (!call.has("once")) {
            return Done;
        }
    }
    const bool isDelivered = printOutbox(call, outbox);
    if (!isDelivered && (job == "send" || job == "run")) {
        tell(Text::tr("Some results wait in the outbox. None is lost: the window and pulmo exchange run try again."));
        return Failed;
    }
    return isWhole ? Done : Failed;
}

} // namespace

Command exchangeCommand()
{
    return {
        "exchange",
        "[outbox|setup|send|run|take-back ID|confirm-removal ID]",
        Text::tr("Send results to the record system, and take in what its folders hold"),
        {{"test", Text::tr("With send: the test's UUID."), "ID"},
         {"format", Text::tr("With send: hl7, fhir or gdt. Default: all that are set up."), "F"},
         {"once", Text::tr("With run: take what is there, try every waiting message now, and end.")},
         {"hl7-address",
          Text::tr("With setup, as are those below: the MLLP receiver. An empty value turns a part off."), "HOST:PORT"},
         {"hl7-application", Text::tr("Receiving application"), "NAME"},
         {"hl7-facility", Text::tr("Receiving facility"), "NAME"},
         {"fhir-url", Text::tr("The FHIR server's base address."), "URL"},
         {"fhir-token", Text::tr("Read its bearer token from standard input.")},
         {"fhir-authority", Text::tr("What vouches for it. Default: the system's list."), "FILE"},
         {"fhir-identifier-system", Text::tr("The system of patients' first IDs on that server."), "URI"},
         {"gdt-folder", Text::tr("The folder that this computer shares with the practice system."), "DIR"},
         {"gdt-own-name", Text::tr("Our short name in GDT. Default: PULM."), "NAME"},
         {"gdt-peer-name", Text::tr("The practice system's. Default: PRAX."), "NAME"},
         {"gdt-file-names", Text::tr("fixed for .GDT, or numbered for .001 and on."), "KIND"},
         {"watched-folder", Text::tr("Where ndd exports and other instruments' messages appear."), "DIR"}},
        runExchange};
}

} // namespace pulmo::cli
