#include "app/workstation/review/TestPane.h"

#include "app/workstation/common/Manual.h"
#include "app/workstation/patients/PatientMenu.h"
#include "app/workstation/review/AssignDialog.h"
#include "app/workstation/review/KindTabs.h"
#include "app/workstation/review/Output.h"
#include "app/workstation/review/TestDialogs.h"
#include "app/workstation/review/TestNotices.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/exchange/Dispatch.h"
#include "reports/exchange/SignedResult.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/SoundText.h"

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

TestPane::TestPane(Workspace& workspace)
    : m_workspace(workspace), m_pages(new QStackedWidget), m_tabs(new QTabWidget), m_notices(new TestNotices(workspace))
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
    layout->addWidget(m_notices);
    layout->addWidget(m_pages, 1);
    connect(m_emptyImport, &QPushButton::clicked, &workspace, &Workspace::importRequested);
    connect(m_emptyPatient, &QPushButton::clicked, this, &TestPane::newPatientRequested);
}

void TestPane::buildHeading()
{
    auto* bar = new QHBoxLayout(m_heading);
    bar->setContentsMargins({});
    bar->addLayout(newPersonHeading(m_name, m_badge, m_facts), 1);
    for (QPushButton* button : {m_assign, m_editPatient, m_newTest, m_import, m_more, m_sign, m_pdf, m_print}) {
        bar->addWidget(button);
    }
    m_badge->setObjectName("badge");
    m_more->setMenu(newTestMenu());
    m_editPatient->setMenu(
        newPatientMenu(m_editPatient, m_workspace, [this] { return m_patient.value_or(Patient()); }));
    new QShortcut(Qt::CTRL | Qt::Key_G, m_sign, m_sign, &QPushButton::click);
    connect(m_sign, &QPushButton::clicked, this, &TestPane::sign);
    setShortcut(m_pdf, QKeySequence::Save, tr("Save the report as PDF"));
    setShortcut(m_print, QKeySequence::Print, tr("Preview and print the report"));

    connect(m_import, &QPushButton::clicked, &m_workspace, &Workspace::importRequested);
    setShortcut(m_newTest, Qt::CTRL | Qt::Key_T, tr("Run spirometry now"));
    connect(m_newTest, &QPushButton::clicked, this,
            [this] { emit m_workspace.liveTestRequested(m_patient.value_or(Patient()).id); });
    connect(m_assign, &QPushButton::clicked, this, &TestPane::assign);
    connect(m_pdf, &QPushButton::clicked, this, [this] {
        output([this](const CaseFile& file) { return saveReport(this, paperworkOf(m_workspace.clinic(), file)); });
    });
    connect(m_print, &QPushButton::clicked, this, [this] {
        output([this](const CaseFile& file) {
            previewAndPrint(this, paperworkOf(m_workspace.clinic(), file));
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
    QAction* document = menu->addAction(tr("Save the attached re&port…"), this, [this] {
        output([this](const CaseFile& file) { return saveDocument(this, file); });
    });
    QMenu* exports = menu->addMenu(tr("&Export"));
    exports->addAction(tr("The results as CSV…"), this,
                       [this] { output([this](const CaseFile& file) { return saveResultsCsv(this, file); }); });
    QAction* spectra = exports->addAction(tr("The spectra as CSV…"), this, [this] {
        output([this](const CaseFile& file) { return saveSpectraCsv(this, file); });
    });
    for (const Channel channel : {Channel::Hl7, Channel::Fhir, Channel::Gdt}) {
        exports
            ->addAction(nameOf(channel) + "…", this,
                        [this, &clinic, channel] {
                            output([&](const CaseFile& file) { return saveMessage(this, clinic, file, channel); });
                        })
            ->setObjectName("export-" + keyText(channel));
    }
    menu->addAction(tr("&Send to the record system"), this,
                    [this, &clinic] {
                        output([&](const CaseFile& file) {
                            dispatch(clinic, file.review.test.id, Outbox(clinic).channelsFor(file.review.test));
                            emit m_workspace.announced(tr("It is in the outbox, and goes out by itself."));
                            return QString();
                        });
                    })
        ->setObjectName("sendTest");
    menu->addSeparator();
    QAction* reviewed = add(tr("Mark as &reviewed, unsigned"), "markReviewed", [this, &clinic](const Review& review) {
        return guarded(this, [&] { clinic.markReviewed(review.test); });
    });
    QMenu* versions = menu->addMenu(tr("Signed &versions"));
    QAction* reassign = menu->addAction(tr("&Assign to another patient…"), this, &TestPane::assign);
    reassign->setObjectName("reassign");
    QAction* unassign = add(tr("Return to the &Unassigned tray…"), "unassign",
                            [this, &clinic](const Review& review) { return returnToTray(this, clinic, review.test); });
    QAction* withdraw = add(
        {}, "withdraw", [this, &clinic](const Review& review) { return toggleWithdrawn(this, clinic, review.test); });
    if (!clinic.has(Right::Assign)) {
        menu->addAction(tr("Wrong patient? A physician or technical staff can reassign it"))->setEnabled(false);
    }
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        move->setEnabled(m_file && !m_file->review.test.trials.empty() &&
                         m_file->review.test.kind != TestKind::ResultOnly && traitsOf(m_file->review.test).hasStages);
        document->setVisible(m_file && m_file->review.test.isTyped() && !m_file->review.test.files.empty());
        spectra->setVisible(m_tabSet == TestKind::Interrupter);
        Clinic& user = m_workspace.clinic();
        reassign->setVisible(m_patient && user.has(Right::Assign));
        unassign->setVisible(reassign->isVisible());
        withdraw->setVisible(user.has(Right::Decide));
        reviewed->setVisible(m_file && m_file->care && !m_file->review.test.reviewed);
        versions->clear();
        for (const Signature& signature : m_file && m_file->care ? m_file->signatures : std::vector<Signature>()) {
            const QString text = tr("Version %1, %2, %3…")
                                     .arg(QString::number(signature.version), formatTime(signature.at),
                                          QString(signature.signer).replace('&', "&&"));
            versions->addAction(text, this, [this, version = signature.version] {
                output([&](const CaseFile& file) {
                    previewAndPrint(this, paperworkOf(m_workspace.clinic(), file, version));
                    return QString();
                });
            });
        }
        versions->menuAction()->setVisible(!versions->isEmpty());
        withdraw->setText(m_file && m_file->review.test.withdrawn ? tr("&Restore…") : tr("&Withdraw…"));
    });
    return menu;
}

void TestPane::buildTabs()
{
    m_tabs->setObjectName("tabs");
    m_tabs->setAccessibleName(tr("Views of the test"));
    m_tabs->addTab(explainedBy("monitoring.md#trends", newTrendsTab(m_workspace)), tr("Trends"));
    if (m_workspace.clinic().has(Right::Decide)) {
        m_tabs->addTab(explainedBy("monitoring.md", newMonitoringTab(m_workspace)), tr("Monitoring"));
    }
    m_tabs->addTab(explainedBy("use.md#correcting-a-test", newNotesTab(m_workspace)), tr("Notes"));
    m_sharedTabs = m_tabs->count();
    m_testFacts->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    // A corner takes the width that its widget hints at, and only a layout's hint can be fixed.
    auto* corner = new QWidget;
    auto* cornerLayout = new QHBoxLayout(corner);
    cornerLayout->setContentsMargins({});
    cornerLayout->addWidget(m_testFacts);
    m_tabs->setCornerWidget(corner);
    m_tabs->setMinimumWidth(400);
    connect(m_tabs, &QTabWidget::currentChanged, this, &TestPane::presentTab);
    for (int tab = 0; tab < 7; ++tab) {
        new QShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab), m_tabs, this, [this, tab] {
            m_tabs->setCurrentIndex(tab);
            m_tabs->currentWidget()->setFocus();
        });
    }
}

