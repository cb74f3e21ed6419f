#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/reporting/ReportTemplate.h"

namespace pulmo {

/// The one that its report is drawn with.
ReportTemplate templateFor(const CaseFile& file);

/// One test for each earlier day at the clinic, newest first: that day's last with the main values, if any has them.
std::vector<TestEntry> earlierVisits(const CaseFile& file);

/// Has the file's report drawn with that template, and loads what it needs. Throws Error if there is no such template.
void chooseTemplate(Clinic& clinic, CaseFile& file, const QString& keyOrName);

/// Sets the file's earlier curves, if its template draws them.
void loadEarlierCurves(const Grant& grant, CaseFile& file);

} // namespace pulmo
