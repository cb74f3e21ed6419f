#include "app/workstation/quality/QualityPages.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/plots/TrendView.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/lab/Lab.h"
#include "reports/quality/ControlCharts.h"
#include "reports/quality/QualityReports.h"
#include "reports/quality/QualityTables.h"
#include "reports/tables/SyringeLog.h"
#include "reports/wording/Names.h"

#include <QComboBox>

namespace pulmo::ui {

namespace {

void readQualityData(QWidget* page, Clinic& clinic, const std::function<void(QualityControl&, const Progress&)>& read)
{
    runInBackground(page, Text::tr("Reading the tests…"),
                    [&, sessionToken = clinic.sessionToken()](const Progress& progress) {
                        Clinic own(sessionToken);
                        QualityControl control(own);
                        read(control, progress);
                    });
}

/// `what` is the word for the audit trail, and the start of the file's name.
Paperwork qualityPaperwork(Clinic& clinic, const Printout& printout, const QString& what, const QString& patientId = {})
{
    Paperwork work;
    work.printout = printout;
    work.fileName = what + QDate::currentDate().toString("-yyyy-MM-dd");
    work.release = [&clinic, what, patientId](AuditAction how) { clinic.release(how, patientId, {}, what); };
    return work;
}

QComboBox* newQualityChoice(const char* name, const QString& accessibleName)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(accessibleName);
    box->setFixedWidth(280);
    return box;
}

QVBoxLayout* layOutUnderChoice(QWidget* page, QComboBox* choice, QLabel* summary)
{
    auto* bar = new QHBoxLayout;
    bar->addWidget(choice);
    bar->addWidget(summary, 1);
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 10, 0, 0);
    layout->addLayout(bar);
    return layout;
}

class CalibrationPage final : public QualityPage {
public:
    CalibrationPage(Clinic& clinic, const QString& device) : m_clinic(clinic)
    {
        m_device->addItems(Lab(clinic).checkedDevices());
        m_device->setCurrentText(device);
        m_device->setEnabled(m_device->count() > 0);
        QVBoxLayout* layout = layOutUnderChoice(this, m_device, m_summary);
        layout->addWidget(m_plot, 1);
        layout->addWidget(m_table, 1);
        connect(m_device, &QComboBox::currentIndexChanged, this, [this] { guarded(this, [this] { load(m_period); }); });
    }

    void load(QualityPeriod period) override
    {
        const QString device = m_device->currentText();
        std::vector<SyringeCheck> checks;
        QString summary;
        Figure figure;
        TextTable table;
        readQualityData(this, m_clinic, [&](QualityControl& control, const Progress& /*progress*/) {
            checks = control.calibrationLog(device, period);
            summary = describeCalibrationLog(checks);
            figure = syringeFigure(checks);
            table = syringeTable(checks);
        });
        m_period = period;
        m_shownDevice = device;
        m_checks = std::move(checks);
        m_summary->setText(summary);
        m_plot->present(figure);
        m_table->present(table);
    }

    Paperwork paperwork() override
    {
        if (m_shownDevice.isEmpty()) {
            throw Error(Text::tr("No check has been logged."));
        }
        return qualityPaperwork(m_clinic, calibrationReport(m_clinic.settings(), m_shownDevice, m_checks, m_period),
                                "calibration-log");
    }

private:
    Clinic& m_clinic;
    QualityPeriod m_period;
    QString m_shownDevice;
    std::vector<SyringeCheck> m_checks;
    QComboBox* m_device = newQualityChoice("logDevice", Text::tr("Device"));
    QLabel* m_summary = newParagraph("logSummary", "card");
    PlotFrame* m_plot = new PlotFrame("logPlot", newTrendView());
    TableView* m_table = new TableView("logTable", Text::tr("Syringe checks"), TableView::Height::Scrolling);
};

class StatisticsPage final : public QualityPage {
public:
    explicit StatisticsPage(Clinic& clinic) : m_clinic(clinic)
    {
        QLabel* legend = newParagraph("statisticsLegend", "small");
        legend->setText(statisticsLegend());
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 10, 0, 0);
        layout->addWidget(m_summary);
        layout->addWidget(newLabel(Text::tr("By operator"), "heading"));
        layout->addWidget(m_operators, 1);
        layout->addWidget(newLabel(Text::tr("By month"), "heading"));
        layout->addWidget(m_months, 2);
        layout->addWidget(legend);
    }

    void load(QualityPeriod period) override
    {
        readQualityData(this, m_clinic, [&](QualityControl& control, const Progress& progress) {
            m_statistics = control.statistics(period, progress);
        });
        m_summary->setText(
            joinPresent({simulationMark(m_statistics.simulated), describeStatistics(m_statistics)}, " · "));
        m_operators->present(operatorTable(m_statistics));
        m_months->present(monthTable(m_statistics));
    }

    Paperwork paperwork() override
    {
        return qualityPaperwork(m_clinic, statisticsReport(m_clinic.settings(), m_statistics), "quality-statistics");
    }

