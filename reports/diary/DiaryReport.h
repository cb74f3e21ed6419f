#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/figures/Figure.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

QString nameOf(Symptoms symptoms);

/// To stand under `trend`, over the same dates. Missing if the diary has no entry among them.
std::optional<Figure> diaryFigure(const std::vector<SymptomDay>& diary, const Figure& trend);
/// For a patient with no trend: the last twelve weeks.
std::optional<Figure> diaryFigure(const std::vector<SymptomDay>& diary, QDate today);

/// The four weeks that end on `last`, in a few sentences. Empty if they have no entry.
QString describeDiary(const std::vector<SymptomDay>& diary, QDate last);
/// Newest first.
TextTable diaryTable(const std::vector<SymptomDay>& diary, std::size_t mostDays);

} // namespace pulmo
