#pragma once

class QMenu;

namespace pulmo::ui {

class TestActions;

/// Corrections, exports and the rest of what is done with a test less often. `actions` must outlive it.
QMenu* newTestMenu(TestActions& actions);

} // namespace pulmo::ui
