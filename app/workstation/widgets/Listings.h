#pragma once

#include "app/workstation/forms/FormDialog.h"
#include "reports/wording/clinic/UpkeepText.h"

namespace pulmo::ui {

/// A box across the form that scrolls, and from which the text can be copied.
void addListings(FormDialog& dialog, const std::vector<Listing>& listings);

/// A message that is too long for a message box.
void showListings(QWidget* parent, const QString& title, const QString& text, const std::vector<Listing>& listings);

} // namespace pulmo::ui
