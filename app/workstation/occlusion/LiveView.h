#pragma once

#include "app/workstation/widgets/Controls.h"
#include "devices/station/StationSession.h"
#include "reports/figures/FigureView.h"

class QBoxLayout;

namespace pulmo::ui {

/// The lamps, and the scrolling charts of pressure, flow and valve.
class LiveView : public QWidget {
public:
    LiveView();

    /// The row of the lamps, which has room at its end for the buttons of a run.
    QBoxLayout& bar() { return *m_bar; }
    void present(const station::Session::News& news);

private:
    QBoxLayout* m_bar;
    Lamp* m_link;
    Lamp* m_armed;
    Lamp* m_phase;
    Lamp* m_valve;
    std::vector<FigureView*> m_charts;
};

} // namespace pulmo::ui
