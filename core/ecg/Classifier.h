#pragma once

#include "core/ecg/Cycles.h"
#include "core/ecg/JointDiscriminant.h"

namespace pulmo {

enum class EcgMethod { Joint, Paper };

constexpr auto keysOf(EcgMethod /*tag*/)
{
    return std::to_array<Key<EcgMethod>>({{EcgMethod::Joint, "joint"}, {EcgMethod::Paper, "paper"}});
}

/// Rises when the features or their meaning change, so that a model trained on the old ones can be refused.
inline constexpr int ecgFeatureVersion = 1;

inline constexpr int fewestEcgLeads = 6;

struct EcgModel {
    int featureVersion = ecgFeatureVersion;
    EcgMethod method = EcgMethod::Joint;
    std::vector<std::string> groupNames;
    std::vector<int> groupSizes; ///< Training cases. They are the priors of `Joint`; those of `Paper` are equal.

    /// For `Paper`, one for each of `allLeads`. Variable k is harmonic k + 1; a lead with no variables is not used.
    std::vector<Discriminant> perLead;
    JointDiscriminant joint; ///< For `Joint`.

    CanonicalVariates canonical; ///< The first two, or the only one of two groups.
    double farLimit = 0;         ///< The remoteness above which a case is far from every group.

    bool operator==(const EcgModel&) const = default;
};

/// Why a case cannot be trained on or classified.
enum class EcgShortfall { TooFewCycles, TooFewLeads };

constexpr auto keysOf(EcgShortfall /*tag*/)
{
    return std::to_array<Key<EcgShortfall>>(
        {{EcgShortfall::TooFewCycles, "too-few-cycles"}, {EcgShortfall::TooFewLeads, "too-few-leads"}});
}

std::optional<EcgShortfall> shortfallOf(const EcgFeatures& features);

struct LeadVerdict {
    Lead lead = Lead::I;
    int group = 0;
    std::vector<double> posteriors;
    std::vector<double> squaredDistances;
};

struct LeftOutLead {
    Lead lead = Lead::I;
    LeadState state = LeadState::Missing; ///< Good or derived if it is the model that lacks the lead.

    bool operator==(const LeftOutLead&) const = default;
};

struct EcgVerdict {
    std::optional<EcgShortfall> cannotTell; ///< If set, only `leftOut` is filled in.
    std::vector<LeftOutLead> leftOut;

    int group = -1;                       ///< That of the highest posterior.
    std::vector<double> posteriors;       ///< For `Paper`, the mean over the leads.
    std::vector<double> squaredDistances; ///< Likewise.
    std::vector<double> canonical;
    std::vector<LeadVerdict> perLead; ///< For `Paper`, each lead that was used.

    double remoteness = 0; ///< The squared distance to the nearest group, per variable.
    bool isFar = false;    ///< From every group, so that the posteriors mean little.
};

/// The model is one that `train` returned, or that `isWellFormed` accepts.
EcgVerdict classify(const EcgModel& model, const EcgFeatures& features);

/// The same without the rule of `fewestEcgLeads`: with no lead in common, the posteriors are the priors.
/// Cross-validation uses it, so that every case is scored.
EcgVerdict scoreLeads(const EcgModel& model, const EcgFeatures& features);

/// Whether its version, sizes, indices and numbers are all such that `classify` can use it.
bool isWellFormed(const EcgModel& model);

} // namespace pulmo
