#pragma once

#include "core/clinic/Clinic.h"

class QWidget;

namespace pulmo::ui {

// Each asks, stores the change, and returns whether there was one.

bool overrideTrial(QWidget* parent, Clinic& clinic, const Review& review, std::optional<std::size_t> trial);
bool overrideOcclusion(QWidget* parent, Clinic& clinic, const Review& review, std::size_t position);
bool moveTrial(QWidget* parent, Clinic& clinic, const Review& review);
bool editTestDetails(QWidget* parent, Clinic& clinic, const Test& test);
bool retractComment(QWidget* parent, Clinic& clinic, const QString& testId, const std::vector<Remark>& comments);
bool toggleWithdrawn(QWidget* parent, Clinic& clinic, const Test& test);
bool returnToTray(QWidget* parent, Clinic& clinic, const Test& test);

} // namespace pulmo::ui
