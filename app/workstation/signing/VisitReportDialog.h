#pragma once

#include "app/workstation/common/Workspace.h"

class QWidget;

namespace pulmo::ui {

/// All the results of that test's visit beside their one interpretation, to sign, print and export. Returns whether
/// the user signed and printed them, and so is done with this patient.
bool reviewVisit(QWidget* parent, Workspace& workspace, const QString& testId);

} // namespace pulmo::ui
