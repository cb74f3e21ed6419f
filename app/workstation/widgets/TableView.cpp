#include "app/workstation/widgets/TableView.h"

#include "app/workstation/widgets/Theme.h"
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
constexpr int sparkRole = Qt::UserRole + 4;
constexpr int baselineRole = Qt::UserRole + 5;
constexpr int padding = 5;
constexpr int lineHeight = 20;
constexpr int widestColumn = 260;
constexpr int headerHeight = 22;

void paintSparkline(QPainter& painter, const QRectF& area, QPolygonF line, double baseline)
{
    const QRectF extent = QPolygonF(line + QList{QPointF(0, baseline > 0 ? baseline : line.last().y())}).boundingRect();
    // At least a third of the top value high, so that mere noise does not fill it.
    const double span = std::max(extent.height(), extent.bottom() / 3);
    const auto heightOf = [&](double value) {
        return area.center().y() + area.height() * (extent.center().y() - value) / span;
    };
    for (QPointF& point : line) {
        point = {area.right() - area.width() * (extent.right() - point.x()) / std::max(extent.width(), 1.0),
                 heightOf(point.y())};
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (baseline > 0) {
        painter.setPen(QPen(colours().quiet, 1, Qt::DotLine));
        painter.drawLine(QLineF(area.left(), heightOf(baseline), area.right(), heightOf(baseline)));
    }
    painter.setPen(QPen(colours().accent, 1.3));
    painter.drawPolyline(line);
    painter.setPen(QPen(baseline > 0 ? colours().alert : colours().accent, 5, Qt::SolidLine, Qt::RoundCap));
    painter.drawPoint(line.last());
    painter.restore();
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
        if (const auto line = index.data(sparkRole).value<QPolygonF>(); !line.isEmpty()) {
            paintSparkline(*painter, {area.left() + 6.0, area.center().y() - 12.0, area.width() - 20.0, 25}, line,
                           index.data(baselineRole).toDouble());
        }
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

QColor colourOfTone(TextTable::Tone tone)
{
    if (tone == TextTable::Tone::Flagged) {
        return colours().alert;
    }
    if (tone == TextTable::Tone::Quiet) {
        return colours().quiet;
    }
    return colours().text;
}

} // namespace

TableView::TableView(const char* name, const QString& accessibleName, Height height)
    : m_height(height), m_lineHeight(lineHeight)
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
    const std::array fonts{uiFont(13), uiFont(13, QFont::Medium)};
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
            const QFont& font = fonts[tone == TextTable::Tone::Strong || tone == TextTable::Tone::Flagged ? 1 : 0];
            cell->setFont(font);
            cell->setForeground(colourOfTone(tone));
            setItem(row, column, cell);
            widest = widest < widestColumn ? std::max(widest, QFontMetrics(font).horizontalAdvance(text)) : widest;
        }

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

void TableView::present(TextTable table, const std::vector<Sparkline>& sparklines, const QString& heading)
{
    table.columns.insert(table.columns.end() - 1, {heading, false});
    for (auto& row : table.rows) {
        row.insert(row.end() - 1, TextTable::Cell());
    }
    present(table);
    const int column = columnCount() - 2;
    for (int row = 0; row < rowCount(); ++row) {
        const auto& [values, baseline] = sparklines[static_cast<std::size_t>(row)];
        QPolygonF line;
        for (const double value : values) {
            line << QPointF(static_cast<double>(line.size()), value);
        }
        item(row, column)->setData(sparkRole, line);
        item(row, column)->setData(baselineRole, baseline);
    }
    m_naturalWidths[static_cast<std::size_t>(column)] = 150;
    fitColumnsAndRows();
}

int TableView::wholeWidth() const
{
    return std::accumulate(m_naturalWidths.begin(), m_naturalWidths.end(), 0) + 2 * frameWidth() +
           verticalScrollBar()->sizeHint().width();
}

std::vector<std::size_t> TableView::selectedRows() const
{
    std::vector<std::size_t> rows;
    for (const QModelIndex& index : selectionModel()->selectedRows()) {
        rows.push_back(static_cast<std::size_t>(index.row()));
    }
    std::sort(rows.begin(), rows.end());
    return rows;
}

void TableView::paintEvent(QPaintEvent* event)
{
    QTableWidget::paintEvent(event);
    if (rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(colours().quiet);
        painter.drawText(viewport()->rect().adjusted(padding, 10, -padding, 0), Qt::TextWordWrap, m_emptyText);
    }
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
        // The bars only repeat the z-scores, so they give way before the table has to scroll.
        const QTableWidgetItem* heading = horizontalHeaderItem(column);
        if (takesRest && heading != nullptr && heading->data(scaleRole).toBool()) {
            setColumnHidden(column, room - used < 90);
            setColumnWidth(column, room - used);
            continue;
        }
        setColumnHidden(column, false);
        setColumnWidth(column, takesRest ? std::max(room - used, std::min(natural, 110)) : natural + extra);
        used += columnWidth(column);
    }
    int height = headerHeight + (used > room ? horizontalScrollBar()->sizeHint().height() : 0);
    for (int row = 0; row < rowCount(); ++row) {
        int tallest = m_lineHeight;
        for (int column = 0; column < count; ++column) {
            if (const QTableWidgetItem* cell = item(row, column);
                cell != nullptr && cell->text().size() > 15 &&
                (column == count - 1 || columnWidth(column) >= widestColumn || cell->text().contains('\n'))) {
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
