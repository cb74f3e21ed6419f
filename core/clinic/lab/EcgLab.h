#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/lab/EcgTraining.h"
#include "core/ecg/SimulatedEcg.h"

namespace pulmo {

struct ListedEcg {
    EcgListing ecg;
    Patient patient;
};

/// The lab's work on ECG classification, with the ECGs of the patients whom the user may see.
class EcgLab {
public:
    explicit EcgLab(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    std::vector<EcgGroup> groups();
    /// Adds one that has no id.
    EcgGroup saveGroup(EcgGroup group);
    /// Its ECGs stay, with no label.
    void removeGroup(const QString& id);

    std::vector<ListedEcg> ecgs();
    /// An empty group takes the labels away.
    void label(const QStringList& testIds, const QString& groupId);
    /// Stores the ECG under a study code, in the group of that name. Both are made on first use.
    void addCase(Test test, const QString& studyCode, const QString& group);
    /// Returns a sentence on each record that was left out.
    QStringList addCases(const std::vector<LabelledRecord>& records, const Progress& progress = {});
    /// So many study subjects for each pattern of the simulator.
    void addSimulatedCases(int each, const Progress& progress = {});
    bool hasLabelledCase(const QString& patientId);

    /// Trains on the labelled cases, and stores the model as the next version.
    TrainingOutcome train(EcgMethod method, const Progress& progress = {});
    int addModel(const TrainedModel& model);
    /// Newest first.
    std::vector<ModelEntry> models();
    TrainedModel model(int version);

private:
    Clinic& m_clinic;
    AccessControl& m_access;
};

Test simulatedEcgTest(const EcgPlan& plan);

} // namespace pulmo
