#pragma once

#include "core/ecg/Training.h"
#include "core/records/Timestamp.h"

#include <QByteArray>

namespace pulmo {

/// An ECG classifier with what is known of its worth. It holds no name and no id of a patient.
struct TrainedModel {
    EcgModel model;
    EcgValidation validation;
    CanonicalPlot plot;
    std::vector<EcgFeatures> means; ///< Each group's mean cycles and spectra.
    Timestamp trainedAt;
    bool simulated = false; ///< If any of its cases was.

    QByteArray toFile() const;
    /// Throws Error for anything but a whole model of a version that this program can use.
    static TrainedModel fromFile(const QByteArray& bytes);
};

inline constexpr qint64 modelSizeLimit = 64LL << 20;

/// A model in the archive, without its numbers.
struct ModelEntry {
    int version = 0;
    EcgMethod method = EcgMethod::Joint;
    Timestamp trainedAt;
    QString author;
    QString groups;
    int cases = 0;
    bool simulated = false;
};

} // namespace pulmo
