#pragma once

#include "core/archive/Database.h"
#include "core/records/OutgoingMessage.h"

namespace pulmo {

class ExchangeStore {
public:
    explicit ExchangeStore(Database& database) : m_database(database) {}

    /// `stated` is what it says of its test, which is kept after it has gone.
    void add(const OutgoingMessage& outgoing, const MessageContent& content, const QString& stated = {});
    /// The content goes once it is no longer open.
    void update(const OutgoingMessage& outgoing);
    std::optional<OutgoingMessage> byId(const QString& id);
    MessageContent contentOf(const QString& id);
    QString statedBy(const QString& id);
    /// Those that go as one message with it, itself among them.
    std::vector<OutgoingMessage> jointWith(const OutgoingMessage& outgoing);
    /// Oldest first.
    std::vector<OutgoingMessage> open();
    std::vector<OutgoingMessage> ofTest(const QString& testId);
    /// Newest first.
    std::vector<OutgoingMessage> ended(int limit);
    /// Delivered for a patient whose test it no longer is, and not yet removed from their record. Oldest first.
    std::vector<OutgoingMessage> misfiled();
    /// The marks of the receiver's patients whom someone has confirmed to be this one.
    QStringList confirmedMarks(const QString& patientId);

    /// Tests that may have been changed, moved or signed since their messages were last compared with them.
    QStringList unfollowedTests(Channel channel, const QString& computer);
    void markFollowed(const QString& testId, Channel channel, const QString& computer);

    /// Files of a watched folder are remembered by a hash, so that an erased patient's do not come in again.
    bool hasTaken(const QString& fileMark);
    void markTaken(const QString& fileMark);

private:
    std::vector<OutgoingMessage> select(const QString& condition, const QVariantList& values);

    Database& m_database;
};

} // namespace pulmo
