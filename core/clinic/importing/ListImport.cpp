#include "core/clinic/importing/ListImport.h"

#include "core/archive/stores/SourceStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/importing/TestMerge.h"
#include "core/clinic/importing/ValueChanges.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/formats/messages/ReportedValues.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"

#include <QDeadlineTimer>
#include <QThread>

namespace pulmo {

namespace {

/// A diary may be copied from a meter whose tests are stored already, with its values rounded.
bool isSameMeasurement(const ListRow& row, const StoredEntry& entry)
{
    const Test& test = entry.test;
    const bool isCopy = test.identity.startsWith("diary|");
    const bool isSameTime =
        isCopy ? test.takenAt.time == row.takenAt.time : std::abs(test.takenAt.time.secsTo(row.takenAt.time)) <= 600;
    const IndexValues stored = entry.summary ? entry.summary->stages.pre.best.indices() : test.device.pre.values;
    return test.atHome && test.takenAt.date == row.takenAt.date && isSameTime &&
           std::ranges::all_of(allIndices, [&](const IndexInfo& info) {
               const std::optional<double> value = row.values[info.index];
               return !value || std::abs(*value - stored[info.index].value_or(-1)) < 0.009;
           });
}

/// Rows that share this are several blows of one sitting, and none corrects another.
QString sittingOf(const ListRow& row, const QString& chosenPatient)
{
    return (chosenPatient.isEmpty() ? fold(row.patient.number()) : QString()) + '|' + row.takenAt.toIso();
}

/// What a list says otherwise than the record, which stays as it is.
QString describeUnappliedDetails(const Patient& listed, const Patient& held)
{
    const auto number = [](std::optional<double> value) { return value ? decimal(*value) : QString(); };
    const auto key = [](auto value) { return value ? keyText(*value) : QString(); };
    const std::array<std::array<QString, 3>, 6> details{
        {{Text::tr("name"), held.name(), listed.name()},
         {Text::tr("sex"), key(held.body.sex), key(listed.body.sex)},
         {Text::tr("height"), number(held.body.heightCm), number(listed.body.heightCm)},
         {Text::tr("weight"), number(held.body.weightKg), number(listed.body.weightKg)},
         {Text::tr("group"), key(held.body.group), key(listed.body.group)},
         {Text::tr("diagnosis"), held.diagnosis, listed.diagnosis}}};
    QStringList differences;
    for (const auto& [name, inRecord, inList] : details) {
        if (!inList.isEmpty() && fold(inList).simplified() != fold(inRecord).simplified()) {
            differences << QString("%1 %2 → %3").arg(name, inRecord.isEmpty() ? Text::tr("none") : inRecord, inList);
        }
    }
    if (differences.isEmpty()) {
        return {};
    }
    return Text::tr("The patient's record stays as it is; edit it if the list is right. Not applied: %1.")
        .arg(differences.join("; "));
}

/// For a row with no time of day, on a day that has another reading.
QString describeOtherReading(const Test& stored, const Test& row)
{
    const bool isOfThatDay = stored.identity.startsWith("diary|") && stored.takenAt == row.takenAt && !stored.withdrawn;
    const QStringList changes = isOfThatDay ? valueChanges(stored, row) : QStringList();
    if (changes.isEmpty()) {
        return {};
    }
    return Text::tr("That day has another reading, and no time tells whether this corrects it. Both are kept: %1.")
        .arg(inWords(changes).join("; "));
}

RowAction rowActionOf(const ImportOutcome& outcome)
{
    if (outcome.action == ImportAction::AlreadyStored) {
        return RowAction::Duplicate;
    }
    if (outcome.action == ImportAction::Extended) {
        return RowAction::Corrected;
    }
    return outcome.patient ? RowAction::Stored : RowAction::Unassigned;
}

QString describeRowsLeft(std::size_t left, std::size_t all)
{
    if (left == all) {
        return Text::tr("The import stopped, and no row was stored. Rows left: %1.").arg(left);
    }
    return Text::tr("The import stopped. Rows left: %1. Import the same file again to go on; nothing is stored twice.")
        .arg(left);
}

/// Decides on each row. In a preview, it remembers what the rows before would have stored.
class RowTaker {
public:
    RowTaker(Clinic& clinic, const Grant& grant, const List& list, QString patient, BatchMode mode)
        : m_clinic(clinic), m_grant(grant), m_list(list), m_chosen(std::move(patient)),
          m_isPreview(mode == BatchMode::Preview)
    {
        for (const ListRow& row : list.rows) {
            ++m_rowsInSitting[sittingOf(row, m_chosen)];
        }
    }

