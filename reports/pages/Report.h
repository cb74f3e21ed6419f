#pragma once

#include "core/clinic/CaseFile.h"

#include <QPageLayout>

class QPagedPaintDevice;

namespace pulmo {

/// Upright and without margins of its own, since the report keeps its own.
QPageLayout reportPageLayout(Paper paper);

/// Paints the test's report on a device with such a layout. Needs a QApplication, and its thread.
void paintReport(const CaseFile& file, QPagedPaintDevice& device);

QByteArray reportPdf(const CaseFile& file);

} // namespace pulmo
