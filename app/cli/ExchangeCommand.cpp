#include "app/cli/Command.h"
#include "app/cli/OrdersCommand.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/platform/Signals.h"
#include "core/records/Json.h"
#include "devices/record_system/Folders.h"
#include "devices/record_system/OutboxSender.h"
#include "reports/exchange/Dispatch.h"
#include "reports/exchange/FollowUps.h"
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
            const bool isToken = entry.value == &ExchangeSettings::fhirToken;
            const QString prompt = isToken ? Text::tr("Token") : Text::tr("Client secret");
            settings.*entry.value = entry.isSecret() ? readSecret(prompt, false) : call.text(flagOf(entry));
        }
    }
    if (settings != outbox.settings()) {
        outbox.saveSettings(settings);
    }
    settings = outbox.settings();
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
                                {"status", outgoing.status ? QJsonValue(keyText(*outgoing.status)) : QJsonValue()},
                                {"patient_in_doubt", outgoing.awaitsConfirmation()},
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
    if (std::ranges::any_of(lines, [](const OutboxLine& line) { return line.outgoing.awaitsConfirmation(); })) {
        tell(Text::tr("The FHIR server has other details under a patient's ID. If it is the same person, run pulmo "
                      "exchange same-patient with the message's ID. If not, correct the ID and send the test again."));
    }
    return std::ranges::none_of(lines, [](const OutboxLine& line) { return line.outgoing.isOpen(); });
}

void confirmSamePatient(Outbox& outbox, const QString& messageId)
{
    const std::vector<OutboxLine> lines = outbox.lines(0);
    const auto held = std::ranges::find(lines, messageId, [](const OutboxLine& line) { return line.outgoing.id; });
    outbox.confirmPatient(messageId, held == lines.end() ? QString() : held->outgoing.doubtedPatient);
}

void queueFollowUps(Clinic& clinic, FollowUps& followUps, const std::function<bool()>& mayGoOn)
{
    const QStringList known = followUps.problems();
    followUps.queueDue(clinic, mayGoOn);
    for (const QString& problem : followUps.problems()) {
        if (!known.contains(problem)) {
            tell(problem);
        }
    }
}

void tryAllNow(Outbox& outbox)
{
    for (const OutboxLine& line : outbox.lines(0)) {
        if (line.outgoing.isOpen()) {
            outbox.tryAgain(line.outgoing.id);
        }
    }
}

/// Its messages name files and no patient, since a service's log is kept. Returns whether every file was taken.
bool workFolders(Clinic& clinic, FollowUps& followUps, bool isOnce, const std::function<bool()>& mayGoOn)
{
    const auto listener = isOnce ? nullptr : listenForOrders(clinic.archiveAddress(), tell);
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
            for (const IntakeOutcome& outcome : arrivals.orders) {
                tell(outcome.describe());
            }
            for (const PracticeCall& call : arrivals.calls) {
                tell(call.patientId.isEmpty()
                         ? Text::tr("The practice system's patient could not be matched by ID and birth date.")
                         : Text::tr("The practice system sent patient %1.").arg(call.patientId));
            }
            if (!arrivals.tests.empty()) {
                Monitor(clinic).refresh();
            }
            queueFollowUps(clinic, followUps, mayGoOn);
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
    return folders.problems().isEmpty() && followUps.problems().isEmpty();
}

Status runExchange(const Call& call)
{
    const QString job =
        call.job({"outbox", "setup", "send", "run", "take-back", "confirm-removal", "same-patient"}, "outbox");
    call.allow({"test", "format"}, job == "send");
    call.allow({"once"}, job == "run");
    for (const ExchangeSettings::Entry& entry : ExchangeSettings::entries()) {
        call.allow({flagOf(entry)}, job == "setup");
    }
    const bool namesMessage = job == "take-back" || job == "confirm-removal" || job == "same-patient";
    const QStringList words = namesMessage ? call.operands(2, 2) : call.operands(0, 1);
    OpenClinic clinic(call, job == "setup" ? Opening::CreateIfMissing : Opening::Existing);
    Outbox outbox(clinic);
    catchStopSignals();
    const auto mayGoOn = [] { return !isStopRequested(); };
    bool isWhole = true;
    FollowUps followUps;
    if (job == "setup") {
        return setUpExchange(call, outbox);
    }
    if (job == "take-back") {
        outbox.takeBack(words.back());
    } else if (job == "confirm-removal") {
        outbox.confirmRemoval(words.back());
    } else if (job == "same-patient") {
        confirmSamePatient(outbox, words.back());
    } else if (job == "send") {
        const Test test = clinic.outline(call.requiredText("test").toLower());
        const std::optional<Channel> only = call.key<Channel>("format");
        dispatch(clinic, test.id, only ? std::vector{*only} : outbox.channelsFor(test));
        queueFollowUps(clinic, followUps, mayGoOn);
        deliverDue(clinic, mayGoOn);
    } else if (job == "run") {
        if (call.has("once")) {
            queueFollowUps(clinic, followUps, mayGoOn);
            tryAllNow(outbox);
        }
        isWhole = workFolders(clinic, followUps, call.has("once"), mayGoOn);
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
        "[outbox|setup|send|run|take-back ID|confirm-removal ID|same-patient ID]",
        Text::tr("Send results to the record system, and take in what its folders hold"),
        {{"test", Text::tr("With send: the test's UUID."), "ID"},
         {"format", Text::tr("With send: hl7, fhir or gdt. Default: all that are set up."), "F"},
         {"once", Text::tr("With run: take what is there, try every waiting message now, and end.")},
         {"hl7-address",
          Text::tr("With setup, as are those below: the MLLP receiver. An empty value turns a part off."), "HOST:PORT"},
         {"hl7-application", Text::tr("Receiving application"), "NAME"},
         {"hl7-facility", Text::tr("Receiving facility"), "NAME"},
         {"hl7-tls", Text::tr("on to encrypt MLLP with TLS, or off."), "STATE"},
         {"hl7-authority", Text::tr("What vouches for it. Default: the system's list."), "FILE"},
         {"hl7-certificate", Text::tr("Our certificate, for a receiver that asks for one."), "FILE"},
         {"hl7-key", Text::tr("Its key, unless that is in the same file."), "FILE"},
         {"hl7-unsigned-status", Text::tr("The status of an unsigned result: P, or R for not yet verified."), "S"},
         {"hl7-lengths", Text::tr("full, or standard to keep within the field lengths of HL7 2.5.1."), "KIND"},
         {"fhir-url", Text::tr("The FHIR server's base address."), "URL"},
         {"fhir-token", Text::tr("Read its bearer token from standard input.")},
         {"fhir-token-url", Text::tr("Fetch tokens here by client credentials, in place of a fixed one."), "URL"},
         {"fhir-client-id", Text::tr("Client ID"), "ID"},
         {"fhir-client-secret", Text::tr("Read the client secret from standard input.")},
         {"fhir-client-key", Text::tr("The private key that signs a JWT, in place of a secret."), "FILE"},
         {"fhir-key-id", Text::tr("The ID under which the server knows that key."), "ID"},
         {"fhir-scope", Text::tr("The scopes to ask for, with blanks between them."), "SCOPES"},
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
