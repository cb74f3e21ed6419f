#pragma once

#include "app/workstation/forms/FormDialog.h"
#include "core/formats/Readers.h"

namespace pulmo::ui {

/// Adds the fields that map a file's columns to the channels of an interrupter recording. The result reads them
/// into the options, or throws an Error.
std::function<void(ReadOptions&)> addChannelFields(FormDialog& dialog, const QStringList& columns,
                                                   const ReadOptions& given);

} // namespace pulmo::ui
