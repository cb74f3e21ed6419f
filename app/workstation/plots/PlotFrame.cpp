#include "app/workstation/plots/PlotFrame.h"

#include "app/workstation/widgets/Theme.h"
#include "reports/exports/OutputFile.h"

#include <QBuffer>
#include <QMenu>
#include <QSvgGenerator>
#include <QToolButton>

namespace pulmo::ui {
namespace {

QToolButton* newTool(const char* name, const QString& text)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(icon(name, &Colours::quiet));
    button->setToolTip(text);
    button->setAccessibleName(text);
    button->setAutoRaise(true);
    return button;
}

} // namespace

PlotFrame::PlotFrame(const char* name, FigureView* view) : m_view(view)
{
    setObjectName(name);
    auto* readout = new ElidedLabel("readout", "small");
    readout->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    view->onReadout = [readout](const QString& text) { readout->setText(text); };
    view->setMinimumSize(220, 100);

    QToolButton* reset = newTool("reset", tr("Reset the zoom"));
    connect(reset, &QToolButton::clicked, view, [view] { view->resetZoom(); });
    QToolButton* save = newTool("export", tr("Export the plot"));
    auto* formats = new QMenu(save);
    for (const QString format : {"png", "svg", "csv"}) {
        formats->addAction(tr("Save as %1…").arg(format.toUpper()), this, [this, format] { exportAs(format); });
    }
    save->setMenu(formats);
    save->setPopupMode(QToolButton::InstantPopup);

    auto* bar = new QHBoxLayout;
    bar->addWidget(m_title);
    bar->addWidget(readout, 1);
    bar->addSpacing(6);
    bar->addWidget(reset);
    bar->addWidget(save);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(view, 1);
}

void PlotFrame::present(Figure figure)
{
    m_figure = std::move(figure);
    m_title->setText(m_figure.title);
    m_view->setAccessibleName(m_figure.title);
    m_view->present(m_figure, screenStyle());
}

QByteArray PlotFrame::exported(const QString& format)
{
    if (format == "csv") {
        return m_figure.toCsv();
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(m_view->size());
        svg.setViewBox(m_view->rect());
        svg.setTitle(m_figure.title);
        m_view->exportTo(svg);
    } else {
        constexpr int sharpness = 3;
        QImage image(m_view->size() * sharpness, QImage::Format_RGB32);
        image.setDevicePixelRatio(sharpness);
        image.fill(colours().surface);
        m_view->exportTo(image);
        image.save(&buffer, "PNG");
    }
    return buffer.data();
}

void PlotFrame::exportAs(const QString& format)
{
    if (const QString path = askExportPath(this, tr("Export the plot"), safeFileName(m_figure.title), format);
        !path.isEmpty()) {
        guarded(this, [&] { writeOutputFile(path, exported(format)); });
    }
}

} // namespace pulmo::ui
