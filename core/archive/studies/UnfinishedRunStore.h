#pragma once

#include "core/archive/Database.h"
#include "core/records/studies/UnfinishedRun.h"

namespace pulmo {

class UnfinishedRunStore {
public:
    explicit UnfinishedRunStore(Database& database) : m_database(database) {}

    /// Oldest first, and without their samples.
    std::vector<UnfinishedRun> all();
    std::optional<UnfinishedRun> outline(const QString& runId);
    /// Gives the run its samples. Those of a damaged part are lost samples. Throws Error if the rest is damaged.
    void loadSamples(UnfinishedRun& run);

    /// The run's trial holds the samples from `firstSample` on. The patient is set by the first part only, since a
    /// merge may have changed them since.
    void add(const UnfinishedRun& run, std::size_t firstSample);
    void touch(const QString& runId, qint64 nowMs);
    void remove(const QString& runId);

private:
    Database& m_database;
};

} // namespace pulmo
