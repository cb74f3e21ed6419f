#pragma once

#include "core/clinic/CaseFile.h"
#include "core/clinic/reporting/ReportTemplate.h"
#include "reports/pages/PageFlow.h"

namespace pulmo {

/// What a page may trade for room.
struct BlockSizes {
    double curves = 0;
    double trend = 0;
    std::size_t visits = 0;
};

/// `file` must outlive the painting.
void addSpirometryBlock(PageFlow& flow, const CaseFile& file, const ReportTemplate& layout, const BlockSizes& sizes,
                        ReportBlock block);

/// The template's blocks, in its order. A block with nothing to show takes no room.
PageFlow spirometryBlocks(const CaseFile& file, const ReportTemplate& layout, const BlockSizes& sizes,
                          PageWriter& page);

} // namespace pulmo
