#pragma once

#include "core/archive/Database.h"

namespace pulmo {

/// What is remembered of the messages that brought a test, as fixed words, so that later ones find it.
class SourceStore {
public:
    explicit SourceStore(Database& database) : m_database(database) {}

    QStringList marksOf(const QString& testId);
    void addMarks(const QString& testId, const QStringList& marks);
    QStringList idsMarked(const QString& mark);
    QStringList idsByIdentityStart(const QString& start);

private:
    Database& m_database;
};

} // namespace pulmo
