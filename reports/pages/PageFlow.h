#pragma once

#include "reports/pages/PageWriter.h"

namespace pulmo {

/// Lines, tables and figures that are measured before they are painted, so that they can be shared out among pages.
class PageFlow {
public:
    using Paragraph = PageWriter::Paragraph;
    static constexpr double labelWidth = 88;

    /// What is never split between pages.
    struct Piece {
        double height = 0;
        std::function<void(double top)> paint;
        bool staysWithNext = false;
        QString section; ///< The heading that it stands under. `add` sets it.
    };
    using Page = std::vector<Piece>;

    explicit PageFlow(PageWriter& page) : m_page(page) {}

    PageWriter& page() { return m_page; }
    void add(Piece piece);
    /// It is dropped at the foot of a page.
    void space(double height);
    /// Over a rule across the page, with room for a `remark` at its right.
    void heading(const QString& title, const QString& remark = {});
    /// What follows no longer stands under the last heading.
    void endSection() { m_section.clear(); }
    /// Across the page. It may go on over any number of pages.
    void text(const Paragraph& words);
    /// The same, beside a label. Nothing is added for no words.
    void labelled(const QString& label, const Paragraph& words);
    void table(const TextTable& table);
    /// For cells of prose. Each column has its share of the width.
    void wrappedTable(const TextTable& table, const std::vector<double>& shares, int size = 10);
    /// Side by side, each in its share of the width. It is as high as the highest.
    void row(const std::vector<Paragraph>& cells, const std::vector<double>& shares);

    double height() const;
    /// At least one, each with at most `room` of height. One that starts within a section repeats its heading.
    std::vector<Page> pages(double room) const;

private:
    Piece headingPiece(const QString& title, const QString& remark) const;
    void lines(const Paragraph& words, double indent);
    void ruledRow(const std::vector<Paragraph>& cells, const std::vector<double>& shares);

    PageWriter& m_page;
    std::vector<Piece> m_pieces;
    QString m_section;
};

} // namespace pulmo
