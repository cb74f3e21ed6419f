#include "app/workstation/common/TableView.h"

#include "app/workstation/common/Theme.h"
#include "reports/figures/ZScoreBar.h"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <numeric>

namespace pulmo::ui {
namespace {

constexpr int preZRole = Qt::UserRole;
constexpr int postZRole = Qt::UserRole + 1;
constexpr int scaleRole = Qt::UserRole + 2;
constexpr int indentRole = Qt::UserRole + 3;
constexpr int padding = 5;
constexpr int lineHeight = 20;
constexpr int headerHeight = 22;

QFont fontOf(TextTable::Tone tone)
{
    return uiFont(13,
                  tone == TextTable::Tone::Strong || tone == TextTable::Tone::Flagged ? QFont::Medium : QFont::Normal);
}

class CellDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const auto z = [&](int role) {
            return index.data(role).isValid() ? std::optional(index.data(role).toDouble()) : std::nullopt;
        };
        const QRect area = option.rect;
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(area, colours().selection);
        }
        painter->fillRect(area.adjusted(0, area.height() - 1, 0, 0), colours().line);
        painter->setFont(index.data(Qt::FontRole).value<QFont>());
        painter->setPen(index.data(Qt::ForegroundRole).value<QBrush>().color());
        const int alignment = index.data(Qt::TextAlignmentRole).toInt();
        painter->drawText(area.adjusted(padding + index.data(indentRole).toInt(), 0, -padding, 0),
                          alignment | ((alignment & Qt::AlignRight) != 0 ? Qt::TextDontClip : Qt::TextWordWrap),
                          index.data().toString());
        paintZScoreBar(*painter, area.adjusted(8, 0, 0, 0), {z(preZRole), z(postZRole)}, screenStyle());
    }
};

class Header final : public QHeaderView {
public:
    explicit Header(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) { setFixedHeight(headerHeight); }

protected:
    void paintSection(QPainter* painter, const QRect& area, int column) const override
    {
        painter->save();
        QHeaderView::paintSection(painter, area, column);
        painter->restore();
        if (model()->headerData(column, Qt::Horizontal, scaleRole).toBool()) {
            paintZScoreScale(*painter, area.adjusted(8, 0, 0, 0), screenStyle());
        }
    }
};

} // namespace

TableView::TableView(const char* name, const QString& accessibleName, Height height) : m_height(height)
{
    setObjectName(name);
    setAccessibleName(accessibleName);
    setHorizontalHeader(new Header(this));
    setItemDelegate(new CellDelegate(this));
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(lineHeight);
    setShowGrid(false);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerPixel);
    if (height == Height::AllRows) {
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }
}

void TableView::present(const TextTable& table)
{
    const QSignalBlocker quiet(this);
    clear();
    setRowCount(static_cast<int>(table.rows.size()));
    setColumnCount(static_cast<int>(table.columns.size()));
    m_naturalWidths.clear();
    m_endsInText = !table.columns.back().isNumeric;
    for (int column = 0; column < columnCount(); ++column) {
        const auto& [heading, isNumeric] = table.columns[static_cast<std::size_t>(column)];
        const Qt::Alignment alignment = Qt::AlignVCenter | (isNumeric ? Qt::AlignRight : Qt::AlignLeft);
        // Text that follows a column of numbers would otherwise touch them.
        const bool followsNumbers =
            !isNumeric && column > 0 && table.columns[static_cast<std::size_t>(column - 1)].isNumeric;
        const QString gap(followsNumbers ? 1 : 0, u'\u2003');
        const int indent = QFontMetrics(uiFont(11)).horizontalAdvance(gap);
        setHorizontalHeaderItem(column, new QTableWidgetItem(gap + heading));
        horizontalHeaderItem(column)->setTextAlignment(alignment);
        int widest = QFontMetrics(uiFont(11)).horizontalAdvance(heading);
        for (int row = 0; row < rowCount(); ++row) {
            const auto& [text, tone] = table.rows[static_cast<std::size_t>(row)][static_cast<std::size_t>(column)];
            auto* cell = new QTableWidgetItem(text);
            cell->setTextAlignment(alignment);
            cell->setData(indentRole, indent);
            cell->setFont(fontOf(tone));
            cell->setForeground(tone == TextTable::Tone::Flagged ? colours().alert
                                : tone == TextTable::Tone::Quiet ? colours().quiet
                                                                 : colours().text);
            setItem(row, column, cell);
            widest = std::max(widest, QFontMetrics(cell->font()).horizontalAdvance(text));
        }
        constexpr int widestColumn = 260;
        m_naturalWidths.push_back(std::min(widest + indent + 2 * padding + 3, widestColumn));
    }
    fitColumnsAndRows();
}

void TableView::present(const ResultTable& table)
{
    TextTable text = table.text;
    text.columns.push_back({{}, false});
    for (auto& row : text.rows) {
        row.emplace_back();
    }
    present(text);
    const int last = columnCount() - 1;
    for (int row = 0; row < rowCount(); ++row) {
        const auto& [pre, post] = table.zScores[static_cast<std::size_t>(row)];
        item(row, last)->setData(preZRole, pre ? QVariant(*pre) : QVariant());
        item(row, last)->setData(postZRole, post ? QVariant(*post) : QVariant());
        if (pre || post) {
            horizontalHeaderItem(last)->setData(scaleRole, true);
        }
    }
    m_naturalWidths.back() = 200;
    fitColumnsAndRows();
}

std::optional<std::size_t> TableView::selectedRow() const
{
    const QModelIndexList rows = selectionModel()->selectedRows();
    return rows.isEmpty() ? std::nullopt : std::optional(static_cast<std::size_t>(rows.front().row()));
}

void TableView::resizeEvent(QResizeEvent* event)
{
    QTableWidget::resizeEvent(event);
    fitColumnsAndRows();
}

void TableView::fitColumnsAndRows()
{
    const int count = static_cast<int>(m_naturalWidths.size());
    if (count == 0) {
        return;
    }
    const int room = viewport()->width();
    const int spare = room - std::accumulate(m_naturalWidths.begin(), m_naturalWidths.end(), 0);
    const int extra = std::clamp(spare / (count + (m_endsInText ? 2 : 0)), 0, 48);
    int used = 0;
    for (int column = 0; column < count; ++column) {
        const int natural = m_naturalWidths[static_cast<std::size_t>(column)];
        const bool takesRest = m_endsInText && column == count - 1;
        setColumnWidth(column, takesRest ? std::max(room - used, std::min(natural, 110)) : natural + extra);
        used += columnWidth(column);
    }
    int height = headerHeight + (used > room ? horizontalScrollBar()->sizeHint().height() : 0);
    for (int row = 0; row < rowCount(); ++row) {
        int tallest = lineHeight;
        for (int column = 0; column < count; ++column) {
            if (const QTableWidgetItem* cell = item(row, column); cell != nullptr && cell->text().size() > 15) {
                const QFontMetrics metrics(cell->font());
                const QRect bounds(0, 0, columnWidth(column) - 2 * padding - cell->data(indentRole).toInt(), 0);
                const int needed = metrics.boundingRect(bounds, Qt::TextWordWrap, cell->text()).height();
                tallest = needed > 3 * metrics.height() / 2 ? std::max(tallest, needed + 4) : tallest;
            }
        }
        setRowHeight(row, tallest);
        height += tallest;
    }
    if (m_height == Height::AllRows) {
        setFixedHeight(height);
    }
}

} // namespace pulmo::ui
