#include "devices/record_system/OutboxSender.h"

#include "core/platform/Files.h"
#include "core/records/notices/Notice.h"
#include "devices/record_system/Mllp.h"
#include "devices/record_system/fhir/FhirPatient.h"
#include "devices/record_system/fhir/FhirTransactions.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QJsonDocument>

namespace pulmo {

namespace {

Receipt sendToFhirServer(const ExchangeSettings& settings, const QByteArray& message, const QStringList& confirmedMarks,
                         const std::function<bool()>& mayGoOn)
{
    const QJsonDocument bundle = QJsonDocument::fromJson(message);
    bool hasLeft = false;
    try {
        FhirServer server(settings, mayGoOn);
        const ServerPatient patient =
            findOrCreatePatient(server, bundle["entry"][0]["resource"].toObject(), confirmedMarks);
        if (patient.id.isEmpty()) {
            return {DeliveryState::Refused, patient.problem, hasLeft, patient.doubtMark};
        }
        for (const QJsonArray& entries : transactionsOf(bundle.object(), patient.id)) {
            if (!mayGoOn()) {
                throw NoticeError(notice("no-acknowledgement-in-time"));
            }
            hasLeft = true;
            server.transact(entries);
        }
        return {DeliveryState::Delivered};
    } catch (const ServerRefusal& refusal) {
        return {DeliveryState::Refused, causeOf(refusal), hasLeft};
    } catch (const Error& error) {
        return {DeliveryState::Waiting, causeOf(error), hasLeft};
    }
}

bool holdsBytes(const QString& path, const QByteArray& bytes)
{
    QFile file(path);
    return file.size() == bytes.size() && file.open(QIODevice::ReadOnly) && file.readAll() == bytes;
}

/// Empty while the practice system must first take what is there. Numbers rise, so that it reads files in order.
QString nextGdtEnding(const ExchangeSettings& settings, const QStringList& present)
{
    constexpr int lastNumber = 999;
    int highest = 0;
    bool hasFixed = false;
    for (const QString& name : present) {
        const QString ending = name.section('.', 1);
        hasFixed = hasFixed || ending.compare("GDT", Qt::CaseInsensitive) == 0;
        highest = std::max(highest, ending.size() == 3 ? ending.toInt() : 0);
    }
    if (settings.gdtFileNames != "numbered") {
        return hasFixed ? "" : "GDT";
    }
    return highest == lastNumber ? QString() : QString::number(highest + 1).rightJustified(3, '0');
}

Receipt placeInGdtFolder(const ExchangeSettings& settings, const OutgoingMessage& outgoing,
                         const MessageContent& content)
{
    const QDir folder(settings.gdtFolder);
    const QString stem = settings.gdtPeerName + settings.gdtOwnName + '.';
    const QStringList present = folder.entryList({stem + '*'}, QDir::Files, QDir::Name);
    // An earlier try may have written it, and have been killed before it could say so.
    if (outgoing.unansweredTries > 1 && !present.isEmpty() &&
        holdsBytes(folder.filePath(present.back()), content.message)) {
        return {DeliveryState::Delivered};
    }
    const QString ending = nextGdtEnding(settings, present);
    if (ending.isEmpty()) {
        return {DeliveryState::Waiting, notice("last-result-not-taken"), false};
    }
    // The practice system may be another user. The folder's own permissions guard the files.
    const QString path = folder.filePath(stem + ending);
    const WriteOptions once{FileAccess::OwnerAndGroup, IfPresent::Refuse};
    if (content.attachment.isEmpty()) {
        writeWholeFiles({{path, content.message, once}});
    } else {
        writeWholeFiles({{folder.filePath(outgoing.attachmentName()), content.attachment, {FileAccess::OwnerAndGroup}},
                         {path, content.message, once}});
    }
    return {DeliveryState::Delivered};
}

Receipt tryDelivery(Outbox& outbox, const OutgoingMessage& outgoing, const MessageContent& content,
                    const std::function<bool()>& mayGoOn)
{
    const ExchangeSettings settings = outbox.settingsWithSecrets();
    if (std::ranges::count(settings.channels(), outgoing.channel) == 0) {
        return {DeliveryState::Waiting, notice("receiver-not-set-up"), false};
    }
    // It must end before its claim does, or another computer could send a correction ahead of it.
    const auto isInTime = [&, deadline = QDeadlineTimer(100'000)] { return mayGoOn() && !deadline.hasExpired(); };
    try {
        switch (outgoing.channel) {
        case Channel::Hl7:
            return sendOverMllp(settings, content.message, outgoing.controlId(), isInTime);
        case Channel::Fhir:
            return sendToFhirServer(settings, content.message, outbox.confirmedMarks(outgoing.patientId), isInTime);
        case Channel::Gdt:
            break;
        }
        return placeInGdtFolder(settings, outgoing, content);
    } catch (const Error& error) {
        return {DeliveryState::Waiting, causeOf(error)};
    }
}

} // namespace

int deliverDue(Clinic& clinic, const std::function<bool()>& mayGoOn)
{
    Outbox outbox(clinic);
    // What falls due again meanwhile waits for the next round.
    const qint64 startMs = QDateTime::currentMSecsSinceEpoch();
    int tried = 0;
    // The channels take turns, so that a silent receiver does not hold up the others for long.
    for (int before = -1; tried != before;) {
        before = tried;
        for (const Channel channel : {Channel::Gdt, Channel::Hl7, Channel::Fhir}) {
            if (const auto claimed = mayGoOn() ? outbox.claim(channel, startMs) : std::nullopt) {
                const Receipt receipt = tryDelivery(outbox, claimed->first, claimed->second, mayGoOn);
                outbox.report(claimed->first.id, receipt, QDateTime::currentMSecsSinceEpoch());
                ++tried;
            }
        }
    }
    return tried;
}

} // namespace pulmo
