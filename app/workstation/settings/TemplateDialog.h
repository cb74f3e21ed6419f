#pragma once

#include "core/clinic/Clinic.h"

class QWidget;

namespace pulmo::ui {

/// The clinic's logo and report templates, beside a preview. Returns whether it saved them.
bool editReportTemplates(QWidget* parent, Clinic& clinic);

} // namespace pulmo::ui
