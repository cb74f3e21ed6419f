#include "app/workstation/Desk.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/common/Theme.h"
#include "app/workstation/devices/DevicesScreen.h"
#include "app/workstation/importing/ImportDialog.h"
#include "app/workstation/occlusion/OcclusionScreen.h"
#include "app/workstation/patients/PatientsScreen.h"
#include "app/workstation/settings/SettingsScreen.h"
#include "app/workstation/unassigned/UnassignedScreen.h"

#include "app/workstation/spirometry/SpirometryScreen.h"
#include <QActionGroup>
#include <QFileDialog>
#include <QSettings>
#include <QStackedWidget>
#include <QToolBar>

namespace pulmo::ui {
namespace {

QString firstLines(const QStringList& lines)
{
    constexpr int most = 12;
    return lines.mid(0, most).join("\n\n") +
           (lines.size() > most ? Text::tr("\n\nAnd %1 more.").arg(lines.size() - most) : QString());
}

} // namespace

Desk::Desk(const QString& archivePath, Opening opening)
    : m_workspace(archivePath, opening), m_rail(new QToolBar(this)), m_switches(new QActionGroup(this)),
      m_screens(new QStackedWidget(this))
{
    QWidget* settings = newSettingsScreen(m_workspace);
    m_patients = new PatientsScreen(m_workspace);
    m_unassigned = new UnassignedScreen(m_workspace);
    m_spirometry = new SpirometryScreen(m_workspace);
    m_lab = new OcclusionScreen(m_workspace);
    m_rail->setObjectName("rail");
    m_rail->setAccessibleName(tr("Screens"));
    m_rail->setOrientation(Qt::Vertical);
    m_rail->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    m_rail->setIconSize({22, 22});
    addScreen(m_patients, tr("Patients"), "patients")->setChecked(true);
    m_trayAction = addScreen(m_unassigned, tr("Unassigned"), "tray");
    addScreen(m_spirometry, tr("Spirometry"), "spirometry");
    addScreen(m_lab, tr("Occlusion"), "occlusion");
    addScreen(new DevicesScreen(m_workspace), tr("Devices"), "devices");
    addScreen(settings, tr("Settings"), "settings");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_rail);
    layout->addWidget(m_screens, 1);

    connect(&m_workspace, &Workspace::importRequested, this, &Desk::chooseFilesToImport);
    connect(&m_workspace, &Workspace::liveTestRequested, this, [this](const QString& patientId) {
        switchTo(m_spirometry);
        m_spirometry->choosePatient(patientId);
    });
    // Queued, because the request can come from a table that showing another test refills.
    connect(&m_workspace, &Workspace::showRequested, this, &Desk::reveal, Qt::QueuedConnection);
    connect(&m_workspace, &Workspace::changed, this, &Desk::countUnassigned);
    countUnassigned();
}

Desk::~Desk()
{
    // The screens use the workspace, which would otherwise go before them.
    m_workspace.disconnect();
    delete m_screens;
}

QAction* Desk::addScreen(QWidget* screen, const QString& title, const char* iconName)
{
    QAction* action =
        m_rail->addAction(icon(iconName), title, this, [this, screen] { m_screens->setCurrentWidget(screen); });
    action->setObjectName(iconName);
    action->setCheckable(true);
    action->setShortcut(Qt::ALT | static_cast<Qt::Key>(Qt::Key_1 + m_screens->addWidget(screen)));
    action->setToolTip(QString("%1 (%2)").arg(title, action->shortcut().toString(QKeySequence::NativeText)));
    return m_switches->addAction(action);
}

void Desk::switchTo(QWidget* screen)
{
    m_switches->actions().at(m_screens->indexOf(screen))->trigger();
}

void Desk::reveal(const QString& patientId, const QString& testId)
{
    if (patientId.isEmpty()) {
        switchTo(m_unassigned);
        m_unassigned->reveal(testId);
    } else {
        switchTo(m_patients);
        m_patients->reveal(patientId, testId);
    }
}

void Desk::countUnassigned()
{
    guarded(this, [this] {
        const int count = m_workspace.clinic().unassignedCount();
        m_trayAction->setText(count > 0 ? tr("Unassigned\n(%1)").arg(count) : tr("Unassigned"));
        m_trayAction->setIcon(icon("tray", count > 0 ? &Colours::alert : &Colours::text));
    });
}

void Desk::chooseFilesToImport()
{
    const QStringList paths = QFileDialog::getOpenFileNames(
        this, tr("Import"), QSettings().value("folders/import", QDir::homePath()).toString(),
        tr("Recordings (*.csv *.tsv *.txt *.dat *.lvm *.xml *.CSV *.TXT *.LVM *.XML);;All files (*)"));
    if (!paths.isEmpty()) {
        QSettings().setValue("folders/import", QFileInfo(paths.front()).absolutePath());
        importFiles(paths);
    }
}

void Desk::importFiles(const QStringList& paths)
{
    guarded(this, [&] {
        Clinic& clinic = m_workspace.clinic();
        // Only a patient who is in view is offered.
        const std::vector<Patient> shown =
            clinic.findPatients(m_patients->isVisible() ? m_patients->finder().currentId() : QString());
        ImportDialog dialog(this, clinic, paths, shown.empty() ? std::nullopt : std::optional(shown.front()));
        const bool accepted = dialog.exec() == QDialog::Accepted;
        emit m_workspace.changed();
        if (!accepted) {
            return;
        }
        std::vector<ImportOutcome> outcomes;
        for (const BatchResult& result : dialog.results()) {
            if (result.outcome) {
                outcomes.push_back(*result.outcome);
            }
        }
        if (!outcomes.empty()) {
            const auto unassigned =
                std::count_if(outcomes.begin(), outcomes.end(), [](const auto& o) { return !o.patient; });
            reveal(outcomes.back().test.patientId, outcomes.back().test.id);
            emit m_workspace.announced(outcomes.size() == 1
                                           ? outcomes.back().describe()
                                           : tr("%1 tests are in the archive, %2 of them in the Unassigned tray.")
                                                 .arg(outcomes.size())
                                                 .arg(unassigned));
        }
        if (const QStringList leftOut = dialog.leftOut(); !leftOut.isEmpty()) {
            showMessage(this, tr("Not everything was imported"),
                        tr("These were left out. The files themselves are unchanged.\n\n%1").arg(firstLines(leftOut)));
        }
    });
}

bool Desk::finishWork()
{
    QWidget* busy = !m_lab->mayLeave()          ? static_cast<QWidget*>(m_lab)
                    : !m_spirometry->mayLeave() ? m_spirometry
                                                : nullptr;
    if (busy != nullptr) {
        switchTo(busy);
    }
    return busy == nullptr;
}

void Desk::findPatient()
{
    switchTo(m_patients);
    m_patients->finder().focusSearch();
}

void Desk::addPatient()
{
    switchTo(m_patients);
    m_patients->finder().addPatient();
}

void Desk::checkArchive()
{
    guarded(this, [this] {
        ArchiveCheck check;
        const QString path = m_workspace.clinic().archivePath();
        runInBackground(this, tr("Checking the archive…"),
                        [&](const Progress& progress) { check = Clinic(path, Opening::Existing).check(progress); });
        showMessage(this, tr("Archive check"),
                    check.problems.isEmpty() ? tr("The archive is sound.\n\nPatients: %1\nTests: %2\nTrials: %3")
                                                   .arg(check.patients)
                                                   .arg(check.tests)
                                                   .arg(check.trials)
                                             : firstLines(check.problems));
    });
}

} // namespace pulmo::ui
