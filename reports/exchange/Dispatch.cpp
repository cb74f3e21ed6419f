#include "reports/exchange/Dispatch.h"

#include "core/formats/messages/Gdt.h"
#include "reports/exchange/Queueing.h"
#include "reports/exchange/SentResults.h"
#include "reports/exchange/SignedResult.h"
#include "reports/exports/OutputFile.h"
#include "reports/pages/Report.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulmo {

void exportMessage(Clinic& clinic, const CaseFile& file, Channel channel, const QString& path)
{
    exportMessage(clinic, std::vector{file}, channel, path);
}

void exportMessage(Clinic& clinic, const std::vector<CaseFile>& files, Channel channel, const QString& path,
                   const QByteArray& jointReport, FhirBundleType bundleType)
{
    constexpr qsizetype longestStem = 49; // With its ending, the PDF's name must fit GDT's 60 characters.
    Outbox outbox(clinic);
    const ExchangeSettings settings = outbox.settings();
    std::vector<Findings> tests = findingsOfAll(files, settings, [&](const CaseFile& file) {
        return jointReport.isEmpty() ? reportToSend(clinic, file) : jointReport;
    });
    addressAsOrdered(outbox, tests, channel);
    for (std::size_t i = 0; i < tests.size(); ++i) {
        Findings& findings = tests[i];
        clinic.release(AuditAction::Export, findings.patient.id, findings.test.id, keyText(channel));
        SentResult(outbox.historyOf(findings.test.id, channel), findings.patient.id).correct(findings, files[i].review);
        // Whoever reads the file may have had none of the earlier messages.
        findings.earlierValues.clear();
        takeBackEarlierSignatures(findings, files[i]);
    }
    const QFileInfo target(path);
    QString stem = gdtText(target.completeBaseName()).replace('?', '_').replace('/', '_');
    if (stem.size() > longestStem) {
        stem = tests.front().test.id;
    }
    const QString ending = target.suffix().toLower() == "pdf" ? "-report.pdf" : ".pdf";
    const QString pdfPath = target.absoluteDir().filePath(stem + ending);
    if (channel == Channel::Gdt && std::ranges::count(tests, QByteArray(), &Findings::pdf) + 1 < std::ssize(tests)) {
        throw Error(Text::tr("One GDT file has room for one report. Export these tests one by one."));
    }
    MessageContent content = messageOf(tests, settings, {newId(), channel}, pdfPath);
    if (channel == Channel::Fhir && bundleType == FhirBundleType::Batch) {
        QJsonObject bundle = QJsonDocument::fromJson(content.message).object();
        bundle["type"] = "batch";
        content.message = QJsonDocument(bundle).toJson();
    }
    if (!content.attachment.isEmpty() && (target.isFile() || !target.exists())) {
        writeOutputFiles({{pdfPath, content.attachment}, {path, content.message}});
    } else {
        writeOutputFile(path, content.message);
    }
}

std::vector<OutgoingMessage> dispatch(Clinic& clinic, const QString& testId, const std::vector<Channel>& channels)
{
    return dispatch(clinic, std::vector{clinic.open(testId)}, channels);
}

std::vector<OutgoingMessage> dispatch(Clinic& clinic, const std::vector<CaseFile>& files,
                                      const std::vector<Channel>& channels, const QByteArray& jointReport)
{
    Outbox outbox(clinic);
    const ExchangeSettings settings = outbox.settings();
    if (channels.empty() ||
        !std::ranges::all_of(channels, [&](Channel one) { return std::ranges::count(settings.channels(), one) > 0; })) {
        throw Error(Text::tr("No receiver is set up for that. Technical staff set one under Admin, Record system."));
    }
    const std::vector<Findings> tests = findingsOfAll(files, settings, [&](const CaseFile& file) {
        if (file.review.test.withdrawn) {
            return QByteArray();
        }
        return jointReport.isEmpty() ? reportToSend(clinic, file) : jointReport;
    });
    std::vector<OutgoingMessage> queued;
    outbox.inOneTransaction([&] {
        for (const Channel channel : channels) {
            std::ranges::copy(queueFindings(outbox, files, tests, channel), std::back_inserter(queued));
        }
    });
    return queued;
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
