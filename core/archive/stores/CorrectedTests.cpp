#include "core/archive/stores/CorrectedTests.h"

#include "core/archive/Columns.h"

namespace pulmo {

std::vector<CorrectedTest> correctedTests(Database& database)
{
    std::vector<CorrectedTest> tests;
    database.each("SELECT DISTINCT tests.id, tests.patient_id, tests.device_serial, expired_gas_c, tests.taken_at "
                  "FROM recordings JOIN trials ON trials.id = trial_id JOIN tests ON tests.id = trials.test_id "
                  "WHERE is_btps = 0 AND temperature_c IS NOT NULL ORDER BY tests.taken_at, tests.id",
                  {}, [&](const QSqlRecord& row) {
                      tests.push_back({row.value(0).toString(), row.value(1).toString(), row.value(2).toString(),
                                       numberFrom(row.value(3))});
                  });
    return tests;
}

} // namespace pulmo
