#include "core/archive/orders/OrderStore.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"

namespace pulmo {

std::vector<QSqlRecord> OrderStore::intactRows(const QString& sql, const QVariantList& values)
{
    std::vector<QSqlRecord> rows = m_database.run(sql, values);
    if (!std::ranges::all_of(rows, [](const QSqlRecord& row) { return isIntact(row); })) {
        throw Error(Text::tr("An order or a patient update is not as it was stored. Restore a backup."));
    }
    return rows;
}

std::vector<Order> OrderStore::select(const QString& condition, const QVariantList& values)
{
    std::vector<Order> orders;
    for (const QSqlRecord& row : intactRows("SELECT * FROM orders WHERE " + condition + " ORDER BY id", values)) {
        Order& order = orders.emplace_back(orderFromJson(jsonFrom(row.value("content"))));
        order.id = row.value("id").toString();
        order.patientId = row.value("patient_id").toString();
        order.revision = row.value("revision").toInt();
    }
    return orders;
}

std::optional<Order> OrderStore::byId(const QString& id)
{
    return firstOf(select("id = ?", {sqlText(id)}));
}

std::vector<Order> OrderStore::byNumber(const QString& number)
{
    return select("number = ?", {sqlText(number)});
}

std::vector<Order> OrderStore::byMark(const QString& mark)
{
    return select("mark = ?", {sqlText(mark)});
}

std::vector<Order> OrderStore::ofPatient(const QString& patientId)
{
    return patientId.isEmpty() ? select("patient_id IS NULL", {}) : select("patient_id = ?", {patientId});
}

std::vector<Order> OrderStore::waitingOf(const QString& patientId)
{
    return select("patient_id = ? AND state = 'waiting'", {sqlText(patientId)});
}

std::vector<Order> OrderStore::waitingOrSince(QDate day)
{
    return select("state = 'waiting' OR day >= ?", {sqlText(day.toString(Qt::ISODate))});
}

std::vector<Order> OrderStore::gdtRequestsSince(QDate day)
{
    return select("day >= ? AND mark IS NOT NULL", {day.toString(Qt::ISODate)});
}

void OrderStore::save(Order& order, OrderState state)
{
    const QVariant content = sqlJson(toJson(order));
    upsertChecked(m_database, "orders",
                  {{"id", order.id},
                   {"patient_id", sqlTextOrNull(order.patientId)},
                   {"mark", sqlTextOrNull(order.mark)},
                   {"number", sqlTextOrNull(order.request.reference.number())},
                   {"day", order.day().toString(Qt::ISODate)},
                   {"state", keyText(state)},
                   {"revision", order.revision + 1},
                   {"content", content}});
    ++order.revision;
}

void OrderStore::erase(const QString& id)
{
    m_database.run("DELETE FROM order_tests WHERE order_id = ?", {id});
    m_database.run("DELETE FROM orders WHERE id = ?", {id});
}

std::vector<Order> OrderStore::linkedTo(const QString& testId)
{
    std::vector<Order> orders;
    for (const QSqlRecord& row :
         intactRows("SELECT * FROM order_tests WHERE test_id = ? ORDER BY order_id", {testId})) {
        std::ranges::move(select("id = ?", {row.value("order_id")}), std::back_inserter(orders));
    }
    return orders;
}

QStringList OrderStore::testsOf(const QString& orderId)
{
    return firstColumn(
        m_database.run("SELECT test_id FROM order_tests WHERE order_id = ? ORDER BY test_id", {orderId}));
}

void OrderStore::link(const QString& testId, const QString& orderId)
{
    upsertChecked(m_database, "order_tests", {{"test_id", testId}, {"order_id", orderId}});
}

void OrderStore::unlink(const QString& testId, const QString& orderId)
{
    m_database.run("DELETE FROM order_tests WHERE test_id = ? AND order_id = ?", {testId, orderId});
}

std::vector<PatientUpdate> OrderStore::updates()
{
    std::vector<PatientUpdate> updates;
    for (const QSqlRecord& row : intactRows("SELECT * FROM patient_updates ORDER BY id", {})) {
        updates.push_back(patientUpdateFromJson(jsonFrom(row.value("content"))));
        updates.back().id = row.value("id").toString();
    }
    return updates;
}

void OrderStore::saveUpdate(const PatientUpdate& update)
{
    const QVariant content = sqlJson(toJson(update));
    upsertChecked(m_database, "patient_updates", {{"id", update.id}, {"content", content}});
}

void OrderStore::removeUpdate(const QString& id)
{
    m_database.run("DELETE FROM patient_updates WHERE id = ?", {id});
}

std::optional<MessageTime> OrderStore::timeOf(const QString& key)
{
    const QVariant time =
        m_database.scalar("SELECT sent_at FROM message_marks WHERE mark = ?", {sha256Of(key.toUtf8())});
    return time.isNull() ? std::nullopt : std::optional(MessageTime::fromText(time.toString()));
}

void OrderStore::remember(const QString& key, const MessageTime& time)
{
    m_database.upsert("message_marks", {{"mark", sha256Of(key.toUtf8())}, {"sent_at", time.toText()}});
}

QStringList OrderStore::confirmedFor(const QString& peer, const QString& number)
{
    QStringList ids;
    for (const QSqlRecord& row : intactRows("SELECT * FROM confirmed_numbers WHERE number = ? AND peer = ?",
                                            {sqlText(number), sqlText(peer)})) {
        ids << row.value("patient_id").toString();
    }
    ids.removeDuplicates();
    return ids;
}

void OrderStore::confirm(const QString& peer, const QString& number, const QString& patientId)
{
    if (confirmedFor(peer, number) == QStringList{patientId}) {
        return;
    }
    m_database.run("DELETE FROM confirmed_numbers WHERE number = ? AND peer = ?", {sqlText(number), sqlText(peer)});
    if (!patientId.isEmpty()) {
        insertChecked(m_database, "confirmed_numbers",
                      {{"id", newId()}, {"patient_id", patientId}, {"peer", sqlText(peer)}, {"number", number}});
    }
}

void OrderStore::forgetConfirmedFor(const QString& patientId)
{
    m_database.run("DELETE FROM confirmed_numbers WHERE patient_id = ?", {patientId});
}

} // namespace pulmo
