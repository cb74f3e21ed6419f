#include "app/workstation/ScreenHost.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/devices/DevicesScreen.h"
#include "app/workstation/importing/ImportDialog.h"
#include "app/workstation/occlusion/OcclusionScreen.h"
#include "app/workstation/patients/PatientsScreen.h"
#include "app/workstation/recording/InterruptedRunsBar.h"
#include "app/workstation/settings/SettingsScreen.h"
#include "app/workstation/studies/StudiesScreen.h"
#include "app/workstation/unassigned/UnassignedScreen.h"
#include "app/workstation/widgets/Theme.h"
#include "core/clinic/importing/SavedMappings.h"

#include "app/workstation/admin/AdminScreen.h"
#include "app/workstation/challenge/ChallengeDialogs.h"
#include "app/workstation/challenge/ChallengeScreen.h"
#include "app/workstation/challenge/OpenChallengesBar.h"
#include "app/workstation/common/Manual.h"
#include "app/workstation/ecg/EcgScreen.h"
#include "app/workstation/exchange/ExchangeDialogs.h"
#include "app/workstation/exchange/OutboxScreen.h"
#include "app/workstation/monitoring/WorklistScreen.h"
#include "app/workstation/orders/NddBar.h"
#include "app/workstation/orders/OrderDialogs.h"
#include "app/workstation/orders/TodayScreen.h"
#include "app/workstation/recording/WaitingBar.h"
#include "app/workstation/signing/InterpretationPanel.h"
#include "app/workstation/spirometry/SpirometryScreen.h"
#include "core/formats/FileFormats.h"
#include "core/formats/lists/Lists.h"
#include "reports/exchange/Dispatch.h"
#include <QActionGroup>
#include <QApplication>
#include <QFileDialog>
#include <QSettings>
#include <QStackedWidget>
#include <QToolBar>

namespace pulmo::ui {

ScreenHost::ScreenHost(const SessionToken& sessionToken)
    : m_workspace(sessionToken), m_watch(m_workspace), m_rail(new QToolBar(this)), m_switches(new QActionGroup(this)),
      m_screens(new QStackedWidget(this)), m_patients(new PatientsScreen(m_workspace))
{
    const Clinic& clinic = m_workspace.clinic();
    m_rail->setObjectName("rail");
    m_rail->setAccessibleName(tr("Screens"));
    m_rail->setOrientation(Qt::Vertical);
    m_rail->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    m_rail->setIconSize({18, 18});
    if (clinic.has(Right::Decide)) {
        addScreen(explainedBy("monitoring.md", newWorklistScreen(m_workspace)), tr("Worklist"), "worklist");
    }
    if (clinic.has(Right::RunTests)) {
        addTodayScreen();
    }
    addScreen(m_patients, tr("Patients"), "patients");
    if (clinic.has(Right::Download)) {
        m_trayAction = addScreen(m_unassigned = new UnassignedScreen(m_workspace), tr("Unassigned"), "tray");
    }
    if (clinic.has(Right::RunTests)) {
        addScreen(m_spirometry = explainedBy("live-spirometry.md", new SpirometryScreen(m_workspace)), tr("Spirometry"),
                  "spirometry");
        addScreen(m_lab = explainedBy("occlusion-lab.md", new OcclusionScreen(m_workspace)), tr("Occlusion"),
                  "occlusion");
        addScreen(m_challenge = explainedBy("challenge.md", new ChallengeScreen(m_workspace)), tr("Challenge"),
                  "challenge", Qt::ALT | Qt::Key_Equal);
        connect(&m_workspace, &Workspace::challengeRequested, this, [this](const QString& patientId) {
            m_workspace.currentPatient().open(patientId);
            switchTo(m_challenge);
        });
        const auto measure = [this](const QString& patientId, const StudySlot& slot) {
            m_workspace.currentPatient().open(patientId);
            switchTo(m_lab);
            m_lab->chooseStep(slot);
        };
        addScreen(explainedBy("studies.md", new StudiesScreen(m_workspace, measure)), tr("Studies"), "studies",
                  Qt::ALT | Qt::Key_Minus);
        addScreen(m_ecg = explainedBy("ecg.md", new EcgScreen(m_workspace)), tr("ECG"), "ecg");
    }
    if (clinic.has(Right::Download)) {
        addScreen(explainedBy("home-devices.md", new DevicesScreen(m_workspace)), tr("Devices"), "devices");
        m_outboxAction = addScreen(explainedBy("sending.md", newOutboxScreen(m_workspace)), tr("Outbox"), "send");
    }
    if (clinic.has(Right::Administer)) {
        addScreen(newAdminScreen(m_workspace, m_orders), tr("Admin"), "admin");
    }
    if (clinic.has(Right::Download)) {
        addScreen(explainedBy("use.md#settings", newSettingsScreen(m_workspace)), tr("Settings"), "settings");
    }
    m_switches->actions().front()->setChecked(true);
    QLabel* trouble = newParagraph("trouble", "trouble");
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_rail, 0, 0, 6, 1);
    layout->addWidget(trouble, 0, 1);
    layout->addWidget(new InterruptedRunsBar(m_workspace), 1, 1);
    layout->addWidget(m_screens, 2, 1);
    if (m_spirometry != nullptr) {
        layout->addWidget(new OpenChallengesBar(m_workspace), 4, 1);
        layout->addWidget(newNddBar(m_workspace, m_orders, [this] { return mayChangeScreen(); }), 5, 1);
        auto* waiting = new WaitingBar(m_workspace);
        layout->addWidget(waiting, 3, 1);
        connect(waiting, &WaitingBar::chosen, this, [this](const Test& test) {
            m_workspace.currentPatient().open(test.patientId);
            switchTo(test.isInterrupter() ? static_cast<QWidget*>(m_lab) : m_spirometry);
        });
    }
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(2, 1);
    trouble->hide();
    connect(&m_watch, &ArchiveWatch::troubleChanged, this, [this, trouble](const QString& text) {
        showText(trouble, text.isEmpty() ? m_workspace.backupProblem : text);
    });
    connect(&m_workspace, &Workspace::changedElsewhere, this, &ScreenHost::countUnassigned);
    connect(&m_workspace, &Workspace::importRequested, this, &ScreenHost::chooseFilesToImport);
    connect(&m_workspace, &Workspace::liveTestRequested, this, [this](const QString& patientId) {
        switchTo(m_spirometry);
        m_spirometry->choosePatient(patientId);
    });
    // Queued, because the request can come from a table that showing another test refills.
    connect(&m_workspace, &Workspace::showRequested, this, &ScreenHost::reveal, Qt::QueuedConnection);
    connect(&m_workspace, &Workspace::changed, this, &ScreenHost::countUnassigned);
    for (const auto cause : {&Workspace::changed, &Workspace::changedElsewhere, &Workspace::outboxChanged}) {
        connect(&m_workspace, cause, this, &ScreenHost::countStuck);
    }
    connect(&m_exchange, &ExchangeWatch::looked, this, &ScreenHost::servePracticeSystem);
    countUnassigned();
    countStuck();
}

