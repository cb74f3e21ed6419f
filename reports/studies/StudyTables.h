#pragma once

#include "core/clinic/studies/Comparison.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// A row for each subject, and a column for each step under each condition.
TextTable studyProgressTable(const StudyFile& file);

/// A test of one subject, or a step that has none yet.
struct SubjectStep {
    std::size_t condition = 0;
    std::size_t step = 0;
    const StudyEntry* entry = nullptr;
};
/// In the order of the protocol.
std::vector<SubjectStep> stepsOfSubject(const StudyFile& file, std::size_t subject);
TextTable subjectStepsTable(const StudyFile& file, const std::vector<SubjectStep>& steps);

TextTable levelTable(const Comparison& comparison);
/// Between the occlusions of a test, and between a subject's repeated tests.
TextTable repeatabilityTable(const Comparison& comparison);
/// Each subject's value in `count` levels from `first`, by their code alone.
TextTable subjectValuesTable(const StudyFile& file, const Comparison& comparison, std::size_t first, std::size_t count);

} // namespace pulmo
