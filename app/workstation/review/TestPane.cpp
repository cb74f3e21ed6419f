#include "app/workstation/review/TestPane.h"

#include "app/workstation/patients/PatientDialog.h"
#include "app/workstation/review/OcclusionTabs.h"
#include "app/workstation/review/Output.h"
#include "app/workstation/review/TestDialogs.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/Names.h"

#include <QMenu>
#include <QShortcut>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

namespace pulmo::ui {
namespace {

void setShortcut(QPushButton* button, const QKeySequence& keys, const QString& what)
{
    button->setShortcut(keys);
    button->setToolTip(QString("%1 (%2)").arg(what, keys.toString(QKeySequence::NativeText)));
}

} // namespace

TestPane::TestPane(Workspace& workspace) : m_workspace(workspace), m_pages(new QStackedWidget), m_tabs(new QTabWidget)
{
    setObjectName("sheet");
    buildHeading();
    buildTabs();
    m_empty->addButton(m_emptyImport);
    m_empty->addButton(m_emptyPatient);
    m_pages->addWidget(m_tabs);
    m_pages->addWidget(m_empty);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 8, 12, 2);
    layout->setSpacing(2);
    layout->addWidget(m_heading);
    layout->addWidget(m_doubt);
    layout->addWidget(m_pages, 1);
    connect(m_emptyImport, &QPushButton::clicked, &workspace, &Workspace::importRequested);
    connect(m_emptyPatient, &QPushButton::clicked, this, &TestPane::newPatientRequested);
}

void TestPane::buildHeading()
{
    auto* bar = new QHBoxLayout(m_heading);
    bar->setContentsMargins({});
    bar->addLayout(newPersonHeading(m_name, m_badge, m_facts), 1);
    for (QPushButton* button : {m_assign, m_editPatient, m_newTest, m_import, m_more, m_pdf, m_print}) {
        bar->addWidget(button);
    }
    m_badge->setObjectName("badge");
    m_more->setMenu(newTestMenu());
    setShortcut(m_editPatient, Qt::CTRL | Qt::Key_E, tr("Edit the patient"));
    setShortcut(m_pdf, QKeySequence::Save, tr("Save the report as PDF"));
    setShortcut(m_print, QKeySequence::Print, tr("Preview and print the report"));

    connect(m_import, &QPushButton::clicked, &m_workspace, &Workspace::importRequested);
    setShortcut(m_newTest, Qt::CTRL | Qt::Key_T, tr("Run spirometry now"));
    connect(m_newTest, &QPushButton::clicked, this,
            [this] { emit m_workspace.liveTestRequested(m_patient.value_or(Patient()).id); });
    connect(m_assign, &QPushButton::clicked, this, &TestPane::assign);
    connect(m_editPatient, &QPushButton::clicked, this, [this] {
        if (editPatient(this, m_workspace.clinic(), m_patient.value_or(Patient()))) {
            emit m_workspace.changed();
        }
    });
    connect(m_pdf, &QPushButton::clicked, this,
            [this] { output([this](const CaseFile& file) { return saveReport(this, file); }); });
    connect(m_print, &QPushButton::clicked, this, [this] {
        output([this](const CaseFile& file) {
            previewAndPrint(this, file);
            return QString();
        });
    });
}

QMenu* TestPane::newTestMenu()
{
    auto* menu = new QMenu(this);
    Clinic& clinic = m_workspace.clinic();
    const auto add = [&](const QString& text, const char* name, const std::function<bool(const Review&)>& dialog) {
        QAction* action = menu->addAction(text, this, [this, dialog] { edit(dialog); });
        action->setObjectName(name);
        return action;
    };
    add(tr("&Details, height and how it is read…"), "details",
        [this, &clinic](const Review& review) { return editTestDetails(this, clinic, review.test); });
    QAction* move = add(tr("&Move a trial: pre or post, forced or slow…"), "moveTrial",
                        [this, &clinic](const Review& review) { return moveTrial(this, clinic, review); });
    menu->addAction(tr("&Export the results as CSV…"), this,
                    [this] { output([this](const CaseFile& file) { return saveResultsCsv(this, file); }); });
    QAction* spectra = menu->addAction(tr("Export the &spectra as CSV…"), this, [this] {
        output([this](const CaseFile& file) { return saveSpectraCsv(this, file); });
    });
    menu->addSeparator();
    QAction* reassign = menu->addAction(tr("&Assign to another patient…"), this, &TestPane::assign);
    QAction* unassign = add(tr("Return to the &Unassigned tray…"), "unassign",
                            [this, &clinic](const Review& review) { return returnToTray(this, clinic, review.test); });
    QAction* withdraw = add(
        {}, "withdraw", [this, &clinic](const Review& review) { return toggleWithdrawn(this, clinic, review.test); });
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        move->setEnabled(m_file && !m_file->review.test.trials.empty() &&
                         m_file->review.test.kind != TestKind::ResultOnly);
        spectra->setVisible(m_tabsFamily == TestKind::Interrupter);
        reassign->setVisible(m_patient.has_value());
        unassign->setVisible(m_patient.has_value());
        withdraw->setText(m_file && m_file->review.test.withdrawn ? tr("&Restore…") : tr("&Withdraw…"));
    });
    return menu;
}

