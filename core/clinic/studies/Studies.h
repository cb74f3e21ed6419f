#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/studies/StudyFile.h"

namespace pulmo {

/// The occlusion lab's studies: their design, their subjects, and which test stands where.
class Studies {
public:
    explicit Studies(Clinic& clinic) : m_access(clinic.access()) {}

    /// By name.
    std::vector<Study> all();
    /// Gives an id to whatever has none. A group, condition or step that is in use must stay.
    Study save(Study study);
    /// Only one that has no subjects.
    void remove(const QString& studyId);

    StudyFile open(const QString& studyId);
    /// Each study that the patient is in, with them as its only subject.
    std::vector<StudyFile> ofPatient(const QString& patientId);

    /// For one who is a subject already, it changes their group. The group may be empty.
    void enrol(const QString& studyId, const QString& patientId, const QString& groupId);
    /// Their tests leave the study, and stay in their record.
    void removeSubject(const QString& studyId, const QString& patientId);

    /// Puts a subject's test at a step, or moves it there.
    void place(const StudyTest& placed);
    void takeOut(const QString& studyId, const QString& testId, Stage stage);

    /// Call it before a study's results leave as paper or a file. It is audited for each subject.
    void release(AuditAction how, const StudyFile& file);

private:
    AccessControl& m_access;
};

/// As it is stored. Throws Error if it is empty or too long; `what` is the sentence that asks for it.
QString studyName(const QString& typed, const QString& what);

} // namespace pulmo