ScreenHost::~ScreenHost()
{
    // The screens use the workspace, which would otherwise go before them.
    m_workspace.disconnect();
    delete m_screens;
}

QAction* ScreenHost::addScreen(QWidget* screen, const QString& title, const char* iconName, const QKeySequence& keys)
{
    QAction* action =
        m_rail->addAction(icon(iconName), title, this, [this, screen] { m_screens->setCurrentWidget(screen); });
    action->setObjectName(iconName);
    action->setCheckable(true);
    m_screens->addWidget(screen);
    action->setShortcut(keys.isEmpty() ? Qt::ALT | static_cast<Qt::Key>(Qt::Key_0 + ++m_numberedScreens % 10) : keys);
    action->setToolTip(QString("%1 (%2)").arg(title, action->shortcut().toString(QKeySequence::NativeText)));
    return m_switches->addAction(action);
}

void ScreenHost::switchTo(QWidget* screen)
{
    m_switches->actions().at(m_screens->indexOf(screen))->trigger();
}

void ScreenHost::reveal(const QString& patientId, const QString& testId, View view)
{
    guarded(this, [&] {
        // Filled before it is shown, so that no other patient is opened on the way.
        if (patientId.isEmpty() && m_unassigned != nullptr) {
            m_unassigned->reveal(testId);
            switchTo(m_unassigned);
        } else if (!m_workspace.clinic().findPatients(patientId).empty()) {
            m_patients->reveal(patientId, testId, view);
            switchTo(m_patients);
        } else {
            showMessage(this, tr("Another physician's patient"),
                        tr("The test is stored for a patient who is not yours, and is on their physician's worklist."));
        }
    });
}

