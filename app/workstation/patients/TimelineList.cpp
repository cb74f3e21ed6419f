#include "app/workstation/patients/TimelineList.h"

#include "app/workstation/widgets/Theme.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/records/Error.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace pulmo::ui {

namespace {

constexpr int groupHeadingHeight = 24;
constexpr int timelineRowHeight = 37;

int headingHeightOf(const TimelineList::Row& row)
{
    return row.heading.isEmpty() ? 0 : groupHeadingHeight;
}

class TimelineDelegate final : public QStyledItemDelegate {
public:
    TimelineDelegate(QObject* parent, const std::vector<TimelineList::Row>& rows)
        : QStyledItemDelegate(parent), m_rows(rows)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override
    {
        return {100, timelineRowHeight + headingHeightOf(rowOf(index))};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const TimelineList::Row& row = rowOf(index);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (!row.heading.isEmpty()) {
            paintHeading(*painter, row, QRect(option.rect.topLeft(), QSize(option.rect.width(), groupHeadingHeight)));
        }
        const QRect body = option.rect.adjusted(8, headingHeightOf(row), 0, 0);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? QPen(colours().accent) : QPen(Qt::NoPen));
            painter->setBrush(colours().selection);
            painter->drawRoundedRect(QRectF(body).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        }
        const QRect area = body.adjusted(8, 3, -8, -3);
        QFont font = uiFont(12);
        font.setStrikeOut(row.struckOut);
        paintLine(*painter, row.title, font, row.aside, area.adjusted(0, 0, 0, -area.height() / 2));
        painter->setFont(uiFont(11));
        painter->setPen(colours().quiet);
        write(*painter, row.detail, area, Qt::AlignBottom);
        painter->restore();
    }

private:
    const TimelineList::Row& rowOf(const QModelIndex& index) const
    {
        return m_rows.at(static_cast<std::size_t>(index.row()));
    }

    static void write(QPainter& painter, const QString& text, const QRect& area, Qt::Alignment alignment)
    {
        painter.drawText(area, static_cast<int>(alignment),
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, area.width()));
    }

    /// The aside gets the room that the title leaves, and at least a third.
    static void paintLine(QPainter& painter, const QString& title, const QFont& font, const QString& aside, QRect area)
    {
        const QFont small = uiFont(11);
        const int left = std::max(area.width() - QFontMetrics(font).horizontalAdvance(title) - 10, area.width() / 3);
        const int asideWidth = std::min(QFontMetrics(small).horizontalAdvance(aside) + 2, left);
        painter.setFont(small);
        painter.setPen(colours().quiet);
        write(painter, aside, area.adjusted(area.width() - asideWidth, 0, 0, 0), Qt::AlignRight | Qt::AlignVCenter);
        painter.setFont(font);
        painter.setPen(colours().text);
        write(painter, title, area.adjusted(0, 0, -asideWidth - 2, 0), Qt::AlignVCenter);
    }

    static void paintHeading(QPainter& painter, const TimelineList::Row& row, QRect area)
    {
        area.adjust(6, 4, -8, 0);
        if (row.fold != TimelineList::Fold::None) {
            const QPolygonF closed{QPointF(-2, -4), QPointF(2, 0), QPointF(-2, 4)};
            const QPolygonF open{QPointF(-4, -2), QPointF(0, 2), QPointF(4, -2)};
            const QPolygonF& arrow = row.fold == TimelineList::Fold::Open ? open : closed;
            painter.setPen(QPen(colours().accent, 1.6));
            painter.drawPolyline(arrow.translated(area.right() - 4, area.center().y() + 1));
            area.adjust(0, 0, -12, 0);
        }
        paintLine(painter, row.heading, uiFont(13, QFont::Medium), row.headingAside, area);
    }

    const std::vector<TimelineList::Row>& m_rows;
};

} // namespace

TimelineList::TimelineList()
{
    setObjectName("timeline");
    setAccessibleName(Text::tr("Timeline"));
    setItemDelegate(new TimelineDelegate(this, m_rows));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
}

void TimelineList::present(const std::vector<Row>& rows, const QString& testId)
{
    const QSignalBlocker quiet(this);
    const int scrolled = testId == currentId() ? verticalScrollBar()->value() : 0;
    clear();
    m_rows = rows;
    int chosen = 0;
    for (const Row& row : rows) {
        chosen = row.testId == testId ? count() : chosen;
        auto* item = new QListWidgetItem(row.title);
        item->setData(Qt::UserRole, row.testId);
        item->setData(Qt::AccessibleTextRole, joinPresent({row.heading, row.title, row.aside}, ", "));
        item->setData(Qt::AccessibleDescriptionRole, row.detail);
        item->setToolTip(plainToolTip(joinPresent({row.heading, row.title, row.detail, row.toolTip}, "\n")));
        addItem(item);
    }
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    setCurrentRow(chosen);
    scrollToItem(currentItem());
}

QString TimelineList::currentId() const
{
    const QList<QListWidgetItem*> selected = selectedItems();
    return selected.isEmpty() ? QString() : selected.front()->data(Qt::UserRole).toString();
}

const TimelineList::Row* TimelineList::rowAt(int position) const
{
    return position >= 0 && position < std::ssize(m_rows) ? &m_rows[static_cast<std::size_t>(position)] : nullptr;
}

/// The list never loses its selection, even to a Ctrl-click.
QItemSelectionModel::SelectionFlags TimelineList::selectionCommand(const QModelIndex& index,
                                                                   const QEvent* /*event*/) const
{
    return index.isValid() ? QItemSelectionModel::ClearAndSelect : QItemSelectionModel::NoUpdate;
}

void TimelineList::keyPressEvent(QKeyEvent* event)
{
    const Row* row = rowAt(currentRow());
    const Fold fold = row != nullptr ? row->fold : Fold::None;
    const bool opens = fold == Fold::Closed && event->key() == Qt::Key_Right;
    const bool closes = fold == Fold::Open && event->key() == Qt::Key_Left;
    if (opens || closes) {
        onToggle(currentId());
    } else {
        QListWidget::keyPressEvent(event);
    }
}

void TimelineList::mousePressEvent(QMouseEvent* event)
{
    const QModelIndex index = indexAt(event->pos());
    const Row* row = rowAt(index.row());
    if (row != nullptr && row->fold != Fold::None &&
        event->pos().y() < visualRect(index).top() + headingHeightOf(*row)) {
        onToggle(QString(row->testId));
    } else {
        QListWidget::mousePressEvent(event);
    }
}

void TimelineList::mouseDoubleClickEvent(QMouseEvent* event)
{
    const Row* row = rowAt(indexAt(event->pos()).row());
    if (row != nullptr && row->fold == Fold::Closed && row->testId == currentId()) {
        onToggle(currentId());
    }
}

void TimelineList::paintEvent(QPaintEvent* event)
{
    QListWidget::paintEvent(event);
    if (count() == 0) {
        QPainter painter(viewport());
        painter.setPen(colours().quiet);
        painter.drawText(viewport()->rect().adjusted(8, 8, -8, 0), Qt::TextWordWrap, m_emptyText);
    }
}

} // namespace pulmo::ui
