#pragma once

#include "reports/ecg/MedianBeatPlot.h"

#include <QWidget>

#include <memory>

namespace pulmo::ui {

/// The median beat, whose bounds follow the mouse and the arrow keys. It stores nothing.
class MedianBeatView : public QWidget {
public:
    MedianBeatView();

    void present(std::shared_ptr<const EcgMeasurement> measurement, bool isEditable);
    /// With no name, all usable leads.
    void showLead(const std::string& name);
    /// From the baseline to the top.
    void setHeightMv(double mv);

    const Bounds& bounds() const { return m_bounds; }
    void setBounds(const Bounds& bounds);
    WaveBound chosen() const { return m_chosen; }
    void choose(WaveBound bound);
    /// Takes the chosen bound away, or puts one that is missing in a usual place.
    void toggleChosen();
    /// Where a time of the median beat is drawn.
    double xOf(double seconds) const { return plot().xOf(seconds); }

    std::function<void()> onChanged = [] {};

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    MedianBeatPlot plot() const;
    std::optional<WaveBound> boundNear(double x) const;
    void placeChosen(double seconds);

    std::shared_ptr<const EcgMeasurement> m_measurement = std::make_shared<EcgMeasurement>();
    Bounds m_bounds;
    WaveBound m_chosen = WaveBound::TOffset;
    std::string m_lead;
    double m_heightMv = 1;
    bool m_isEditable = false;
    std::optional<double> m_gripS; ///< While dragging: from the pointer to the bound.
};

} // namespace pulmo::ui
