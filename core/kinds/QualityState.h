#pragma once

#include "core/kinds/Review.h"

namespace pulmo {

/// How far the values of one stage can be trusted, from best to worst.
enum class QualityState {
    Good,
    Unknown, ///< They came with no curve and no grade, which says nothing against them.
    Poor,
    Failed ///< The device itself rejected the blow.
};

QualityState qualityStateOf(const TestEntry& entry, Stage stage);
QualityState qualityStateOf(const Review& review, Stage stage);

inline bool isDoubtful(QualityState state)
{
    return state == QualityState::Poor || state == QualityState::Failed;
}

} // namespace pulmo
