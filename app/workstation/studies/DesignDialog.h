#pragma once

#include "core/clinic/studies/Studies.h"

class QWidget;

namespace pulmo::ui {

/// Edits and stores a study's name, groups, conditions and protocol. One with no id is new. Missing if the user
/// cancels.
std::optional<Study> editStudyDesign(QWidget* parent, Clinic& clinic, const Study& study);

} // namespace pulmo::ui
