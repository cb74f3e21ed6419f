#include "core/clinic/visits/Visits.h"

#include "core/archive/stores/VisitStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

constexpr int longestVisitAnswer = 300;
constexpr int longestTechnicalComment = 2000;

constexpr std::array oneLineAnswers{&VisitDetails::indicationText,       &VisitDetails::referrer,
                                    &VisitDetails::medication,           &VisitDetails::lastInhaler,
                                    &VisitDetails::contraindicationText, &VisitDetails::operatorName};

VisitStore visitsIn(const Grant& grant)
{
    return VisitStore(grant.archive().database());
}

/// Without those that are withdrawn.
std::vector<Test> testsOfVisit(const Grant& grant, const Visit& visit)
{
    std::vector<Test> tests;
    for (StoredEntry& entry : grant.archive().tests().around(visit.patientId, visit.day)) {
        if (visit.holds(entry.test) && !entry.test.withdrawn) {
            tests.push_back(std::move(entry.test));
        }
    }
    return tests;
}

VisitDetails withCarriedAnswers(const VisitDetails& given, const VisitDetails& last)
{
    VisitDetails details = last.carriedOver();
    details.operatorName = given.operatorName;
    if (!given.referrer.isEmpty()) {
        details.referrer = given.referrer;
    }
    if (!given.indicationText.isEmpty()) {
        details.indication.reset();
        details.indicationText = given.indicationText;
    }
    return details;
}

void requireAnswerWithin(std::optional<double> value, Range plausible, const QString& complaint)
{
    if (value && !plausible.contains(*value)) {
        throw Error(complaint.arg(decimal(*value)));
    }
}

} // namespace

void validate(const VisitDetails& details)
{
    requireAnswerWithin(details.packYears, {0, 300}, Text::tr("%1 pack-years are not plausible."));
    requireAnswerWithin(details.spo2Percent, {50, 100},
                        Text::tr("An SpO₂ of %1 is not plausible. Give it in per cent, from 50 to 100."));
    requireAnswerWithin(details.oxygenLMin, {0, 70}, Text::tr("An oxygen flow of %1 L/min is not plausible."));
    requireAnswerWithin(details.inhalerHoursBefore, {0, 720},
                        Text::tr("%1 hours since the last inhaler are not plausible. Give 0 to 720."));
    if (details.smoking == Smoking::Never && details.packYears.value_or(0) > 0) {
        throw Error(Text::tr("Someone who has never smoked has no pack-years."));
    }
    for (const auto answer : oneLineAnswers) {
        if ((details.*answer).size() > longestVisitAnswer) {
            throw Error(Text::tr("The answer that begins \"%1\" has more than %2 characters.")
                            .arg((details.*answer).left(20), QString::number(longestVisitAnswer)));
        }
    }
    if (details.technicalComment.size() > longestTechnicalComment) {
        throw Error(Text::tr("The technician's comment has more than %1 characters.").arg(longestTechnicalComment));
    }
}

std::vector<Visit> Visits::of(const QString& patientId)
{
    const Grant grant = m_access.grant(Right::SeeResults, patientId);
    m_access.note({AuditAction::View, patientId, {}, "visit"});
    return visitsIn(grant).of(patientId);
}

std::optional<Visit> Visits::on(const QString& patientId, QDate day)
{
    const Grant grant = m_access.grant(Right::SeeResults, patientId);
    std::optional<Visit> visit = visitsIn(grant).on(patientId, day);
    if (visit) {
        m_access.note({AuditAction::View, patientId, {}, "visit"});
    }
    return visit;
}

std::optional<double> Visits::heightOn(const Patient& patient, QDate day)
{
    const std::optional<Grant> grant = m_access.tryGrant(Right::RunTests, patient.id);
    if (!grant) {
        return patient.body.heightCm;
    }
    for (const StoredEntry& entry : grant->archive().tests().around(patient.id, day)) {
        const Test& test = entry.test;
        const bool isOfPerson = isOfCourse(test, patient, false) && !test.flags.contains(TestFlag::OtherBody);
        if (test.takenAt.date == day && isOfPerson && !test.atHome && test.body.heightCm) {
            return test.body.heightCm;
        }
    }
    return patient.body.heightCm;
}

VisitDraft Visits::draft(const QString& patientId, QDate day)
{
    const Grant grant = m_access.grant(Right::RunTests, patientId);
    requiredPatient(grant, patientId);
    m_access.note({AuditAction::View, patientId, {}, "visit"});
    VisitDraft draft;
    draft.visit.patientId = patientId;
    draft.visit.day = day;
    // Whoever fills in an earlier day's visit need not have run its tests.
    const QString operatorName = day == QDate::currentDate() ? m_access.account().name : QString();
    draft.visit.details.operatorName = operatorName;
    for (const Visit& stored : visitsIn(grant).of(patientId)) {
        if (stored.day == day) {
            draft.visit = stored;
            // One that only an order has filled in still starts from the last visit's other answers.
            if (!stored.savedBy.isEmpty()) {
                break;
            }
            draft.visit.details.operatorName = operatorName;
        }
        // A visit whose tests have all gone may have been recorded under the wrong patient.
        if (stored.day < day && !testsOfVisit(grant, stored).empty()) {
            draft.visit.details = withCarriedAnswers(draft.visit.details, stored.details);
            draft.carriedFrom = stored.day;
            break;
        }
    }
    for (const Test& test : testsOfVisit(grant, draft.visit)) {
        if (!grant.archive().signatures().of(test.id, patientId).empty()) {
            ++draft.signedTests;
        }
    }
    return draft;
}

Visit Visits::save(Visit visit)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::RunTests, visit.patientId);
    const Patient patient = requiredPatient(grant, visit.patientId);
    for (const auto answer : oneLineAnswers) {
        visit.details.*answer = (visit.details.*answer).simplified();
    }
    visit.details.technicalComment = visit.details.technicalComment.trimmed();
    validate(visit.details);
    validateTestDate({visit.day});
    if (patient.birthDate.isValid() && visit.day < patient.birthDate) {
        throw Error(Text::tr("The visit would be before the patient's birth."));
    }
    const std::optional<Visit> before = visitsIn(grant).on(visit.patientId, visit.day);
    if (before.value_or(Visit()).id != visit.id) {
        throw Conflict();
    }
    if (before && before->details == visit.details) {
        return *before;
    }
    visit.id = newId();
    visit.savedAt = Timestamp::now();
    visit.savedBy = m_access.account().name;
    visitsIn(grant).add(visit);
    const QString change = before ? notice("visit-changed") : notice("visit-recorded");
    for (const Test& test : testsOfVisit(grant, visit)) {
        changeTest(m_access, test, Right::RunTests, "visit", [&](const Grant&, Test&) { return QString(change); });
    }
    m_access.record({AuditAction::Change, visit.patientId, {}, "visit"});
    transaction.commit();
    return visit;
}

} // namespace pulmo
