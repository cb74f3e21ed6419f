#pragma once

#include "core/clinic/visits/VisitFile.h"
#include "core/records/PhysicianText.h"

class QWidget;

namespace pulmo::ui {

enum class Signed {
    No,
    Yes,
    ToPrint,
    RatherWithVisit ///< Not signed: the physician chose the report of the whole visit.
};

/// Shows the report as it would be signed with that text, and signs it on request. Both are drawn on another thread.
Signed askToSign(QWidget* parent, Clinic& clinic, const CaseFile& file, const PhysicianText& text);
Signed askToSign(QWidget* parent, Clinic& clinic, const VisitFile& visit, const PhysicianText& text);

} // namespace pulmo::ui
