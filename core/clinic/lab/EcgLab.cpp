#include "core/clinic/lab/EcgLab.h"

#include "core/clinic/importing/Importer.h"
#include "core/clinic/lab/Lab.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

Test simulatedEcgTest(const EcgPlan& plan)
{
    return {.kind = TestKind::Ecg,
            .takenAt = Timestamp::now(),
            .deviceModel = Text::tr("Simulator"),
            .trials = {{.payload = EcgRecording{std::make_shared<const Ecg>(simulateEcg(plan).ecg)}}},
            .simulated = true};
}

std::vector<EcgGroup> EcgLab::groups()
{
    const Grant grant = m_access.grant(Right::RunTests);
    return grant.archive().ecgs().groups();
}

EcgGroup EcgLab::saveGroup(EcgGroup group)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::RunTests);
    const std::vector<EcgGroup> all = groups();
    group.name = group.name.simplified();
    if (group.name.isEmpty() || group.name.size() > 40) {
        throw Error(Text::tr("Give the group a name of up to 40 letters."));
    }
    if (std::ranges::any_of(
            all, [&](const EcgGroup& other) { return other.id != group.id && fold(other.name) == fold(group.name); })) {
        throw Error(Text::tr("There is a group \"%1\" already.").arg(group.name));
    }
    group.id = group.id.isEmpty() ? newId() : group.id;
    grant.archive().ecgs().saveGroup(group);
    m_access.record({.action = AuditAction::Change, .detail = "ecg-group"});
    transaction.commit();
    return group;
}

void EcgLab::removeGroup(const QString& id)
{
    const Grant grant = m_access.grant(Right::RunTests);
    Transaction transaction = m_access.write();
    QStringList labelled;
    for (const EcgListing& ecg : grant.archive().ecgs().listings(Scope::all())) {
        labelled << (ecg.groupId == id ? QStringList{ecg.testId} : QStringList());
    }
    label(labelled, {});
    grant.archive().ecgs().removeGroup(id);
    m_access.record({.action = AuditAction::Change, .detail = "ecg-group"});
    transaction.commit();
}

std::vector<ListedEcg> EcgLab::ecgs()
{
    const Grant grant = m_access.grant(Right::RunTests);
    m_access.note({.action = AuditAction::View, .detail = "ecg-cases"});
    std::vector<ListedEcg> all;
    for (const EcgListing& ecg : grant.archive().ecgs().listings(m_access.scope(Right::RunTests))) {
        all.push_back({ecg, grant.archive().patients().byId(ecg.patientId).value_or(Patient())});
    }
    return all;
}

void EcgLab::label(const QStringList& testIds, const QString& groupId)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::RunTests);
    if (std::ranges::count(groups(), groupId, &EcgGroup::id) == 0 && !groupId.isEmpty()) {
        throw Conflict();
    }
    for (const QString& id : testIds) {
        const Test test = grant.archive().tests().entry(id).test;
        m_access.require(Right::RunTests, test.patientId);
        if (!test.isEcg() || test.patientId.isEmpty()) {
            throw Error(Text::tr("Only an ECG that has its patient can be a case."));
        }
        grant.archive().ecgs().label(id, groupId);
        m_access.record({AuditAction::Change, test.patientId, id, "ecg-label"});
    }
    transaction.commit();
}

void EcgLab::addCase(Test test, const QString& studyCode, const QString& group)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::RunTests);
    const std::vector<EcgGroup> all = groups();
    const auto known =
        std::ranges::find_if(all, [&](const EcgGroup& other) { return fold(other.name) == fold(group.simplified()); });
    const QString groupId = (known != all.end() ? *known : saveGroup({{}, group})).id;
    const bool isNew = m_clinic.findPatients(studyCode).empty();
    Patient subject = Lab(m_clinic).studySubject(studyCode);
    if (isNew && test.simulated) {
        subject.simulated = true;
        subject = m_clinic.savePatient(subject);
    }
    const ImportOutcome outcome = Importer(m_clinic, subject.id).take(std::move(test));
    if (!outcome.patient) {
        throw Error(inWords(outcome.test.unassignedReason));
    }
    label({outcome.test.id}, groupId);
    // It is research material, and waits for no physician.
    grant.archive().tests().setReviewed(outcome.test.id);
    transaction.commit();
}

