#include "core/formats/messages/ResultMessages.h"
#include "core/formats/orders/OrderMessages.h"

#include <QFileInfo>

namespace pulmo {

namespace {

OrderFile ordersInHl7(const QByteArray& bytes)
{
    OrderFile file;
    for (const Hl7Message& message : parseHl7(bytes)) {
        if (!isOrderMessage(message)) {
            file.hasOtherMessages = true;
            continue;
        }
        try {
            file.messages.push_back(readOrderMessage(message));
        } catch (const InputError& refusal) {
            file.refused.push_back(refusal);
        }
    }
    return file;
}

OrderFile ordersInGdt(const QByteArray& bytes)
{
    OrderFile file;
    for (GdtRecord& record : parseGdt(bytes)) {
        if (record.type == GdtType::TestRequest) {
            file.requests.push_back(std::move(record));
        } else {
            file.hasOtherMessages = true;
        }
    }
    return file;
}

} // namespace

OrderRequest requestOf(const GdtRecord& record)
{
    constexpr int longest = 200;
    OrderRequest request;
    request.reference.source = OrderSource::Gdt;
    if (const QString number = record.text(gdtRequestNumber); !number.isEmpty()) {
        request.reference.placer << number.left(longest);
    }
    request.reference.gdtUid = record.text(gdtRequestUid).left(longest);
    if (const QString code = record.text(GdtId::TestKind); !code.isEmpty()) {
        request.services.push_back({{code.left(longest), {}, gdtIssuer}});
    }
    request.note = record.text(GdtId::Comment).left(longest);
    const Demographics body = record.patient().body;
    request.heightCm = body.heightCm;
    request.weightKg = body.weightKg;
    return request;
}

bool OrderFile::concernsResults() const
{
    return isEmpty() || hasOtherMessages || std::ranges::any_of(messages, &OrderMessage::cancelsAnOrder);
}

OrderFile readOrders(const QByteArray& bytes)
{
    try {
        if (isHl7(bytes) && bytes.size() <= messageSizeLimit) {
            return ordersInHl7(bytes);
        }
        if (isGdt(bytes) && bytes.size() <= gdtSizeLimit) {
            return ordersInGdt(bytes);
        }
    } catch (const InputError&) {
        // The reader of results meets the same fault, and names it.
    }
    return {};
}

OrderFile readOrderFile(const QString& path)
{
    // A pipe can be read only once, and is left to the readers of results.
    QFile file(path);
    if (!QFileInfo(path).isFile() || file.size() > messageSizeLimit || !file.open(QIODevice::ReadOnly)) {
        return {};
    }
    const QByteArray start = file.peek(400);
    return isHl7(start) || isGdt(start) ? readOrders(file.readAll()) : OrderFile();
}

} // namespace pulmo
