#include "core/formats/text/NamedPatient.h"
#include "core/formats/lists/Lists.h"
#include "tests/support/Fixtures.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

std::string inShort(const Patient& person)
{
    return QStringList{person.number(), person.name(), person.birthDate.toString(Qt::ISODate)}.join('|').toStdString();
}

} // namespace

TEST(NamedPatient, IsFoundInTheUsualLines)
{
    const std::map<QString, std::string> cases{
        {"Patient ID:,1002\nName:,John Smith", "1002|John Smith|"},
        {"# Patient ID 1002, John Smith", "1002|John Smith|"},
        {"\"Patient\";\"Smith, John\";;", "|Smith, John|"},
        {"Patient: Mr John Smith (1002), male", "1002|John Smith|"},
        {"Name: John Smith  DOB: 25/11/1965  MRN: A-17", "A-17|John Smith|1965-11-25"},
        {"Name: John Smith Height: 185 cm\nDOB: 03/04/1965", "|John Smith|"},
        {"Nazwisko: Żółć\nImię: Łucja\nPESEL: 44051401359", "44051401359|Żółć, Łucja|"},
        {"Surname,Smith\nName,John", "|Smith, John|"},
        {"Patient ID,Name,Date of birth\n1002,\"Smith, John\",1965-11-25", "1002|Smith, John|1965-11-25"},
        {"Peak flow diary of John Smith", "|John Smith|"},
        {"John Smith's peak flow diary", "|John Smith|"},
        {"Patient,12345", "12345||"}};
    for (const auto& [lines, expected] : cases) {
        EXPECT_EQ(inShort(patientNamedIn(lines)), expected) << lines.toStdString();
    }
}

TEST(NamedPatient, IsNotFoundInOtherLines)
{
    for (const char* line : {"Device ID: 1002", "File name: John Smith", "Operator: Ann Lee", "Name: blow 1",
                             "Patient: anonymous", "Patient was seated", "Peak Flow Diary - Morning Readings",
                             "Doctor's last name: Lee", "Sex: F", "Patient ID:,\nName:,", "Patient height: 170"}) {
        EXPECT_EQ(patientNamedIn(line), Patient()) << line;
    }
}

TEST(NamedPatient, OfACurveMayStandAboveBelowOrInAColumn)
{
    const QByteArray curve = csvOf(textbookBlow());
    const auto claimOf = [](const QByteArray& bytes) { return inShort(readTests(bytes, {}).tests.at(0).claimed); };
    EXPECT_EQ(claimOf("Patient ID: 1002\n" + curve), "1002||");
    EXPECT_EQ(claimOf(curve + "# Patient: John Smith\n"), "|John Smith|");
    EXPECT_EQ(claimOf(curve + "Patient ID,1002\n"), "1002||");
    const QByteArray withColumn = QByteArray(curve).replace("\n", ",1002\n").replace("l_s,1002", "l_s,patient_id");
    EXPECT_EQ(claimOf(withColumn), "1002||");
    EXPECT_THAT(errorOf([&] { claimOf("Patient ID: 1001\n" + withColumn); }), testing::HasSubstr("two patients"));
}

TEST(NamedPatient, OfADiaryIsThatOfEveryRow)
{
    const QByteArray rows = "Date,PEF (L/min)\n2026-02-03,620\n";
    for (const QByteArray& diary : QByteArrayList{"Patient ID:,1002\n" + rows, rows + "Patient ID:,1002\n"}) {
        const List list = readList(diary);
        ASSERT_EQ(list.rows.size(), 1U);
        EXPECT_EQ(list.rows[0].patient.number(), "1002");
    }
    EXPECT_THAT(readList("Name: John Smith\nName,Date,PEF\nAnn Lee,2026-02-03,620\n").rows.at(0).refusal,
                Says("two patients"));
}
