#pragma once

#include "core/clinic/monitoring/Monitor.h"

class QWidget;

namespace pulmo::ui {

// Each asks, stores the change, and returns whether there was one.
bool acknowledgeAlert(QWidget* parent, Clinic& clinic, const Patient& patient, const Alert& alert);
bool editCarePlan(QWidget* parent, Clinic& clinic, const QString& patientId, const CarePlan& plan);
bool addCareEvent(QWidget* parent, Clinic& clinic, const QString& patientId);
bool confirmClad(QWidget* parent, Clinic& clinic, const QString& patientId, int stage);

/// Asks for the period, and shows the pages.
void printMonitoringReport(QWidget* parent, Clinic& clinic, const QString& testId);

} // namespace pulmo::ui
