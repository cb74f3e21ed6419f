#pragma once

#include "core/clinic/CaseFile.h"

#include <QJsonObject>

namespace pulmo {

struct ChangeScore {
    double score = 0;
    QDate since;
};

/// Against the latest clinic test that gives one, from FEV1 before a bronchodilator of a quality that supports it.
std::optional<ChangeScore> changeScoreOf(const TestEntry& entry, std::span<const TestEntry> timeline);

/// FEV1Q, STAR, the change score and MVV against FEV1, a phrase each. Without `all`, FEV1Q only for a low FEV1.
QStringList furtherIndicesOf(const CaseFile& file, bool all);
/// The signs of upper-airway obstruction, and an MVV that is low for the FEV1.
QStringList furtherCautionsOf(const Review& review);

/// "MVV 120 L/min at 90 breaths a minute".
QString describeMvv(const MvvBreathing& breathing);
QStringList mvvFaultsOf(const MvvBreathing& breathing);
QString describeMvvQuality(const MvvResult& result);

/// `fev1q`, `mvv_share_of_expected`, `mvv_quality` and `upper_airway`.
QJsonObject furtherJson(const Review& review, Stage stage);

} // namespace pulmo
