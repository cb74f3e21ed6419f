#include "devices/record_system/OutboxSender.h"

#include "core/platform/Files.h"
#include "core/records/notices/Notice.h"
#include "devices/record_system/Mllp.h"
#include "devices/transport/Http.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulmo {

namespace {

Receipt postBundle(const ExchangeSettings& settings, const QByteArray& bundle, const std::function<bool()>& mayGoOn)
{
    QMap<QByteArray, QByteArray> headers{{"Content-Type", "application/fhir+json; charset=utf-8"},
                                         {"Accept", "application/fhir+json"}};
    if (!settings.fhirToken.isEmpty()) {
        headers["Authorization"] = "Bearer " + settings.fhirToken.toLatin1();
    }
    const HttpAnswer answer =
        HttpClient(QUrl(settings.fhirUrl), settings.fhirAuthority).call("POST", {}, headers, bundle, mayGoOn);
    const QJsonDocument document = QJsonDocument::fromJson(answer.body);
    QStringList faults;
    for (const auto& issue : document["issue"].toArray()) {
        if (const QJsonObject fault = issue.toObject(); fault["severity"] == "error" || fault["severity"] == "fatal") {
            faults << fault["diagnostics"].toString(fault["code"].toString("error"));
        }
    }
    for (const auto& entry : document["entry"].toArray()) {
        if (const QString status = entry.toObject()["response"].toObject()["status"].toString("200");
            !status.startsWith('2')) {
            faults << status;
        }
    }
    // A proxy's demand to sign in may come with a 200 too.
    if (answer.status / 100 == 2 && faults.isEmpty() && document["type"] == "transaction-response") {
        return {DeliveryState::Delivered};
    }
    const bool mayPass = answer.status >= 500 || answer.status == 408 || answer.status == 429;
    return {mayPass ? DeliveryState::Waiting : DeliveryState::Refused,
            notice("receiver-refused",
                   joinPresent(QStringList{QString("HTTP %1").arg(answer.status)} + faults.mid(0, 3), ", "))};
}

Receipt placeInGdtFolder(const ExchangeSettings& settings, const OutgoingMessage& outgoing,
                         const MessageContent& content)
{
    const QDir folder(settings.gdtFolder);
    const QString stem = settings.gdtPeerName + settings.gdtOwnName + '.';
    const QStringList present = folder.entryList({stem + '*'}, QDir::Files);
    const bool isNumbered = settings.gdtFileNames == "numbered";
    for (int number = 1; number <= (isNumbered ? 999 : 1); ++number) {
        const QString name = stem + (isNumbered ? QString::number(number).rightJustified(3, '0') : "GDT");
        if (!present.contains(name, Qt::CaseInsensitive)) {
            // The practice system may be another user. The folder's own permissions guard the files.
            writeWholeFiles(
                {{folder.filePath(outgoing.attachmentName()), content.attachment, {FileAccess::OwnerAndGroup}},
                 {folder.filePath(name), content.message, {FileAccess::OwnerAndGroup, IfPresent::Refuse}}});
            return {DeliveryState::Delivered};
        }
    }
    return {DeliveryState::Waiting, notice("last-result-not-taken")};
}

Receipt tryDelivery(const ExchangeSettings& settings, const OutgoingMessage& outgoing, const MessageContent& content,
                    const std::function<bool()>& mayGoOn)
{
    try {
        if (std::ranges::count(settings.channels(), outgoing.channel) == 0) {
            throw NoticeError(notice("receiver-not-set-up"));
        }
        switch (outgoing.channel) {
        case Channel::Hl7:
            return sendOverMllp(settings.hl7Address, content.message, outgoing.controlId(), mayGoOn);
        case Channel::Fhir:
            return postBundle(settings, content.message, mayGoOn);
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
                const Receipt receipt = tryDelivery(outbox.settings(), claimed->first, claimed->second, mayGoOn);
                outbox.report(claimed->first.id, receipt.outcome, receipt.problem, QDateTime::currentMSecsSinceEpoch());
                ++tried;
            }
        }
    }
    return tried;
}

} // namespace pulmo
