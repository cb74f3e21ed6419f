#include "app/workstation/ecg/MedianBeatView.h"

#include "app/workstation/widgets/Theme.h"
#include "core/records/Error.h"

#include <QKeyEvent>
#include <QPainter>

#include <cmath>

namespace pulmo::ui {

MedianBeatView::MedianBeatView()
{
    setObjectName("medianBeat");
    setAccessibleName(Text::tr("Median beat"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(300, 200);
}

void MedianBeatView::present(std::shared_ptr<const EcgMeasurement> measurement, bool isEditable)
{
    m_measurement = std::move(measurement);
    m_isEditable = isEditable;
    setBounds(m_measurement->bounds);
}

void MedianBeatView::showLead(const std::string& name)
{
    m_lead = name;
    update();
}

void MedianBeatView::setHeightMv(double mv)
{
    m_heightMv = mv;
    update();
}

void MedianBeatView::setBounds(const Bounds& bounds)
{
    m_bounds = bounds;
    update();
    onChanged();
}

void MedianBeatView::choose(WaveBound bound)
{
    m_chosen = bound;
    setBounds(m_bounds);
}

void MedianBeatView::toggleChosen()
{
    if (m_bounds[m_chosen].value) {
        m_bounds[m_chosen] = Obstacle::Removed;
        m_bounds[m_chosen].isMoved = true;
        setBounds(m_bounds);
        return;
    }
    constexpr std::array usualS{-0.2, -0.04, 0.05, 0.36};
    placeChosen(m_measurement->automatic[m_chosen].value.value_or(usualS[static_cast<std::size_t>(m_chosen)]));
}

/// The span of time follows the stored bounds, so that it stands still under a drag.
MedianBeatPlot MedianBeatView::plot() const
{
    return {.box = QRectF(rect()).adjusted(1, 1, -1, -1),
            .timeS = MedianBeatPlot::usualTimeS(m_measurement->beat, m_measurement->bounds),
            .unitsPerMv = height() / 2.0 / m_heightMv,
            .textSize = 12,
            .caption = Text::tr("A small square is 40 ms by 0.1 mV"),
            .shows = [this](const MedianLead& lead) { return m_lead.empty() ? lead.isUsable() : lead.name == m_lead; },
            .chosen = m_isEditable ? std::optional(m_chosen) : std::nullopt};
}

std::optional<WaveBound> MedianBeatView::boundNear(double x) const
{
    constexpr double reach = 10;
    const auto distanceTo = [&](WaveBound bound) {
        const std::optional<double> atS = m_bounds[bound].value;
        return atS ? std::abs(xOf(*atS) - x) : 2 * reach;
    };
    const WaveBound nearest = std::ranges::min(allWaveBounds, {}, distanceTo);
    return m_isEditable && distanceTo(nearest) <= reach ? std::optional(nearest) : std::nullopt;
}

void MedianBeatView::placeChosen(double seconds)
{
    const Range room = roomFor(m_chosen, m_bounds);
    const Range shown = plot().timeS;
    const double low = std::max(room.low, shown.low);
    const double high = std::min(room.high, shown.high);
    if (low > high) {
        return;
    }
    const double atS = MedianBeat::secondsOf(std::round(MedianBeat::sampleOf(std::clamp(seconds, low, high))));
    m_bounds[m_chosen] = atS;
    m_bounds[m_chosen].isMoved = m_measurement->automatic[m_chosen].value != atS;
    setBounds(m_bounds);
}

void MedianBeatView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), colours().surface);
    painter.setRenderHint(QPainter::Antialiasing);
    plot().paint(painter, m_measurement->beat, m_bounds, screenStyle());
    if (hasFocus()) {
        painter.setPen(QPen(colours().accent, 2));
        painter.drawRect(rect());
    }
}

void MedianBeatView::mousePressEvent(QMouseEvent* event)
{
    const std::optional<WaveBound> bound = boundNear(event->position().x());
    m_gripS.reset();
    if (bound && event->button() == Qt::LeftButton) {
        m_gripS = m_bounds[*bound].value.value_or(0) - plot().secondsAt(event->position().x());
        choose(*bound);
    }
}

void MedianBeatView::mouseMoveEvent(QMouseEvent* event)
{
    if (m_gripS && event->buttons().testFlag(Qt::LeftButton)) {
        placeChosen(plot().secondsAt(event->position().x()) + *m_gripS);
    } else {
        setCursor(boundNear(event->position().x()) ? Qt::SplitHCursor : Qt::ArrowCursor);
    }
}

void MedianBeatView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const bool isForward = key == Qt::Key_Right || key == Qt::Key_Down;
    if (m_isEditable && (key == Qt::Key_Up || key == Qt::Key_Down)) {
        const std::size_t count = allWaveBounds.size();
        choose(allWaveBounds[(static_cast<std::size_t>(m_chosen) + (isForward ? 1 : count - 1)) % count]);
    } else if (m_isEditable && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        const double stepS = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.01 : 0.002;
        if (const std::optional<double> atS = m_bounds[m_chosen].value) {
            placeChosen(*atS + (isForward ? stepS : -stepS));
        }
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace pulmo::ui
