#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/figures/Figure.h"

namespace pulmo {

/// Which trials a curve figure shows.
struct CurveChoice {
    bool allTrials = true; ///< Or only the best of each stage.
    bool unusable = true;
    std::optional<std::size_t> selected;
    const Review* earlier = nullptr; ///< Another test, whose best trial is drawn behind.
};

Figure flowVolumeFigure(const CaseFile& file, const CurveChoice& choice = {});
Figure volumeTimeFigure(const CaseFile& file, const CurveChoice& choice = {});
/// The selected slow manoeuvre, or else the best of each stage. It has no series if the test has none.
Figure slowFigure(const CaseFile& file, const CurveChoice& choice = {});
/// The chosen try at MVV, or else the best of each stage.
Figure mvvFigure(const CaseFile& file, const CurveChoice& choice = {});
/// Of those two, that of the chosen trial, or else the first that has a curve.
Figure spirogramFigure(const CaseFile& file, const CurveChoice& choice = {});

} // namespace pulmo
