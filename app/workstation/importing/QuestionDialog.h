#pragma once

#include "core/clinic/importing/ImportBatch.h"

class QWidget;

namespace pulmo::ui {

/// Asks what `files[asking]` leaves open, and puts the answer into its options and, if the user wishes, into
/// those of the other files with the same question. Returns the files to read again.
std::vector<std::size_t> askAboutFile(QWidget* parent, std::vector<BatchFile>& files, std::size_t asking);

} // namespace pulmo::ui
