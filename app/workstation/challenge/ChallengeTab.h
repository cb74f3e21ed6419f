#pragma once

#include "app/workstation/review/Tab.h"

namespace pulmo::ui {

Tab* newChallengeTab(Workspace& workspace);

} // namespace pulmo::ui
