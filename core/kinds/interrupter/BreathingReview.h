#pragma once

#include "core/occlusion/breathing/PassiveMechanics.h"
#include "core/occlusion/breathing/Tidal.h"
#include "core/records/Test.h"

namespace pulmo {

// Most interrupter tests need neither of these, so they are no part of a Review and are made when they are shown.

/// The tidal breathing of a test's recordings before, or after, a bronchodilator.
struct TidalReview {
    Stage stage = Stage::Pre;
    std::vector<TidalRun> runs;
    std::vector<std::size_t> trials; ///< Of the runs.
    int total = 0;
    int used = 0;
    bool supported = false;

    /// Over the breaths that have no fault.
    Statistics statisticsOf(TidalIndex index) const;
    /// The run and the breath that are nearest to the medians of time, volume and tPTEF/tE.
    std::optional<std::pair<std::size_t, std::size_t>> typical() const;
};

enum class OcclusionTechnique { Single, Multiple };

constexpr auto keysOf(OcclusionTechnique /*tag*/)
{
    return std::to_array<Key<OcclusionTechnique>>(
        {{OcclusionTechnique::Single, "single"}, {OcclusionTechnique::Multiple, "multiple"}});
}

struct MechanicsReview {
    struct Entry {
        std::size_t run = 0;
        PassiveOcclusion occlusion;
    };
    /// The volume above the end-expiratory level against the recoil pressure.
    struct Multiple {
        std::vector<double> pressures;
        std::vector<double> volumes;
        std::optional<Regression> line;
        bool isAccepted = false;
    };

    Stage stage = Stage::Pre;
    std::vector<MouthSignals> runs; ///< Thinned out.
    std::vector<std::size_t> trials;
    std::vector<Entry> occlusions;
    // By single occlusion.
    Statistics compliance;
    Statistics resistance;
    Statistics timeConstant;
    Multiple multiple;

    // The result.
    std::optional<OcclusionTechnique> technique;
    std::optional<double> crs;
    std::optional<double> rrs;
    std::optional<double> tauS;
    bool supported = false;
    bool techniquesDisagree = false;

    /// The occlusion to show first.
    std::size_t typical() const;
};

/// One for each stage that has recordings.
std::vector<TidalReview> reviewTidal(const Test& test);
std::vector<MechanicsReview> reviewMechanics(const Test& test);

} // namespace pulmo
