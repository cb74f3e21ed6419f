#pragma once

#include "core/records/Patient.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

struct PersonColumn {
    QString heading;
    Patient person;
    std::optional<int> testCount;
};

/// Two people side by side. What differs between them stands out, and is marked with ≠.
TextTable peopleTable(const PersonColumn& left, const PersonColumn& right);

} // namespace pulmo
