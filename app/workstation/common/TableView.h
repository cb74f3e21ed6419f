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
    /// Missing while no row is selected.
    std::optional<std::size_t> selectedRow() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumnsAndRows();

    Height m_height;
    std::vector<int> m_naturalWidths;
    bool m_endsInText = false;
};

} // namespace pulmo::ui
