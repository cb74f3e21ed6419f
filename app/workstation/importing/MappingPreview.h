#pragma once

#include "core/formats/mapping/SourceTable.h"
#include "reports/figures/Figure.h"
#include "reports/tables/TextTable.h"

namespace pulmo::ui {

/// What a table gives by a mapping: a figure for a recording, and rows for a list.
struct MappingPreview {
    Figure figure;
    TextTable rows;
    QString summary; ///< Or the cause, if it cannot be read.
    bool isRead = false;

    /// Reads and analyses, so it is not for the GUI thread.
    static MappingPreview of(const SourceTable& table, const ColumnMapping& mapping, const ReadOptions& options);
    static MappingPreview failed(const QString& cause);
};

} // namespace pulmo::ui
