#include "app/workstation/review/PagePictures.h"

#include "core/records/Error.h"

#include <QLabel>
#include <QScrollBar>
#include <QVBoxLayout>

#include <poppler-qt6.h>

namespace pulmo::ui {

std::vector<QImage> picturesOfPages(const QByteArray& pdf, int width, double pixelRatio)
{
    const std::unique_ptr<Poppler::Document> document = Poppler::Document::loadFromData(pdf);
    if (!document) {
        throw Error(Text::tr("The report cannot be drawn."));
    }
    document->setRenderHint(Poppler::Document::Antialiasing);
    document->setRenderHint(Poppler::Document::TextAntialiasing);
    std::vector<QImage> pictures;
    for (int number = 0; number < document->numPages(); ++number) {
        const std::unique_ptr<Poppler::Page> page = document->page(number);
        const double dotsPerInch = 72 * pixelRatio * width / page->pageSizeF().width();
        pictures.emplace_back(page->renderToImage(dotsPerInch, dotsPerInch)).setDevicePixelRatio(pixelRatio);
    }
    return pictures;
}

PagePictures::PagePictures(const char* name)
{
    setObjectName(name);
    setAccessibleName(Text::tr("The report"));
    setAlignment(Qt::AlignHCenter);
}

void PagePictures::present(const std::vector<QImage>& pictures)
{
    auto* sheets = new QWidget;
    auto* column = new QVBoxLayout(sheets);
    column->setContentsMargins({});
    for (const QImage& picture : pictures) {
        auto* sheet = new QLabel;
        sheet->setObjectName("previewPage");
        sheet->setPixmap(QPixmap::fromImage(picture));
        column->addWidget(sheet);
    }
    const int scrolled = verticalScrollBar()->value();
    setWidget(sheets);
    verticalScrollBar()->setValue(scrolled);
}

} // namespace pulmo::ui
