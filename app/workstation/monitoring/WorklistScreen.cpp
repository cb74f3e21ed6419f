#include "app/workstation/monitoring/WorklistScreen.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/common/Reloader.h"
#include "app/workstation/monitoring/CareDialogs.h"
#include "app/workstation/patients/FirstStep.h"
#include "app/workstation/review/Output.h"
#include "app/workstation/widgets/TableView.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/lab/Doses.h"
#include "core/clinic/orders/Orders.h"
#include "core/records/Strings.h"
#include "reports/tables/ClinicTables.h"
#include "reports/wording/Names.h"

#include <QApplication>
#include <QShortcut>
#include <QTimer>
#include <QVBoxLayout>

namespace pulmo::ui {

namespace {

QString countedHeading(const QString& title, int count, int listed)
{
    if (count == 0) {
        return title;
    }
    if (listed < count) {
        return Text::tr("%1 (%2; the first %3 are listed)").arg(title).arg(count).arg(listed);
    }
    return QString("%1 (%2)").arg(title).arg(count);
}

class WorklistScreen final : public QFrame {
public:
    explicit WorklistScreen(Workspace& workspace) : m_workspace(workspace), m_clinic(workspace.clinic())
    {
        setObjectName("sheet");
        auto* below = new QGridLayout;
        below->setHorizontalSpacing(24);
        below->addLayout(newHeadingBar(m_testsHeading, {m_openTest, m_reviewed, m_print}), 0, 0);
        below->addLayout(newHeadingBar(m_trayHeading, {m_openTray}), 0, 1);
        below->addWidget(m_tests, 1, 0);
        below->addWidget(m_tray, 1, 1);
        below->setColumnStretch(0, 16);
        below->setColumnStretch(1, 5);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(18, 8, 16, 6);
        layout->addLayout(newHeadingBar(newLabel(Text::tr("Worklist"), "title"), {m_who}));
        layout->addSpacing(4);
        layout->addWidget(m_firstStep);
        layout->addLayout(newHeadingBar(m_alertsHeading, {m_openAlert, m_acknowledge}));
        layout->addWidget(m_alerts, 6);
        layout->addSpacing(8);
        layout->addLayout(below, 5);
        m_alerts->setLineHeight(40);
        m_tests->setLineHeight(24);
        m_tray->setLineHeight(24);
        m_tests->setSelectionMode(QAbstractItemView::ExtendedSelection);
        m_alerts->setEmptyText(Text::tr(
            "None of your patients has an alert. Falls, missed tests and poor technique appear here by themselves."));
        m_tests->setEmptyText(Text::tr("No test is waiting for review."));
        m_tray->setEmptyText(Text::tr("No test is waiting for its patient."));
        for (const auto& [table, open] :
             {std::pair{m_alerts, m_openAlert}, {m_tests, m_openTest}, {m_tray, m_openTray}}) {
            connect(table, &QTableWidget::itemActivated, open, &QPushButton::click);
            connect(table, &QTableWidget::itemSelectionChanged, this, [this] { enableButtons(); });
        }
        new QShortcut(QKeySequence::Print, this, m_print, &QPushButton::click);
        setFocusProxy(m_alerts);
        new Reloader(this, workspace, [this](bool elsewhere) { reload(elsewhere); });
        // Missed tests fall due with the day, when nothing changes in the archive.
        connect(&m_clock, &QTimer::timeout, this, [this] {
            if (m_shownOn.isValid() && m_shownOn != QDate::currentDate() &&
                QApplication::activeModalWidget() == nullptr) {
                m_shownOn = {};
                emit m_workspace.changedElsewhere();
            }
        });
        m_clock.start(60'000);
    }

private:
    void reload(bool elsewhere)
    {
        if (constexpr int unnoticed = 10; !elsewhere && Monitor(m_clinic).staleCount() > unnoticed) {
            runInBackground(this, Text::tr("Working out the alerts…"),
                            [sessionToken = m_clinic.sessionToken()](const Progress& progress) {
                                Clinic clinic(sessionToken);
                                Monitor(clinic).refresh(progress);
                            });
        }
        const std::array<QStringList, 3> chosen{chosenKeys(0), chosenKeys(1), chosenKeys(2)};
        m_list = Monitor(m_clinic).worklist();
        m_waiting = m_clinic.testsOf({});
        std::erase_if(m_waiting, [](const TestEntry& entry) { return entry.test.withdrawn; });
        m_shownOn = QDate::currentDate();
        std::vector<TableView::Sparkline> sparklines;
        m_keys = {};
        for (const auto& [patient, alert] : m_list.alerts) {
            sparklines.push_back({alert.recent, alert.episode.baseline.value});
            m_keys[0] << patient.id + keyText(alert.episode.kind) + keyText(alert.index);
        }
        int listed = 0;
        for (const auto& [patient, latest, count] : m_list.unreviewed) {
            listed += count;
            m_keys[1] << (latest.test.atHome ? patient.id : latest.test.id);
        }
        for (const TestEntry& entry : m_waiting) {
            m_keys[2] << entry.test.id;
        }
        m_alerts->present(alertTable(m_list.alerts), sparklines, Text::tr("Last tests"));
        m_tests->present(withWaitsMarked(unreviewedTable(m_list.unreviewed)));
        m_tray->present(trayTable(m_waiting));
        for (std::size_t table = 0; table < chosen.size(); ++table) {
            chooseAgain(table, chosen[table], elsewhere);
        }
        m_firstStep->offer(m_list.alerts.empty() && m_list.unreviewed.empty() && m_waiting.empty());
        m_who->setText(joinPresent({m_clinic.user().name, formatDate(m_shownOn)}, " · "));
        m_alertsHeading->setText(countedHeading(Text::tr("Alerts"), m_list.alertCount, m_alerts->rowCount()));
        m_testsHeading->setText(countedHeading(Text::tr("Tests to review"), m_list.unreviewedCount, listed));
        m_trayHeading->setText(countedHeading(Text::tr("Unassigned"), m_tray->rowCount(), m_tray->rowCount()));
        enableButtons();
    }

    /// A test whose patient still waits for trials after a bronchodilator is not ready to be signed.
    TextTable withWaitsMarked(TextTable table)
    {
        constexpr std::size_t whereColumn = 2;
        QStringList testIds;
        for (const WaitingPatient& one : Doses(m_clinic).waiting()) {
            testIds << one.test.id;
        }
        for (const OrderLine& line : Orders(m_clinic).list(QDate::currentDate())) {
            if (const Test* test = line.testWithoutPost(); test && test->takenAt.date == QDate::currentDate()) {
                testIds << test->id;
            }
        }
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            if (testIds.contains(m_list.unreviewed[row].latest.test.id)) {
                table.rows[row][whereColumn] = {Text::tr("Post trials to come"), TextTable::Tone::Strong};
            }
        }
        return table;
    }

