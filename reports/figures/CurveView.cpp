#include "core/records/Error.h"
#include "core/records/Language.h"
#include "reports/figures/CurvePlot.h"
#include "reports/figures/FigureView.h"
#include "reports/wording/Names.h"

#include <QPicture>
#include <QVBoxLayout>

#include <future>

namespace pulmo {
namespace {

int readoutDecimals(double axisSpan)
{
    if (axisSpan > 40) {
        return 1;
    }
    if (axisSpan > 1) {
        return 2;
    }
    return 3;
}

class CurveView final : public FigureView {
public:
    explicit CurveView(QWidget* parent) : FigureView(parent), m_plot(new CurvePlot(this))
    {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_plot);
        m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
        m_plot->setCursor(Qt::CrossCursor);
        m_plot->setFocusPolicy(Qt::NoFocus);
        connect(m_plot, &QCustomPlot::mouseWheel, this, [this] { m_plot->setZoomed(true); });
        connect(m_plot, &QCustomPlot::mouseDoubleClick, this, [this] { resetZoom(); });
        connect(m_plot, &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) {
            if (event->buttons() != Qt::NoButton) {
                m_plot->setZoomed(true);
            }
            readOut(event->position());
        });
    }

    void present(const Figure& figure, const FigureStyle& style) override
    {
        m_style = style;
        m_plot->present(figure, style);
        resetZoom();
    }

    void resetZoom() override
    {
        m_plot->setZoomed(false);
        m_plot->replot(QCustomPlot::rpQueuedReplot);
    }

    void exportTo(QPaintDevice& device) override
    {
        QCPPainter painter(&device);
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
        if (painter.paintEngine()->type() == QPaintEngine::SVG) {
            CurvePlot cropped;
            cropped.present(m_plot->visiblePart(), m_style);
            cropped.toPainter(&painter, width(), height());
        } else {
            m_plot->toPainter(&painter, width(), height());
        }
    }

protected:
    void leaveEvent(QEvent* /*event*/) override { readOut({-1, -1}); }

private:
    void readOut(QPointF position)
    {
        const Figure& figure = m_plot->figure();
        const bool inside = m_plot->axisRect()->rect().contains(position.toPoint()) && figure.message.isEmpty();
        if (onReadout) {
            const auto format = [](const QCPAxis* axis, double pixel) {
                return formatNumber(axis->pixelToCoord(pixel), readoutDecimals(axis->range().size()));
            };
            onReadout(!inside ? QString()
                              : QString("%1 %2   %3 %4")
                                    .arg(format(m_plot->xAxis, position.x()), figure.x.unit,
                                         format(m_plot->yAxis, position.y()), figure.y.unit));
        }
    }

    CurvePlot* m_plot;
    FigureStyle m_style;
};

void paintFigure(QCPPainter& painter, const Figure& figure, const FigureStyle& style, QSizeF size)
{
    CurvePlot plot;
    plot.fitLegendTo(size.width());
    plot.present(figure, style);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    plot.toPainter(&painter, static_cast<int>(size.width()), static_cast<int>(size.height()));
}

/// For any other thread. A plot is a widget, so the application's thread records its strokes while this one waits.
QPicture recordFigure(const Figure& figure, const FigureStyle& style, QSizeF size, QPainter::RenderHints hints)
{
    QPicture picture;
    std::packaged_task<void()> recording([&, language = currentLanguage()] {
        const InLanguage ofPage(language);
        QCPPainter painter(&picture);
        painter.setRenderHints(hints);
        paintFigure(painter, figure, style, size);
    });
    std::future<void> recorded = recording.get_future();
    QMetaObject::invokeMethod(
        qApp, [&] { recording(); }, Qt::BlockingQueuedConnection);
    recorded.get();
    return picture;
}

} // namespace

FigureView* newCurveView(QWidget* parent)
{
    return new CurveView(parent);
}

FigureCanvas::FigureCanvas(QPaintDevice& device) : m_painter(std::make_shared<QCPPainter>(&device))
{
    if (!m_painter->isActive()) {
        throw Error(Text::tr("The printer or file did not accept the page."));
    }
}

void FigureCanvas::draw(const Figure& figure, const FigureStyle& style, const QRectF& area)
{
    auto& painter = static_cast<QCPPainter&>(*m_painter);
    if (QThread::currentThread() == qApp->thread()) {
        painter.save();
        painter.translate(area.topLeft());
        paintFigure(painter, figure, style, area.size());
        painter.restore();
        return;
    }
    const QPicture picture = recordFigure(figure, style, area.size(), painter.renderHints());
    painter.save();
    painter.translate(area.topLeft());
    // A picture is replayed at the device's resolution, which the painter has allowed for already.
    painter.scale(static_cast<double>(picture.logicalDpiX()) / painter.device()->logicalDpiX(),
                  static_cast<double>(picture.logicalDpiY()) / painter.device()->logicalDpiY());
    painter.drawPicture(0, 0, picture);
    painter.restore();
}

} // namespace pulmo
