#include "core/archive/Database.h"

#include <QFileInfo>
#include <QSqlError>

namespace pulmo {
namespace {

const char* beginning(bool isServer, Transaction::Mode mode)
{
    if (mode == Transaction::Mode::Read) {
        return isServer ? "BEGIN ISOLATION LEVEL REPEATABLE READ" : "BEGIN";
    }
    // In SQLite, a transaction that reads first and takes the write lock later fails at once when another has written.
    return isServer ? "BEGIN ISOLATION LEVEL READ COMMITTED" : "BEGIN IMMEDIATE";
}

} // namespace

Transaction::Transaction(Database& database, Mode mode)
    : m_database(database), m_nested(database.m_openTransactions > 0), m_writes(mode == Mode::Write)
{
    if (m_writes) {
        database.requireSound();
    }
    begin(mode);
    ++database.m_openTransactions;
    try {
        if (m_writes) {
            takeTurn();
        }
    } catch (const Error&) {
        end();
        throw;
    }
}

/// SQLite looks for its own lock only ten times a second, and would seldom find it free between the commits of a long
/// import. So writers wait at the lock on the log, which is tried far more often.
void Transaction::begin(Mode mode)
{
    if (m_nested) {
        m_database.run("SAVEPOINT inner_work");
        return;
    }
    if (m_writes && !m_database.isServer() && QFileInfo::exists(m_database.m_realPath + "-wal")) {
        m_database.m_walLock.emplace(m_database.m_realPath);
    }
    try {
        m_database.run(beginning(m_database.isServer(), mode));
    } catch (const Error&) {
        m_database.m_walLock.reset();
        throw;
    }
}

void Transaction::takeTurn()
{
    if (!m_database.isServer()) {
        if (!m_database.m_walLock) {
            m_database.m_walLock.emplace(m_database.m_realPath);
        }
    } else if (!m_nested) {
        // The timeout frees the lock of a computer that froze while it held it.
        m_database.run("SELECT set_config('idle_in_transaction_session_timeout', '60s', true), "
                       "set_config('synchronous_commit', 'on', true), pg_advisory_xact_lock(1886743661)");
    }
}

Transaction::~Transaction()
{
    end();
}

void Transaction::end()
{
    --m_database.m_openTransactions;
    // Not through run(), which throws: after a full disk SQLite has rolled back by itself.
    const bool isUndone = !m_committed && m_database.m_connection.isOpen() &&
                          !m_database.execute(m_nested ? "ROLLBACK TO inner_work" : "ROLLBACK", {}, {}).isValid();
    if (isUndone && m_nested) {
        m_database.execute("RELEASE inner_work", {}, {});
    }
    // A caller that goes on after that would commit each later step by itself.
    m_database.m_isRolledBack = m_nested && !m_committed && !isUndone;
    if (!m_nested) {
        m_database.m_walLock.reset();
    }
}

void Transaction::takeTime()
{
    if (m_database.isServer()) {
        m_database.run("SET LOCAL idle_in_transaction_session_timeout = 0");
    }
}

void Transaction::commit()
{
    if (m_writes && !m_nested) {
        m_database.requireSound();
    }
    m_database.run(m_nested ? "RELEASE inner_work" : "COMMIT");
    m_committed = true;
    if (!m_nested) {
        m_database.m_walLock.reset();
    }
}

} // namespace pulmo