void TestPane::buildTabs()
{
    m_tabs->setObjectName("tabs");
    m_tabs->setAccessibleName(tr("Views of the test"));
    m_tabs->addTab(newTrendsTab(m_workspace), tr("Trends"));
    m_tabs->addTab(newNotesTab(m_workspace), tr("Notes"));
    m_testFacts->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    // A corner takes the width that its widget hints at, and only a layout's hint can be fixed.
    auto* corner = new QWidget;
    auto* cornerLayout = new QHBoxLayout(corner);
    cornerLayout->setContentsMargins({});
    cornerLayout->addWidget(m_testFacts);
    m_tabs->setCornerWidget(corner);
    m_tabs->setMinimumWidth(400);
    connect(m_tabs, &QTabWidget::currentChanged, this, &TestPane::presentTab);
    for (int tab = 0; tab < 6; ++tab) {
        new QShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab), m_tabs, this, [this, tab] {
            m_tabs->setCurrentIndex(tab);
            m_tabs->currentWidget()->setFocus();
        });
    }
}

/// Trends and Notes are for every kind of test, and stay in view when the kind changes.
void TestPane::showTabsFor(const Test& test)
{
    constexpr int sharedTabs = 2;
    const bool isFirst = !m_tabsFamily;
    if (std::exchange(m_tabsFamily, test.family()) == test.family()) {
        return;
    }
    const QSignalBlocker quiet(m_tabs);
    QWidget* kept =
        !isFirst && m_tabs->currentIndex() >= m_tabs->count() - sharedTabs ? m_tabs->currentWidget() : nullptr;
    while (m_tabs->count() > sharedTabs) {
        m_tabs->widget(0)->deleteLater(); // Later, since the change can come from within that tab.
        m_tabs->removeTab(0);
    }
    const auto add = [&](Tab* tab, const QString& title) {
        m_tabs->insertTab(m_tabs->count() - sharedTabs, tab, title);
    };
    if (test.isInterrupter()) {
        const auto choice = std::make_shared<OcclusionChoice>();
        add(newRintTab(m_workspace, choice), tr("Results"));
        add(newModelTab(choice), tr("Model"));
        add(newSignalsTab(), tr("Signals"));
        add(newCompareTab(m_workspace), tr("Compare"));
    } else if (test.kind == TestKind::External) {
        add(newExternalTab(), tr("Record"));
    } else {
        add(newResultsTab(m_workspace), tr("Results"));
        add(newTrialsTab(), tr("Trials"));
    }
    m_tabs->setCurrentWidget(kept != nullptr ? kept : m_tabs->widget(0));
    fitTestFacts();
}

void TestPane::resizeEvent(QResizeEvent* event)
{
    QFrame::resizeEvent(event);
    fitTestFacts();
}

void TestPane::fitTestFacts()
{
    constexpr int marginsAndCount = 70;
    m_testFacts->setFixedSize(std::max(0, width() - m_tabs->tabBar()->sizeHint().width() - marginsAndCount), 28);
}

