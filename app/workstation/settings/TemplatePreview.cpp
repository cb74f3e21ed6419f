#include "app/workstation/settings/TemplatePreview.h"

#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/demo/SampleCase.h"
#include "reports/pages/Report.h"

#include <QCoreApplication>

namespace pulmo::ui {

TemplatePreview::TemplatePreview() : PagePictures("templatePreview")
{
    // A bar that came and went would resize the view, and have the page drawn again.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_pause.setSingleShot(true);
    m_pause.setInterval(120);
    connect(&m_pause, &QTimer::timeout, this, &TemplatePreview::startDrawing);
}

TemplatePreview::~TemplatePreview()
{
    // The drawing thread has its plots recorded by the application's.
    while (m_thread && !m_thread->wait(2)) {
        QCoreApplication::sendPostedEvents(qApp, QEvent::MetaCall);
    }
}

void TemplatePreview::request(const Settings& settings, bool isChild)
{
    m_settings = settings;
    m_isChild = isChild;
    m_pause.start();
}

void TemplatePreview::resizeEvent(QResizeEvent* event)
{
    PagePictures::resizeEvent(event);
    m_pause.start();
}

/// So that a whole page is in view.
int TemplatePreview::pageWidth() const
{
    const QSize sheet = reportPageLayout(m_settings.paper).fullRectPoints().size();
    return std::max(200, sheet.scaled(viewport()->size() - QSize(2, 2), Qt::KeepAspectRatio).width());
}

void TemplatePreview::startDrawing()
{
    if (m_thread && !m_thread->wait(0)) {
        m_pause.start();
        return;
    }
    m_thread.reset(QThread::create(
        [this, settings = m_settings, isChild = m_isChild, width = pageWidth(), pixelRatio = devicePixelRatioF()] {
            const Drawing drawing = draw(settings, isChild, width, pixelRatio);
            QMetaObject::invokeMethod(
                this, [this, drawing] { showDrawing(drawing); }, Qt::QueuedConnection);
        }));
    m_thread->start();
}

TemplatePreview::Drawing TemplatePreview::draw(const Settings& settings, bool isChild, int width, double pixelRatio)
{
    Drawing drawing;
    try {
        if (!m_samples.contains(isChild)) {
            const InLanguage ofReport(settings.languageOfReports());
            m_samples[isChild] = sampleCase(isChild);
        }
        CaseFile sample = m_samples[isChild];
        sample.settings = settings;
        drawing.pdf = reportPdf(sample);
        drawing.pages = picturesOfPages(drawing.pdf, width, pixelRatio);
    } catch (const std::exception& error) {
        drawing.failure = QString::fromUtf8(error.what());
    }
    return drawing;
}

void TemplatePreview::showDrawing(const Drawing& drawing)
{
    m_pdf = drawing.pdf;
    if (drawing.failure.isEmpty()) {
        present(drawing.pages);
        return;
    }
    QLabel* failure = newParagraph("previewFailure", "error");
    failure->setText(drawing.failure);
    setWidget(failure);
}

} // namespace pulmo::ui