QStringList EcgLab::addCases(const std::vector<LabelledRecord>& records, const Progress& progress)
{
    const Grant grant = m_access.grant(Right::RunTests);
    QHash<QString, QString> groupOf; // By test, as it was before this table.
    QHash<QString, QSet<QString>> heldBy;
    const std::vector<EcgGroup> all = groups();
    for (const ListedEcg& listed : ecgs()) {
        const auto group = std::ranges::find(all, listed.ecg.groupId, &EcgGroup::id);
        groupOf[listed.ecg.testId] = group == all.end() ? QString() : group->name;
        heldBy[listed.patient.number().toCaseFolded()] << listed.ecg.testId;
    }
    const auto isHeld = [&](const LabelledRecord& record) {
        return heldBy[record.patient.toCaseFolded()].contains(
            grant.archive().tests().idsByTrialHash(readEcgTest(record.path).trials.at(0).contentHash()).value(0));
    };
    QStringList leftOut;
    int done = 0;
    for (const LabelledRecord& record : records) {
        if (progress && !progress(done++, static_cast<int>(records.size()))) {
            return leftOut << Text::tr("Stopped before %1.").arg(record.name);
        }
        try {
            Test test = readEcgTest(record.path);
            const QString stored = grant.archive().tests().idsByTrialHash(test.trials.at(0).contentHash()).value(0);
            if (const QString label = groupOf.value(stored);
                !label.isEmpty() && fold(label) != fold(record.group.simplified())) {
                throw Error(Text::tr("it is labelled %1 already. Change that in the list of ECGs.").arg(label));
            }
            // Two studies may both number their people 1, 2, 3.
            if (stored.isEmpty() && heldBy.contains(record.patient.toCaseFolded()) &&
                std::ranges::none_of(records, [&](const LabelledRecord& other) {
                    return other.patient == record.patient && &other != &record && isHeld(other);
                })) {
                throw Error(Text::tr("the study code %1 has other ECGs already. For the same person, list one of those "
                                     "too; otherwise use another code.")
                                .arg(record.patient));
            }
            addCase(std::move(test), record.patient, record.group);
        } catch (const Error& error) {
            leftOut << QString("%1: %2").arg(record.name, error.message());
        }
    }
    return leftOut;
}

void EcgLab::addSimulatedCases(int each, const Progress& progress)
{
    const QStringList names{Text::tr("Normal"), Text::tr("ST change"), Text::tr("Infarction"), Text::tr("Hypertrophy")};
    const int total = each * static_cast<int>(names.size());
    for (int number = 0; number < total && (!progress || progress(number, total)); ++number) {
        const int pattern = number % static_cast<int>(names.size());
        addCase(simulatedEcgTest({.pattern = static_cast<HeartPattern>(pattern),
                                  .rateHz = 250,
                                  .heartRate = 58.0 + number * 7 % 33,
                                  .seed = static_cast<std::uint32_t>(1000 + number)}),
                QString("SIM-ECG-%1").arg(number + 1, 3, 10, QChar('0')), names[pattern]);
    }
}

bool EcgLab::hasLabelledCase(const QString& patientId)
{
    const Grant grant = m_access.grant(Right::RunTests, patientId);
    return grant.archive().ecgs().hasLabelledCase(patientId);
}

TrainingOutcome EcgLab::train(EcgMethod method, const Progress& progress)
{
    const Grant grant = m_access.grant(Right::RunTests);
    const std::vector<EcgGroup> all = groups();
    std::vector<ListedEcg> labelled = ecgs();
    std::erase_if(labelled, [](const ListedEcg& listed) { return listed.ecg.groupId.isEmpty(); });
    // One simulated case would bar the model from every real ECG.
    const bool hasReal = std::ranges::any_of(labelled, [](const ListedEcg& listed) { return !listed.ecg.simulated; });
    const std::size_t simulated =
        std::erase_if(labelled, [&](const ListedEcg& listed) { return hasReal && listed.ecg.simulated; });
    std::vector<TrainingCase> cases;
    for (const ListedEcg& listed : labelled) {
        if (const auto group = std::ranges::find(all, listed.ecg.groupId, &EcgGroup::id); group != all.end()) {
            cases.push_back({listed.patient.label(), group->name, listed.patient.id,
                             [&grant, id = listed.ecg.testId] { return grant.archive().tests().load(id); }});
        }
    }
    TrainingOutcome outcome = trainOn(cases, method, progress);
    if (simulated > 0) {
        outcome.leftOut.prepend(Text::tr("Simulated cases, since there are real ones: %1.").arg(simulated));
    }
    addModel(outcome.trained);
    return outcome;
}

int EcgLab::addModel(const TrainedModel& model)
{
    const Grant grant = m_access.grant(Right::RunTests);
    Transaction transaction = m_access.write();
    const int version = grant.archive().ecgs().addModel(model, m_clinic.user().name);
    m_access.record({.action = AuditAction::Change, .detail = QString("ecg-model-%1").arg(version)});
    transaction.commit();
    return version;
}

std::vector<ModelEntry> EcgLab::models()
{
    const Grant grant = m_access.grant(Right::RunTests);
    return grant.archive().ecgs().models();
}

TrainedModel EcgLab::model(int version)
{
    const Grant grant = m_access.grant(Right::RunTests);
    return TrainedModel::fromFile(grant.archive().ecgs().modelFile(version));
}

} // namespace pulmo
