#pragma once

#include "app/workstation/widgets/Widgets.h"
#include "devices/station/StationDriver.h"
#include "reports/figures/FigureView.h"

namespace pulmo::ui {

/// The last closure of a run, close up, with its Rint and verdict, and what the run has given so far.
class ClosureView : public QWidget {
public:
    ClosureView();

    /// Empties it for a run whose result needs that many accepted closures.
    void begin(const RintReading& reading, int wanted);
    void present(const station::JudgedClosure& judged);

private:
    Average m_average = Average::Median;
    int m_wanted = 0;

    QLabel* m_title = newLabel({}, "heading");
    QLabel* m_value = newParagraph("closureValue", "title");
    QLabel* m_verdict = newParagraph("closureVerdict");
    FigureView* m_trace;
    QLabel* m_running = newParagraph("runningValue", "heading");
    QLabel* m_count = newParagraph("runningCount");
};

} // namespace pulmo::ui
