#pragma once

#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

namespace pulmo::test {

/// After an empty first sheet, one for each name and CSV. Returns `path`.
inline QString openpyxlBook(const QString& path, const std::vector<std::pair<QString, QByteArray>>& sheets,
                            const QString& dateSystem = "1900")
{
    QStringList arguments{PULMO_SOURCE_DIR "/tests/peers/workbook.py", path, dateSystem};
    for (const auto& [name, csv] : sheets) {
        arguments << name + '=' + writeFile(path + '.' + name + ".source", csv);
    }
    const Finished written = run("/usr/bin/python3", arguments);
    EXPECT_EQ(written.status, 0) << written.err.toStdString();
    return path;
}

} // namespace pulmo::test
