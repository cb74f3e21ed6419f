#pragma once

#include "app/workstation/common/Workspace.h"

class QWidget;

namespace pulmo::ui {

class OrderWatch;

/// Shows on every screen that ndd's program has an order, and opens its result once `mayChangeScreen`.
QWidget* newNddBar(Workspace& workspace, OrderWatch& watch, std::function<bool()> mayChangeScreen);

/// Whether this computer has a folder for ndd's program.
bool hasNdd(Clinic& clinic);
/// Asks for the type of test, and sends the order. `kind` picks the type that is offered first.
/// False if the user cancels.
bool orderOnNdd(QWidget* parent, Workspace& workspace, const LabSubject& subject,
                const TestKind& kind = TestKind::Spirometry, const QString& orderId = {});
bool isDoneOnNdd(const TestKind& kind);

} // namespace pulmo::ui
