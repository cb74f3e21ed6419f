#pragma once

#include "core/records/lab/StationCheck.h"

class QWidget;

namespace pulmo::ui {

/// Says what to set up, and gives the resistor's value. Missing if the user cancels.
std::optional<double> askResistor(QWidget* parent, std::optional<double> usual, bool isSimulated);
/// The checks of one station, newest first.
void showResistorLog(QWidget* parent, const QString& serial, const std::vector<StationCheck>& checks);

} // namespace pulmo::ui