    RowOutcome take(const ListRow& row)
    {
        try {
            const DiaryOwner owner = m_chosen.isEmpty() ? DiaryOwner::ByRow : DiaryOwner::Chosen;
            if (const QString refusal = refusalOfRow(row, m_list.kind, owner); !refusal.isEmpty()) {
                return {RowAction::Refused, refusal};
            }
            return m_list.kind == ListKind::Diary ? takeMeasurement(row) : takePatient(row.patient);
        } catch (const ArchiveUnwritable&) {
            throw;
        } catch (const Error& error) {
            return {RowAction::Refused, error.message()};
        }
    }

private:
    PatientStore patients() { return m_grant.archive().patients(); }

    /// The reason for a refusal may name the patient whom the row collides with.
    bool maySeeReason(const Patient& listed)
    {
        if (!m_seesEveryone) {
            m_seesEveryone =
                m_grant.access().scope(Right::SeePatients).everyone || m_clinic.patientCount() == patients().count();
        }
        return *m_seesEveryone || !m_clinic.findPatients(listed.number()).empty();
    }

    RowOutcome takePatient(const Patient& listed)
    {
        const PatientMatch match = matchPatient(patients(), {.takenAt = m_now, .claimed = listed}, {}, m_planned);
        if (!match.patient) {
            return {RowAction::Refused, maySeeReason(listed) ? inWords(match.doubt)
                                                             : Text::tr("It is too like another record to be added.")};
        }
        if (const QString& id = match.patient->id; !id.isEmpty()) {
            const bool maySee = m_planned.holds(id) || m_grant.access().may(Right::SeePatients, id);
            return {RowAction::Duplicate, maySee ? describeUnappliedDetails(listed, *match.patient) : QString(), id};
        }
        if (m_isPreview) {
            return {RowAction::Stored, {}, m_planned.add(listed).id};
        }
        const QString id = m_clinic.savePatient(listed).id;
        Monitor(m_clinic).refreshPatient(id);
        return {RowAction::Stored, {}, id};
    }

    struct Choice {
        QString patient;
        QString doubt;
    };

    /// A row that names someone else goes by its own ID and birth date, or to the tray.
    Choice choiceFor(const ListRow& row)
    {
        const std::vector<Patient> chosen = patients().find(m_chosen);
        if (chosen.size() != 1) {
            return {m_chosen};
        }
        Patient named = row.patient;
        named.body = {};
        const QString doubt = doubtOnChoice(named, chosen.front());
        named.birthDate = {};
        const bool isAnothers =
            !m_list.namesOwner && !doubt.isEmpty() && !doubtOnChoice(named, chosen.front()).isEmpty();
        return {isAnothers ? QString() : m_chosen, doubt};
    }

    Test testOf(const ListRow& row)
    {
        ReportedValues values({.takenAt = row.takenAt,
                               .deviceModel = Text::tr("Diary"),
                               .body = row.patient.body,
                               .reading = m_reading,
                               .device = {.pre = {row.values}},
                               .claimed = row.patient,
                               .notes = m_list.notes,
                               .atHome = true});
        return values.finish("diary").value_or(Test());
    }

    /// With the stored tests of the days before and after.
    std::vector<StoredEntry> readingsOn(const QString& patientId, QDate day)
    {
        std::vector<StoredEntry> entries = m_grant.archive().tests().around(patientId, day);
        for (const PlannedReading& planned : m_plannedReadings.value({patientId, day})) {
            entries.push_back({{.identity = "diary|",
                                .takenAt = planned.takenAt,
                                .device = {.pre = {planned.values}},
                                .atHome = true}});
        }
        return entries;
    }

    /// The patients who have this very reading from a diary.
    QStringList holdersOf(const ListRow& row)
    {
        QStringList holders;
        for (const QString& id :
             SourceStore(m_grant.archive().database()).idsByIdentityStart(testOf(row).identity + '|')) {
            if (const Test held = m_grant.archive().tests().entry(id).test;
                !held.withdrawn && !held.patientId.isEmpty()) {
                holders << held.patientId;
            }
        }
        holders.removeDuplicates();
        return holders;
    }

