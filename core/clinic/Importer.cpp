#include "core/clinic/Importer.h"

#include "core/clinic/PatientMatch.h"
#include "core/clinic/Validation.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"

#include <QCollator>
#include <QDirIterator>

namespace pulmo {
namespace {

/// Returns how many trials were added, or gained their curve.
int mergeTrials(Test& into, std::vector<Trial> trials)
{
    QSet<QString> known;
    for (const Trial& trial : into.trials) {
        known.insert(trial.contentHash());
    }
    int added = 0;
    for (Trial& trial : trials) {
        const QString hash = trial.contentHash();
        if (known.contains(hash)) {
            continue;
        }
        known.insert(hash);
        // A device can export the same trial with its curve or without.
        const auto twin = std::find_if(into.trials.begin(), into.trials.end(), [&](const Trial& held) {
            return trial.takenAt.time.isValid() && held.takenAt == trial.takenAt &&
                   held.recording.has_value() != trial.recording.has_value();
        });
        if (twin == into.trials.end()) {
            trial.id = newId();
            into.trials.push_back(std::move(trial));
            ++added;
        } else if (trial.recording) {
            trial.id = twin->id;
            *twin = std::move(trial);
            ++added;
        }
    }
    if (std::all_of(into.trials.begin(), into.trials.end(), [](const Trial& t) { return t.takenAt.time.isValid(); })) {
        std::stable_sort(into.trials.begin(), into.trials.end(), [](const Trial& one, const Trial& other) {
            return one.takenAt.toIso() < other.takenAt.toIso();
        });
    }
    into.kind = into.hasCurves() ? TestKind::Spirometry : TestKind::ResultOnly;
    return added;
}

/// The device ranks anew after each trial, so the fuller export has the last word on its own results.
bool takeDeviceResults(Test& stored, const Test& incoming)
{
    bool gainedStage = false;
    for (const Stage stage : bothStages) {
        if (incoming.device[stage].hasValues()) {
            gainedStage = gainedStage || !stored.device[stage].hasValues();
            stored.device[stage] = incoming.device[stage];
        }
    }
    for (const Trial& trial : incoming.trials) {
        for (Trial& held : stored.trials) {
            if (held.recording && trial.device.hasValues() && held.contentHash() == trial.contentHash()) {
                held.device = trial.device;
            }
        }
    }
    return gainedStage;
}

bool shareACurve(const Test& one, const Test& other)
{
    return std::any_of(one.trials.begin(), one.trials.end(), [&](const Trial& trial) {
        return trial.recording && std::any_of(other.trials.begin(), other.trials.end(), [&](const Trial& candidate) {
                   return candidate.contentHash() == trial.contentHash();
               });
    });
}

QString sourcesOf(const Test& test)
{
    QStringList sources;
    for (const Trial& trial : test.trials) {
        sources << trial.source;
    }
    sources.removeDuplicates();
    return sources.isEmpty() ? test.deviceModel : joinPresent(sources, ", ");
}

} // namespace

QString ImportOutcome::describe() const
{
    const QString name = patient ? patient->label() : QString();
    QString text;
    switch (action) {
    case ImportAction::Stored:
        text = !patient     ? Text::tr("To the Unassigned tray. %1").arg(test.unassignedReason)
               : newPatient ? Text::tr("New test for a new patient, %1.").arg(name)
                            : Text::tr("New test for %1.").arg(name);
        break;
    case ImportAction::Extended:
        text = Text::tr("Adds to the stored test of %1 for %2. New trials: %3.")
                   .arg(test.takenAt.date.toString(Qt::ISODate), patient ? name : Text::tr("the Unassigned tray"),
                        QString::number(newTrials));
        break;
    case ImportAction::Assigned:
        text = Text::tr("Moves the stored test from the Unassigned tray to %1.").arg(name);
        break;
    case ImportAction::AlreadyStored:
        text = patient ? Text::tr("Already stored for %1.").arg(name) : Text::tr("Already in the Unassigned tray.");
        break;
    }
    return joinPresent({text, test.withdrawn ? Text::tr("That test is withdrawn.") : QString(), caution}, " ");
}

std::optional<Test> Importer::findStored(Test& incoming)
{
    TestStore tests = m_clinic.m_archive.tests();
    if (incoming.identity.isEmpty()) {
        QStringList ids;
        for (const Trial& trial : incoming.trials) {
            ids << tests.idsByTrialHash(trial.contentHash());
        }
        ids.removeDuplicates();
        if (ids.size() > 1 && incoming.trials.size() > 1) {
            throw Error(Text::tr("These curves are stored already, in %1 different tests. Nothing was changed.")
                            .arg(ids.size()));
        }
        return ids.isEmpty() ? std::nullopt : std::optional(tests.load(ids.front()));
    }
    // Devices with no serial number can give two people's tests the same identity.
    for (const QString& identity : {incoming.identity, incoming.identity + '|' + incoming.claimed.number()}) {
        incoming.identity = identity;
        const QString id = tests.idByIdentity(identity);
        if (id.isEmpty()) {
            return std::nullopt;
        }
        if (Test stored = tests.load(id);
            stored.claimed.number() == incoming.claimed.number() || shareACurve(stored, incoming)) {
            return stored;
        }
    }
    return std::nullopt;
}

ImportOutcome Importer::preview(Test test)
{
    validate(test.body);
    validate(test.reading);
    if (!test.takenAt.isValid()) {
        test.takenAt = Timestamp::now();
        test.notes << Text::tr("The file gives no date, so the test is dated by its import.");
    }
    const PatientMatch match = matchPatient(m_clinic, test, m_chosenPatient);
    ImportOutcome outcome{.patient = match.patient};
    if (std::optional<Test> stored = findStored(test)) {
        outcome.test = std::move(*stored);
        outcome.newTrials = mergeTrials(outcome.test, test.trials);
        const bool grew = takeDeviceResults(outcome.test, test) || outcome.newTrials > 0;
        outcome.action = grew ? ImportAction::Extended : ImportAction::AlreadyStored;
        if (outcome.test.bronchodilator == Bronchodilator()) {
            outcome.test.bronchodilator = test.bronchodilator;
        }
        if (const std::optional<Patient> owner = m_clinic.m_archive.patients().byId(outcome.test.patientId)) {
            if (!m_chosenPatient.isEmpty() && (!match.patient || match.patient->id != owner->id)) {
                throw Error(Text::tr("This test is stored already for %1. Nothing was changed. If that is wrong, "
                                     "reassign it there.")
                                .arg(owner->label()));
            }
            if (!test.identity.isEmpty() && (test.claimed.number() != outcome.test.claimed.number() ||
                                             test.claimed.birthDate != outcome.test.claimed.birthDate)) {
                outcome.caution =
                    Text::tr("This file gives it another ID or birth date than the first did; check whose it is.");
            }
            outcome.patient = owner;
            return outcome;
        }
        // Only a person's choice takes a test out of the tray.
        if (!match.patient || m_chosenPatient.isEmpty()) {
            outcome.patient.reset();
            return outcome;
        }
        outcome.action = grew ? ImportAction::Extended : ImportAction::Assigned;
        outcome.test.body = outcome.test.body.filledFrom(test.body);
    } else {
        std::vector<Trial> trials = std::exchange(test.trials, {});
        const std::ptrdiff_t given = std::ssize(trials);
        outcome.test = std::move(test);
        outcome.test.id = newId();
        outcome.test.unassignedReason = match.doubt;
        outcome.newTrials = mergeTrials(outcome.test, std::move(trials));
        if (outcome.newTrials < given) {
            outcome.test.notes << Text::tr("Trials that were copies of another were stored once.");
        }
    }
    if (outcome.patient) {
        outcome.newPatient = outcome.patient->id.isEmpty();
        Clinic::attach(outcome.test, *outcome.patient);
    }
    return outcome;
}

/// The patient's record follows their latest measured height and weight.
void Importer::updatePatientBody(const ImportOutcome& outcome)
{
    Patient patient = outcome.patient.value();
    const Body& measured = outcome.test.body;
    const Body latest{patient.body.sex, measured.heightCm, measured.weightKg, patient.body.group};
    if (latest.filledFrom(patient.body) != patient.body &&
        m_clinic.m_archive.tests().ofPatient(patient.id).front().test.id == outcome.test.id) {
        patient.body = latest.filledFrom(patient.body);
        m_clinic.savePatient(patient);
    }
}

ImportOutcome Importer::take(Test test)
{
    const QString sources = sourcesOf(test);
    Transaction transaction = m_clinic.m_archive.write();
    ImportOutcome outcome = preview(std::move(test));
    if (outcome.action == ImportAction::AlreadyStored) {
        return outcome;
    }
    if (outcome.newPatient) {
        outcome.patient = m_clinic.savePatient(outcome.patient.value());
        outcome.test.patientId = outcome.patient->id;
    }
    m_clinic.store(outcome.test, Text::tr("Imported from %1. %2").arg(sources, outcome.describe()));
    if (outcome.patient && outcome.action == ImportAction::Stored) {
        updatePatientBody(outcome);
    }
    transaction.commit();
    return outcome;
}

void markAsPost(Test& test)
{
    for (Trial& trial : test.trials) {
        trial.stage = Stage::Post;
    }
    if (!test.device.post.hasValues()) {
        test.device = {.post = test.device.pre};
    }
}

Test joinTests(std::vector<Test> tests)
{
    Test joined = std::move(tests.front());
    for (Test& test : std::span(tests).subspan(1)) {
        if (joined.claimed == Patient()) {
            joined.claimed = test.claimed;
        } else if (test.claimed != Patient() && (test.claimed.number() != joined.claimed.number() ||
                                                 !contradiction(test.claimed, joined.claimed).isEmpty())) {
            throw Error(Text::tr("The files are of different patients, %1 and %2, and cannot form one test.")
                            .arg(joined.claimed.label(), test.claimed.label()));
        }
        std::move(test.trials.begin(), test.trials.end(), std::back_inserter(joined.trials));
        joined.takenAt = joined.takenAt.isValid() ? joined.takenAt : test.takenAt;
        if (test.takenAt.isValid() && test.takenAt.date != joined.takenAt.date) {
            joined.notes << Text::tr("The trials of this test come from different days.");
        }
        joined.ageYears = joined.ageYears ? joined.ageYears : test.ageYears;
        joined.body = joined.body.filledFrom(test.body);
        for (const Stage stage : bothStages) {
            joined.device[stage] = joined.device[stage].hasValues() ? joined.device[stage] : test.device[stage];
        }
        joined.notes << test.notes;
        joined.simulated = joined.simulated || test.simulated;
    }
    joined.notes.removeDuplicates();
    joined.kind = joined.hasCurves() ? TestKind::Spirometry : TestKind::ResultOnly;
    return joined;
}

QStringList filesToImport(const QStringList& paths, QStringList& passedOver)
{
    static const QStringList extensions{"csv", "tsv", "txt", "dat", "xml"};
    QCollator natural{QLocale(QLocale::English)};
    natural.setNumericMode(true);
    QStringList files;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            files << path;
            continue;
        }
        QStringList found;
        for (QDirIterator entry(path, QDir::Files, QDirIterator::Subdirectories); entry.hasNext();) {
            const QFileInfo file = entry.nextFileInfo();
            (extensions.contains(file.suffix().toLower()) ? found : passedOver) << file.filePath();
        }
        std::sort(found.begin(), found.end(), natural);
        files << found;
    }
    return files;
}

} // namespace pulmo
