#pragma once

#include "app/workstation/common/Workspace.h"

class QWidget;

namespace pulmo::ui {

/// Asks for the details of the patient's visit of that day, and shows any failure. Returns whether they were saved,
/// and has then told the screens.
bool editVisit(QWidget* parent, Workspace& workspace, const QString& patientId, QDate day = QDate::currentDate());

} // namespace pulmo::ui
