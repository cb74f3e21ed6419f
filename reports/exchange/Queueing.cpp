#include "reports/exchange/Queueing.h"

#include "core/records/Strings.h"
#include "reports/exchange/Messages.h"
#include "reports/exchange/SentResults.h"
#include "reports/pages/Report.h"

#include <QDir>

namespace pulmo {

namespace {

Patient withIdFirst(Patient patient, const QString& number)
{
    std::stable_partition(patient.identifiers.begin(), patient.identifiers.end(),
                          [&](const Identifier& held) { return fold(held.value) == fold(number); });
    return patient;
}

/// HL7's and GDT's receivers file a result under the ID with which it came. The message goes to that one if the
/// patient still has it, or if it is a withdrawal. Otherwise, and if its `fixedPatient` is another test's choice, the
/// result is first withdrawn there.
void followChangedId(Outbox& outbox, const CaseFile& file, Findings& findings, Channel channel,
                     const std::optional<Patient>& fixedPatient)
{
    findings.patient = fixedPatient.value_or(findings.patient);
    const SentResult sent(outbox.historyOf(findings.test.id, channel), findings.patient.id);
    const std::optional<Patient>& former = sent.addressee();
    if (!former || filingIdOf(findings.patient, channel).value == former->number()) {
        return;
    }
    const Patient reordered = withIdFirst(findings.patient, former->number());
    if (reordered.number() == former->number() && outbox.isMergedAway(former->number())) {
        return;
    }
    if (!fixedPatient && filingIdOf(reordered, channel).value == former->number()) {
        findings.patient = reordered;
    } else if (!fixedPatient && findings.status == ResultStatus::Withdrawn) {
        findings.patient = *former;
    } else {
        Findings withdrawal = sent.withdrawalFor(*former, file);
        withdrawal.simulated = findings.simulated;
        const InLanguage ofReport(withdrawal.language);
        withdrawal.conclusion << Text::tr(
            "The patient's ID was corrected. The result is sent again under the new one.");
        queueFindings(outbox, {file}, {withdrawal}, channel);
    }
}

QStringList withdrawalsUnderOtherIds(const std::vector<EarlierMessage>& history, const QString& number)
{
    QStringList ids;
    for (const EarlierMessage& message : history) {
        const std::optional<Patient> addressee = addresseeOf(message);
        if (message.outgoing.isWithdrawal() && addressee && addressee->number() != number) {
            ids << message.outgoing.id;
        }
    }
    return ids;
}

} // namespace

QByteArray reportToSend(Clinic& clinic, const CaseFile& file)
{
    const std::optional<Signature> signature = file.currentSignature();
    return signature ? clinic.signedReport(file.review.test.id, signature->version) : reportPdf(file);
}

std::vector<Findings> findingsOfAll(const std::vector<CaseFile>& files, const ExchangeSettings& settings,
                                    const std::function<QByteArray(const CaseFile&)>& report)
{
    if (files.empty()) {
        throw Error(Text::tr("There is no test to send."));
    }
    std::vector<Findings> tests;
    for (const CaseFile& file : files) {
        Findings findings = findingsOf(file, {});
        if (findings.patient.id != files.front().review.test.patientId) {
            throw Error(Text::tr("One message cannot carry the tests of two patients."));
        }
        findings.hasShortFields = settings.hl7Lengths == "standard";
        const QByteArray pdf = report(file);
        const auto carrier = std::ranges::find(tests, pdf, &Findings::pdf);
        if (pdf.isEmpty() || carrier == tests.end()) {
            findings.pdf = pdf;
        } else {
            const InLanguage ofReport(findings.language);
            findings.cautions.prepend(Text::tr("The report of the whole visit is attached to its first test."));
        }
        tests.push_back(std::move(findings));
    }
    return tests;
}

void addressAsOrdered(Outbox& outbox, std::vector<Findings>& tests, Channel channel)
{
    if (channel == Channel::Gdt) {
        return;
    }
    QString number;
    for (const Findings& findings : tests) {
        if (number.isEmpty()) {
            number = outbox.orderedUnder(findings.test.id, findings.patient.id);
        }
    }
    for (Findings& findings : tests) {
        findings.patient = withIdFirst(findings.patient, number);
    }
}

MessageContent messageOf(const std::vector<Findings>& tests, const ExchangeSettings& settings,
                         const OutgoingMessage& outgoing, const QString& pdfPath)
{
    switch (outgoing.channel) {
    case Channel::Hl7:
        return {hl7Message(tests, settings, outgoing.controlId())};
    case Channel::Fhir:
        return {fhirBundle(tests, settings)};
    case Channel::Gdt:
        break;
    }
    return {gdtMessage(tests, settings, pdfPath), tests.front().pdf};
}

std::vector<OutgoingMessage> queueFindings(Outbox& outbox, const std::vector<CaseFile>& files,
                                           std::vector<Findings> tests, Channel channel)
{
    const ExchangeSettings settings = outbox.settings();
    addressAsOrdered(outbox, tests, channel);
    std::vector<ResultToSend> results;
    for (std::size_t i = 0; i < tests.size(); ++i) {
        Findings& findings = tests[i];
        // A FHIR server moves the result to whichever patient its new version names.
        const bool isFiledById = channel != Channel::Fhir;
        if (isFiledById) {
            // An HL7 message names its patient once.
            const bool isNamed = channel == Channel::Hl7 && i > 0;
            followChangedId(outbox, files[i], findings, channel,
                            isNamed ? std::optional(tests.front().patient) : std::nullopt);
        }
        const std::vector<EarlierMessage> history = outbox.historyOf(findings.test.id, channel);
        SentResult(history, findings.patient.id).correct(findings, files[i].review);
        const bool sharesPdf = findings.pdf.isEmpty() && !tests.front().pdf.isEmpty();
        const QString stated = statedBy(findings, channel, sharesPdf ? tests.front().test.id : QString());
        const QStringList spared = isFiledById
                                       ? withdrawalsUnderOtherIds(history, filingIdOf(findings.patient, channel).value)
                                       : QStringList();
        results.push_back({files[i].review.test, findings.patient.id, findings.status, stated, spared});
    }
    const auto queue = [&](const std::vector<ResultToSend>& carried, const std::vector<Findings>& said) {
        return outbox.queue(carried, channel, [&](const OutgoingMessage& outgoing) {
            return messageOf(said, settings, outgoing, QDir(settings.gdtFolder).filePath(outgoing.attachmentName()));
        });
    };
    if (channel != Channel::Gdt) {
        return queue(results, tests);
    }
    // A practice system may read only the first record of a file.
    std::vector<OutgoingMessage> queued;
    queued.reserve(tests.size());
    for (std::size_t i = 0; i < tests.size(); ++i) {
        queued.push_back(queue({results[i]}, {tests[i]}).front());
    }
    return queued;
}

} // namespace pulmo
