#pragma once

#include "reports/tables/ResultTables.h"

#include <QTableWidget>

namespace pulmo::ui {

/// Shows a TextTable. The last column takes the room that is left.
class TableView : public QTableWidget {
public:
    enum class Height { Scrolling, AllRows };

    TableView(const char* name, const QString& accessibleName, Height height);

    void present(const TextTable& table);
    /// With a last column of z-score bars.
    void present(const ResultTable& table);
    /// Values in their order, over the level that they are judged by.
    struct Sparkline {
        std::vector<double> values;
        double baseline = 0;
    };
    /// With a column of those before the last.
    void present(TextTable table, const std::vector<Sparkline>& sparklines, const QString& heading);

    /// With every column whole, beside a vertical scroll bar.
    int wholeWidth() const;

    std::vector<std::size_t> selectedRows() const;
    /// Shown while there are no rows.
    void setEmptyText(const QString& text) { m_emptyText = text; }
    void setLineHeight(int pixels) { m_lineHeight = pixels; }

    /// Missing while no row is selected.
    std::optional<std::size_t> selectedRow() const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void fitColumnsAndRows();

    Height m_height;
    std::vector<int> m_naturalWidths;
    bool m_endsInText = false;
    int m_lineHeight;
    QString m_emptyText;
};

} // namespace pulmo::ui
