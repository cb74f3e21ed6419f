#include "app/workstation/recording/RecordingSession.h"

#include "app/workstation/common/Background.h"
#include "core/records/Strings.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestCsv.h"

#include <QScopedValueRollback>

namespace pulmo::ui {

RecordingSession::RecordingSession(QWidget* screen, Workspace& workspace, SubjectBar& subjectBar, QString fileName)
    : QObject(screen), m_screen(screen), m_workspace(workspace), m_subjectBar(subjectBar),
      m_fileName(std::move(fileName))
{
    connect(m_retry, &QPushButton::clicked, this, &RecordingSession::tryStoring);
    connect(m_rescue, &QPushButton::clicked, this, [this] { guarded(m_screen, [this] { saveAsFile(); }); });
    showButtons();
}

bool RecordingSession::begin()
{
    const std::optional<Destination> chosen = m_subjectBar.destination();
    if (chosen) {
        m_destination = *chosen;
    }
    return chosen.has_value();
}

void RecordingSession::store(Test test, Completion complete)
{
    test.body.heightCm = m_destination.subject.heightCm;
    test.ageYears = m_destination.subject.ageYears;
    test.bronchodilator = m_destination.bronchodilator;
    test.trials.at(0).stage = m_destination.stage;
    m_unstored = std::move(test);
    m_complete = std::move(complete);
    tryStoring();
}

void RecordingSession::tryStoring()
{
    if (!m_unstored || m_isStoring) {
        return;
    }
    StoredRecording recording;
    try {
        const QScopedValueRollback storing(m_isStoring, true);
        recording = storeInBackground(*m_unstored);
    } catch (const std::exception& error) {
        showButtons();
        emit held(tr("The recording is not stored yet, and is kept until you store or save it. %1")
                      .arg(QString::fromUtf8(error.what())));
        return;
    }
    m_unstored.reset();
    showButtons();
    recording.isOfCurrentPatient = m_subjectBar.isCurrent(m_destination);
    emit stored(recording);
    emit m_workspace.changed();
    emit m_workspace.announced(describeStored(recording.outcome));
}

StoredRecording RecordingSession::storeInBackground(Test test)
{
    const SessionToken sessionToken = m_workspace.clinic().sessionToken();
    StoredRecording recording;
    runInBackground(m_screen, tr("Storing the recording…"), [&](const Progress& /*progress*/) {
        Clinic clinic(sessionToken);
        if (m_complete) {
            m_complete(test, clinic);
        }
        Importer importer(clinic, m_destination.subject.patientId());
        importer.addTo(m_destination.testId);
        importer.setIfSigned(m_destination.agreedSignature > 0 ? IfSigned::Change : IfSigned::Refuse);
        // A run says itself whether it was live, or replayed from a file.
        if (test.trials.front().run() == nullptr) {
            importer.setLive();
        }
        const QString hash = test.trials.front().contentHash();
        recording.outcome = importer.take(std::move(test));
        const std::vector<Trial>& trials = recording.outcome.test.trials;
        recording.trial =
            static_cast<std::size_t>(std::ranges::find(trials, hash, &Trial::contentHash) - trials.begin());
        recording.review = review(recording.outcome.test);
    });
    return recording;
}

void RecordingSession::saveAsFile()
{
    const QString name = m_destination.stage == Stage::Post ? "post-" + m_fileName : m_fileName;
    const QString path = askSavePath(m_screen, tr("Save the recording"), name, "csv");
    if (path.isEmpty() || !m_unstored) {
        return;
    }
    writeOutputFile(path, recordingCsv(m_unstored->trials.front(), m_unstored->takenAt, m_unstored->simulated));
    m_unstored.reset();
    showButtons();
    emit savedAsFile(tr("The recording is in %1. Import that file to store it.").arg(path));
}

void RecordingSession::showButtons()
{
    m_retry->setVisible(holdsRecording());
    m_rescue->setVisible(holdsRecording());
}

bool RecordingSession::mayLeave()
{
    if (m_isStoring) {
        return false;
    }
    return !m_unstored || confirm(m_screen, tr("A recording could not be stored."), tr("Discard it"), tr("Keep it"));
}

QString describeStored(const ImportOutcome& outcome)
{
    const QString where = outcome.patient ? Text::tr("The recording is stored for %1.").arg(outcome.patient->label())
                                          : Text::tr("The recording is in the Unassigned tray.");
    return joinPresent({where, outcome.caution}, " ");
}

} // namespace pulmo::ui
