#include "reports/exports/TestFacts.h"

#include "core/kinds/values/ValueKinds.h"
#include "core/records/Strings.h"
#include "reports/exports/Csv.h"

namespace pulmo {

namespace {

QString referenceSetOf(const Test& test)
{
    if (traitsOf(test).readBy == ReadBy::RintSettings) {
        return toQString(test.rintReading.reference().key);
    }
    if (traitsOf(test).readBy == ReadBy::OscillometrySet) {
        return oscillometrySetOf(test);
    }
    return traitsOf(test).readBy == ReadBy::ReferenceSets ? test.reading.referenceSet : QString();
}

} // namespace

FactsCsv::FactsCsv(const CaseFile& file, QStringList headings)
{
    const Test& test = file.review.test;
    const Patient& person = file.person();
    const Demographics& body = test.body;
    const std::vector<std::pair<QString, QString>> facts{
        {"test_id", test.id},
        {"taken_at", test.takenAt.toIso()},
        {"patient_id", test.patientId},
        {"patient_identifier", person.number()},
        {"family_name", person.familyName},
        {"given_name", person.givenName},
        {"birth_date", person.birthDate.toString(Qt::ISODate)},
        {"sex", body.sex ? keyText(*body.sex) : QString()},
        {"age_years", csvNumber(test.ageYears)},
        {"height_cm", csvNumber(body.heightCm)},
        {"ethnicity", body.group ? keyText(*body.group) : QString()},
        {"reference_set", referenceSetOf(test)},
        {"second_reference_set", traitsOf(test).readBy == ReadBy::ReferenceSets ? test.reading.secondSet : QString()},
        {"simulated", csvFlag(file.isSimulated())},
        {"withdrawn", csvFlag(test.withdrawn)},
        {"unassigned", csvFlag(!file.patient)},
        {"typed", csvFlag(test.isTyped())}};
    for (const auto& [heading, value] : facts) {
        headings << heading;
        m_facts << value;
    }
    // The mark makes spreadsheets read the names as UTF-8.
    m_csv = "\xef\xbb\xbf" + csvRow(headings);
}

void FactsCsv::add(const QStringList& cells)
{
    m_csv += csvRow(cells + m_facts);
}

} // namespace pulmo
