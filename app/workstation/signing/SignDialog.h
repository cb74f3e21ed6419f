#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/PhysicianText.h"

class QWidget;

namespace pulmo::ui {

enum class Signed { No, Yes, ToPrint };

/// Shows the report as it would be signed with that text, and signs it on request. Both are drawn on another thread.
Signed askToSign(QWidget* parent, Clinic& clinic, const CaseFile& file, const PhysicianText& text);

} // namespace pulmo::ui