void TestPane::showTest(const QString& patientId, const QString& testId)
{
    m_patient.reset();
    m_file.reset();
    try {
        if (const std::vector<Patient> found = m_workspace.clinic().findPatients(patientId); !found.empty()) {
            m_patient = found.front();
        }
        if (testId.isEmpty()) {
            showEmpty(tr("No tests yet"),
                      tr("Drop curves, occlusion recordings or an ndd export on this window, or import them."), true,
                      false);
            return;
        }
        m_file = m_workspace.clinic().open(testId);
        m_patient = m_file->patient;
        showTabsFor(m_file->review.test);
        showHeading();
        m_pages->setCurrentWidget(m_tabs);
        presentTab();
    } catch (const std::exception& error) {
        m_file.reset();
        showEmpty(tr("This test cannot be shown"), QString::fromUtf8(error.what()), false, false);
    }
}

void TestPane::showNothing(const QString& title, const QString& hint, bool offerPatients)
{
    m_patient.reset();
    m_file.reset();
    showEmpty(title, hint, offerPatients, offerPatients);
}

void TestPane::showEmpty(const QString& title, const QString& hint, bool offerImport, bool offerPatient)
{
    showHeading();
    m_empty->setTexts(title, hint);
    m_emptyImport->setVisible(offerImport);
    m_emptyPatient->setVisible(offerPatient);
    m_pages->setCurrentWidget(m_empty);
}

void TestPane::showHeading()
{
    const Patient person = m_file ? m_file->person() : m_patient.value_or(Patient());
    m_heading->setVisible(m_file || m_patient);
    m_name->setWholeText(person.label());
    m_facts->setWholeText(joinPresent(
        {person.isStudySubject()      ? tr("Known by a study code only")
         : person.birthDate.isValid() ? tr("Born %1").arg(formatDate(person.birthDate))
                                      : tr("Birth date not known"),
         person.number().isEmpty() || person.isStudySubject() ? QString() : tr("ID %1").arg(person.number()),
         person.diagnosis},
        " · "));
    showText(m_badge, m_file ? bannersOf(*m_file).join(" · ") : person.simulated ? tr("Simulated data") : QString());
    showText(m_doubt, m_file ? m_file->review.test.unassignedReason : QString());
    m_editPatient->setVisible(m_patient.has_value());
    m_newTest->setVisible(m_patient.has_value());
    m_import->setVisible(m_patient.has_value());
    m_assign->setVisible(!m_patient);
    m_print->setVisible(m_patient.has_value());
    for (QPushButton* button : {m_more, m_pdf, m_print}) {
        button->setEnabled(m_file && (button == m_more || m_file->review.test.kind != TestKind::External));
    }
    if (m_file) {
        const Test& test = m_file->review.test;
        m_testFacts->setWholeText(joinPresent({formatTime(test.takenAt), describeBody(test.body, test.ageYears),
                                               describeBronchodilator(test.bronchodilator)},
                                              " · "));
        const auto comments = m_file->comments.size();
        m_tabs->setTabText(m_tabs->count() - 1, comments > 0 ? tr("Notes (%1)").arg(comments) : tr("Notes"));
    }
}

/// Only the tab in view is filled, which keeps walking through a list quick.
void TestPane::presentTab()
{
    if (m_file) {
        static_cast<Tab*>(m_tabs->currentWidget())->present(*m_file);
    }
}

void TestPane::edit(const std::function<bool(const Review&)>& dialog)
{
    if (m_file && dialog(Review(m_file->review))) {
        emit m_workspace.changed();
    }
}

void TestPane::assign()
{
    if (!m_file) {
        return;
    }
    const Test test = m_file->review.test;
    const QString patientId = assignTest(this, m_workspace.clinic(), test);
    emit m_workspace.changed(); // A patient may have been added even if the test was not assigned.
    if (!patientId.isEmpty()) {
        emit m_workspace.showRequested(patientId, test.id);
    }
}

void TestPane::output(const std::function<QString(const CaseFile&)>& write)
{
    if (!m_file) {
        return;
    }
    const QString testId = m_file->review.test.id;
    guarded(this, [&] {
        if (m_workspace.draftComments.contains(testId) &&
            confirm(this, tr("You typed a comment on this test and have not added it."), tr("Add it first"),
                    tr("Leave it out"))) {
            m_workspace.addDraftComment(testId);
        }
        // Read afresh: another program may have changed the test since it was shown.
        if (const QString path = write(m_workspace.clinic().open(testId)); !path.isEmpty()) {
            emit m_workspace.announced(tr("Saved %1").arg(path));
        }
    });
}

} // namespace pulmo::ui
