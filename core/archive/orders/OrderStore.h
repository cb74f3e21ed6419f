#pragma once

#include "core/archive/Database.h"
#include "core/records/orders/Order.h"

namespace pulmo {

/// Orders, the patient updates that wait for a person, and what is remembered of the messages that brought them.
class OrderStore {
public:
    explicit OrderStore(Database& database) : m_database(database) {}

    // Lists are oldest first. Each throws Error if a row is not as it was stored.
    std::optional<Order> byId(const QString& id);
    std::vector<Order> byNumber(const QString& number);
    std::vector<Order> byMark(const QString& mark);
    /// An empty id gives those whose patient is in doubt.
    std::vector<Order> ofPatient(const QString& patientId);
    std::vector<Order> waitingOf(const QString& patientId);
    /// All that wait, and the others from that day on. With no day, all.
    std::vector<Order> waitingOrSince(QDate day);
    std::vector<Order> gdtRequestsSince(QDate day);
    /// As its next revision. `state` only speeds up the lists.
    void save(Order& order, OrderState state);
    void erase(const QString& id);

    // A link stays when its test is withdrawn or moved, and counts again once that is undone.
    std::vector<Order> linkedTo(const QString& testId);
    QStringList testsOf(const QString& orderId);
    void link(const QString& testId, const QString& orderId);
    void unlink(const QString& testId, const QString& orderId);

    std::vector<PatientUpdate> updates();
    void saveUpdate(const PatientUpdate& update);
    void removeUpdate(const QString& id);

    // Only a hash of the key is kept, so that an erased patient's messages do not come in again.
    std::optional<MessageTime> timeOf(const QString& key);
    void remember(const QString& key, const MessageTime& time = {});

    /// The patients for whom a peer has sent that number together with their birth date.
    QStringList confirmedFor(const QString& peer, const QString& number);
    /// With an empty id, the number is no longer confirmed for anyone.
    void confirm(const QString& peer, const QString& number, const QString& patientId);
    void forgetConfirmedFor(const QString& patientId);

private:
    std::vector<Order> select(const QString& condition, const QVariantList& values);
    std::vector<QSqlRecord> intactRows(const QString& sql, const QVariantList& values);

    Database& m_database;
};

} // namespace pulmo