    /// Another patient who has most of the diary's readings, or a long run of them. Two people can share one by chance.
    QString otherHolder(const QString& patientId)
    {
        constexpr std::size_t mostCompared = 100;
        constexpr int tellingRun = 7;
        int compared = 0;
        QMap<QString, int> shared;
        QHash<QString, int> runs;
        for (std::size_t i = 0; i < m_list.rows.size(); i += 1 + m_list.rows.size() / mostCompared) {
            if (!m_list.rows[i].refusal.isEmpty()) {
                continue;
            }
            ++compared;
            const QHash<QString, int> runsBefore = std::exchange(runs, {});
            for (const QString& holder : holdersOf(m_list.rows[i])) {
                if (holder == patientId) {
                    continue;
                }
                ++shared[holder];
                runs[holder] = runsBefore.value(holder) + 1;
                if (runs[holder] == tellingRun) {
                    return holder;
                }
            }
        }
        const auto most = std::max_element(shared.cbegin(), shared.cend());
        return most != shared.cend() && 2 * *most > compared ? most.key() : QString();
    }

    /// Said once, beside the first new reading.
    QString describeOtherHolder(const QString& patientId)
    {
        const QString holder = std::exchange(m_hasSoughtHolder, true) ? QString() : otherHolder(patientId);
        if (holder.isEmpty()) {
            return {};
        }
        const std::optional<Patient> other = patients().byId(holder);
        if (!other || !m_grant.access().may(Right::SeePatients, holder)) {
            return Text::tr("Readings of this diary are stored already for another patient. Check whose diary it is.");
        }
        return Text::tr("Readings of this diary are stored already for %1. Check whose diary it is.")
            .arg(other->label());
    }

    RowOutcome takeMeasurement(const ListRow& row)
    {
        const auto [patient, doubt] = choiceFor(row);
        const bool isOnlyOneThen = m_rowsInSitting.value(sittingOf(row, m_chosen)) == 1;
        Test test = testOf(row);
        const PatientMatch match = matchPatient(patients(), test, patient, m_planned);
        QString otherReading;
        if (!match.patient) {
            test.unassignedReason = doubt;
        } else {
            const QString& id = match.patient->id;
            m_grant.access().require(Right::RunTests, m_planned.holds(id) ? QString() : id);
            int alike = 0;
            for (const StoredEntry& entry : readingsOn(id, row.takenAt.date)) {
                if (isSameMeasurement(row, entry) && alike++ == row.earlierAlike) {
                    return {RowAction::Duplicate, {}, entry.test.id};
                }
                if (isOnlyOneThen && !row.takenAt.time.isValid() && otherReading.isEmpty()) {
                    otherReading = describeOtherReading(entry.test, test);
                }
            }
            if (isOnlyOneThen) {
                test.transmission.emplace();
            }
            test.simulated = match.patient->simulated;
        }
        // Two people can write down the same value on the same day.
        test.identity += '|' + (match.patient ? match.patient->id : patient) + '|' + row.patient.number();
        if (row.earlierAlike > 0) {
            test.identity += '|' + QString::number(row.earlierAlike);
        }
        const ImportOutcome outcome =
            m_isPreview ? plan(std::move(test), patient, match) : Importer(m_clinic, patient).take(std::move(test));
        const RowAction action = rowActionOf(outcome);
        QStringList remarks = outcome.changes;
        remarks << outcome.test.unassignedReason << outcome.caution;
        if (action == RowAction::Stored) {
            remarks << match.notes << otherReading;
            if (match.patient && row.patient.number().isEmpty()) {
                remarks << describeOtherHolder(match.patient->id);
            }
        }
        return {action, joinPresent(inWords(remarks), " "), outcome.test.id};
    }

    /// What Importer::take would do after the rows before. `match` knows the patients that those would have added.
    ImportOutcome plan(Test test, const QString& patient, const PatientMatch& match)
    {
        const QString identity = test.identity;
        ImportOutcome outcome = Importer(m_clinic, patient).preview(std::move(test));
        if (outcome.changesSignedTest) {
            throw SignedTestError();
        }
        if (outcome.action != ImportAction::Stored) {
            return outcome;
        }
        if (!match.patient) {
            if (std::exchange(outcome.patient, {})) {
                outcome.test.unassignedReason = match.doubt;
            }
            outcome.action = planForTray(identity, outcome.test) ? ImportAction::Stored : ImportAction::AlreadyStored;
            return outcome;
        }
        const QString id = match.patient->id.isEmpty() ? m_planned.add(*match.patient).id : match.patient->id;
        m_plannedReadings[{id, outcome.test.takenAt.date}].push_back(
            {outcome.test.takenAt, outcome.test.device.pre.values});
        return outcome;
    }