void ScreenHost::countUnassigned()
{
    if (m_trayAction == nullptr) {
        return;
    }
    guarded(this, [this] {
        const int count = m_workspace.clinic().unassignedCount();
        m_trayAction->setText(count > 0 ? tr("Unassigned\n(%1)").arg(count) : tr("Unassigned"));
        m_trayAction->setIcon(icon("tray", count > 0 ? &Colours::alert : &Colours::text));
    });
}

void ScreenHost::countStuck()
{
    if (m_outboxAction == nullptr) {
        return;
    }
    guarded(this, [this] {
        const qsizetype count = Outbox(m_workspace.clinic()).stuckCount() + m_workspace.folderProblems.size();
        m_outboxAction->setText(tr("Outbox") + (count > 0 ? QString("\n(%1)").arg(count) : QString()));
        m_outboxAction->setIcon(icon("send", count > 0 ? &Colours::alert : &Colours::text));
    });
}

void ScreenHost::addTodayScreen()
{
    const LiveScreens screens{[this](const TestKind& kind) { return recorderOf(kind) != nullptr; },
                              [this](const TestKind& kind) { switchTo(recorderOf(kind)); }};
    addScreen(explainedBy("orders.md", newTodayScreen(m_workspace, screens)), tr("Today"), "today",
              Qt::CTRL | Qt::SHIFT | Qt::Key_T);
}

QWidget* ScreenHost::recorderOf(const TestKind& kind)
{
    const QMap<TestKind, QWidget*> screens{{TestKind::Spirometry, m_spirometry},
                                           {TestKind::Interrupter, m_lab},
                                           {TestKind::Ecg, m_ecg},
                                           {TestKind::Challenge, m_challenge}};
    return screens.value(kind);
}

bool ScreenHost::mayChangeScreen()
{
    const bool isCovered = QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr;
    return !isCovered && !isRecording() && !isWaitingForWork();
}

void ScreenHost::servePracticeSystem()
{
    if (!mayChangeScreen()) {
        return;
    }
    try {
        // While a recording screen is open, more trials may come.
        if (m_lab != nullptr && !m_spirometry->isVisible() && !m_lab->isVisible() && m_orderProblem.isEmpty() &&
            answerPracticeOrders(m_workspace.clinic()) > 0) {
            emit m_workspace.announced(tr("The result is on its way to the practice system."));
        }
    } catch (const Error& error) {
        m_orderProblem = error.message();
        showMessage(this, tr("The practice system"),
                    tr("The result could not be sent back. Use Send in its Test menu. %1").arg(m_orderProblem));
    }
    if (const std::optional<PracticeCall> call = m_exchange.takeCall()) {
        if (call->patientId.isEmpty() || call->patientId != m_workspace.currentPatient().id()) {
            m_workspace.currentPatient().clear(); // Whoever was being measured has left.
        }
        m_orderProblem.clear();
        window()->raise();
        window()->activateWindow();
        if (call->patientId.isEmpty()) {
            showMessage(this, tr("The practice system"),
                        tr("It sent a patient who cannot be matched, so nobody was opened. %1").arg(call->doubt));
        } else if (!m_workspace.clinic().findPatients(call->patientId).empty()) {
            emit m_workspace.changed();
            reveal(call->patientId, call->testId, View::Results);
            if (call->namesTest && call->testId.isEmpty()) {
                showMessage(this, tr("The practice system"),
                            tr("No single test has the date and time that it gave. Choose the test in the timeline."));
            }
            emit m_workspace.announced(call->wantsTest ? tr("The practice system asks for a test of this patient.")
                                                       : tr("The practice system sent this patient."));
        } else {
            showMessage(this, tr("The practice system"), tr("It sent another physician's patient."));
        }
    }
}

void ScreenHost::chooseFilesToImport()
{
    QStringList patterns;
    // In a folder, most files with these two endings would be no diaries.
    for (const QString& suffix : importedSuffixes() + QStringList{"json", "zip"}) {
        patterns << "*." + suffix << "*." + suffix.toUpper();
    }
    const QStringList paths = QFileDialog::getOpenFileNames(
        this, tr("Import"), QSettings().value("folders/import", QDir::homePath()).toString(),
        tr("Recordings, results and lists (%1);;All files (*)").arg(patterns.join(' ')));
    if (!paths.isEmpty()) {
        QSettings().setValue("folders/import", QFileInfo(paths.front()).absolutePath());
        importFiles(paths);
    }
}

