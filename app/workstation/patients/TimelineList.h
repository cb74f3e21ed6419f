#pragma once

#include <QListWidget>

namespace pulmo::ui {

/// Tests under the headings of their groups. A heading is part of its first row, so every row stands for a test.
class TimelineList : public QListWidget {
public:
    enum class Fold { None, Closed, Open };

    struct Row {
        QString testId;
        QString title;
        QString aside;
        QString detail;
        bool struckOut = false;
        QString heading; ///< Only on the first row of a group.
        QString headingAside;
        QString toolTip;
        Fold fold = Fold::None; ///< Of its group.
    };

    TimelineList();

    /// Selects that test if it has a row, and else the first. Emits no signal.
    void present(const std::vector<Row>& rows, const QString& testId);
    QString currentId() const;
    /// Shown while the list is empty.
    void setEmptyText(const QString& text) { m_emptyText = text; }

    /// Called to open or close the group of that test.
    std::function<void(const QString& testId)> onToggle;

protected:
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& index, const QEvent* event) const override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// Null where there is none.
    const Row* rowAt(int position) const;

    std::vector<Row> m_rows;
    QString m_emptyText;
};

} // namespace pulmo::ui
