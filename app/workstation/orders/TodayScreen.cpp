#include "app/workstation/orders/TodayScreen.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/common/Reloader.h"
#include "app/workstation/orders/OrderDialogs.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/orders/Orders.h"
#include "core/records/notices/Notice.h"
#include "reports/orders/OrderTables.h"
#include "reports/wording/Names.h"

#include <QApplication>
#include <QTimer>

namespace pulmo::ui {

namespace {

TextTable updateTable(const std::vector<UpdateLine>& lines)
{
    TextTable table{{{Text::tr("Patient"), false}, {Text::tr("Change"), false}, {Text::tr("Doubt"), false}}};
    for (const UpdateLine& line : lines) {
        table.rows.push_back({{line.update.claimed.label(), TextTable::Tone::Strong},
                              {describeUpdate(line.update)},
                              {inWords(line.update.doubt)}});
    }
    return table;
}

class TodayScreen final : public QFrame {
public:
    TodayScreen(Workspace& workspace, LiveScreens screens)
        : m_workspace(workspace), m_panel(new OrderPanel(workspace, std::move(screens)))
    {
        setObjectName("sheet");
        layOut();
        m_list->setLineHeight(32);
        connect(m_list, &QTableWidget::itemSelectionChanged, this, [this] { showChosen(); });
        connect(
            m_list, &QTableWidget::itemActivated, this, [this] { m_panel->pressMain(); }, Qt::QueuedConnection);
        connect(m_updateList, &QTableWidget::itemActivated, m_accept, &QPushButton::click, Qt::QueuedConnection);
        connect(m_view, &QComboBox::currentIndexChanged, this, [this] { showRows(false); });
        connect(m_search, &QLineEdit::textChanged, this, [this] { showRows(false); });
        connect(m_search, &QLineEdit::returnPressed, this, [this] { m_list->setFocus(); });
        setFocusProxy(m_list);
        new Reloader(this, workspace, [this](bool elsewhere) { reload(elsewhere); });
        // Waits grow and end when nothing changes in the archive.
        connect(&m_clock, &QTimer::timeout, this, [this] {
            if (isVisible() && QApplication::activeModalWidget() == nullptr && !isWaitingForWork()) {
                showRows(true);
            }
        });
        m_clock.start(15'000);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override
    {
        showRows(true);
        // Afterwards, since the stack of screens gives the focus to the first field.
        QTimer::singleShot(0, this, [this] {
            if (isVisible() && m_search->hasFocus() && m_search->text().isEmpty()) {
                m_list->setFocus();
            }
        });
    }

private:
    void layOut()
    {
        m_view->setObjectName("todayView");
        m_view->setAccessibleName(Text::tr("Which orders are listed"));
        m_view->addItems({{}, {}, {}});
        m_view->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        m_search->setAccessibleName(m_search->placeholderText());
        m_search->setFixedWidth(260);
        auto* doubts = new QVBoxLayout(m_updatePart);
        doubts->setContentsMargins({});
        doubts->addLayout(newHeadingBar(
            newLabel(Text::tr("Changes from the record system that are in doubt"), "heading"), {m_accept, m_dismiss}));
        doubts->addWidget(m_updateList);
        m_updateList->setFixedHeight(130);
        m_updatePart->hide();
        auto* lists = new QVBoxLayout;
        lists->addWidget(m_list, 1);
        lists->addWidget(m_updatePart);
        auto* body = new QHBoxLayout;
        body->setSpacing(20);
        body->addLayout(lists, 1);
        body->addWidget(m_panel);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(18, 8, 16, 6);
        layout->addLayout(newHeadingBar(newLabel(Text::tr("Today's list"), "title"), {m_search, m_view, m_add}));
        layout->addSpacing(4);
        layout->addLayout(body, 1);
    }

    void reload(bool elsewhere)
    {
        Clinic& clinic = m_workspace.clinic();
        m_lines = Orders(clinic).list(QDate::currentDate());
        m_dosed = Doses(clinic).waiting();
        const std::optional<std::size_t> chosen = m_updateList->selectedRow();
        const QString chosenId = chosen ? m_updates.at(*chosen).update.id : QString();
        m_updates = PatientUpdates(clinic).waiting();
        m_updateList->present(updateTable(m_updates));
        const auto again =
            std::ranges::find(m_updates, chosenId, [](const UpdateLine& line) { return line.update.id; });
        m_updateList->selectRow(again == m_updates.end() ? 0 : static_cast<int>(again - m_updates.begin()));
        m_updatePart->setVisible(!m_updates.empty());
        showRows(elsewhere);
    }

    /// What happens `byItself` never moves the selection to another patient.
    void showRows(bool byItself)
    {
        const QDateTime now = QDateTime::currentDateTime();
        const bool wasEmpty = m_rows.empty();
        std::erase_if(m_dosed, [&](const WaitingPatient& one) { return !isUnderDose(one.test, now); });
        std::array<int, 3> open{};
        m_rows.clear();
        for (TodayRow& row : todayRows(m_lines, m_dosed, now)) {
            const std::optional<TodayView> view = viewOf(row, now.date());
            if (!view) {
                continue;
            }
            open.at(static_cast<std::size_t>(*view)) += row.isOpen() ? 1 : 0;
            const bool isSearching = !m_search->text().trimmed().isEmpty();
            if (isSearching ? holdsWords(row, m_search->text()) : static_cast<int>(*view) == m_view->currentIndex()) {
                m_rows.push_back(std::move(row));
            }
        }
        m_view->setItemText(0, Text::tr("Today (%1)").arg(open[0]));
        m_view->setItemText(1, Text::tr("Left from earlier days (%1)").arg(open[1]));
        m_view->setItemText(2, Text::tr("Coming days (%1)").arg(open[2]));
        m_list->setEmptyText(m_search->text().isEmpty()
                                 ? Text::tr("Nobody is waiting. Orders from the record system appear here by "
                                            "themselves, and New order adds one by hand.")
                                 : Text::tr("No order that waits fits these words."));
        {
            const QSignalBlocker quiet(m_list);
            m_list->present(todayTable(m_rows, now));
            m_list->clearSelection();
            const auto again = std::ranges::find(m_rows, m_chosenKey, &TodayRow::key);
            if (again != m_rows.end()) {
                m_list->selectRow(static_cast<int>(again - m_rows.begin()));
            } else if (!byItself || wasEmpty) {
                m_list->selectRow(0);
            }
        }
        showChosen();
    }

    void showChosen()
    {
        const std::optional<std::size_t> place = m_list->selectedRow();
        m_chosenKey = place ? m_rows.at(*place).key() : QString();
        guarded(this, [&] { m_panel->present(place ? std::optional(m_rows.at(*place)) : std::nullopt); });
    }

    void addOrder()
    {
        if (const QString id = typeOrder(this, m_workspace.clinic()); !id.isEmpty()) {
            const bool isLater = Orders(m_workspace.clinic()).find(id).order.day() > QDate::currentDate();
            m_search->clear();
            m_view->setCurrentIndex(static_cast<int>(isLater ? TodayView::Coming : TodayView::Today));
            m_chosenKey = id;
        }
        emit m_workspace.changed(); // A patient may have been added, even if no order was.
    }

    void settleUpdate(bool (*dialog)(QWidget*, Clinic&, const UpdateLine&))
    {
        const UpdateLine line = m_updates.at(m_updateList->selectedRow().value_or(0));
        if (dialog(this, m_workspace.clinic(), line)) {
            emit m_workspace.changed();
        }
    }

    Workspace& m_workspace;
    std::vector<OrderLine> m_lines;
    std::vector<WaitingPatient> m_dosed;
    std::vector<UpdateLine> m_updates;
    std::vector<TodayRow> m_rows;
    QString m_chosenKey;
    QTimer m_clock;
    OrderPanel* m_panel;
    QComboBox* m_view = new QComboBox;
    QLineEdit* m_search = newField("todaySearch", {}, Text::tr("Name, ID or order number"));
    TableView* m_list = new TableView("todayList", Text::tr("Today's list"), TableView::Height::Scrolling);
    QWidget* m_updatePart = new QWidget;
    TableView* m_updateList = new TableView("updateList", Text::tr("Changes in doubt"), TableView::Height::Scrolling);
    QPushButton* m_add = newAction(
        Text::tr("New &order…"), "newOrder", [this] { addOrder(); }, "add");
    QPushButton* m_accept = newAction(
        Text::tr("Compare and accept…"), "acceptUpdate", [this] { settleUpdate(acceptUpdate); }, {}, "compact");
    QPushButton* m_dismiss = newAction(
        Text::tr("Dismiss…"), "dismissUpdate", [this] { settleUpdate(dismissUpdate); }, {}, "compact");
};

} // namespace

QWidget* newTodayScreen(Workspace& workspace, LiveScreens screens)
{
    return new TodayScreen(workspace, std::move(screens));
}

} // namespace pulmo::ui
