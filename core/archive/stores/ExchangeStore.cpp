#include "core/archive/stores/ExchangeStore.h"

#include "core/archive/Columns.h"

namespace pulmo {

namespace {

/// Of the test `t`. A signature leaves its revision as it is, and so may a change to its patient.
const QString testStateSql = "CAST(t.revision AS TEXT) || ':' || COALESCE(t.patient_id, '') || ':' || "
                             "CAST((SELECT COUNT(*) FROM signatures s WHERE s.test_id = t.id) AS TEXT) || ':' || "
                             "CAST(COALESCE((SELECT p.revision FROM patients p WHERE p.id = t.patient_id), 0) AS TEXT)";

} // namespace

void ExchangeStore::add(const OutgoingMessage& outgoing, const MessageContent& content, const QString& stated)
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
                                 {"status", outgoing.status ? keyText(*outgoing.status) : QVariant()},
                                 {"joint_id", sqlTextOrNull(outgoing.jointId)},
                                 {"stated", sqlTextOrNull(stated)},
                                 {"message", content.message},
                                 {"attachment", content.attachment.isEmpty() ? QVariant() : content.attachment}});
}

void ExchangeStore::update(const OutgoingMessage& outgoing)
{
    m_database.run(
        "UPDATE outbox SET state = ?, tries = ?, due_ms = ?, problem = ?, ended_at = ?, recalled_at = ?, "
        "unanswered_tries = ?, claimed_until_ms = ?, doubted_patient = ?, patient_confirmed = ? WHERE id = ?",
        {keyText(outgoing.state), outgoing.tries, outgoing.dueMs, sqlTextOrNull(outgoing.problem),
         sqlTextOrNull(outgoing.endedAt.toIso()), sqlTextOrNull(outgoing.recalledAt.toIso()), outgoing.unansweredTries,
         outgoing.claimedUntilMs, sqlTextOrNull(outgoing.doubtedPatient), int{outgoing.isPatientConfirmed},
         outgoing.id});
    if (!outgoing.isOpen()) {
        m_database.run("UPDATE outbox SET message = NULL, attachment = NULL WHERE id = ?", {outgoing.id});
    }
}

std::vector<OutgoingMessage> ExchangeStore::select(const QString& condition, const QVariantList& values)
{
    std::vector<OutgoingMessage> outgoingMessages;
    for (const QSqlRecord& row :
         m_database.run("SELECT id, channel, test_id, patient_id, revision, computer, queued_at, state, tries, due_ms, "
                        "problem, ended_at, recalled_at, status, joint_id, unanswered_tries, claimed_until_ms, "
                        "doubted_patient, patient_confirmed FROM outbox WHERE " +
                            condition,
                        values)) {
        const auto text = [&](const char* column) { return row.value(column).toString(); };
        outgoingMessages.push_back(
            {text("id"), keyFrom<Channel>(row.value("channel")).value_or(Channel::Hl7), text("test_id"),
             text("patient_id"), row.value("revision").toInt(), text("computer"), Timestamp::fromIso(text("queued_at")),
             keyFrom<DeliveryState>(row.value("state")).value_or(DeliveryState::Refused), row.value("tries").toInt(),
             row.value("due_ms").toLongLong(), text("problem"), Timestamp::fromIso(text("ended_at")),
             Timestamp::fromIso(text("recalled_at")), keyFrom<ResultStatus>(row.value("status")), text("joint_id"),
             row.value("unanswered_tries").toInt(), row.value("claimed_until_ms").toLongLong(), text("doubted_patient"),
             row.value("patient_confirmed").toInt() != 0});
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

QString ExchangeStore::statedBy(const QString& id)
{
    return m_database.scalar("SELECT stated FROM outbox WHERE id = ?", {id}).toString();
}

std::vector<OutgoingMessage> ExchangeStore::jointWith(const OutgoingMessage& outgoing)
{
    return outgoing.jointId.isEmpty() ? std::vector{outgoing} : select("joint_id = ? ORDER BY id", {outgoing.jointId});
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
    return select("state = ? AND recalled_at IS NULL AND COALESCE(status, '') <> 'withdrawn' "
                  "AND NOT EXISTS (SELECT 1 FROM tests t WHERE t.id = outbox.test_id "
                  "AND t.patient_id = outbox.patient_id) ORDER BY id",
                  {keyText(DeliveryState::Delivered)});
}

QStringList ExchangeStore::confirmedMarks(const QString& patientId)
{
    return firstColumn(m_database.run(
        "SELECT DISTINCT doubted_patient FROM outbox WHERE patient_id = ? AND patient_confirmed = 1", {patientId}));
}

QStringList ExchangeStore::unfollowedTests(Channel channel, const QString& computer)
{
    return firstColumn(m_database.run(
        "SELECT DISTINCT o.test_id FROM outbox o JOIN tests t ON t.id = o.test_id "
        "WHERE o.channel = ? AND o.computer IN ('', ?) "
        "AND (o.revision <> t.revision OR o.patient_id <> COALESCE(t.patient_id, '') OR o.status = 'preliminary') "
        "AND COALESCE(o.followed, '') <> " +
            testStateSql + " ORDER BY o.test_id",
        {keyText(channel), sqlText(computer)}));
}

void ExchangeStore::markFollowed(const QString& testId, Channel channel, const QString& computer)
{
    m_database.run("UPDATE outbox SET followed = (SELECT " + testStateSql +
                       " FROM tests t WHERE t.id = outbox.test_id) "
                       "WHERE test_id = ? AND channel = ? AND computer IN ('', ?)",
                   {testId, keyText(channel), sqlText(computer)});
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
