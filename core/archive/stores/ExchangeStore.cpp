#include "core/archive/stores/ExchangeStore.h"

#include "core/archive/Columns.h"

namespace pulmo {

void ExchangeStore::add(const OutgoingMessage& outgoing, const MessageContent& content)
{
    m_database.insert("outbox", {{"id", outgoing.id},
                                 {"channel", keyText(outgoing.channel)},
                                 {"test_id", outgoing.testId},
                                 {"patient_id", outgoing.patientId},
                                 {"revision", outgoing.revision},
                                 {"computer", sqlText(outgoing.computer)},
                                 {"queued_at", outgoing.queuedAt.toIso()},
                                 {"state", keyText(outgoing.state)},
                                 {"tries", outgoing.tries},
                                 {"due_ms", outgoing.dueMs},
                                 {"message", content.message},
                                 {"attachment", content.attachment.isEmpty() ? QVariant() : content.attachment}});
}

void ExchangeStore::update(const OutgoingMessage& outgoing)
{
    m_database.run(
        "UPDATE outbox SET state = ?, tries = ?, due_ms = ?, problem = ?, ended_at = ?, recalled_at = ? WHERE id = ?",
        {keyText(outgoing.state), outgoing.tries, outgoing.dueMs, sqlTextOrNull(outgoing.problem),
         sqlTextOrNull(outgoing.endedAt.toIso()), sqlTextOrNull(outgoing.recalledAt.toIso()), outgoing.id});
    if (!outgoing.isOpen()) {
        m_database.run("UPDATE outbox SET message = NULL, attachment = NULL WHERE id = ?", {outgoing.id});
    }
}

std::vector<OutgoingMessage> ExchangeStore::select(const QString& condition, const QVariantList& values)
{
    std::vector<OutgoingMessage> outgoingMessages;
    for (const QSqlRecord& row :
         m_database.run("SELECT id, channel, test_id, patient_id, revision, computer, queued_at, state, tries, due_ms, "
                        "problem, ended_at, recalled_at FROM outbox WHERE " +
                            condition,
                        values)) {
        const auto text = [&](const char* column) { return row.value(column).toString(); };
        outgoingMessages.push_back({text("id"), keyFrom<Channel>(row.value("channel")).value_or(Channel::Hl7),
                                    text("test_id"), text("patient_id"), row.value("revision").toInt(),
                                    text("computer"), Timestamp::fromIso(text("queued_at")),
                                    keyFrom<DeliveryState>(row.value("state")).value_or(DeliveryState::Refused),
                                    row.value("tries").toInt(), row.value("due_ms").toLongLong(), text("problem"),
                                    Timestamp::fromIso(text("ended_at")), Timestamp::fromIso(text("recalled_at"))});
    }
    return outgoingMessages;
}

std::optional<OutgoingMessage> ExchangeStore::byId(const QString& id)
{
    return firstOf(select("id = ?", {id}));
}

MessageContent ExchangeStore::contentOf(const QString& id)
{
    const QSqlRecord row =
        firstOf(m_database.run("SELECT message, attachment FROM outbox WHERE id = ?", {id})).value_or(QSqlRecord());
    return {row.value(0).toByteArray(), row.value(1).toByteArray()};
}

std::vector<OutgoingMessage> ExchangeStore::open()
{
    return select("ended_at IS NULL ORDER BY id", {});
}

std::vector<OutgoingMessage> ExchangeStore::ofTest(const QString& testId)
{
    return select("test_id = ? ORDER BY id", {testId});
}

std::vector<OutgoingMessage> ExchangeStore::ended(int limit)
{
    return select("ended_at IS NOT NULL ORDER BY id DESC LIMIT ?", {limit});
}

std::vector<OutgoingMessage> ExchangeStore::misfiled()
{
    return select("state = ? AND recalled_at IS NULL AND NOT EXISTS (SELECT 1 FROM tests t WHERE t.id = outbox.test_id "
                  "AND t.patient_id = outbox.patient_id) ORDER BY id",
                  {keyText(DeliveryState::Delivered)});
}

void ExchangeStore::saveOrder(const PracticeOrder& order)
{
    m_database.upsert("practice_orders", {{"patient_id", order.patientId},
                                          {"id", order.id},
                                          {"computer", order.computer},
                                          {"day", order.day.toString(Qt::ISODate)}});
}

std::vector<PracticeOrder> ExchangeStore::orders(const QString& computer, QDate since)
{
    std::vector<PracticeOrder> found;
    for (const QSqlRecord& row :
         m_database.run("SELECT id, patient_id, day FROM practice_orders WHERE computer = ? AND day >= ?",
                        {computer, since.toString(Qt::ISODate)})) {
        found.push_back({row.value(0).toString(), row.value(1).toString(), computer,
                         QDate::fromString(row.value(2).toString(), Qt::ISODate)});
    }
    return found;
}

void ExchangeStore::removeOrder(const QString& patientId)
{
    m_database.run("DELETE FROM practice_orders WHERE patient_id = ?", {patientId});
}

bool ExchangeStore::hasTaken(const QString& fileMark)
{
    return !m_database.scalar("SELECT 1 FROM taken_files WHERE mark = ?", {fileMark}).isNull();
}

void ExchangeStore::markTaken(const QString& fileMark)
{
    m_database.run("INSERT INTO taken_files (mark) VALUES (?) ON CONFLICT DO NOTHING", {fileMark});
}

} // namespace pulmo
