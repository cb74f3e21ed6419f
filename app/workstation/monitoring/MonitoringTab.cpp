#include "app/workstation/monitoring/CareDialogs.h"
#include "app/workstation/monitoring/DiaryPlot.h"
#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/plots/TrendView.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/TableView.h"
#include "app/workstation/widgets/Widgets.h"
#include "reports/diary/DiaryReport.h"
#include "reports/figures/TrendFigure.h"
#include "reports/tables/ClinicTables.h"
#include "reports/wording/MonitoringText.h"

#include <QStackedLayout>
#include <QVBoxLayout>

#include <map>

namespace pulmo::ui {

namespace {

class MonitoringTab final : public Tab {
public:
    explicit MonitoringTab(Workspace& workspace) : m_workspace(workspace), m_clinic(workspace.clinic())
    {
        auto* left = new QVBoxLayout;
        left->addWidget(m_plot, 6);
        left->addWidget(m_diaryPlot, 4);
        left->addLayout(
            newHeadingBar(newLabel(Text::tr("Alerts"), "heading"),
                          {m_acknowledge,
                           newChange(Text::tr("&Limits…"), "limits",
                                     [this] { return editCarePlan(this, m_clinic, m_patient.id, m_plan); }),
                           newAction(
                               Text::tr("Monitoring &report…"), "monitoringReport",
                               [this] { printMonitoringReport(this, m_clinic, m_testId); }, {}, "compact")}));
        left->addWidget(m_alertTable, 3);
        auto* findings = new QWidget;
        findings->setLayout(m_findings);
        m_findings->setContentsMargins(0, 4, 4, 0);
        m_findings->setSpacing(2);
        auto* right = new QVBoxLayout;
        right->addWidget(newScrollingColumn(findings), 3);
        right->addWidget(m_confirm, 0, Qt::AlignLeft);
        right->addLayout(newHeadingBar(newLabel(Text::tr("Events"), "heading"),
                                       {m_retract, newChange(Text::tr("Add &event…"), "addEvent", [this] {
                                            return addCareEvent(this, m_clinic, m_patient.id);
                                        })}));
        right->addWidget(m_eventTable, 2);
        auto* page = new QWidget;
        auto* columns = new QHBoxLayout(page);
        columns->setContentsMargins(0, 8, 0, 4);
        columns->setSpacing(18);
        columns->addLayout(left, 7);
        columns->addLayout(right, 3);
        m_pages->addWidget(page);
        m_pages->addWidget(m_empty);
        m_alertTable->setEmptyText(Text::tr("There has been no alert."));
        m_eventTable->setEmptyText(Text::tr("None. Add a change of medication, an exacerbation or a transplant."));
        m_plot->view().onPick = [this](const QString& testId) {
            emit m_workspace.showRequested(m_patient.id, testId, View::Results);
        };
        for (const TableView* table : {m_alertTable, m_eventTable}) {
            connect(table, &QTableWidget::itemSelectionChanged, this, [this] { enableButtons(); });
        }
        connect(m_alertTable, &QTableWidget::itemSelectionChanged, this, [this] { showPlot(); });
    }

    void present(const CaseFile& file) override
    {
        m_pages->setCurrentIndex(file.care ? 0 : 1);
        m_empty->setTexts(Text::tr("Nothing to monitor here"),
                          file.patient ? Text::tr("Alerts and events are for the patient's own physician.")
                                       : Text::tr("Assign the test to its patient first."));
        const PatientTrend course = file.course();
        m_patient = file.person();
        m_testId = file.review.test.id;
        m_plan = course.care().plan;
        m_figures = {};
        m_diary = file.diary;
        m_alerts = file.alertsBy(QDate::currentDate());
        const auto past = std::stable_partition(m_alerts.begin(), m_alerts.end(),
                                                [](const Alert& alert) { return !alert.episode.ended; });
        std::stable_sort(m_alerts.begin(), past, comesBefore); // As on the worklist.
        m_events = {course.events().rbegin(), course.events().rend()};
        m_alertTable->present(alertHistoryTable(m_alerts));
        m_eventTable->present(eventTable(m_events));
        m_alertTable->selectRow(0);
        m_figures = figuresOfAlerts(file, course);
        showPlot();
        while (const QLayoutItem* old = m_findings->takeAt(0)) {
            delete old->widget();
            delete old;
        }
        auto findings = findingsOf(course, file.review.test.ageYears);
        if (const QString diary = describeDiary(m_diary, QDate::currentDate()); !diary.isEmpty()) {
            findings.push_back({Text::tr("Diary"), diary});
        }
        for (const auto& [label, finding] : findings) {
            QLabel* text = newParagraph("finding");
            text->setText(finding);
            m_findings->addWidget(newLabel(label, "heading"));
            m_findings->addWidget(text);
            m_findings->addSpacing(8);
        }
        m_findings->addStretch();
        const GraftState state = course.transplant().value_or(GraftState());
        m_cladStage = state.graft && !state.graft->isTooEarly && !state.confirmation ? state.graft->stage : 0;
        enableButtons();
    }

private:
    QPushButton* newChange(const QString& text, const char* name, const std::function<bool()>& dialog)
    {
        return newAction(
            text, name,
            [this, dialog] {
                if (dialog()) {
                    emit m_workspace.changed();
                }
            },
            {}, "compact");
    }

