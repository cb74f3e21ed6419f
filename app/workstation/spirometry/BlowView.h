#pragma once

#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/spirometry/Candles.h"
#include "app/workstation/widgets/TableView.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/records/lab/SyringeCheck.h"
#include "core/spirometry/LiveBreath.h"

namespace pulmo::ui {

/// The curves of a live test and its trials so far, or for a syringe the log of its checks.
class BlowView : public QWidget {
public:
    BlowView();

    /// `lastVisit` may be null.
    void showTest(const CaseFile& file, Stage stage, Exercise exercise, const Review* lastVisit);
    void showChecks(const std::vector<SyringeCheck>& checks);
    void showLive(const LiveBreath& live);
    void showCandles(bool shown);
    /// Lights them again.
    void resetCandles() { m_candles->present(0, false, 0); }

private:
    void arrange();

    Exercise m_exercise = Exercise::Forced;
    bool m_wantsCandles = false;
    double m_expectedL = 1;
    Figure m_loopSoFar;
    Figure m_volumeSoFar;
    Candles* m_candles = new Candles;
    PlotFrame* m_loop;
    PlotFrame* m_volume;
    PlotFrame* m_log;
    TableView* m_table;
    TableView* m_values;
    QLabel* m_comparison = newParagraph("lastVisitCaution", "small");
};

} // namespace pulmo::ui
