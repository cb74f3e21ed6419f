#pragma once

#include "core/reference/Keyed.h"

#include <QStringList>

namespace pulmo {

/// An interpretation in a physician's own words.
struct PhysicianText {
    QString text;  ///< Empty where the automatic interpretation stands.
    QString basis; ///< A digest of the results that it was written about.

    bool operator==(const PhysicianText&) const = default;
};

/// Whether a text is about one test, or about all those of its visit.
enum class TextScope { Test, Visit };

constexpr auto keysOf(TextScope /*tag*/)
{
    return std::to_array<Key<TextScope>>({{TextScope::Test, "test"}, {TextScope::Visit, "visit"}});
}

inline constexpr int longestPhysicianText = 6000;

/// With plain line ends, and no blanks around it. Throws Error if it is too long.
QString tidyPhysicianText(const QString& typed);

// These read the statement that is kept with a signature.
PhysicianText physicianTextIn(const QByteArray& statement);
/// The automatic interpretation, and then what is said of the test's quality. In the current language.
QStringList verdictsIn(const QByteArray& statement);
/// The ids of the tests that were signed together on their visit's report, sorted. Empty for a test signed alone.
QStringList visitTestsIn(const QByteArray& statement);
/// The ids of the other tests of its visit that its automatic interpretation drew on.
QStringList testsDrawnOnIn(const QByteArray& statement);
QStringList qualityIn(const QByteArray& statement);
QStringList automaticTextIn(const QByteArray& statement);

} // namespace pulmo