/// Trends, Monitoring and Notes are for every kind of test, and stay in view when the kind changes.
void TestPane::showTabsFor(const Test& test)
{

    const bool isFirst = !m_tabSet;
    if (std::exchange(m_tabSet, tabSetOf(test)) == tabSetOf(test)) {
        return;
    }
    const QSignalBlocker quiet(m_tabs);
    QWidget* kept =
        !isFirst && m_tabs->currentIndex() >= m_tabs->count() - m_sharedTabs ? m_tabs->currentWidget() : nullptr;
    while (m_tabs->count() > m_sharedTabs) {
        m_tabs->widget(0)->deleteLater(); // Later, since the change can come from within that tab.
        m_tabs->removeTab(0);
    }
    for (const auto& [tab, title] : newTabsFor(test, m_workspace)) {
        m_tabs->insertTab(m_tabs->count() - m_sharedTabs, tab, title);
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
    m_test.reset();
    try {
        if (const std::vector<Patient> found = m_workspace.clinic().findPatients(patientId); !found.empty()) {
            m_patient = found.front();
        }
        if (testId.isEmpty()) {
            showEmpty(tr("No tests yet"),
                      tr("Drop curves, occlusion recordings or an ndd export on this window, or import them."),
                      Offer::Import);
            return;
        }
        if (!m_workspace.clinic().may(Right::SeeResults, patientId)) {
            m_test = m_workspace.clinic().outline(testId);
            showOutline();
            return;
        }
        m_file = m_workspace.clinic().open(testId);
        m_patient = m_file->patient;
        m_test = m_file->review.test;
        showTabsFor(m_file->review.test);
        showHeading();
        m_pages->setCurrentWidget(m_tabs);
        presentTab();
    } catch (const std::exception& error) {
        m_file.reset();
        showEmpty(tr("This test cannot be shown"), QString::fromUtf8(error.what()), Offer::Nothing);
    }
}

void TestPane::showOutline()
{
    const Test test = m_test.value_or(Test());
    const QString unit = joinPresent({test.deviceModel, test.deviceSerial}, " ");
    showEmpty(
        QString("%1, %2").arg(kindOf(test).name(), formatTime(test.takenAt)),
        joinPresent({unit.isEmpty() ? QString() : tr("From %1.").arg(unit), tr("Your role does not see its results.")},
                    "\n"),
        Offer::Nothing);
}

void TestPane::showView(View view)
{
    switch (view) {
    case View::AsItIs:
        break;
    case View::Results:
        m_tabs->setCurrentIndex(0);
        break;
    case View::Classification:
        m_tabs->setCurrentIndex(1);
        break;
    case View::Monitoring:
        m_tabs->setCurrentIndex(m_tabs->count() - 2);
        break;
    }
}

void TestPane::admitExport(const QString& format)
{
    const Test test = m_test.value_or(Test());
    m_workspace.clinic().release(AuditAction::Export, test.patientId, test.id, format);
}

void TestPane::showNothing(const QString& title, const QString& hint, bool offerPatients)
{
    m_patient.reset();
    m_file.reset();
    m_test.reset();
    showEmpty(title, hint, offerPatients ? Offer::ImportAndPatient : Offer::Nothing);
}

void TestPane::showEmpty(const QString& title, const QString& hint, Offer offer)
{
    showHeading();
    m_empty->setTexts(title, hint);
    m_emptyImport->setVisible(offer != Offer::Nothing && m_workspace.clinic().has(Right::RunTests));
    m_emptyPatient->setVisible(offer == Offer::ImportAndPatient && m_workspace.clinic().has(Right::EditPatients));
    m_pages->setCurrentWidget(m_empty);
}

void TestPane::showHeading()
{
    const Patient person = m_patient.value_or(m_test ? m_test->claimed : Patient());
    QStringList physicians;
    try {
        for (const Account& account :
             m_patient ? PatientAdmin(m_workspace.clinic()).physiciansOf(person.id) : std::vector<Account>()) {
            physicians << account.name;
        }
    } catch (const Error&) {
        // The page under the heading gives the cause.
    }
    m_heading->setVisible(m_test || m_patient);
    m_name->setWholeText(person.label());
    QString born = tr("Birth date not known");
    if (person.isStudySubject()) {
        born = tr("Known by a study code only");
    } else if (person.birthDate.isValid()) {
        born = tr("Born %1").arg(formatDate(person.birthDate));
    }
    const QString number =
        person.number().isEmpty() || person.isStudySubject() ? QString() : tr("ID %1").arg(person.number());
    m_facts->setWholeText(joinPresent({born, number, person.diagnosis, physicians.join(", ")}, " · "));
    // Too long for the badge, which shares a line with the name.
    QStringList banners = m_file ? bannersOf(*m_file) : QStringList();
    banners.removeAll(experimental()); // Its tab says so.
    const bool isOutdated = banners.removeAll(changedSinceSigned()) > 0;
    if (!m_file && person.simulated) {
        banners << tr("Simulated data");
    }
    showText(m_badge, banners.join(" · "));
    if (isOutdated) {
        showText(m_doubt, tr("%1. Sign again to make a new version.").arg(changedSinceSigned()));
    } else {
        showText(m_doubt, m_test ? m_test->unassignedReason : QString());
    }
    m_notices->present(m_file);
    showButtons();
    if (m_file) {
        const Test& test = m_file->review.test;
        const QString source = test.isTyped() ? test.deviceModel : QString();
        m_testFacts->setWholeText(joinPresent({formatTime(test.takenAt), source, describeBody(test.body, test.ageYears),
                                               describeBronchodilator(test.bronchodilator)},
                                              " · "));
        const auto comments = m_file->comments.size();
        m_tabs->setTabText(m_tabs->count() - 1, comments > 0 ? tr("Notes (%1)").arg(comments) : tr("Notes"));
    }
}

void TestPane::showButtons()
{
    const Clinic& clinic = m_workspace.clinic();
    const bool mayRun = clinic.has(Right::RunTests);
    for (QPushButton* button : {m_editPatient, m_newTest, m_import, m_print}) {
        button->setVisible(m_patient && mayRun);
    }
    m_assign->setVisible(m_test && clinic.has(Right::Assign) && (!m_patient || !m_file));
    m_more->setVisible(mayRun);
    m_pdf->setVisible(mayRun);
    const bool hasResults = m_file && traitsOf(m_file->review.test).hasResults;
    m_more->setEnabled(m_file.has_value());
    m_pdf->setEnabled(hasResults);
    m_print->setEnabled(hasResults);
    const std::optional<Signature> signature = m_file ? m_file->currentSignature() : std::nullopt;
    m_sign->setVisible(m_file && (m_file->care || signature));
    const bool isSettled = signature && describeReanalysis(*m_file).isEmpty();
    m_sign->setEnabled(hasResults && m_file->care && !isSettled && !m_file->review.test.withdrawn &&
                       !m_file->review.test.flags.contains(TestFlag::OtherBody));
    m_sign->setText(isSettled ? tr("Signed") : tr("Sign…"));
    setRole(m_sign, isSettled ? "done" : "");
    m_sign->setToolTip(signature ? plainToolTip(tr("Version %1, by %2 on %3")
                                                    .arg(QString::number(signature->version), signature->signer,
                                                         formatTime(signature->at)))
                                 : tr("Sign the report (Ctrl+G)"));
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
    if (!m_test) {
        return;
    }
    const Test test = *m_test;
    const QString patientId = assignTest(this, m_workspace.clinic(), test);
    emit m_workspace.changed(); // A patient may have been added even if the test was not assigned.
    if (!patientId.isEmpty()) {
        emit m_workspace.showRequested(patientId, test.id);
    }
}

void TestPane::settleDraft()
{
    const QString testId = m_test.value_or(Test()).id;
    if (m_workspace.draftComments.contains(testId) &&
        confirm(this, tr("You typed a comment on this test and have not added it."), tr("Add it first"),
                tr("Leave it out"), true)) {
        m_workspace.addDraftComment(testId);
    }
}

void TestPane::sign()
{
    // What is signed is the revision in view, so a change that was made elsewhere meanwhile is a conflict.
    if (guarded(this, [this] { settleDraft(); }) && m_file && signTest(this, m_workspace.clinic(), CaseFile(*m_file))) {
        emit m_workspace.announced(tr("Signed. Ctrl+J opens the next test to review."));
        emit m_workspace.changed();
    }
}

void TestPane::output(const std::function<QString(const CaseFile&)>& write)
{
    if (!m_file) {
        return;
    }
    const QString testId = m_file->review.test.id;
    guarded(this, [&] {
        settleDraft();
        // Read afresh: another program may have changed the test since it was shown.
        if (const QString path = write(m_workspace.clinic().open(testId)); !path.isEmpty()) {
            emit m_workspace.announced(tr("Saved %1").arg(path));
        }
    });
}

} // namespace pulmo::ui
