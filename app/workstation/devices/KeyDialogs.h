#pragma once

#include "core/clinic/monitoring/HomeDevices.h"

#include <QWidget>

namespace pulmo::ui {

/// Issues a key for the device and shows it, or revokes the one that it has.
void changeKey(QWidget* parent, Clinic& clinic, const HomeDevice& device);
/// Returns its serial number, or nothing if the user cancels.
QString addPhone(QWidget* parent, Clinic& clinic);

} // namespace pulmo::ui
