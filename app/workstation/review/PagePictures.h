#pragma once

#include <QImage>
#include <QScrollArea>

namespace pulmo::ui {

/// For any thread. `width` is in the screen's units. Throws Error if the PDF cannot be read.
std::vector<QImage> picturesOfPages(const QByteArray& pdf, int width, double pixelRatio);

/// Pages that were drawn elsewhere, one under another.
class PagePictures : public QScrollArea {
public:
    explicit PagePictures(const char* name);

    /// It stays scrolled as it was.
    void present(const std::vector<QImage>& pictures);
};

} // namespace pulmo::ui
