#include "app/workstation/pane/ResultsPage.h"

#include "app/workstation/monitoring/CareDialogs.h"
#include "app/workstation/signing/InterpretationPanel.h"
#include "core/records/Error.h"
#include "reports/exchange/SignedResult.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/FindingText.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

namespace pulmo::ui {
namespace {

/// The automatic line must not contradict what was signed, so a signed text that may differ gives its own first line.
QString findingLineOf(const CaseFile& file)
{
    const ShownInterpretation shown = shownInterpretation(file);
    if (shown.isPhysicians || !describeReanalysis(file).isEmpty()) {
        return shown.paragraphs.value(0);
    }
    return presentationOf(file.review.test).finding(file.review);
}

QString gradeLineOf(const Review& review)
{
    const Summary summary = review.summary();
    if (summary.stages.pre.grades.isEmpty() && summary.stages.post.grades.isEmpty()) {
        return {};
    }
    return Text::tr("Quality %1").arg(describeGrades(review.test, summary));
}

QString alertLineOf(const Alert& alert)
{
    const QString name = alert.acknowledged ? Text::tr("%1, acknowledged").arg(titleOf(alert)) : titleOf(alert);
    return QString("%1: %2").arg(name, explain(alert));
}

} // namespace

ResultsPage::ResultsPage(Workspace& workspace, InterpretationPanel* interpretation,
                         const std::function<void()>& openVisit)
    : m_workspace(workspace), m_interpretation(interpretation),
      m_acknowledge(newAction(
          Text::tr("Ac&knowledge…"), "acknowledge", [this] { acknowledge(); }, {}, "compact")),
      m_visit(newButton(Text::tr("Report of the visit"), "visitReport", {}, "compact"))
{
    m_grades->setObjectName("grades");
    auto* findingBar = new QHBoxLayout;
    findingBar->addWidget(m_finding, 1);
    findingBar->addWidget(m_grades);
    findingBar->addSpacing(6);
    findingBar->addWidget(m_visit);
    m_visit->setToolTip(Text::tr("Read, sign and print all the tests of this visit on one report (Ctrl+Shift+G)"));
    connect(m_visit, &QPushButton::clicked, this, openVisit);
    auto* alertBar = new QHBoxLayout;
    alertBar->setSpacing(8);
    alertBar->addWidget(m_alerts, 1);
    alertBar->addWidget(m_acknowledge);
    auto* opening = new QVBoxLayout(m_opening);
    opening->setContentsMargins(0, 6, 0, 0);
    opening->setSpacing(3);
    opening->addLayout(findingBar);
    opening->addWidget(m_change);
    opening->addLayout(alertBar);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_opening);
    layout->addLayout(m_body, 1);
    m_body->addWidget(m_interpretation);
}

void ResultsPage::setContent(Tab* content)
{
    Tab* former = std::exchange(m_content, content);
    m_body->insertWidget(0, content, 1);
    QBoxLayout* place = content->placeOfInterpretation();
    (place != nullptr ? place : m_body)->addWidget(m_interpretation);
    setFocusProxy(content);
    if (former != nullptr) {
        former->hide();
        former->deleteLater(); // Later, since the change can come from within it.
    }
    content->show();
}

void ResultsPage::present(const CaseFile& file, const std::vector<Alert>& openAlerts)
{
    const bool hasResults = traitsOf(file.review.test).hasResults;
    m_patient = file.person();
    m_opening->setVisible(hasResults);
    m_interpretation->setVisible(hasResults);
    if (hasResults) {
        m_finding->setWholeText(findingLineOf(file));
        showText(m_grades, gradeLineOf(file.review));
        showText(m_change, describeChangeSinceLastVisit(file));
        showAlerts(openAlerts);
        const std::size_t tests = testsOfVisitReport(file).size();
        m_visit->setVisible(tests > 1);
        m_visit->setText(Text::tr("Whole visit, %n tests…", nullptr, static_cast<int>(tests)));
    }
    m_content->present(file);
}

/// A small screen explains the first and names the others, which leaves room for the results.
void ResultsPage::showAlerts(const std::vector<Alert>& alerts)
{
    m_acknowledge->setVisible(!alerts.empty() && isPending(alerts.front(), QDate::currentDate()));
    if (alerts.empty()) {
        showText(m_alerts, {});
        return;
    }
    m_firstAlert = alerts.front();
    const std::size_t explained = window()->height() >= 900 ? 3 : 1;
    QStringList lines;
    QStringList others;
    for (std::size_t i = 0; i < alerts.size(); ++i) {
        const Alert& alert = alerts[i];
        if (i < explained) {
            lines << alertLineOf(alert);
        } else if (alert.episode.kind == m_firstAlert.episode.kind) {
            others << QString("%1 (%2)").arg(titleOf(alert), indexName(alert.index));
        } else {
            others << titleOf(alert);
        }
    }
    others.removeDuplicates();
    const QString more =
        others.isEmpty() ? QString() : Text::tr("Also open, under Monitoring: %1.").arg(others.join("; "));
    showText(m_alerts, joinPresent({lines.join('\n'), more}, " "));
    setRole(m_alerts, m_acknowledge->isHidden() ? "card" : "notice");
}

void ResultsPage::acknowledge()
{
    if (acknowledgeAlert(this, m_workspace.clinic(), Patient(m_patient), Alert(m_firstAlert))) {
        emit m_workspace.changed();
    }
}

} // namespace pulmo::ui
