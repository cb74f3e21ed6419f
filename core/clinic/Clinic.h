#pragma once

#include "core/archive/Archive.h"
#include "core/clinic/CaseFile.h"

#include <functional>

namespace pulmo {

/// Told how much of a long job is done; returning false stops the job at a safe point.
using Progress = std::function<bool(int done, int total)>;

/// The parts of a test that a person may correct.
struct TestDetails {
    Timestamp takenAt;
    Body body;
    Reading reading;
    Bronchodilator bronchodilator;
    RintReading rintReading;
    std::optional<double> ageYears; ///< Counts only where no birth date is known.

    static TestDetails of(const Test& test)
    {
        return {test.takenAt, test.body, test.reading, test.bronchodilator, test.rintReading, test.ageYears};
    }
};

struct ArchiveCheck {
    int patients = 0;
    int tests = 0;
    int trials = 0;
    QStringList problems;
};

/// What users do with an archive. The window and the command line both go through here.
/// Each operation is one transaction; a refusal is an Error and changes nothing. Use one Clinic per thread.
class Clinic {
public:
    Clinic(const QString& archivePath, Opening opening) : m_archive(archivePath, opening) {}

    static QString defaultArchivePath();
    static QString demoArchivePath();
    const QString& archivePath() const { return m_archive.path(); }

    /// Who is recorded as doing things.
    static QString author();

    Settings settings();
    void saveSettings(const Settings& settings);

    std::vector<Patient> patients(const QString& words = {}, int limit = std::numeric_limits<int>::max());
    int patientCount();
    /// By UUID or by any identifier. More than one only if issuers share a number.
    std::vector<Patient> findPatients(const QString& idOrIdentifier);
    /// Adds a patient who has no id yet. A corrected birth date or sex carries into the patient's tests.
    Patient savePatient(Patient patient);

    /// Newest first. An empty id gives the Unassigned tray.
    std::vector<TestEntry> testsOf(const QString& patientId);
    int unassignedCount();
    CaseFile open(const QString& testId);

    /// With no verdicts, the automatic ones apply again.
    void overrideTrial(const QString& testId, const QString& trialId, std::optional<Verdicts> verdicts,
                       const QString& reason);
    /// Of the occlusion that holds `sample`. With no verdict, the automatic one applies again.
    void overrideOcclusion(const QString& testId, const QString& trialId, std::size_t sample,
                           std::optional<bool> accepted, const QString& reason);
    void moveTrial(const QString& testId, const QString& trialId, Stage stage);
    /// For a curve that was read as the wrong kind.
    void setManoeuvre(const QString& testId, const QString& trialId, Manoeuvre manoeuvre);
    void editTest(const QString& testId, const TestDetails& details);
    /// An empty patient id returns the test to the tray. Taking a test from a patient needs a reason.
    void assign(const QString& testId, const QString& patientId, const QString& reason);
    void setWithdrawn(const QString& testId, bool withdrawn, const QString& reason);
    void addComment(const QString& testId, const QString& text);
    /// Takes it off the report. Its text stays in the history.
    void retractComment(const QString& testId, const Remark& comment, const QString& reason);

    ArchiveCheck check(const Progress& progress = {});

private:
    friend class Importer;
    friend class DemoBuilder;
    friend class Fleet;
    friend class Lab;

    /// Stores the test with a fresh summary, and records what was done to it.
    void store(const Test& test, const QString& change);
    /// `edit` changes the test and says what it did, or returns nothing if there was nothing to do.
    void change(const QString& testId, const std::function<QString(Test&)>& edit);
    /// Makes the test the patient's, at the age that they then had. The test's own measurements come first.
    static void attach(Test& test, const Patient& patient);

    Archive m_archive;
};

} // namespace pulmo
