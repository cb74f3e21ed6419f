#pragma once

#include "core/ecg/Classifier.h"
#include "core/ecg/CrossValidation.h"

#include <functional>

namespace pulmo {

inline constexpr int fewestPatientsPerGroup = 5;

struct EcgCase {
    EcgFeatures features;
    int group = 0;       ///< A place in the group names.
    std::string patient; ///< Cases with the same key are one patient's; an empty key matches no other.
};

struct LeftOutCase {
    int caseNumber = 0;
    EcgShortfall reason = EcgShortfall::TooFewCycles;

    bool operator==(const LeftOutCase&) const = default;
};

enum class EcgTrainingFailure {
    TooFewGroups,
    UnknownGroup,   ///< A case's group number has no name.
    TooFewPatients, ///< In each of `smallGroups`, once the unusable cases are left out.
    TooFewLeads,    ///< Too few are usable, and vary, across the cases of every group.
    Stopped,
};

/// Each case lies where a model that never saw its patient puts it, as a new patient would. On the final model's own
/// scores, even shuffled labels would seem to form groups.
struct CanonicalPlot {
    NumberRows cases;     ///< In the order of `EcgValidation::cases`; one coordinate for two groups, else two.
    NumberRows centroids; ///< The median of each group's points, since a far case can lie off any scale.

    bool operator==(const CanonicalPlot&) const = default;
};

struct EcgTraining {
    std::optional<EcgTrainingFailure> failure; ///< If set, there is no model, validation or plot.
    std::vector<int> smallGroups;
    std::vector<LeftOutCase> leftOut;

    EcgModel model;
    EcgValidation validation;
    CanonicalPlot plot;
};

/// Called on the training thread; false stops the training.
using EcgProgress = std::function<bool(int done, int total)>;

/// Trains on all usable cases, and cross-validates the whole procedure in ten folds by patient.
EcgTraining train(std::span<const EcgCase> cases, const std::vector<std::string>& groupNames,
                  EcgMethod method = EcgMethod::Joint, const EcgProgress& progress = {});

} // namespace pulmo
