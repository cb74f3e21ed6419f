#pragma once

#include <QMap>
#include <QString>

#include <gtest/gtest.h>

#include <ostream>

/// Other people's recordings are read in place, from a folder beside the checkout. Without it these tests
/// are skipped, and under CI they fail.
#define REQUIRE_SHARED()                                                                                               \
    if (!pulmo::test::hasShared()) {                                                                                   \
        ASSERT_NE(qgetenv("CI"), "true") << "../shared is missing";                                                    \
        GTEST_SKIP() << "../shared is missing";                                                                        \
    }

inline void PrintTo(const QString& text, std::ostream* out)
{
    *out << '"' << text.toStdString() << '"';
}

namespace pulmo::test {

bool hasShared();
QString sharedPath(const QString& relative);

using Record = QMap<QString, QString>;

/// A plain CSV with no quotes, read without the reader under test.
std::vector<Record> recordsOf(const QString& csv);
QByteArray readAll(const QString& path);
QString writeFile(const QString& path, const QByteArray& bytes);

} // namespace pulmo::test
