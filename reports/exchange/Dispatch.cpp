#include "reports/exchange/Dispatch.h"

#include "core/formats/messages/Gdt.h"
#include "reports/exchange/Messages.h"
#include "reports/exchange/SignedResult.h"
#include "reports/exports/OutputFile.h"
#include "reports/pages/Report.h"

#include <QDir>

namespace pulmo {

namespace {

Findings findingsWithReport(Clinic& clinic, const CaseFile& file)
{
    Findings findings = findingsOf(file, {});
    findings.pdf =
        findings.signature ? clinic.signedReport(findings.test.id, findings.signature->version) : reportPdf(file);
    return findings;
}

MessageContent contentFor(const Findings& findings, const ExchangeSettings& settings, const OutgoingMessage& outgoing,
                          const QString& pdfPath)
{
    switch (outgoing.channel) {
    case Channel::Hl7:
        return {hl7Message(findings, settings, outgoing.controlId())};
    case Channel::Fhir:
        return {fhirBundle(findings, settings)};
    case Channel::Gdt:
        break;
    }
    return {gdtMessage(findings, settings, pdfPath), findings.pdf};
}

} // namespace

void exportMessage(Clinic& clinic, const CaseFile& file, Channel channel, const QString& path)
{
    const Findings findings = findingsWithReport(clinic, file);
    const QFileInfo target(path);
    const QString pdfPath =
        target.absoluteDir().filePath(gdtText(target.completeBaseName()).replace('?', '_').replace('/', '_') +
                                      (target.suffix().toLower() == "pdf" ? "-report.pdf" : ".pdf"));
    const MessageContent content = contentFor(findings, Outbox(clinic).settings(), {newId(), channel}, pdfPath);
    clinic.release(AuditAction::Export, findings.patient.id, findings.test.id, keyText(channel));
    if (!content.attachment.isEmpty() && (target.isFile() || !target.exists())) {
        writeOutputFiles({{pdfPath, content.attachment}, {path, content.message}});
    } else {
        writeOutputFile(path, content.message);
    }
}

std::vector<OutgoingMessage> dispatch(Clinic& clinic, const QString& testId, const std::vector<Channel>& channels)
{
    Outbox outbox(clinic);
    const ExchangeSettings settings = outbox.settings();
    const CaseFile file = clinic.open(testId);
    if (channels.empty() ||
        !std::ranges::all_of(channels, [&](Channel one) { return std::ranges::count(settings.channels(), one) > 0; })) {
        throw Error(Text::tr("No receiver is set up for that. Technical staff set one under Admin, Record system."));
    }
    const Findings findings = findingsWithReport(clinic, file);
    return outbox.queue(findings.test, channels, [&](const OutgoingMessage& outgoing) {
        return contentFor(findings, settings, outgoing, QDir(settings.gdtFolder).filePath(outgoing.attachmentName()));
    });
}

void signAndDispatch(Clinic& clinic, const Test& test, const QString& physicianText)
{
    // This runs under the write lock. It draws nothing, since a signed test goes out with its stored report.
    const auto send = [&] {
        if (const std::vector<Channel> channels = Outbox(clinic).channelsFor(test); !channels.empty()) {
            dispatch(clinic, test.id, channels);
        }
    };
    clinic.sign(test, reportPdf, send, [&](const CaseFile& file) { return statementOf(file, physicianText); });
}

QByteArray reportToBeSigned(Clinic& clinic, const Test& test, const QString& physicianText)
{
    // Signing is broken off once it has drawn the report, which is before it writes anything.
    struct Drawn {
        QByteArray pdf;
    };
    try {
        clinic.sign(
            test, [](const CaseFile& file) -> QByteArray { throw Drawn{reportPdf(file)}; }, {},
            [&](const CaseFile& file) { return statementOf(file, physicianText); });
    } catch (const Drawn& drawn) {
        return drawn.pdf;
    }
    return {};
}

int answerPracticeOrders(Clinic& clinic)
{
    Outbox outbox(clinic);
    const QStringList owed = outbox.settings().gdtFolder.isEmpty() ? QStringList() : outbox.owedTests();
    for (const QString& testId : owed) {
        dispatch(clinic, testId, {Channel::Gdt});
    }
    return static_cast<int>(owed.size());
}

QString nameOf(Channel channel)
{
    return keyText(channel).toUpper();
}

} // namespace pulmo
