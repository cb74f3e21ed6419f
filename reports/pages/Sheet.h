#pragma once

#include "core/clinic/Settings.h"
#include "reports/pages/PageWriter.h"

namespace pulmo {

/// What every printed page has: the clinic, labelled sections and the footer. It is written from the top down.
class Sheet {
public:
    virtual ~Sheet() = default;

protected:
    using Paragraph = PageWriter::Paragraph;
    static constexpr double gap = 8;
    static constexpr double labelWidth = 88;

    struct Captions {
        QString title;
        QString date;
        QString footnote;
        QStringList banners;
    };

    Sheet(PageWriter& page, Settings settings, Captions captions);

    void heading();
    virtual void underHeading() {}
    double footerTop() const;
    void footer(const QString& page);

    // These flow over as many pages as they need.
    void startPage();
    void makeRoom(double height);
    void text(const QString& label, const Paragraph& words, double leastHeight = 0);
    void table(const QString& title, const TextTable& whole);
    /// For cells of prose. Each column has its share of the width.
    void wrappedTable(const QString& title, const TextTable& whole, const std::vector<double>& shares);

    PageWriter& m_page;
    Settings m_settings;
    Captions m_captions;
    QRectF m_area;
    double m_y;
    double m_bottom = 0;

    int m_pageNumber = 0; ///< Of the page that was started last. 0 before the first.

private:
    static constexpr double pageLabelWidth = 64;

    /// Returns the width that it took.
    double logo(double height);
    Paragraph footnote() const;
};

} // namespace pulmo