    /// False if an earlier row would have put it there. Like Importer, it tells apart two people with one identity.
    bool planForTray(const QString& identity, const Test& test)
    {
        std::vector<Patient>& claims = m_plannedForTray[identity];
        const auto isSpeltAlike = [&](const Patient& claim) {
            return claim.name() == test.claimed.name() && claim.birthDate == test.claimed.birthDate;
        };
        if (std::ranges::any_of(claims, isSpeltAlike) ||
            (!claims.empty() && claimSamePerson({.claimed = claims.front()}, test))) {
            return false;
        }
        claims.push_back(test.claimed);
        return true;
    }

    struct PlannedReading {
        Timestamp takenAt;
        IndexValues values;
    };

    Clinic& m_clinic;
    const Grant& m_grant;
    const List& m_list;
    QString m_chosen;
    bool m_isPreview;
    bool m_hasSoughtHolder = false;
    Timestamp m_now = Timestamp::now();
    InterpretationSettings m_reading = m_clinic.settings().reading;
    QHash<QString, int> m_rowsInSitting;
    std::optional<bool> m_seesEveryone;
    PlannedPatients m_planned;
    QHash<std::pair<QString, QDate>, std::vector<PlannedReading>> m_plannedReadings;
    QHash<QString, std::vector<Patient>> m_plannedForTray;
};

/// As many rows as take a moment, in one transaction.
std::vector<RowOutcome> storeSomeRows(AccessControl& access, RowTaker& taker, std::span<const ListRow> rows)
{
    constexpr std::size_t mostRows = 500;
    std::vector<RowOutcome> outcomes;
    Transaction transaction = access.write();
    const QDeadlineTimer turn(200);
    for (const ListRow& row : rows.first(std::min(rows.size(), mostRows))) {
        outcomes.push_back(taker.take(row));
        if (turn.hasExpired()) {
            break;
        }
    }
    transaction.commit();
    return outcomes;
}

} // namespace

QString refusalOfRow(const ListRow& row, ListKind kind, DiaryOwner owner)
{
    if (!row.refusal.isEmpty()) {
        return row.refusal;
    }
    const Patient& named = row.patient;
    if (kind == ListKind::Patients && (named.number().isEmpty() || !named.birthDate.isValid())) {
        return Text::tr("A patient needs an ID and a birth date.");
    }
    try {
        if (kind == ListKind::Patients) {
            validateHeightForAge(named.body.heightCm, decimalAge(named.birthDate, QDate::currentDate()));
            validate(named);
            return {};
        }
        validateTestDate(row.takenAt);
    } catch (const Error& error) {
        return error.message();
    }
    if (owner == DiaryOwner::Chosen || !named.number().isEmpty()) {
        return {};
    }
    return named.name().isEmpty()
               ? Text::tr("The diary names no patient. Say whose it is.")
               : Text::tr("The diary names %1, but gives no patient ID. Say whose it is.").arg(named.name());
}

std::vector<RowOutcome> ListImport::run(const List& list, const QString& patient, BatchMode mode,
                                        const Progress& progress)
{
    AccessControl& access = m_clinic.access();
    const Grant grant = access.grant(list.kind == ListKind::Diary ? Right::RunTests : Right::EditPatients);
    RowTaker taker(m_clinic, grant, list, patient, mode);
    std::vector<RowOutcome> outcomes;
    while (outcomes.size() < list.rows.size()) {
        const std::span<const ListRow> left = std::span(list.rows).subspan(outcomes.size());
        const bool hasStored = mode == BatchMode::Store && !outcomes.empty();
        if (progress && !progress(static_cast<int>(outcomes.size()), static_cast<int>(list.rows.size()))) {
            throw Error(hasStored ? describeRowsLeft(left.size(), list.rows.size())
                                  : Text::tr("Stopped. Nothing was changed."));
        }
        if (mode == BatchMode::Preview) {
            outcomes.push_back(taker.take(left.front()));
            continue;
        }
        if (hasStored) {
            QThread::msleep(2); // For a writer that waits to take its turn.
        }
        const auto withRowsLeft = [&](const Error& failure) {
            return failure.message() + '\n' + describeRowsLeft(left.size(), list.rows.size());
        };
        try {
            std::ranges::move(storeSomeRows(access, taker, left), std::back_inserter(outcomes));
        } catch (const ArchiveUnwritable& failure) {
            throw ArchiveUnwritable(withRowsLeft(failure));
        } catch (const Error& failure) {
            throw Error(withRowsLeft(failure));
        }
    }
    if (mode == BatchMode::Store) {
        Monitor(m_clinic).refresh();
    }
    return outcomes;
}

} // namespace pulmo
