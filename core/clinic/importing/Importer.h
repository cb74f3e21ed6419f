#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/Error.h"

namespace pulmo {

enum class ImportAction { Stored, Extended, Assigned, AlreadyStored, Withdrawn, LeftOut };

constexpr auto keysOf(ImportAction /*tag*/)
{
    return std::to_array<Key<ImportAction>>({{ImportAction::Stored, "stored"},
                                             {ImportAction::Extended, "extended"},
                                             {ImportAction::Assigned, "assigned"},
                                             {ImportAction::AlreadyStored, "already-stored"},
                                             {ImportAction::Withdrawn, "withdrawn"},
                                             {ImportAction::LeftOut, "left-out"}});
}

class EarlierResults;
struct PatientMatch;

/// Another stored test that an import touches.
struct RelatedChange {
    Test test;
    QString history; ///< Empty if the test stays as it is, and only gains the marks.
    QStringList marks;
};

/// Importer works with notices, and returns `caution` and `changes` in words.
struct ImportOutcome {
    ImportAction action = ImportAction::Stored;
    Test test;                      ///< As it is stored afterwards.
    std::optional<Patient> patient; ///< Missing for the Unassigned tray.
    bool newPatient = false;
    int newTrials = 0;
    bool changesSignedTest = false;
    QString caution;     ///< Something that the user should know and that is no note of the test.
    QStringList changes; ///< Which values changed from what, or why it was withdrawn or left out. For its history.
    QStringList marks;   ///< What SourceStore is to remember with it.
    std::vector<RelatedChange> related;

    bool changesTest() const { return action != ImportAction::AlreadyStored && action != ImportAction::LeftOut; }
    /// Of one that was left out: whether it is a step of a challenge, and not a cancellation that found no test.
    bool isStep() const { return test.flags.contains(TestFlag::Provoked); }
    QString describe() const;
    /// The same, to be stored.
    QString asNotice() const;
};

/// What Importer::take does with something that would change a signed test.
enum class IfSigned {
    Refuse,    ///< Nobody was asked. A live recording becomes a test of its own instead.
    Change,    ///< A person was asked, and agreed.
    Unattended ///< Nobody can be asked. Additions wait in the tray; a correction by the sender reopens the test.
};

/// Takes tests that a reader made into the archive: each once, whole, and never to a doubtful patient.
class Importer {
public:
    /// `patient` is a UUID or an identifier. If it is empty, the source must name the patient.
    Importer(Clinic& clinic, QString patient)
        : m_clinic(clinic), m_access(clinic.access()), m_chosenPatient(std::move(patient))
    {
    }

    /// Makes bare curves further trials of a stored test, as when those after a bronchodilator come later.
    void addTo(const QString& testId) { m_targetTest = testId; }

    /// The history then says that the trials were recorded, and not imported.
    void setLive() { m_isLive = true; }

    void setIfSigned(IfSigned choice) { m_ifSigned = choice; }

    /// What take() would do, were it allowed to change a signed test.
    ImportOutcome preview(Test test);
    ImportOutcome take(Test test);

private:
    /// What is to be stored, with the grant for storing it.
    struct Plan {
        Grant grant;
        ImportOutcome outcome;
    };

    PatientMatch ownerOf(const Test& test);
    std::optional<Test> findByTrials(const Grant& grant, const Test& incoming);
    std::optional<Test> findStored(const Grant& grant, Test& incoming, const std::optional<Patient>& patient);
    void planForStored(const Grant& grant, ImportOutcome& outcome, const Test& incoming);
    bool isSigned(const Grant& grant, const Test& test);
    bool canJoinLive(const QString& testId);
    Plan plan(Test test, bool isLive);
    Plan planAsIfUnsigned(Test test);
    ImportOutcome planBesideSigned(const Grant& grant, Test test, const ImportOutcome& refused);
    void withdrawCopyBesideSigned(const Grant& grant, const Test& incoming);
    ImportOutcome planOwnTest(const Grant& grant, Test test, const PatientMatch& match);
    std::optional<ImportOutcome> planCorrection(const Grant& grant, Test incoming,
                                                const std::optional<Patient>& patient);
    Plan planRetraction(const Test& incoming);
    void planCancellation(const Grant& grant, ImportOutcome& outcome, const Test& cancellation,
                          const EarlierResults& earlier);
    void planChallengeStep(const Grant& grant, ImportOutcome& outcome, const Test& step, const EarlierResults& earlier);
    bool followsChallenge(const Grant& grant, const Test& incoming, const std::optional<Patient>& patient);
    void storeOutcome(const Grant& grant, ImportOutcome& outcome, const QString& sources, bool isLive);
    void updatePatientBody(const Grant& grant, const ImportOutcome& outcome);

    Clinic& m_clinic;
    AccessControl& m_access;
    QString m_chosenPatient;
    QString m_targetTest;
    bool m_isLive = false;
    IfSigned m_ifSigned = IfSigned::Refuse;
};

/// An import was refused because it would change a signed test.
class SignedTestError : public Error {
public:
    SignedTestError() : Error(Text::tr("This would change a signed test, so nothing was stored.")) {}
};

/// Whether it waits in the tray because its trials were not added to a signed test.
bool waitsBesideSigned(const Test& test);

/// Takes all of a test as blown after a bronchodilator.
void markAsPost(Test& test);

/// One test from the trials of several, in the order given. The first that states a fact supplies it.
/// Throws Error if they name different patients.
Test joinTests(std::vector<Test> tests);

/// The files themselves, and those in the folders and below, each folder in natural order. Within a folder,
/// hidden files and those with no extension of a recording are passed over and added to `passedOver`.
QStringList filesToImport(const QStringList& paths, QStringList& passedOver);

} // namespace pulmo
