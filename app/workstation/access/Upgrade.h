#pragma once

#include <QString>

class QWidget;

namespace pulmo::ui {

/// Brings an older archive to today's format, behind a progress bar. Throws Error if that fails or is stopped.
void upgradeIfOlder(QWidget* parent, const QString& address);

} // namespace pulmo::ui