    TableView* tableAt(std::size_t number) const { return std::array{m_alerts, m_tests, m_tray}[number]; }

    QStringList chosenKeys(std::size_t table) const
    {
        QStringList keys;
        for (const std::size_t row : tableAt(table)->selectedRows()) {
            keys << m_keys[table].value(static_cast<qsizetype>(row));
        }
        return keys;
    }

    /// A change made elsewhere never moves the selection to another patient.
    void chooseAgain(std::size_t number, const QStringList& keys, bool elsewhere)
    {
        TableView* table = tableAt(number);
        for (const QString& key : keys) {
            table->selectionModel()->setCurrentIndex(
                table->model()->index(static_cast<int>(m_keys[number].indexOf(key)), 0),
                QItemSelectionModel::Select | QItemSelectionModel::Rows);
        }
        if (!elsewhere && !table->selectedRow()) {
            table->selectRow(0);
        }
    }

    void enableButtons()
    {
        for (QPushButton* button : {m_openAlert, m_acknowledge}) {
            button->setEnabled(m_alerts->selectedRow().has_value());
        }
        for (QPushButton* button : {m_openTest, m_reviewed, m_print}) {
            button->setEnabled(m_tests->selectedRow().has_value());
        }
        m_openTray->setEnabled(m_tray->selectedRow().has_value());
    }

