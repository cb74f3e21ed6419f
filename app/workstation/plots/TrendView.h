#pragma once

#include "reports/figures/FigureView.h"

namespace pulmo::ui {

/// For a figure of points over dates. Dragging picks a range, and a double click resets.
FigureView* newTrendView();

} // namespace pulmo::ui
