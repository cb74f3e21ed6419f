#include "app/workstation/widgets/EntryList.h"

#include "app/workstation/widgets/Theme.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/QualityText.h"
#include "reports/wording/SoundText.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace pulmo::ui {
namespace {

enum DataRole { IdRole = Qt::UserRole, AsideRole, StruckOutRole };

class EntryDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override
    {
        return {100, 42};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? QPen(colours().accent) : QPen(Qt::NoPen));
            painter->setBrush(colours().selection);
            painter->drawRoundedRect(QRectF(option.rect).adjusted(0.5, 1.5, -0.5, -1.5), 5, 5);
        }
        const auto write = [&](const QString& text, const QRect& area, Qt::Alignment alignment) {
            painter->drawText(area, static_cast<int>(alignment),
                              painter->fontMetrics().elidedText(text, Qt::ElideRight, area.width()));
        };
        QRect area = option.rect.adjusted(8, 5, -8, -5);
        const QString aside = index.data(AsideRole).toString();
        painter->setFont(uiFont(11));
        painter->setPen(colours().quiet);
        write(index.data(Qt::AccessibleDescriptionRole).toString(), area, Qt::AlignBottom);
        write(aside, area.adjusted(0, 2, 0, 0), Qt::AlignRight | Qt::AlignTop);
        area.setRight(area.right() - painter->fontMetrics().horizontalAdvance(aside) - 4);
        QFont font = uiFont(13, QFont::Medium);
        font.setStrikeOut(index.data(StruckOutRole).toBool());
        painter->setFont(font);
        painter->setPen(colours().text);
        write(index.data().toString(), area, Qt::AlignTop);
        painter->restore();
    }
};

} // namespace

EntryList::EntryList(const char* name, const QString& accessibleName)
{
    setObjectName(name);
    setAccessibleName(accessibleName);
    setItemDelegate(new EntryDelegate(this));
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
}

void EntryList::present(const std::vector<Entry>& entries, const QString& id)
{
    const QSignalBlocker quiet(this);
    clear();
    int chosen = 0;
    for (const Entry& entry : entries) {
        chosen = entry.id == id ? count() : chosen;
        auto* row = new QListWidgetItem(entry.title);
        row->setData(IdRole, entry.id);
        row->setData(AsideRole, entry.aside);
        row->setData(Qt::AccessibleTextRole, joinPresent({entry.title, entry.aside}, ", "));
        row->setData(StruckOutRole, entry.struckOut);
        row->setData(Qt::AccessibleDescriptionRole, entry.detail);
        row->setToolTip(plainToolTip(entry.title + '\n' + entry.detail));
        addItem(row);
    }
    setCurrentRow(chosen);
    scrollToItem(currentItem());
}

QString EntryList::currentId() const
{
    const QList<QListWidgetItem*> selected = selectedItems();
    return selected.isEmpty() ? QString() : selected.front()->data(IdRole).toString();
}

/// A Ctrl-click selects like any other, so that a list never loses its selection by accident.
QItemSelectionModel::SelectionFlags EntryList::selectionCommand(const QModelIndex& index, const QEvent* /*event*/) const
{
    return index.isValid() ? QItemSelectionModel::ClearAndSelect : QItemSelectionModel::NoUpdate;
}

void EntryList::paintEvent(QPaintEvent* event)
{
    QListWidget::paintEvent(event);
    if (count() == 0) {
        QPainter painter(viewport());
        painter.setPen(colours().quiet);
        painter.drawText(viewport()->rect().adjusted(8, 8, -8, 0), Qt::TextWordWrap, m_emptyText);
    }
}

EntryList::Entry entryOf(const Patient& patient)
{
    return {patient.id, patient.label(), patient.simulated ? Text::tr("simulated") : QString(),
            joinPresent({patient.birthDate.isValid() ? formatDate(patient.birthDate) : QString(), patient.number(),
                         patient.isBiologicalControl ? Text::tr("Biological control") : QString()},
                        " · ")};
}

EntryList::Entry entryOf(const TestEntry& entry)
{
    const Test& test = entry.test;

    QString kind = test.takenAt.time.toString("HH:mm");
    if (test.withdrawn) {
        kind = Text::tr("withdrawn");
    } else if (test.atHome) {
        kind = joinPresent({Text::tr("home"), kind}, " ");
    } else if (traitsOf(test).isWithoutCurves) {
        kind = Text::tr("results only");
    }
    if (entry.isOutline) {
        return {test.id, formatDate(test.takenAt.date), kind,
                joinPresent({kindOf(familyOf(test)).name(), test.deviceSerial}, " · "), test.withdrawn};
    }
    return {test.id, formatDate(test.takenAt.date), kind, presentationOf(test).summary(entry), test.withdrawn};
}

} // namespace pulmo::ui
