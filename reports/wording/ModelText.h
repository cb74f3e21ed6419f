#pragma once

#include "core/kinds/spirometry/ModelReview.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

QString researchAid();
QString nameOf(ModelMode mode);
QString nameOf(FlowParameter parameter);
QString unitName(FlowParameter parameter);

/// What was fitted and how well, or why nothing could be.
QString describeModel(const Review& review, const ModelReview& model);
/// How the reference and the three cases are made.
QString describePatterns(const ModelReview& model);

TextTable modelTable(const ModelAnalysis& analysis);
TextTable patternTable(const ModelAnalysis& analysis);

} // namespace pulmo
