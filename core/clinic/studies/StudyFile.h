#pragma once

#include "core/records/studies/Study.h"

namespace pulmo {

struct StudySubject {
    Patient patient;
    QString code;
    QString groupId;
    bool hasTwoGroups = false; ///< Their merged records were in different groups, so they count in none.
};

/// One stage of a test, where it stands in a study. The numbers are places in the lists of the StudyFile.
struct StudyEntry {
    std::size_t subject = 0;
    std::size_t condition = 0;
    std::size_t step = 0;
    Test test; ///< Without its trials.
    Stage stage = Stage::Pre;
    Summary::OfStage summary;
};

/// A study as one user may see it.
struct StudyFile {
    Study study;
    std::vector<StudySubject> subjects;  ///< By code.
    std::vector<StudyEntry> entries;     ///< By subject, and then oldest first.
    std::vector<StudyAnalysis> analyses; ///< The first has the study's id.
    // What is left out.
    int hiddenSubjects = 0; ///< Other physicians' patients.
    int withdrawnTests = 0;
    int strayTests = 0;     ///< Given to someone who is no subject.
    int simulatedTests = 0; ///< In a study that has real ones.

    bool isSimulated() const;
    /// Oldest first.
    std::vector<const StudyEntry*> entriesAt(std::size_t subject, std::size_t condition, std::size_t step) const;
    /// Whether a test there has enough accepted occlusions.
    bool isDone(std::size_t subject, std::size_t condition, std::size_t step) const;
    int stepsDone(std::size_t subject) const;
    int stepsEach() const { return static_cast<int>(study.conditions.size() * study.protocol.size()); }
    StudySlot slotAt(std::size_t condition, std::size_t step) const;
    /// The first that is not done, going through the protocol under each condition in turn.
    std::optional<StudySlot> nextSlot(std::size_t subject) const;
};

} // namespace pulmo
