#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/exchange/SignedResult.h"
#include "reports/pages/PageFlow.h"

namespace pulmo {

// The blocks that do not depend on the kind of test. Each adds nothing if it has nothing to show.

void addVisit(PageFlow& flow, const CaseFile& file);
/// The physician's section. Its text is never cut.
void addInterpretation(PageFlow& flow, const CaseFile& file);
void addInterpretation(PageFlow& flow, const ShownInterpretation& shown, bool isSigned);
void addComments(PageFlow& flow, const CaseFile& file);

QString technicalCommentOf(const CaseFile& file);
/// Newest first, so that a cut takes the oldest.
QString commentsOf(const CaseFile& file);

} // namespace pulmo
