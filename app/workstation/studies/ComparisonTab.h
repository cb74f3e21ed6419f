#pragma once

#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/studies/Comparison.h"

#include <QCheckBox>
#include <QComboBox>

namespace pulmo::ui {

/// Varies one factor of a study, holds the others, and shows the plots and the statistics.
class ComparisonTab : public QWidget {
public:
    ComparisonTab();

    /// What was chosen stays so, as far as the study still has it.
    void present(StudyResults results);
    const StudyResults& results() const { return m_results; }
    ComparisonChoice choice() const;
    /// Sets that analysis against the first.
    void compareAnalysis(const QString& analysisId);

private:
    void offerLevels();
    void showComparison();

    StudyResults m_results;

    QComboBox* m_factor = new QComboBox;
    QComboBox* m_quantity = new QComboBox;
    QComboBox* m_condition = new QComboBox;
    QComboBox* m_step = new QComboBox;
    QComboBox* m_group = new QComboBox;
    QComboBox* m_analysis = new QComboBox;
    QComboBox* m_first = new QComboBox;
    QComboBox* m_second = new QComboBox;
    QCheckBox* m_takesFew = new QCheckBox(Text::tr("Count tests with too few accepted occlusions"));
    QHBoxLayout* m_plots = new QHBoxLayout;
    PlotFrame* m_boxes = new PlotFrame("boxPlot", newCurveView(nullptr));
    PlotFrame* m_pairs = new PlotFrame("pairedPlot", newCurveView(nullptr));
    PlotFrame* m_agreement = new PlotFrame("blandAltmanPlot", newCurveView(nullptr));
    QLabel* m_contrast = newParagraph("contrast", "card");
    QLabel* m_cautions = newParagraph("comparisonCautions", "notice");
    QLabel* m_levelsTitle = newLabel({}, "heading");
    TableView* m_levels = new TableView("levels", Text::tr("Distribution"), TableView::Height::AllRows);
    TableView* m_repeats = new TableView("repeatability", Text::tr("Repeatability"), TableView::Height::AllRows);
    QLabel* m_key = newParagraph("comparisonKey", "small");
};

} // namespace pulmo::ui
