#pragma once

#include "core/archive/Database.h"
#include "core/archive/Scope.h"
#include "core/records/Test.h"
#include "core/records/lab/TrainedModel.h"

namespace pulmo {

/// Empty if the trial is no ECG, or if its samples are damaged.
EcgRecording loadEcg(Database& database, const QString& trialId);
/// One that is stored already is never rewritten.
void saveEcg(Database& database, const QString& trialId, const Ecg& ecg);

struct EcgGroup {
    QString id;
    QString name;
};

/// A patient's ECG that is not withdrawn.
struct EcgListing {
    QString testId;
    QString patientId;
    QString groupId; ///< Empty unless it is a labelled case.
    Timestamp takenAt;
    bool simulated = false;
};

/// The lab's groups, its labelled cases, and every version of its model.
class EcgStore {
public:
    explicit EcgStore(Database& database) : m_database(database) {}

    /// By name.
    std::vector<EcgGroup> groups();
    void saveGroup(const EcgGroup& group);
    /// With its labels.
    void removeGroup(const QString& id);

    /// Oldest first.
    std::vector<EcgListing> listings(const Scope& scope);
    /// An empty group takes the label away.
    void label(const QString& testId, const QString& groupId);
    bool hasLabelledCase(const QString& patientId);

    /// Newest first.
    std::vector<ModelEntry> models();
    /// Returns its version.
    int addModel(const TrainedModel& model, const QString& author);
    /// Throws Error if there is none, or if it is damaged.
    QByteArray modelFile(int version);

private:
    Database& m_database;
};

} // namespace pulmo
