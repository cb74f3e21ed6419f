#include "core/archive/stores/QualityStore.h"

#include "core/archive/Columns.h"
#include "core/records/Json.h"
#include "core/spirometry/Blow.h"

namespace pulmo {

std::vector<CountedTest> QualityStore::clinicTests(QDate first, QDate last)
{
    std::vector<CountedTest> tests;
    m_database.each("SELECT t.patient_id, t.taken_at, t.simulated, s.summary, (SELECT r.author FROM remarks r WHERE "
                    "r.test_id = t.id AND r.code = 'recorded' ORDER BY r.position LIMIT 1) FROM tests t "
                    "JOIN patients p ON p.id = t.patient_id "
                    "LEFT JOIN summaries s ON s.test_id = t.id AND s.analysis_version = ? "
                    "WHERE t.at_home = 0 AND t.withdrawn = 0 AND t.taken_at >= ? AND t.taken_at < ? "
                    "AND COALESCE(p.biological_control, 0) = 0",
                    {analysisVersion, first.toString(Qt::ISODate), last.addDays(1).toString(Qt::ISODate)},
                    [&](const QSqlRecord& row) {
                        CountedTest& test = tests.emplace_back();
                        test.patientId = row.value(0).toString();
                        test.day = Timestamp::fromIso(row.value(1).toString()).date;
                        test.simulated = row.value(2).toBool();
                        test.recordedBy = row.value(4).toString();
                        if (!row.isNull(3)) {
                            test.summary = summaryFromJson(jsonFrom(row.value(3)));
                        }
                    });
    return tests;
}

QStringList QualityStore::controlIds()
{
    return firstColumn(m_database.run("SELECT id FROM patients WHERE biological_control = 1 ORDER BY search_key"));
}

} // namespace pulmo
