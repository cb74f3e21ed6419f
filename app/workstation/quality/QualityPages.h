#pragma once

#include "app/workstation/review/Output.h"
#include "core/clinic/lab/QualityControl.h"

#include <QWidget>

namespace pulmo::ui {

/// One tab of the quality control.
class QualityPage : public QWidget {
public:
    virtual void load(QualityPeriod period) = 0;
    /// What is shown. Throws Error if there is nothing to print.
    virtual Paperwork paperwork() = 0;
};

QualityPage* newCalibrationPage(Clinic& clinic, const QString& device);
QualityPage* newStatisticsPage(Clinic& clinic);
QualityPage* newControlsPage(Clinic& clinic);

} // namespace pulmo::ui
