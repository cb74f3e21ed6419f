#pragma once

#include "app/workstation/occlusion/ClosureView.h"
#include "app/workstation/widgets/Controls.h"
#include "devices/station/StationSession.h"
#include "reports/figures/FigureView.h"

class QBoxLayout;

namespace pulmo::ui {

/// The lamps, the scrolling charts of pressure, flow and valve, and the last closure beside them.
class LiveView : public QWidget {
public:
    LiveView();

    /// The row of the lamps, which has room at its end for the buttons of a run.
    QBoxLayout& bar() { return *m_bar; }
    ClosureView& lastClosure() { return *m_lastClosure; }
    void present(const station::Session::News& news);

private:
    QBoxLayout* m_bar;
    Lamp* m_link;
    Lamp* m_armed;
    Lamp* m_phase;
    Lamp* m_valve;
    ClosureView* m_lastClosure = new ClosureView;
    std::vector<FigureView*> m_charts;
};

} // namespace pulmo::ui
