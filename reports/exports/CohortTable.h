#pragma once

#include "reports/kinds/KindColumns.h"

#include <QJsonObject>

namespace pulmo {

struct CohortFile {
    QByteArray bytes;
    int tests = 0;
    int rows = 0;
};

/// As XLSX if `name` ends so, and else as CSV. With a kind, it has only that kind's tests and columns. Throws Error.
CohortFile cohortFile(Clinic& clinic, const CohortChoice& choice, TableRows rows, const QString& name,
                      const Progress& progress = {});

/// The same table, as an object for each row.
QJsonObject cohortJson(Clinic& clinic, const CohortChoice& choice, TableRows rows);

} // namespace pulmo
