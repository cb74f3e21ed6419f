#include "app/workstation/ecg/EcgView.h"

#include "app/workstation/widgets/Theme.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace pulmo::ui {

EcgView::EcgView(const char* name)
{
    setObjectName(name);
    setAccessibleName(Text::tr("The ECG"));
    setCursor(Qt::CrossCursor);
    setMinimumWidth(400);
}

void EcgView::present(EcgRecording ecg, std::vector<std::size_t> beats)
{
    m_ecg = std::move(ecg);
    m_beats = std::move(beats);
    redraw();
}

void EcgView::setStart(double seconds)
{
    m_startS = seconds;
    redraw();
}

void EcgView::setForm(EcgGrid::Layout layout, double mmPerMv)
{
    m_layout = layout;
    m_mmPerMv = mmPerMv;
    redraw();
}

void EcgView::redraw()
{
    constexpr double leastRowMm = 18;
    setMinimumHeight(static_cast<int>(leastRowMm * static_cast<double>(grid().rowCount()) * pixelsPerMm()));
    m_picture = {};
    m_calipers = {};
    onCalipers({});
    update();
}

void EcgView::resizeEvent(QResizeEvent* /*event*/)
{
    redraw();
}

void EcgView::paintEvent(QPaintEvent* /*event*/)
{
    if (m_picture.isNull()) {
        m_picture = QPixmap(size() * devicePixelRatio());
        m_picture.setDevicePixelRatio(devicePixelRatio());
        m_picture.fill(colours().surface);
        QPainter painter(&m_picture);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(pixelsPerMm(), pixelsPerMm());
        grid().paint(painter, 5 * std::floor(height() / pixelsPerMm() / 5), m_startS, screenStyle());
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_picture);
    if (!m_calipers.isNull()) {
        const QRectF box = QRectF(m_calipers.p1() * pixelsPerMm(), m_calipers.p2() * pixelsPerMm()).normalized();
        painter.setPen(QPen(colours().accent, 1));
        for (const double x : {box.left(), box.right()}) {
            painter.drawLine(QLineF(x, 0, x, height()));
        }
        for (const double y : {box.top(), box.bottom()}) {
            painter.drawLine(QLineF(box.left() - 8, y, box.right() + 8, y));
        }
    }
}

void EcgView::mousePressEvent(QMouseEvent* event)
{
    m_calipers = {event->position() / pixelsPerMm(), event->position() / pixelsPerMm()};
    onCalipers({});
    update();
}

void EcgView::mouseMoveEvent(QMouseEvent* event)
{
    m_calipers.setP2(event->position() / pixelsPerMm());
    const double seconds = std::abs(m_calipers.dx()) / EcgGrid::mmPerSecond;
    onCalipers(joinPresent(
        {Text::tr("%1 ms").arg(formatNumber(1000 * seconds, 0)),
         Text::tr("%1 mV").arg(formatSigned(-m_calipers.dy() / m_mmPerMv, 2)),
         seconds >= 0.2 ? Text::tr("as a cycle, %1 a minute").arg(formatNumber(60 / seconds, 0)) : QString()},
        " · "));
    update();
}

} // namespace pulmo::ui
