#pragma once

#include "core/kinds/QualityState.h"
#include "core/spirometry/LungPatterns.h"

#include <span>

namespace pulmo {

/// The stage of one test that a pattern is read from: before a bronchodilator, if the test has that.
struct PatternSource {
    TestEntry entry;
    Stage stage = Stage::Pre;
    /// What cannot be true of its values. With any, they give no scores.
    QStringList contradictions;

    const Values& values() const { return entry.summary.stages[stage].best; }
};

/// ERS/ATS 2022 across spirometry, lung volumes and transfer factor. What cannot be told is missing.
struct VisitPatterns {
    std::optional<PatternSource> spirometry;
    std::optional<PatternSource> volumes;
    std::optional<PatternSource> transfer;

    LungScores scores;  ///< Of TLCO as measured, unless the source gave only an adjusted one.
    Score adjustedTlco; ///< For haemoglobin.
    Score fvcAfterBronchodilator;
    bool respondsToBronchodilator = false;
    QualityState spirometryQuality = QualityState::Good;

    std::optional<VentilatoryPattern> pattern;
    std::optional<VolumePattern> volumePattern;
    std::optional<TransferPattern> transferPattern;
};

/// `tests` are those of one visit, in any order. Withdrawn, provoked and home tests and other kinds are passed over.
/// Of several of a kind it takes the latest, after preferring one of sound quality from before a bronchodilator.
VisitPatterns patternsOfVisit(std::span<const TestEntry> tests);

/// With the reviewed test in place of any other of its kind.
VisitPatterns patternsAround(const Review& review);

} // namespace pulmo
