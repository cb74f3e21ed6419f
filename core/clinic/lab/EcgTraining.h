#pragma once

#include "core/formats/ecg/EcgReaders.h"
#include "core/records/Progress.h"
#include "core/records/lab/TrainedModel.h"

namespace pulmo {

struct TrainingCase {
    QString name; ///< For people.
    QString group;
    QString patient;
    std::function<Test()> load;
};

struct TrainingOutcome {
    TrainedModel trained;
    QStringList leftOut; ///< A sentence on each case that was not used.
    int unreadable = 0;  ///< Of those.
};

/// Throws Error, with the cause, if the cases give no model.
TrainingOutcome trainOn(const std::vector<TrainingCase>& cases, EcgMethod method, const Progress& progress = {});

QString describeShortfall(EcgShortfall shortfall);
/// Throws Error for a real ECG and a model that learnt from simulated ones.
EcgVerdict classifyWith(const TrainedModel& trained, const EcgFeatures& features, bool isSimulated);

} // namespace pulmo
