#include "core/clinic/importing/ListImport.h"

#include "core/clinic/Validation.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/importing/ValueChanges.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/formats/messages/ReportedValues.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"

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
QString sittingOf(const ListRow& row)
{
    return QStringList{row.patient.number(), row.patient.name(), row.takenAt.toIso()}.join('|');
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

} // namespace

std::vector<RowOutcome> ListImport::run(const List& list, const QString& patient, BatchMode mode,
                                        const Progress& progress)
{
    const Grant grant = m_access.grant(list.kind == ListKind::Diary ? Right::RunTests : Right::EditPatients);
    try {
        Transaction transaction = m_access.write();
        std::vector<RowOutcome> outcomes = takeRows(grant, list, patient, progress);
        if (mode == BatchMode::Store) {
            transaction.commit();
            Monitor(m_clinic).refresh();
        }
        return outcomes;
    } catch (const ArchiveUnwritable& failure) {
        throw ArchiveUnwritable(
            joinPresent({failure.message(),
                         Text::tr("The import stopped, and no row was stored. Rows left: %1.").arg(list.rows.size())},
                        "\n"));
    }
}

std::vector<RowOutcome> ListImport::takeRows(const Grant& grant, const List& list, const QString& patient,
                                             const Progress& progress)
{
    QHash<QString, int> rowsInSitting;
    for (const ListRow& row : list.rows) {
        ++rowsInSitting[sittingOf(row)];
    }
    std::vector<RowOutcome> outcomes;
    for (const ListRow& row : list.rows) {
        if (progress && !progress(static_cast<int>(outcomes.size()), static_cast<int>(list.rows.size()))) {
            throw Error(Text::tr("Stopped. Nothing was changed."));
        }
        try {
            if (!row.refusal.isEmpty()) {
                outcomes.push_back({RowAction::Refused, row.refusal});
            } else if (list.kind == ListKind::Diary) {
                outcomes.push_back(
                    takeMeasurement(grant, row, list, patient, rowsInSitting.value(sittingOf(row)) == 1));
            } else {
                outcomes.push_back(takePatient(grant, row.patient));
            }
        } catch (const ArchiveUnwritable&) {
            throw;
        } catch (const Error& error) {
            outcomes.push_back({RowAction::Refused, error.message()});
        }
    }
    return outcomes;
}

RowOutcome ListImport::takePatient(const Grant& grant, const Patient& listed)
{
    if (listed.number().isEmpty() || !listed.birthDate.isValid()) {
        return {RowAction::Refused, Text::tr("A patient needs an ID and a birth date.")};
    }
    validateHeightForAge(listed.body.heightCm, decimalAge(listed.birthDate, QDate::currentDate()));
    const auto forUser = [&](const QString& reason) {
        // The reason may name the patient whom the row collides with.
        return m_access.scope(Right::SeePatients).everyone ||
                       m_clinic.patientCount() == grant.archive().patients().count() ||
                       !m_clinic.findPatients(listed.number()).empty()
                   ? reason
                   : Text::tr("It is too like another record to be added.");
    };
    const PatientMatch match =
        matchPatient(grant.archive().patients(), {.takenAt = Timestamp::now(), .claimed = listed}, {});
    if (!match.patient) {
        return {RowAction::Refused, forUser(inWords(match.doubt))};
    }
    if (!match.patient->id.isEmpty()) {
        const bool maySee = m_access.may(Right::SeePatients, match.patient->id);
        return {RowAction::Duplicate, maySee ? describeUnappliedDetails(listed, *match.patient) : QString(),
                match.patient->id};
    }
    return {RowAction::Stored, {}, m_clinic.savePatient(listed).id};
}

RowOutcome ListImport::takeMeasurement(const Grant& grant, const ListRow& row, const List& list, QString patient,
                                       bool isOnlyOneThen)
{
    validateTestDate(row.takenAt);
    if (patient.isEmpty() && row.patient.number().isEmpty()) {
        throw Error(Text::tr("The diary names no patient. Say whose it is."));
    }
    // A row that names someone else goes by its own ID and birth date, or to the tray.
    QString doubt;
    if (const std::vector<Patient> chosen = grant.archive().patients().find(patient); chosen.size() == 1) {
        Patient named = row.patient;
        named.body = {};
        doubt = doubtOnChoice(named, chosen.front());
        named.birthDate = {};
        if (!list.namesOwner && !doubt.isEmpty() && !doubtOnChoice(named, chosen.front()).isEmpty()) {
            patient.clear();
        }
    }
    ReportedValues values({.takenAt = row.takenAt,
                           .deviceModel = Text::tr("Diary"),
                           .body = row.patient.body,
                           .reading = m_clinic.settings().reading,
                           .device = {.pre = {row.values}},
                           .claimed = row.patient,
                           .notes = list.notes,
                           .atHome = true});
    Test test = values.finish("diary").value_or(Test());
    const PatientMatch match = matchPatient(grant.archive().patients(), test, patient);
    QString otherReading;
    if (!match.patient) {
        test.unassignedReason = doubt;
    } else {
        m_access.require(Right::RunTests, match.patient->id);
        int alike = 0;
        for (const StoredEntry& entry : grant.archive().tests().around(match.patient->id, row.takenAt.date)) {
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
    const ImportOutcome outcome = Importer(m_clinic, patient).take(std::move(test));
    const RowAction action = rowActionOf(outcome);
    QStringList remarks = outcome.changes;
    remarks << outcome.test.unassignedReason << outcome.caution;
    if (action == RowAction::Stored) {
        remarks << match.notes << otherReading;
    }
    return {action, joinPresent(inWords(remarks), " "), outcome.test.id};
}

} // namespace pulmo
