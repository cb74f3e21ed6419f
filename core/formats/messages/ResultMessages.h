#pragma once

#include "core/formats/Readers.h"
#include "core/formats/messages/Gdt.h"

namespace pulmo {

// Other instruments' results, as result-only tests. Each throws InputError if there is none.

FileContents readHl7Results(const QByteArray& bytes);
FileContents readGdtResults(const QByteArray& bytes);
/// Its test, and then a retraction if it holds a bronchial challenge.
std::vector<Test> resultsOf(const GdtRecord& record);

inline constexpr qint64 messageSizeLimit = 32LL << 20;
inline constexpr qint64 gdtSizeLimit = 4LL << 20;

InputError noSpirometryIn(const QStringList& notes, int line);

/// Throws its first refusal if it has no test.
FileContents withSomeTest(FileContents contents);

} // namespace pulmo
