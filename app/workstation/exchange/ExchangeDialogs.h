#pragma once

#include "app/workstation/common/Workspace.h"
#include "core/formats/Readers.h"

namespace pulmo::ui {

/// Previews a list of patients or a diary, and stores it if the user agrees. `shown` is the patient in view.
/// False if the user chose a sheet that is no list, so that the file is still to be imported.
bool importList(QWidget* parent, Workspace& workspace, const QString& path, const QString& shown, ReadOptions& options);

void exportCohortAs(QWidget* parent, Workspace& workspace);

} // namespace pulmo::ui