private:
    Clinic& m_clinic;
    QualityStatistics m_statistics;
    QLabel* m_summary = newParagraph("statisticsSummary", "card");
    TableView* m_operators = new TableView("byOperator", Text::tr("By operator"), TableView::Height::Scrolling);
    TableView* m_months = new TableView("byMonth", Text::tr("By month"), TableView::Height::Scrolling);
};

class ControlsPage final : public QualityPage {
public:
    explicit ControlsPage(Clinic& clinic) : m_clinic(clinic)
    {
        auto* charts = new QHBoxLayout;
        for (PlotFrame*& plot : m_plots) {
            plot = new PlotFrame("controlChart", newTrendView());
            charts->addWidget(plot);
        }
        QLabel* rules = newParagraph("controlRules", "small");
        rules->setText(controlRules());
        QVBoxLayout* layout = layOutUnderChoice(m_charted, m_choice, m_verdict);
        layout->addLayout(charts, 3);
        layout->addWidget(m_baseline);
        layout->addWidget(m_table, 2);
        layout->addWidget(rules);
        m_empty->setTexts(Text::tr("There is no biological control yet"),
                          Text::tr("Add a healthy, non-smoking member of staff as a patient, and tick Biological "
                                   "control in their details.\nThen test them regularly on each instrument."));
        auto* both = new QVBoxLayout(this);
        both->setContentsMargins({});
        both->addWidget(m_charted);
        both->addWidget(m_empty);
        m_charted->hide();
        connect(m_choice, &QComboBox::currentIndexChanged, this, [this] { showSeries(); });
    }

    void load(QualityPeriod period) override
    {
        std::vector<ControlSeries> series;
        readQualityData(this, m_clinic,
                        [&](QualityControl& control, const Progress& /*progress*/) { series = control.controls(); });
        m_series = std::move(series);
        m_period = period;
        const QSignalBlocker quiet(m_choice);
        const QString chosen = m_choice->currentText();
        m_choice->clear();
        for (const ControlSeries& each : m_series) {
            m_choice->addItem(nameOfControl(each));
        }
        m_choice->setCurrentText(chosen);
        m_empty->setVisible(m_series.empty());
        m_charted->setVisible(!m_series.empty());
        if (!m_series.empty()) {
            showSeries();
        }
    }

    Paperwork paperwork() override
    {
        if (m_series.empty()) {
            throw Error(Text::tr("There is no biological control yet"));
        }
        return qualityPaperwork(m_clinic, controlReport(m_clinic.settings(), shown(), m_period), "control-chart",
                                shown().person.id);
    }

private:
    const ControlSeries& shown() const { return m_series.at(static_cast<std::size_t>(m_choice->currentIndex())); }

    void showSeries()
    {
        const ControlSeries& series = shown();
        m_verdict->setText(describeLatestControl(series));
        setRole(m_verdict, needsAttention(series) ? "notice" : "card");
        showText(m_baseline, describeControlBaseline(series));
        for (std::size_t index = 0; index < m_plots.size(); ++index) {
            m_plots[index]->present(controlFigure(series, index, m_period));
        }
        m_table->present(controlTable(series, m_period));
    }

    Clinic& m_clinic;
    QualityPeriod m_period;
    std::vector<ControlSeries> m_series;
    QWidget* m_charted = new QWidget;
    EmptyState* m_empty = new EmptyState;
    QComboBox* m_choice = newQualityChoice("controlChoice", Text::tr("Biological control"));
    QLabel* m_verdict = newParagraph("controlVerdict", "card");
    QLabel* m_baseline = newParagraph("controlBaseline");
    std::array<PlotFrame*, controlledIndices.size()> m_plots{};
    TableView* m_table = new TableView("controlTests", Text::tr("Tests"), TableView::Height::Scrolling);
};

} // namespace

QualityPage* newCalibrationPage(Clinic& clinic, const QString& device)
{
    return new CalibrationPage(clinic, device);
}

QualityPage* newStatisticsPage(Clinic& clinic)
{
    return new StatisticsPage(clinic);
}

QualityPage* newControlsPage(Clinic& clinic)
{
    return new ControlsPage(clinic);
}

} // namespace pulmo::ui
