#pragma once

#include "core/clinic/importing/Importer.h"
#include "core/formats/Readers.h"

namespace pulmo {

/// A file on its way in: read, refused, or waiting for an answer.
struct BatchFile {
    QString path;
    ReadOptions options;
    Stage stage = Stage::Pre; ///< Of a bare curve.
    bool answered = false;    ///< Whether `options` holds a person's answer.
    FileContents contents;
    std::optional<InputError> error;

    /// Takes the stage and the manoeuvre from a name such as "post-slow-2.csv", as a first offer.
    static BatchFile at(const QString& path);
    void read();
    bool isBareCurve() const { return contents.tests.size() == 1 && contents.tests.front().identity.isEmpty(); }
    /// Whether it goes to the patient whom the user has chosen.
    bool needsPatient() const;
    bool joinsOthers() const { return isBareCurve() && traitsOf(contents.tests.front()).joinsTrials; }
    bool hasStages() const { return isBareCurve() && traitsOf(contents.tests.front()).hasStages; }
    template <typename Form>
    bool has() const
    {
        return isBareCurve() && contents.tests.front().has<Form>();
    }
};

/// What bare curves do not say about themselves.
struct CurveDetails {
    QString patientId;
    bool oneTest = true;
    Timestamp takenAt; ///< For files that give no date.
    std::optional<double> heightCm;
    Bronchodilator bronchodilator;
    QString addToTest;                    ///< A stored test that the curves join, or empty for a new one.
    std::optional<double> ageYears;       ///< Of a subject with no birth date.
    IfSigned ifSigned = IfSigned::Refuse; ///< For every test of the batch.
};

/// One test of a batch and what became, or would become, of it.
struct BatchResult {
    std::vector<std::size_t> files;
    std::size_t testInFile = 0;
    std::optional<ImportOutcome> outcome;
    QString refusal;
    bool isLeft = false; ///< Not tried, or not stored, because the import stopped.
};

/// What to do about the tests that an import did not reach.
QString describeTestsLeft(std::size_t tests);

enum class BatchMode { Preview, Store };

/// One refused test does not stop the others. Stopping, as a full disk does, keeps the tests that were stored,
/// each whole. Of those that are left, only the first has a refusal, which says why and how many they are.
std::vector<BatchResult> importBatch(Clinic& clinic, const std::vector<BatchFile>& files, const CurveDetails& details,
                                     BatchMode mode, const Progress& progress);

} // namespace pulmo
