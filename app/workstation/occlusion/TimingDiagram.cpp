#include "app/workstation/occlusion/TimingDiagram.h"

#include "app/workstation/widgets/Theme.h"
#include "core/records/Error.h"
#include "core/records/Language.h"
#include "reports/wording/OcclusionText.h"

#include <QPainter>

#include <numbers>

namespace pulmo::ui {
namespace {

using std::numbers::pi;

/// The sketch is of an adult's breath.
constexpr double periodMs = 4000;
constexpr double peakFlow = 0.5;
constexpr double captionWidth = 40;
constexpr double lineHeight = 14;

/// From the start of the breath, as a share of it.
double triggerShare(const OcclusionSettings& settings)
{
    double intoPhase = 0.25;
    if (settings.trigger == TriggerMode::Flow) {
        intoPhase = std::asin(std::min(settings.triggerFlow / peakFlow, 1.0)) / (2 * pi);
    } else if (settings.trigger == TriggerMode::Time) {
        intoPhase = std::min(settings.triggerDelayMs / periodMs, 0.47);
    }
    return intoPhase + (settings.phase == BreathPhase::Expiration ? 0.5 : 0);
}

void caption(QPainter& painter, const QRectF& area, Qt::Alignment alignment, const QString& text)
{
    painter.setPen(colours().quiet);
    painter.drawText(area, static_cast<int>(alignment) | Qt::TextDontClip, text);
}

} // namespace

TimingDiagram::TimingDiagram()
{
    setObjectName("timingDiagram");
    setAccessibleName(Text::tr("Timing diagram"));
    setToolTip(Text::tr("A sketch, for an adult who breathes 15 times a minute with a peak of 0.5 L/s."));
    setMinimumHeight(130);
    setMaximumHeight(520);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void TimingDiagram::present(const OcclusionSettings& settings)
{
    m_settings = settings;
    setAccessibleDescription(describeSettings(settings));
    update();
}

void TimingDiagram::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colours().line);
    painter.setBrush(colours().surface);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    painter.setFont(uiFont(11));
    const QRectF inner = QRectF(rect()).adjusted(8 + captionWidth, 6, -10, -4);
    const double split = inner.top() + 0.58 * inner.height();
    paintBreaths(painter, {inner.topLeft(), QPointF(inner.right(), split - 4)});
    paintTrain(painter, {QPointF(inner.left(), split + 4), inner.bottomRight()});
}

void TimingDiagram::paintBreaths(QPainter& painter, const QRectF& area) const
{
    const bool isManual = m_settings.trigger == TriggerMode::Manual;
    const int last = m_settings.firstBreath + m_settings.breaths - 1;
    const int shown = isManual ? 3 : std::max(last, 2);
    const QRectF plot = area.adjusted(0, 0, 0, -lineHeight);
    const double breathWidth = plot.width() / shown;
    const auto at = [&](double breaths) {
        return QPointF(plot.left() + breaths * breathWidth,
                       plot.center().y() + 0.44 * plot.height() * std::sin(2 * pi * breaths));
    };
    const QRectF side = plot.translated(-captionWidth, 0);
    caption(painter, side, Qt::AlignTop, Text::tr("Out"));
    caption(painter, side, Qt::AlignBottom, Text::tr("In"));
    caption(painter, area.translated(-captionWidth, 0), Qt::AlignBottom, Text::tr("Breath"));
    painter.setPen(colours().line);
    painter.drawLine(at(0), at(shown));
    QPolygonF flow;
    for (int step = 0; step <= 40 * shown; ++step) {
        flow << at(step / 40.0);
    }
    painter.setPen(QPen(colours().accent, 1.5));
    painter.drawPolyline(flow);

    const ClosureTrain train = m_settings.train();
    const double sampleWidth = breathWidth * m_settings.intervalUs / 1000 / periodMs;
    for (int breath = 1; breath <= shown; ++breath) {
        if (shown <= 20 || breath % 5 == 0) {
            caption(painter, {at(breath - 1).x(), area.top(), breathWidth, area.height()},
                    Qt::AlignBottom | Qt::AlignHCenter, QString::number(breath));
        }
        if (isManual || breath < m_settings.firstBreath || breath > last) {
            continue;
        }
        const QPointF trigger = at(breath - 1 + triggerShare(m_settings));
        QColor shade = colours().post;
        shade.setAlpha(110);
        for (int closure = 0; closure < train.count; ++closure) {
            painter.fillRect(QRectF(trigger.x() + closure * (train.closed + train.open) * sampleWidth, plot.top(),
                                    std::max(train.closed * sampleWidth, 1.0), plot.height()),
                             shade);
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours().post);
        painter.drawEllipse(trigger, 3, 3);
    }
}

void TimingDiagram::paintTrain(QPainter& painter, const QRectF& area) const
{
    const ClosureTrain train = m_settings.train();
    const double intervalMs = m_settings.intervalUs / 1000.0;
    const QRectF plot = area.adjusted(0, 3, 0, -lineHeight - 3);
    const double sampleWidth = plot.width() / (std::max(train.length() * intervalMs, 180.0) * 1.16 / intervalMs);
    const QRectF side = plot.adjusted(-captionWidth, -6, 0, 6);
    caption(painter, side, Qt::AlignTop, Text::tr("Shut"));
    caption(painter, side, Qt::AlignBottom, Text::tr("Open", "a state"));
    QPolygonF valve{plot.bottomLeft()};
    for (int closure = 0; closure < train.count; ++closure) {
        const double left = plot.left() + 0.07 * plot.width() + closure * (train.closed + train.open) * sampleWidth;
        const double right = left + train.closed * sampleWidth;
        valve << QPointF(left, plot.bottom()) << QPointF(left, plot.top()) << QPointF(right, plot.top())
              << QPointF(right, plot.bottom());
    }
    painter.setPen(QPen(colours().post, 1.5));
    painter.drawPolyline(valve << plot.bottomRight());
    const QString shut =
        Text::tr("Shut for %1 ms (%2 samples)").arg(decimal(train.closed * intervalMs)).arg(train.closed);
    caption(painter, area, Qt::AlignBottom | Qt::AlignHCenter,
            train.count == 1 ? shut : Text::tr("%1, open for %2 ms").arg(shut).arg(decimal(train.open * intervalMs)));
}

} // namespace pulmo::ui
