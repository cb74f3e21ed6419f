#pragma once

#include "core/records/lab/Challenge.h"

namespace pulmo {

inline constexpr qint64 challengeTableSizeLimit = 1LL << 20;

/// What the doses in a table stand for.
enum class DosesAre { Cumulative, Single };

constexpr auto keysOf(DosesAre /*tag*/)
{
    return std::to_array<Key<DosesAre>>({{DosesAre::Cumulative, "cumulative"}, {DosesAre::Single, "single"}});
}

struct ChallengeTableOptions {
    Agent agent = Agent::Methacholine;
    std::optional<DosesAre> doses; ///< Without it, methacholine's count as they stand and mannitol's are recognised.
    QString sheet;
};

/// Reads columns of the step, the dose and FEV1. Rows that repeat a step are its blows, and the best counts.
/// The dose's heading may turn methacholine by dose into methacholine by concentration. Throws InputError.
Challenge readChallengeTable(const QByteArray& bytes, const ChallengeTableOptions& options);

class Table;

/// Throws InputError for a table of a challenge's steps, whose values must not be read as a diary.
void refuseChallengeSteps(const Table& table);

} // namespace pulmo
