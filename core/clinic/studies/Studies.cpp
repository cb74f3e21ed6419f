#include "core/clinic/studies/Studies.h"

#include "core/archive/studies/StudyStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/Strings.h"

#include <QCollator>

namespace pulmo {
namespace {

constexpr std::size_t mostStudyItems = 20;

/// Gives ids to those that have none.
template <typename Item>
void prepareStudyItems(std::vector<Item>& items)
{
    if (items.size() > mostStudyItems) {
        throw Error(Text::tr("A study can have up to %1 groups, conditions and steps each.").arg(mostStudyItems));
    }
    QStringList names;
    for (Item& item : items) {
        item.name = studyName(item.name, Text::tr("Name each group, condition and step."));
        if (names.contains(fold(item.name))) {
            throw Error(Text::tr("\"%1\" is there twice. Give each its own name.").arg(item.name));
        }
        names << fold(item.name);
        item.id = item.id.isEmpty() ? newId() : item.id;
    }
}

void prepareStudy(Study& study)
{
    study.name = studyName(study.name, Text::tr("Name the study."));
    study.aim = study.aim.simplified();
    if (study.aim.size() > 1000) {
        throw Error(Text::tr("State the aim in up to 1000 letters."));
    }
    if (study.conditions.empty() || study.protocol.empty()) {
        throw Error(Text::tr("A study needs at least one condition and one step."));
    }
    prepareStudyItems(study.groups);
    prepareStudyItems(study.conditions);
    prepareStudyItems(study.protocol);
    for (ProtocolStep& step : study.protocol) {
        validate(step.reading);
        step.settings = step.settings.limited();
    }
}

void requireUsedItemsKept(StudyStore& store, const Study& before, const Study& after)
{
    const auto inUse = [](const QString& name) {
        return Error(Text::tr("\"%1\" is in use, so it can only be renamed or moved.").arg(name));
    };
    for (const Enrolment& enrolment : store.enrolments(before.id)) {
        if (!enrolment.groupId.isEmpty() && !positionById(after.groups, enrolment.groupId)) {
            throw inUse(nameById(before.groups, enrolment.groupId));
        }
    }
    for (const StudyTest& test : store.tests(before.id)) {
        if (!positionById(after.conditions, test.slot.conditionId)) {
            throw inUse(nameById(before.conditions, test.slot.conditionId));
        }
        const ProtocolStep& was = before.protocol.at(positionById(before.protocol, test.slot.stepId).value_or(0));
        const std::optional<std::size_t> now = positionById(after.protocol, was.id);
        if (!now || after.protocol[*now].settings != was.settings || after.protocol[*now].reading != was.reading) {
            throw inUse(was.name);
        }
    }
}

/// One for each patient, in the order of their codes.
std::vector<StudySubject> studySubjectsOf(const Grant& grant, const std::vector<Enrolment>& enrolments)
{
    std::vector<StudySubject> subjects;
    for (const Enrolment& enrolment : enrolments) {
        const auto known = std::ranges::find(subjects, enrolment.patientId,
                                             [](const StudySubject& subject) { return subject.patient.id; });
        if (known == subjects.end()) {
            subjects.push_back({requiredPatient(grant, enrolment.patientId), enrolment.code, enrolment.groupId});
        } else if (known->groupId != enrolment.groupId) {
            known->groupId.clear();
            known->hasTwoGroups = true;
        }
    }
    QCollator byNumber{QLocale(QLocale::English)};
    byNumber.setNumericMode(true);
    std::ranges::stable_sort(subjects, byNumber, &StudySubject::code);
    return subjects;
}

/// Takes those that it finds out of `placed`.
void addStudyEntries(const Grant& grant, StudyFile& file, std::size_t subject, std::vector<StudyTest>& placed)
{
    std::vector<TestEntry> timeline = timelineOf(grant, file.subjects[subject].patient.id);
    std::ranges::sort(timeline, {},
                      [](const TestEntry& entry) { return std::pair(entry.test.takenAt.toIso(), entry.test.id); });
    for (const TestEntry& entry : timeline) {
        const auto isThis = [&](const StudyTest& test) { return test.testId == entry.test.id; };
        for (const StudyTest& test : placed) {
            const std::optional<std::size_t> condition =
                isThis(test) ? positionById(file.study.conditions, test.slot.conditionId) : std::nullopt;
            if (!condition) {
                continue;
            }
            if (entry.test.withdrawn) {
                ++file.withdrawnTests;
            } else if (const std::optional<std::size_t> step = positionById(file.study.protocol, test.slot.stepId)) {
                file.entries.push_back(
                    {subject, *condition, *step, entry.test, test.stage, entry.summary.stages[test.stage]});
            }
        }
        std::erase_if(placed, isThis);
    }
}

/// With the subjects who are within the scope.
StudyFile loadStudyFile(const Grant& grant, const QString& studyId, const Scope& scope)
{
    StudyStore store(grant.archive().database());
    StudyFile file{store.byId(studyId)};
    file.analyses = store.analyses(studyId);
    file.analyses.insert(file.analyses.begin(), {studyId, Text::tr("As recorded")});
    std::vector<Enrolment> enrolments = store.enrolments(studyId);
    QSet<QString> hidden;
    for (const Enrolment& enrolment : enrolments) {
        if (!scope.everyone && !grant.archive().patients().isWithin(enrolment.patientId, scope)) {
            hidden << enrolment.patientId;
        }
    }
    std::erase_if(enrolments, [&](const Enrolment& enrolment) { return hidden.contains(enrolment.patientId); });
    file.hiddenSubjects = static_cast<int>(hidden.size());
    file.subjects = studySubjectsOf(grant, enrolments);
    std::vector<StudyTest> placed = store.tests(studyId);
    for (std::size_t subject = 0; subject < file.subjects.size(); ++subject) {
        addStudyEntries(grant, file, subject, placed);
    }
    // A list of one patient's progress has no use for the count.
    if (scope.patientId.isEmpty() || !scope.physicianId.isEmpty()) {
        file.strayTests = static_cast<int>(std::ranges::count_if(placed, [&](const StudyTest& test) {
            return !hidden.contains(grant.archive().tests().entry(test.testId).test.patientId);
        }));
    }
    // A simulator can be tried on anybody, and its values must not enter real results.
    const auto isSimulated = [](const StudyEntry& entry) { return entry.test.simulated; };
    if (!std::ranges::all_of(file.entries, isSimulated)) {
        file.simulatedTests = static_cast<int>(std::erase_if(file.entries, isSimulated));
    }
    return file;
}

QString newSubjectCode(StudyStore& store, const QString& studyId, const Patient& patient)
{
    QStringList taken;
    for (const Enrolment& enrolment : store.enrolments(studyId)) {
        taken << fold(enrolment.code);
    }
    QString code = patient.isStudySubject() ? patient.number() : QString();
    while (code.isEmpty() || taken.contains(fold(code))) {
        code = QString("S%1").arg(store.takeNumber(studyId), 3, 10, QChar('0'));
    }
    return code;
}

std::vector<Enrolment> enrolmentsIn(StudyStore& store, const QString& studyId, const QString& patientId)
{
    std::vector<Enrolment> found = store.enrolmentsOf(patientId);
    std::erase_if(found, [&](const Enrolment& enrolment) { return enrolment.studyId != studyId; });
    return found;
}

} // namespace

QString studyName(const QString& typed, const QString& what)
{
    const QString name = typed.simplified();
    if (name.isEmpty()) {
        throw Error(what);
    }
    if (name.size() > 60) {
        throw Error(Text::tr("\"%1…\" is too long. A name can have up to 60 letters.").arg(name.left(20)));
    }
    return name;
}

std::vector<Study> Studies::all()
{
    return StudyStore(m_access.grant(Right::RunTests).archive().database()).all();
}

Study Studies::save(Study study)
{
    StudyStore store(m_access.grant(Right::RunTests).archive().database());
    prepareStudy(study);
    Transaction transaction = m_access.write();
    for (const Study& other : store.all()) {
        if (other.id != study.id && fold(other.name) == fold(study.name)) {
            throw Error(Text::tr("There is a study of that name already."));
        }
    }
    if (study.id.isEmpty()) {
        study.id = newId();
    } else if (const Study before = store.byId(study.id); before.revision == study.revision) {
        requireUsedItemsKept(store, before, study);
    } else {
        throw Conflict();
    }
    ++study.revision;
    store.save(study);
    m_access.record({.action = AuditAction::Change, .detail = "study"});
    transaction.commit();
    return study;
}

void Studies::remove(const QString& studyId)
{
    StudyStore store(m_access.grant(Right::RunTests).archive().database());
    Transaction transaction = m_access.write();
    if (!store.enrolments(studyId).empty()) {
        throw Error(Text::tr("Only a study with no subjects can be deleted."));
    }
    store.remove(studyId);
    m_access.record({.action = AuditAction::Change, .detail = "study"});
    transaction.commit();
}

StudyFile Studies::open(const QString& studyId)
{
    const Grant grant = m_access.grant(Right::RunTests);
    // Opening a patient with a reason is for their care, and not for research.
    Scope scope = m_access.scope(Right::RunTests);
    scope.takesReasons = false;
    StudyFile file = loadStudyFile(grant, studyId, scope);
    m_access.note({.action = AuditAction::View, .detail = "study"});
    return file;
}

std::vector<StudyFile> Studies::ofPatient(const QString& patientId)
{
    const Grant grant = m_access.grant(Right::RunTests, patientId);
    std::vector<StudyFile> files;
    QStringList seen;
    for (const Enrolment& enrolment : StudyStore(grant.archive().database()).enrolmentsOf(patientId)) {
        if (!seen.contains(enrolment.studyId)) {
            seen << enrolment.studyId;
            files.push_back(loadStudyFile(grant, enrolment.studyId, {.patientId = patientId}));
        }
    }
    return files;
}

void Studies::enrol(const QString& studyId, const QString& patientId, const QString& groupId)
{
    const Grant grant = m_access.grant(Right::RunTests, patientId);
    StudyStore store(grant.archive().database());
    Transaction transaction = m_access.write();
    const Patient patient = requiredPatient(grant, patientId);
    if (const Study study = store.byId(studyId); !groupId.isEmpty() && !positionById(study.groups, groupId)) {
        throw Conflict();
    }
    std::vector<Enrolment> enrolments = enrolmentsIn(store, studyId, patientId);
    if (enrolments.empty()) {
        enrolments.push_back({newId(), studyId, patientId, newSubjectCode(store, studyId, patient)});
    }
    for (Enrolment& enrolment : enrolments) {
        enrolment.groupId = groupId;
        store.saveEnrolment(enrolment);
    }
    m_access.record({AuditAction::Change, patientId, {}, "study-subject"});
    transaction.commit();
}

void Studies::removeSubject(const QString& studyId, const QString& patientId)
{
    StudyStore store(m_access.grant(Right::RunTests, patientId).archive().database());
    Transaction transaction = m_access.write();
    store.removeSubject(studyId, patientId);
    m_access.record({AuditAction::Change, patientId, {}, "study-subject-removed"});
    transaction.commit();
}

void Studies::place(const StudyTest& placed)
{
    Transaction transaction = m_access.write();
    const auto [grant, test] = m_access.testEntry(Right::RunTests, placed.testId);
    StudyStore store(grant.archive().database());
    const Study study = store.byId(placed.slot.studyId);
    if (!positionById(study.conditions, placed.slot.conditionId) || !positionById(study.protocol, placed.slot.stepId)) {
        throw Error(Text::tr("The study no longer has that step."));
    }
    if (enrolmentsIn(store, study.id, test.patientId).empty()) {
        throw Error(Text::tr("The test is not of a subject of this study."));
    }
    if (!test.isInterrupter() || test.withdrawn) {
        throw Error(Text::tr("Only an interrupter test that is not withdrawn can be part of a study."));
    }
    store.saveTest(placed);
    m_access.record({AuditAction::Change, test.patientId, test.id, "study-test"});
    transaction.commit();
}

void Studies::takeOut(const QString& studyId, const QString& testId, Stage stage)
{
    Transaction transaction = m_access.write();
    const auto [grant, test] = m_access.testEntry(Right::RunTests, testId);
    StudyStore(grant.archive().database()).removeTest(studyId, testId, stage);
    m_access.record({AuditAction::Change, test.patientId, testId, "study-test-removed"});
    transaction.commit();
}

void Studies::release(AuditAction how, const StudyFile& file)
{
    m_access.require(Right::Print);
    for (const StudySubject& subject : file.subjects) {
        m_access.require(Right::Print, subject.patient.id);
    }
    Transaction transaction = m_access.write();
    for (const StudySubject& subject : file.subjects) {
        m_access.record({how, subject.patient.id, {}, "study"});
    }
    transaction.commit();
}

} // namespace pulmo
