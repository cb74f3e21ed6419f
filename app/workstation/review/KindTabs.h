#pragma once

#include "app/workstation/review/Tab.h"

namespace pulmo::ui {

using TitledTabs = std::vector<std::pair<Tab*, QString>>;

/// Tests with the same answer are shown in the same tabs.
TestKind tabSetOf(const Test& test);
/// Those that are special to its kind. A kind that has none of its own gets one for its values.
TitledTabs newTabsFor(const Test& test, Workspace& workspace);

} // namespace pulmo::ui
