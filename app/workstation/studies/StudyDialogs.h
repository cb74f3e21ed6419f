#pragma once

#include "app/workstation/common/Workspace.h"
#include "core/clinic/studies/StudyFile.h"

class QWidget;

namespace pulmo::ui {

// Each does what was asked for, and tells the workspace of a change. It may throw Error.

/// Returns the patient's id, or nothing if the user cancels.
QString addStudySubject(QWidget* parent, Workspace& workspace, const StudyFile& file);
void changeStudyGroup(QWidget* parent, Workspace& workspace, const Study& study, const StudySubject& subject);
/// Puts one of the subject's stored tests at that step.
void addStoredTest(QWidget* parent, Workspace& workspace, const StudyFile& file, std::size_t subject,
                   std::size_t condition, std::size_t step);
/// Returns the new analysis's id, or nothing.
QString reanalyseStudy(QWidget* parent, Workspace& workspace, const StudyFile& file);
void exportStudyAs(QWidget* parent, Workspace& workspace, const StudyFile& file, std::size_t analysis);

} // namespace pulmo::ui
