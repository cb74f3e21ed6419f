#include "core/clinic/lab/LabRuns.h"

#include "core/archive/studies/UnfinishedRunStore.h"
#include "core/clinic/studies/Studies.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

#include <QSysInfo>

namespace pulmo {
namespace {

std::optional<UnfinishedRun> findUnfinishedRun(AccessControl& access, const QString& runId)
{
    return UnfinishedRunStore(access.exempt(Exemption::FindOwner).archive().database()).outline(runId);
}

} // namespace

void LabRuns::save(const RunPlace& place, const Test& part, std::size_t firstSample)
{
    Transaction transaction = m_access.write();
    UnfinishedRun run{place, part, QSysInfo::machineHostName(), QDateTime::currentMSecsSinceEpoch()};
    if (!place.patientId.isEmpty()) {
        run.place.patientId = m_access.exempt(Exemption::FindOwner).archive().patients().currentId(place.patientId);
    }
    const Grant grant = m_access.grant(Right::RunTests, run.place.patientId);
    UnfinishedRunStore(grant.archive().database()).add(run, firstSample);
    transaction.commit();
}

void LabRuns::touch(const QString& runId)
{
    const Grant grant = m_access.grant(Right::RunTests);
    UnfinishedRunStore(grant.archive().database()).touch(runId, QDateTime::currentMSecsSinceEpoch());
}

ImportOutcome LabRuns::store(Importer& importer, Test test, const RunPlace& place)
{
    const Stage stage = test.trials.at(0).stage;
    Transaction transaction = m_access.write();
    ImportOutcome outcome = importer.take(std::move(test));
    const Grant grant = m_access.grant(Right::RunTests);
    if (!place.runId.isEmpty()) {
        UnfinishedRunStore(grant.archive().database()).remove(place.runId);
    }
    try {
        if (!place.slot.studyId.isEmpty()) {
            Studies(m_clinic).place({outcome.test.id, stage, place.slot});
        }
    } catch (const ArchiveUnwritable&) {
        throw;
    } catch (const Error& error) {
        // The study may have changed during the run, which is no reason to lose the test.
        outcome.caution =
            joinPresent({outcome.caution, Text::tr("It was not added to the study. %1").arg(error.message())}, " ");
    }
    transaction.commit();
    return outcome;
}

void LabRuns::discard(const QString& runId)
{
    m_access.require(Right::RunTests);
    Transaction transaction = m_access.write();
    if (const std::optional<UnfinishedRun> run = findUnfinishedRun(m_access, runId)) {
        const Grant grant = m_access.grant(Right::RunTests, run->place.patientId);
        UnfinishedRunStore(grant.archive().database()).remove(runId);
        m_access.record({AuditAction::Change, run->place.patientId, {}, "run-discarded"});
    }
    transaction.commit();
}

std::vector<InterruptedRun> LabRuns::interrupted(qint64 nowMs)
{
    const Grant grant = m_access.grant(Right::RunTests);
    std::vector<InterruptedRun> found;
    for (const UnfinishedRun& run : UnfinishedRunStore(grant.archive().database()).all()) {
        const qint64 silenceMs = run.computer == QSysInfo::machineHostName() ? silenceHereMs : silenceElsewhereMs;
        // After a power cut, the clock may have been set back.
        if (std::abs(nowMs - run.touchedMs) < silenceMs || !m_access.may(Right::RunTests, run.place.patientId)) {
            continue;
        }
        const RunSetup setup = run.test.trials.at(0).as<Run>().setup.value_or(RunSetup());
        const std::optional<Patient> patient =
            run.place.patientId.isEmpty() ? std::nullopt : grant.archive().patients().byId(run.place.patientId);
        found.push_back({run.place.runId, patient, run.test.takenAt, run.computer,
                         static_cast<int>(setup.firings.size()) * setup.settings.count, run.test.simulated});
    }
    return found;
}

ImportOutcome LabRuns::recover(const QString& runId)
{
    m_access.require(Right::RunTests);
    Transaction transaction = m_access.write();
    std::optional<UnfinishedRun> run = findUnfinishedRun(m_access, runId);
    if (!run) {
        throw Error(Text::tr("That run has been stored or discarded already."));
    }
    const Grant grant = m_access.grant(Right::RunTests, run->place.patientId);
    UnfinishedRunStore(grant.archive().database()).loadSamples(*run);
    if (run->test.trials.at(0).mouth().size() == 0) {
        throw Error(Text::tr("None of the run's samples can be read, so it cannot be stored."));
    }
    run->test.notes << notice("run-recovered", run->test.takenAt.time.toString("HH:mm"));
    Importer importer(m_clinic, run->place.patientId);
    importer.addTo(run->place.testId);
    ImportOutcome outcome = store(importer, std::move(run->test), run->place);
    transaction.commit();
    return outcome;
}

} // namespace pulmo
