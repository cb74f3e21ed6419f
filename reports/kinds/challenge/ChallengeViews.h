#pragma once

#include "core/clinic/CaseFile.h"
#include "core/kinds/challenge/ChallengeReview.h"
#include "reports/figures/Figure.h"
#include "reports/tables/TextTable.h"

#include <QJsonObject>

namespace pulmo {

class PageWriter;
class Presentation;

/// A row for each step.
TextTable challengeTable(const ChallengeReview& review);
QJsonObject challengeJson(const ChallengeReview& review);

/// The steps stand at even distances, so the provocative dose lies on the line between its two steps.
Figure doseResponseFigure(const CaseFile& file);
/// The best blows of the baseline, of the largest fall and of the recovery, and the `selected` trial.
Figure challengeLoopFigure(const CaseFile& file, std::optional<std::size_t> selected = {});

void paintChallengeReport(const CaseFile& file, PageWriter& page);
const Presentation& challengePresentation();

} // namespace pulmo
