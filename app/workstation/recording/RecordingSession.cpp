#include "app/workstation/recording/RecordingSession.h"

#include "app/workstation/common/Background.h"
#include "core/records/Strings.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestCsv.h"

#include <QScopedValueRollback>

namespace pulmo::ui {
namespace {

void addressTo(Test& test, const Destination& destination)
{
    test.body.heightCm = destination.subject.heightCm;
    test.ageYears = destination.subject.ageYears;
    test.bronchodilator = destination.bronchodilator;
    test.trials.at(0).stage = destination.stage;
}

} // namespace

RecordingSession::RecordingSession(QWidget* screen, Workspace& workspace, SubjectBar& subjectBar, QString fileName)
    : QObject(screen), m_screen(screen), m_workspace(workspace), m_subjectBar(subjectBar),
      m_fileName(std::move(fileName))
{
    connect(m_retry, &QPushButton::clicked, this, &RecordingSession::tryStoring);
    connect(m_rescue, &QPushButton::clicked, this, [this] { guarded(m_screen, [this] { saveAsFile(); }); });
    showButtons();
}

RecordingSession::~RecordingSession()
{
    if (m_saver) {
        m_saver->stop();
    }
}

bool RecordingSession::begin()
{
    const std::optional<Destination> chosen = m_subjectBar.destination();
    if (chosen) {
        m_destination = *chosen;
    }
    return chosen.has_value();
}

std::function<void(Test)> RecordingSession::saveAsItGoes(const StudySlot& slot)
{
    m_place = {newId(), m_destination.subject.patientId(), m_destination.testId, slot};
    m_saver = std::make_shared<RunSaver>(m_workspace.clinic().sessionToken(), m_place);
    return [saver = m_saver, destination = m_destination](Test part) {
        addressTo(part, destination);
        saver->add(std::move(part));
    };
}

QString RecordingSession::savingProblem() const
{
    const QString cause = m_saver ? m_saver->problem() : QString();
    return cause.isEmpty() ? cause : tr("The run is not being saved as it goes. %1").arg(cause);
}

void RecordingSession::dropSaved()
{
    if (const std::shared_ptr<RunSaver> saver = std::exchange(m_saver, {})) {
        saver->stop();
        try {
            LabRuns(m_workspace.clinic()).discard(std::exchange(m_place, {}).runId);
        } catch (const Error&) {
            // It is then offered back later, and can be discarded there.
        }
    }
}

void RecordingSession::store(Test test, Completion complete)
{
    addressTo(test, m_destination);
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
    m_saver.reset();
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
        if (m_saver) {
            m_saver->endParts();
            recording.outcome = LabRuns(clinic).store(importer, std::move(test), m_place);
            m_saver->stop();
        } else {
            recording.outcome = importer.take(std::move(test));
        }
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
    dropSaved();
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
    if (m_unstored && !confirm(m_screen, tr("A recording could not be stored."), tr("Discard it"), tr("Keep it"))) {
        return false;
    }
    dropSaved();
    return true;
}

QString describeStored(const ImportOutcome& outcome)
{
    const QString where = outcome.patient ? Text::tr("The recording is stored for %1.").arg(outcome.patient->label())
                                          : Text::tr("The recording is in the Unassigned tray.");
    return joinPresent({where, outcome.caution}, " ");
}

} // namespace pulmo::ui
