#include "core/clinic/orders/NddOrders.h"

#include "core/archive/orders/OrderStore.h"
#include "core/clinic/exchange/ExchangeSettings.h"
#include "core/clinic/exchange/IncomingMessages.h"
#include "core/clinic/orders/Orders.h"

#include <QRandomGenerator>

namespace pulmo {

namespace {

QString keyOfNddRequest()
{
    return "ndd_request@" + ExchangeSettings::thisComputer();
}

} // namespace

std::optional<NddRequest> NddOrders::pending()
{
    const QStringList parts =
        m_access.exempt(Exemption::FindOwner).archive().settings().value(keyOfNddRequest()).split('|');
    if (parts.size() != 4) {
        return std::nullopt;
    }
    return NddRequest{parts[0], parts[1], parts[2], QDateTime::fromSecsSinceEpoch(parts[3].toLongLong())};
}

NddRequest NddOrders::begin(const QString& patientId, const QString& orderId,
                            const std::function<void(const NddRequest&)>& send)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::RunTests, patientId);
    if (pending()) {
        throw Error(Text::tr("ndd's program has not answered the last order yet. Finish that test, or stop waiting."));
    }
    const qint64 nowS = QDateTime::currentSecsSinceEpoch();
    // Not counted, so that no answer from before a restore can fit.
    NddRequest request{QString::number(QRandomGenerator::global()->bounded(100'000'000, 1'000'000'000)), patientId,
                       orderId, QDateTime::fromSecsSinceEpoch(nowS)};
    const QStringList parts{request.nddOrderId, patientId, orderId, QString::number(nowS)};
    grant.archive().saveSettings({{keyOfNddRequest(), parts.join('|')}});
    m_access.record({AuditAction::Export, patientId, {}, "ndd-order"});
    send(request);
    transaction.commit();
    return request;
}

void NddOrders::end()
{
    const Grant grant = m_access.grant(Right::RunTests);
    Transaction transaction = m_access.write();
    grant.archive().saveSettings({{keyOfNddRequest(), ""}});
    m_access.record({.action = AuditAction::Change, .detail = "ndd-order"});
    transaction.commit();
}

ImportOutcome NddOrders::storeOrdered(const NddRequest& request, Test test)
{
    const Grant grant = m_access.grant(Right::RunTests);
    Importer importer(m_clinic, request.patientId);
    importer.setIfSigned(IfSigned::Unattended);
    test.reading = m_clinic.settings().reading;
    // The order may have been cancelled or moved meanwhile, which must not lose the test.
    if (const std::optional<Order> order = OrderStore(grant.archive().database()).byId(request.orderId);
        order && !order->isCancelled && !order->isOnHold && canAnswer(*order, test) &&
        order->patientId == grant.archive().patients().currentId(request.patientId)) {
        return Orders(m_clinic).import(order->id, importer, std::move(test));
    }
    return importer.take(std::move(test));
}

NddResults NddOrders::store(const std::optional<NddRequest>& request, NddAnswer answer)
{
    m_access.require(Right::RunTests);
    Transaction transaction = m_access.write();
    NddResults results;
    for (Test& test : answer.ordered) {
        results.ordered.push_back(storeOrdered(request.value(), std::move(test)));
    }
    results.others = IncomingMessages(m_clinic).takeTests(std::move(answer.others));
    if (!results.ordered.empty() && pending() == request) {
        end();
    }
    transaction.commit();
    return results;
}

} // namespace pulmo