    Worklist::Warning chosenAlert() const { return m_list.alerts.at(m_alerts->selectedRow().value()); }

    void acknowledge()
    {
        if (const Worklist::Warning chosen = chosenAlert();
            acknowledgeAlert(this, m_clinic, chosen.patient, chosen.alert)) {
            emit m_workspace.changed();
        }
    }

    void openTest()
    {
        const Test& test = m_list.unreviewed.at(m_tests->selectedRow().value()).latest.test;
        emit m_workspace.showRequested(test.patientId, test.id, test.atHome ? View::Monitoring : View::Results);
    }

    void markReviewed()
    {
        std::vector<Worklist::Tests> chosen;
        int count = 0;
        for (const std::size_t row : m_tests->selectedRows()) {
            count += chosen.emplace_back(m_list.unreviewed.at(row)).count;
        }
        if (!confirm(this,
                     Text::tr("Mark the chosen tests as reviewed, without signing them? Tests: %1. Their alerts stay.")
                         .arg(count),
                     Text::tr("Mark as reviewed"), Text::tr("Cancel"))) {
            return;
        }
        guarded(this, [&] {
            for (const Worklist::Tests& tests : chosen) {
                if (tests.latest.test.atHome) {
                    Monitor(m_clinic).markHomeTestsReviewed(tests.patient.id, tests.count);
                } else {
                    m_clinic.markReviewed(tests.latest.test);
                }
            }
        });
        emit m_workspace.changed();
    }

    void print()
    {
        QStringList ids;
        for (const std::size_t row : m_tests->selectedRows()) {
            ids << m_list.unreviewed.at(row).latest.test.id;
        }
        previewAndPrint(this, paperworkOf(m_clinic, ids));
    }

    Workspace& m_workspace;
    Clinic& m_clinic;
    Worklist m_list;
    std::vector<TestEntry> m_waiting;
    std::array<QStringList, 3> m_keys; ///< Of each table's rows.
    QDate m_shownOn;
    QTimer m_clock;
    FirstStep* m_firstStep = new FirstStep(m_workspace);
    QLabel* m_who = newLabel({}, "quiet");
    QLabel* m_alertsHeading = newLabel({}, "heading");
    QLabel* m_testsHeading = newLabel({}, "heading");
    QLabel* m_trayHeading = newLabel({}, "heading");
    TableView* m_alerts = new TableView("alerts", Text::tr("Alerts"), TableView::Height::Scrolling);
    TableView* m_tests = new TableView("unreviewed", Text::tr("Tests to review"), TableView::Height::Scrolling);
    TableView* m_tray = new TableView("waiting", Text::tr("Unassigned tests"), TableView::Height::Scrolling);
    QPushButton* m_openAlert = newAction(
        Text::tr("Open"), "openAlert",
        [this] {
            emit m_workspace.showRequested(chosenAlert().patient.id, chosenAlert().alert.testId, View::Monitoring);
        },
        {}, "compact");
    QPushButton* m_acknowledge = newAction(
        Text::tr("Ac&knowledge…"), "acknowledge", [this] { acknowledge(); }, {}, "compact");
    QPushButton* m_openTest = newAction(
        Text::tr("Open"), "openUnreviewed", [this] { openTest(); }, {}, "compact");
    QPushButton* m_reviewed = newAction(
        Text::tr("Mark as &reviewed…"), "markReviewed", [this] { markReviewed(); }, {}, "compact");
    QPushButton* m_print = newAction(
        Text::tr("Print…"), "printChosen", [this] { print(); }, {}, "compact");
    QPushButton* m_openTray = newAction(
        Text::tr("Open"), "openWaiting",
        [this] { emit m_workspace.showRequested({}, m_waiting.at(m_tray->selectedRow().value()).test.id); }, {},
        "compact");
};

} // namespace

QWidget* newWorklistScreen(Workspace& workspace)
{
    return new WorklistScreen(workspace);
}

} // namespace pulmo::ui
