#pragma once

#include "core/clinic/CaseFile.h"

class QWidget;

namespace pulmo::ui {

/// Shows the page, and from there prints it.
void previewAndPrint(QWidget* parent, const CaseFile& file);

// Each asks where, and returns the path that it wrote, or nothing.

QString saveReport(QWidget* parent, const CaseFile& file);
QString saveResultsCsv(QWidget* parent, const CaseFile& file);
QString saveSpectraCsv(QWidget* parent, const CaseFile& file);

} // namespace pulmo::ui
