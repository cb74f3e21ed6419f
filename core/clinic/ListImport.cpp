#include "core/clinic/ListImport.h"

#include "core/clinic/Monitor.h"
#include "core/clinic/PatientMatch.h"
#include "core/clinic/Validation.h"
#include "core/formats/ReportedValues.h"

namespace pulmo {

namespace {

/// A diary may be copied from a meter whose tests are stored already, with its values rounded.
bool isSameMeasurement(const ListRow& row, const StoredEntry& entry)
{
    const Test& test = entry.test;
    const bool isCopy = test.kind == TestKind::ResultOnly && test.identity.startsWith("diary|");
    const bool isSameTime =
        isCopy ? test.takenAt.time == row.takenAt.time : std::abs(test.takenAt.time.secsTo(row.takenAt.time)) <= 600;
    const IndexValues stored = entry.summary ? entry.summary->stages.pre.best : test.device.pre.values;
    return test.atHome && test.takenAt.date == row.takenAt.date && isSameTime &&
           std::ranges::all_of(allIndices, [&](const IndexInfo& info) {
               const std::optional<double> value = row.values[info.index];
               return !value || std::abs(*value - stored[info.index].value_or(-1)) < 0.009;
           });
}

/// Whether the row's ID and every word of its name, as far as it has them, are the patient's.
bool mayBeOf(const Patient& listed, const Patient& patient)
{
    const auto isTheirs = [&](const Identifier& held) { return fold(held.value) == fold(listed.number()); };
    const QStringList words = fold(listed.name()).remove(',').split(' ', Qt::SkipEmptyParts);
    return (listed.number().isEmpty() || std::ranges::any_of(patient.identifiers, isTheirs)) &&
           std::ranges::all_of(words, [&](const QString& word) { return fold(patient.name()).contains(word); });
}

} // namespace

std::vector<RowOutcome> ListImport::run(const List& list, const QString& patient, BatchMode mode,
                                        const Progress& progress)
{
    m_guard.require(list.kind == ListKind::Diary ? Right::RunTests : Right::EditPatients);
    std::vector<RowOutcome> outcomes;
    Transaction transaction = m_guard.write();
    for (const ListRow& row : list.rows) {
        if (progress && !progress(static_cast<int>(outcomes.size()), static_cast<int>(list.rows.size()))) {
            throw Error(Text::tr("Stopped. Nothing was changed."));
        }
        try {
            outcomes.push_back(!row.refusal.isEmpty()         ? RowOutcome{RowAction::Refused, row.refusal}
                               : list.kind == ListKind::Diary ? takeMeasurement(row, list, patient)
                                                              : takePatient(row.patient));
        } catch (const Error& error) {
            outcomes.push_back({RowAction::Refused, error.message()});
        }
    }
    if (mode == BatchMode::Store) {
        transaction.commit();
        Monitor(m_clinic).refresh();
    }
    return outcomes;
}

RowOutcome ListImport::takePatient(const Patient& listed)
{
    if (listed.number().isEmpty() || !listed.birthDate.isValid()) {
        return {RowAction::Refused, Text::tr("A patient needs an ID and a birth date.")};
    }
    if (listed.body.heightCm.value_or(100) < 100 && decimalAge(listed.birthDate, QDate::currentDate()) >= 12.0) {
        throw Error(Text::tr("A height of %1 cm is not plausible. Give it in centimetres.")
                        .arg(decimal(listed.body.heightCm.value_or(0))));
    }
    const auto forUser = [&](const QString& reason) {
        // The reason may name the patient whom the row collides with.
        return m_guard.scope(Right::SeePatients).everyone || m_clinic.patientCount() == m_archive.patients().count() ||
                       !m_clinic.findPatients(listed.number()).empty()
                   ? reason
                   : Text::tr("It is too like another record to be added.");
    };
    const PatientMatch match = matchPatient(m_archive.patients(), {.takenAt = Timestamp::now(), .claimed = listed}, {});
    if (!match.patient) {
        return {RowAction::Refused, forUser(match.doubt)};
    }
    if (!match.patient->id.isEmpty()) {
        return {RowAction::Duplicate, {}, match.patient->id};
    }
    return {RowAction::Stored, {}, m_clinic.savePatient(listed).id};
}

RowOutcome ListImport::takeMeasurement(const ListRow& row, const List& list, QString patient)
{
    validateTestDate(row.takenAt);
    if (patient.isEmpty() && row.patient.number().isEmpty()) {
        throw Error(Text::tr("The diary names no patient. Say whose it is."));
    }
    if (const std::vector<Patient> chosen = m_archive.patients().find(patient);
        chosen.size() == 1 && !mayBeOf(row.patient, chosen.front())) {
        patient.clear();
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
    const PatientMatch match = matchPatient(m_archive.patients(), test, patient);
    if (match.patient) {
        m_guard.require(Right::RunTests, match.patient->id);
        for (const StoredEntry& entry : m_archive.tests().around(match.patient->id, row.takenAt.date)) {
            if (isSameMeasurement(row, entry)) {
                return {RowAction::Duplicate, {}, entry.test.id};
            }
        }
        test.simulated = match.patient->simulated;
    }
    // Two people can write down the same value on the same day.
    test.identity += '|' + (match.patient ? match.patient->id : patient) + '|' + row.patient.number();
    const ImportOutcome outcome = Importer(m_clinic, patient).take(std::move(test));
    return {outcome.action == ImportAction::AlreadyStored ? RowAction::Duplicate
            : outcome.patient                             ? RowAction::Stored
                                                          : RowAction::Unassigned,
            outcome.test.unassignedReason, outcome.test.id};
}

} // namespace pulmo
