#pragma once

#include "core/archive/Database.h"
#include "core/records/Progress.h"

namespace pulmo {

/// Reports a walk over whole tables by its rows, since one table can hold nearly all of them.
class RowProgress {
public:
    RowProgress(Database& database, const QStringList& tables, Progress progress) : m_progress(std::move(progress))
    {
        for (const QString& table : m_progress ? tables : QStringList()) {
            m_total += database.scalar("SELECT COUNT(*) FROM " + table).toInt();
        }
    }

    /// Throws Error if the job is to stop.
    void countRow()
    {
        if (m_progress && m_done % 256 == 0 && !m_progress(m_done, m_total)) {
            throw Error(Text::tr("Stopped. Nothing was changed."));
        }
        ++m_done;
    }

private:
    Progress m_progress;
    int m_total = 0;
    int m_done = 0;
};

} // namespace pulmo
