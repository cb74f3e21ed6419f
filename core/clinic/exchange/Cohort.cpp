#include "core/clinic/exchange/Cohort.h"

#include "core/clinic/access/Secrets.h"
#include "core/clinic/tests/TestSteps.h"

#include <QMessageAuthenticationCode>

namespace pulmo {

QByteArray Cohort::pseudonymKey(const Grant& grant)
{
    Transaction transaction = m_access.write();
    QString key = grant.archive().settings().value("pseudonym_key");
    if (key.isEmpty()) {
        key = newKey();
        grant.archive().saveSettings({{"pseudonym_key", key}});
    }
    transaction.commit();
    return key.toUtf8();
}

int Cohort::each(const CohortChoice& choice, const std::function<void(const CohortRow&)>& take,
                 const Progress& progress)
{
    const Grant grant = m_access.grant(Right::Print);
    Scope scope = m_access.scope(Right::Print);
    scope.takesReasons = false;
    const QByteArray key =
        choice.hasPseudonyms() ? pseudonymKey(grant) + fold(choice.study.simplified()).toUtf8() : QByteArray();
    std::vector<std::pair<QString, Patient>> members;
    for (Patient& patient : grant.archive().patients().search({}, std::numeric_limits<int>::max(), scope)) {
        if (patient.isBiologicalControl) {
            continue;
        }
        const QByteArray code = QMessageAuthenticationCode::hash(patient.id.toUtf8(), key, QCryptographicHash::Sha256);
        // The letter keeps a spreadsheet from reading it as a number.
        members.emplace_back(key.isEmpty() ? QString() : 'P' + QString(code.toHex().left(14).toUpper()),
                             std::move(patient));
    }
    // The order of the names would give the pseudonyms away.
    std::ranges::stable_sort(members, {}, &std::pair<QString, Patient>::first);

    int rows = 0;
    int done = 0;
    QStringList exported;
    for (const auto& [pseudonym, patient] : members) {
        if (progress && !progress(done++, static_cast<int>(members.size()))) {
            throw Error(Text::tr("Stopped. Nothing was changed."));
        }
        std::vector<TestEntry> timeline = grant.archive().tests().briefsOf(patient.id);
        if (timeline.empty()) {
            timeline = timelineOf(grant, patient.id);
            std::ranges::reverse(timeline);
        }
        QDate first;
        for (const TestEntry& entry : timeline) {
            const QDate date = entry.test.takenAt.date;
            const bool isInTime = date >= choice.from && (!choice.to.isValid() || date <= choice.to);
            const bool isOfKind = !choice.kind || entry.test.kind == *choice.kind;
            if (isOfCourse(entry.test, patient, false) && traitsOf(entry.test).hasResults && isInTime && isOfKind) {
                first = first.isValid() ? first : date;
                take({patient, entry, pseudonym, first.daysTo(date),
                      [&] { return review(grant.archive().tests().load(entry.test.id)); }, timeline});
                ++rows;
            }
        }
        if (first.isValid()) {
            exported << patient.id;
        }
    }
    Transaction transaction = m_access.write();
    for (const QString& id : std::as_const(exported)) {
        m_access.record({AuditAction::Export, id, {}, choice.hasPseudonyms() ? "cohort-pseudonyms" : "cohort"});
    }
    transaction.commit();
    return rows;
}

} // namespace pulmo