void ScreenHost::importFiles(const QStringList& paths)
{
    guarded(this, [&] {
        Clinic& clinic = m_workspace.clinic();
        if (!clinic.has(Right::RunTests)) {
            throw Refusal(tr("Only physicians and lab staff import tests."));
        }
        // The current patient is offered only on the screens that name them.
        const QWidget* screen = m_screens->currentWidget();
        const bool namesPatient = screen == m_patients || screen == m_spirometry || screen == m_lab ||
                                  screen == m_ecg || screen == m_challenge;
        const std::vector<Patient> shown =
            clinic.findPatients(namesPatient ? m_workspace.currentPatient().id() : QString());
        const QString shownId = shown.empty() ? QString() : shown.front().id;
        const std::vector<ColumnMapping> saved = SavedMappings(clinic).all();
        QStringList recordings;
        MappingsByPath chosen;
        for (const QString& path : importOrders(this, m_workspace, paths)) {
            ReadOptions options;
            options.mapping = savedMappingFor(this, path, saved);
            if (!listKindOf(path, options) || !importList(this, m_workspace, path, shownId, options)) {
                recordings.append(path);
                chosen.insert(path, options.mapping);
            }
        }
        if (!recordings.isEmpty()) {
            importRecordings(recordings, shown.empty() ? std::nullopt : std::optional(shown.front()), chosen);
        }
    });
}

void ScreenHost::importRecordings(const QStringList& paths, const std::optional<Patient>& shown,
                                  const MappingsByPath& chosen)
{
    ImportDialog dialog(this, m_workspace.clinic(), paths, shown, chosen);
    connect(&dialog, &ImportDialog::listFound, this, [&](const QString& path, const ReadOptions& found) {
        ReadOptions options = found;
        guarded(&dialog, [&] { importList(&dialog, m_workspace, path, shown ? shown->id : QString(), options); });
    });
    const bool accepted = dialog.exec() == QDialog::Accepted;
    emit m_workspace.changed();
    if (!accepted) {
        return;
    }
    std::vector<ImportOutcome> outcomes;
    for (const BatchResult& result : dialog.results()) {
        if (result.outcome && result.outcome->action != ImportAction::LeftOut) {
            outcomes.push_back(*result.outcome);
        }
    }
    if (!outcomes.empty()) {
        const auto unassigned =
            std::count_if(outcomes.begin(), outcomes.end(), [](const auto& o) { return !o.patient; });
        reveal(outcomes.back().test.patientId, outcomes.back().test.id, View::AsItIs);
        emit m_workspace.announced(outcomes.size() == 1
                                       ? outcomes.back().describe()
                                       : tr("%n tests are in the archive, %1 of them in the Unassigned tray.", nullptr,
                                            static_cast<int>(outcomes.size()))
                                             .arg(unassigned));
    }
    askWhatWasGiven(this, m_workspace, outcomes);
    if (const QStringList leftOut = dialog.leftOut(); !leftOut.isEmpty()) {
        showMessage(this, tr("Not everything was imported"),
                    tr("These were left out. The files themselves are unchanged.\n\n%1").arg(firstLines(leftOut)));
    }
}

bool ScreenHost::finishWork()
{
    QWidget* busy = nullptr;
    if (m_lab != nullptr) {
        if (!m_lab->mayLeave()) {
            busy = m_lab;
        } else if (!m_spirometry->mayLeave()) {
            busy = m_spirometry;
        } else if (!m_ecg->mayLeave()) {
            busy = m_ecg;
        } else if (!m_challenge->mayLeave()) {
            busy = m_challenge;
        }
    }
    if (busy != nullptr) {
        switchTo(busy);
    }
    return busy == nullptr && mayLeaveDrafts(this);
}

void ScreenHost::showNextToReview()
{
    ui::showNextToReview(m_workspace);
}

void ScreenHost::findPatient()
{
    switchTo(m_patients);
    m_patients->finder().focusSearch();
}

void ScreenHost::addPatient()
{
    switchTo(m_patients);
    m_patients->finder().addPatient();
}

void ScreenHost::focusScreen()
{
    if (m_screens->currentWidget() == m_patients) {
        m_patients->finder().focusSearch();
    } else {
        m_screens->currentWidget()->setFocus();
    }
}

/// For what is of no stored test: live curves, and models.
void ScreenHost::admitExport(const QString& format)
{
    m_workspace.clinic().release(AuditAction::Export, {}, {}, "lab-" + format);
}

bool ScreenHost::isRecording()
{
    return m_lab != nullptr &&
           (m_lab->isRecording() || m_spirometry->isRecording() || m_ecg->isRecording() || m_challenge->isRecording());
}

} // namespace pulmo::ui
