#pragma once

#include "core/clinic/importing/Importer.h"
#include "core/records/studies/UnfinishedRun.h"

namespace pulmo {

/// A run whose program ended before it was stored.
struct InterruptedRun {
    QString id;
    std::optional<Patient> patient; ///< Missing for one that was meant for the Unassigned tray.
    Timestamp startedAt;
    QString computer;
    int closures = 0;
    bool simulated = false;
};

/// A station's runs on their way to becoming tests. Each is saved as it goes, so that a crash does not lose it.
class LabRuns {
public:
    /// A run that has been silent for so long is taken for interrupted. Another computer's clock may be off.
    static constexpr qint64 silenceHereMs = 3'000;
    static constexpr qint64 silenceElsewhereMs = 600'000;

    explicit LabRuns(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// The one trial of `part` holds the run's samples from `firstSample` on.
    void save(const RunPlace& place, const Test& part, std::size_t firstSample);
    /// Says that the run's program is alive, though it has no new samples.
    void touch(const QString& runId);
    /// In one transaction: stores the run, puts its test in its study, and drops what was saved of it.
    ImportOutcome store(Importer& importer, Test test, const RunPlace& place);
    /// Drops what was saved of it, if anything.
    void discard(const QString& runId);

    /// Those that the user may store, oldest first.
    std::vector<InterruptedRun> interrupted(qint64 nowMs = QDateTime::currentMSecsSinceEpoch());
    /// Stores it for the subject, test and step that it was started for.
    ImportOutcome recover(const QString& runId);

private:
    Clinic& m_clinic;
    AccessControl& m_access;
};

} // namespace pulmo
