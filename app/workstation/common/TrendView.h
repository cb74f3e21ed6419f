#pragma once

#include "reports/figures/FigureView.h"

namespace pulmo::ui {

/// For a figure of a few points over dates. Dragging zooms, and a double click resets.
FigureView* newTrendView();

} // namespace pulmo::ui
