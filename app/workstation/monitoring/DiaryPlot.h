#pragma once

#include "app/workstation/plots/PlotFrame.h"
#include "core/records/home/SymptomDay.h"

namespace pulmo::ui {

/// A patient's diary, under a trend and over its dates. It hides where it has nothing to show.
class DiaryPlot : public PlotFrame {
public:
    DiaryPlot();

    void presentUnder(const Figure& trend, const std::vector<SymptomDay>& diary);
};

} // namespace pulmo::ui
