#pragma once

#include "core/occlusion/OcclusionSettings.h"

#include <QWidget>

namespace pulmo::ui {

/// Previews the settings: which breaths get closures, where in the breath, and the train of closures to scale.
class TimingDiagram : public QWidget {
public:
    TimingDiagram();
    void present(const OcclusionSettings& settings);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintBreaths(QPainter& painter, const QRectF& area) const;
    void paintTrain(QPainter& painter, const QRectF& area) const;

    OcclusionSettings m_settings;
};

} // namespace pulmo::ui
