#pragma once

#include "core/records/Test.h"
#include "reports/figures/EcgGrid.h"

#include <QWidget>

namespace pulmo::ui {

/// Ten seconds of an ECG on its grid, which keeps its squares at any size. Dragging sets the calipers.
class EcgView : public QWidget {
public:
    explicit EcgView(const char* name);

    void present(EcgRecording ecg, std::vector<std::size_t> beats);
    void setStart(double seconds);
    void setForm(EcgGrid::Layout layout, double mmPerMv);

    /// Called with what the calipers span, or with nothing once they are put away.
    std::function<void(const QString&)> onCalipers = [](const QString&) {};

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    double pixelsPerMm() const { return (width() - 1) / EcgGrid::widthMm; }
    EcgGrid grid() const { return {*m_ecg, m_beats, m_layout, m_mmPerMv}; }
    void redraw();

    EcgRecording m_ecg;
    std::vector<std::size_t> m_beats;
    EcgGrid::Layout m_layout = EcgGrid::Layout::Standard;
    double m_mmPerMv = 10;
    double m_startS = 0;
    QLineF m_calipers; ///< In millimetres.
    QPixmap m_picture; ///< Without the calipers, so that they follow the hand.
};

} // namespace pulmo::ui
