#pragma once

#include "app/workstation/review/Tab.h"

namespace pulmo::ui {

/// The occlusion in view, which the tabs of one pane share.
class OcclusionChoice {
public:
    /// The typical one of a test that was not in view before.
    std::size_t of(const Review& review)
    {
        if (std::exchange(m_testId, review.test.id) != review.test.id ||
            m_position >= review.interrupter.occlusions.size()) {
            m_position = review.interrupter.typical();
        }
        return m_position;
    }
    void choose(std::size_t position) { m_position = position; }

private:
    QString m_testId;
    std::size_t m_position = 0;
};

Tab* newRintTab(Workspace& workspace, std::shared_ptr<OcclusionChoice> choice);
Tab* newModelTab(std::shared_ptr<OcclusionChoice> choice);
Tab* newMethodsTab(std::shared_ptr<OcclusionChoice> choice);
Tab* newTidalTab();
Tab* newMechanicsTab();
Tab* newSignalsTab();
Tab* newCompareTab(Workspace& workspace);

class TableView;
/// Plots at the left; and at the right the results, over a list that takes the keyboard and the room that is left.
void layOutPlotsAndTables(Tab& tab, const std::vector<QWidget*>& plots, const std::vector<QWidget*>& results,
                          TableView* list);

} // namespace pulmo::ui