    struct Figures {
        std::optional<Figure> ofFalls;
        std::map<Index, Figure> ofDeclines;
    };

    static bool isDecline(const Alert& alert) { return alert.episode.kind == AlertKind::ProgressiveDecline; }

    Figures figuresOfAlerts(const CaseFile& file, const PatientTrend& course) const
    {
        Figures figures{figureOfFalls(file, course)};
        for (const Alert& alert : m_alerts) {
            if (isDecline(alert) && !figures.ofDeclines.contains(alert.index)) {
                figures.ofDeclines[alert.index] =
                    trendFigure(file, parameterOf(alert.index), {.marksTest = true, .isClose = true});
            }
        }
        return figures;
    }

    /// That of the chosen alert.
    void showPlot()
    {
        if (!m_figures.ofFalls) {
            return;
        }
        const std::size_t row = m_alertTable->selectedRow().value_or(0);
        const bool showsDecline = row < m_alerts.size() && isDecline(m_alerts[row]);
        m_plot->present(showsDecline ? m_figures.ofDeclines.at(m_alerts[row].index) : *m_figures.ofFalls);
        m_diaryPlot->presentUnder(m_plot->figure(), m_diary);
    }

    /// Close enough to see single days, if the first alert of that sort is about home tests.
    Figure figureOfFalls(const CaseFile& file, const PatientTrend& course) const
    {
        const auto first = std::ranges::find_if_not(m_alerts, isDecline);
        const std::vector<Measurement> home = course.measurements(course.followedIndex(Setting::Home), Setting::Home);
        const bool atHome = !home.empty() && (first == m_alerts.end() || first->episode.ended || first->atHome);
        const QDate from = atHome ? timeOfDayNumber(std::max(home.front().day - 120, home.back().day)).date : QDate();
        return trendFigure(file, parameterOf(course.followedIndex(atHome ? Setting::Home : Setting::Clinic)),
                           {.from = from,
                            .to = atHome ? QDate::currentDate().addDays(1) : QDate(),
                            .marksTest = true,
                            .isClose = true});
    }

    void enableButtons()
    {
        const std::optional<std::size_t> row = m_alertTable->selectedRow();
        m_acknowledge->setEnabled(row && *row < m_alerts.size() && isPending(m_alerts[*row], QDate::currentDate()));
        m_retract->setEnabled(m_eventTable->selectedRow().has_value());
        m_confirm->setVisible(m_cladStage > 0);
    }

    bool retractEvent()
    {
        const CareEvent chosen = m_events.at(m_eventTable->selectedRow().value());
        if (!confirm(this,
                     Text::tr("Retract this event? It leaves the trends and reports.\n\n%1").arg(describeEvent(chosen)),
                     Text::tr("Retract"), Text::tr("Cancel"))) {
            return false;
        }
        Monitor(m_clinic).retractEvent(m_patient.id, chosen.id);
        return true;
    }

    Workspace& m_workspace;
    Clinic& m_clinic;
    Patient m_patient;
    QString m_testId;
    CarePlan m_plan;
    std::vector<Alert> m_alerts;
    std::vector<CareEvent> m_events;
    std::vector<SymptomDay> m_diary;
    Figures m_figures;
    int m_cladStage = 0;
    QStackedLayout* m_pages = new QStackedLayout(this);
    EmptyState* m_empty = new EmptyState;
    QVBoxLayout* m_findings = new QVBoxLayout;
    PlotFrame* m_plot = new PlotFrame("course", newTrendView());
    DiaryPlot* m_diaryPlot = new DiaryPlot;
    TableView* m_alertTable = new TableView("patientAlerts", Text::tr("Alerts"), TableView::Height::Scrolling);
    TableView* m_eventTable = new TableView("events", Text::tr("Events"), TableView::Height::Scrolling);
    QPushButton* m_acknowledge = newChange(Text::tr("Ac&knowledge…"), "acknowledge", [this] {
        return acknowledgeAlert(this, m_clinic, m_patient, m_alerts.at(m_alertTable->selectedRow().value()));
    });
    QPushButton* m_retract = newChange(Text::tr("Retract…"), "retractEvent", [this] { return retractEvent(); });
    QPushButton* m_confirm = newChange(Text::tr("Confirm the CLAD stage…"), "confirmClad",
                                       [this] { return confirmClad(this, m_clinic, m_patient.id, m_cladStage); });
};

} // namespace

Tab* newMonitoringTab(Workspace& workspace)
{
    return new MonitoringTab(workspace);
}

} // namespace pulmo::ui
