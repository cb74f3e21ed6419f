#pragma once

#include "app/workstation/plots/PlotFrame.h"
#include "core/records/lab/TrainedModel.h"

#include <QComboBox>

namespace pulmo::ui {

/// The canonical plot over the averaged cycles and spectra of one lead.
class ModelPlots : public QWidget {
public:
    ModelPlots();

    /// Any may be null. They must stay until the next call.
    void present(const TrainedModel* trained, const EcgFeatures* own, const EcgVerdict* verdict);
    QComboBox& leadChoice() { return *m_lead; }
    Lead lead() const { return static_cast<Lead>(m_lead->currentIndex()); }

private:
    void showLead();

    const TrainedModel* m_trained = nullptr;
    const EcgFeatures* m_own = nullptr;
    QComboBox* m_lead = new QComboBox;
    PlotFrame* m_canonical = new PlotFrame("canonical", newCurveView(nullptr));
    PlotFrame* m_cycles = new PlotFrame("cycles", newCurveView(nullptr));
    PlotFrame* m_spectra = new PlotFrame("spectra", newCurveView(nullptr));
};

/// "Version 3: all leads jointly, 40 cases, 12 Dec 2026"
QString describeModelEntry(const ModelEntry& entry);

} // namespace pulmo::ui
