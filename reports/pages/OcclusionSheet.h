#pragma once

#include "core/kinds/interrupter/BreathingReview.h"
#include "reports/pages/Report.h"
#include "reports/pages/ReportSheet.h"

namespace pulmo {

/// The sections that the reports on recordings of pressure and flow share.
class OcclusionSheet : public ReportSheet {
protected:
    OcclusionSheet(const CaseFile& file, PageWriter& page) : ReportSheet(file, page) {}

    /// Side by side.
    void figures(const std::vector<Figure>& row, double height);
    /// Small print under a table.
    void tableKey(const QString& words);
    void tidal(const std::vector<TidalReview>& stages);
    void mechanics(const std::vector<MechanicsReview>& stages);
};

/// On the tidal breathing, or the passive mechanics, of a test's recordings.
Printout breathingReport(CaseFile file, Technique technique);

} // namespace pulmo
