#include "app/workstation/spirometry/Candles.h"

#include "app/workstation/widgets/Theme.h"
#include "core/records/Error.h"
#include <QPainter>
#include <QPainterPath>

namespace pulmo::ui {

Candles::Candles()
{
    setObjectName("candles");
    setAccessibleName(Text::tr("Candles to blow out"));
}

void Candles::present(double share, bool isEmptied, double flow)
{
    m_out = isEmptied && share > 0.85 ? count : std::clamp(static_cast<int>(share * count), 0, count - 1);
    m_lean = std::clamp(std::copysign(std::sqrt(std::abs(flow)), flow), -0.6, 1.2);
    update();
}

void Candles::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double scale = std::min(width() / 200.0, height() / 160.0);
    painter.translate(width() / 2.0, height() / 2.0);
    painter.scale(scale, scale);
    painter.setPen(Qt::NoPen);
    const auto slab = [&](const QColor& colour, const QRectF& area, double radius) {
        painter.setBrush(colour);
        painter.drawRoundedRect(area, radius, radius);
    };
    slab(colours().border, {-95, 62, 190, 6}, 3);
    slab(QColor(0xb0754c), {-82, 14, 164, 48}, 6);
    slab(QColor(0xfbe9d0), {-82, 42, 164, 5}, 0);
    slab(QColor(0xf29bb5), {-85, 8, 170, 16}, 8);
    for (int candle = 0; candle < count; ++candle) {
        const double x = 22.0 * candle - 66;
        slab(QColor(0xf29bb5), {x - 7, 14, 14, 17.0 + 4 * (candle % 2)}, 7);
        slab(QColor::fromHsv(candle * 47, 150, 225), {x - 3.5, -30, 7, 40}, 2);
        slab(colours().text, {x - 0.5, -35, 1, 5}, 0);
        if (candle >= m_out) {
            QPainterPath flame({x, -33});
            flame.cubicTo({x - 11, -36}, {x - 3 + 7 * m_lean, -48}, {x + 14 * m_lean, -57 + 7 * std::abs(m_lean)});
            flame.cubicTo({x + 3 + 8 * m_lean, -46}, {x + 11, -36}, {x, -33});
            painter.fillPath(flame, QColor(0xffa81f));
        }
    }
    if (m_out == count) {
        painter.setPen(colours().accent);
        painter.setFont(uiFont(19, QFont::Bold));
        painter.drawText(QRectF(-100, -76, 200, 34), Qt::AlignCenter, Text::tr("Well done!"));
    }
}

} // namespace pulmo::ui
