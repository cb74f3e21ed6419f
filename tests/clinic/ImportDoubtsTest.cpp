#include "core/records/notices/Notice.h"
#include "tests/clinic/SourceFixture.h"

#include <cmath>
#include <numbers>

using namespace pulmo;
using namespace pulmo::test;
using testing::Contains;
using testing::Not;

namespace {

class ImportDoubts : public SourceFixture {
protected:
    struct Breath {
        double volumeL = 0;
        double timeConstantS = 0;
        double outS = 0;
    };

    /// Each breath goes in as half a sine over a second, and out exponentially.
    static QString curveOf(const std::vector<Breath>& breaths)
    {
        QString text = "Time (s),Flow (L/s)\n";
        int sample = 0;
        const auto add = [&](double flow) { text += QString("%1,%2\n").arg(sample++ / 100.0).arg(flow); };
        for (const Breath& breath : breaths) {
            for (int i = 0; i < 100; ++i) {
                add(-breath.volumeL * std::numbers::pi / 2 * std::sin(std::numbers::pi * i / 100));
            }
            for (int i = 0; i < 100 * breath.outS; ++i) {
                add(breath.volumeL / breath.timeConstantS * std::exp(-i / 100.0 / breath.timeConstantS));
            }
        }
        return text;
    }

    Patient aged(int years, const QString& number)
    {
        return clinic.savePatient({.familyName = "Aged" + number,
                                   .birthDate = QDate::currentDate().addYears(-years).addDays(-30),
                                   .identifiers = {{"", number}}});
    }
};

} // namespace

TEST_F(ImportDoubts, RegularBreathsAreNoBlowButASmallOrObstructedBlowAmongThemIs)
{
    const Breath passive{0.5, 0.45, 2.5};
    EXPECT_THAT(errorOf([&] { testsIn(curveOf(std::vector(8, passive))); }), testing::HasSubstr("regular breathing"));
    const auto after = [](Breath quiet, Breath blow) {
        std::vector breaths(8, quiet);
        breaths.push_back(blow);
        return curveOf(breaths);
    };
    EXPECT_EQ(testsIn(after({0.25, 0.4, 2}, {0.6, 0.3, 2})).size(), 1U) << "a small child";
    EXPECT_EQ(testsIn(after({0.45, 0.9, 4}, {1.1, 2.6, 14})).size(), 1U) << "no faster than quiet breaths";
    EXPECT_EQ(testsIn(curveOf(std::vector(6, Breath{3, 0.5, 12}))).size(), 1U) << "repeated blows";
}

TEST_F(ImportDoubts, AVentilatorsRecordingIsNoSpirometry)
{
    REQUIRE_SHARED();
    EXPECT_THAT(errorOf([] { readTestFile(sharedPath("occlusion/lab-files/labchart_ventilated_100hz.txt")); }),
                testing::HasSubstr("regular breathing"));
}

TEST_F(ImportDoubts, VolumesAreHeldAgainstTheAgeAlone)
{
    const QString adult = aged(50, "71").id;
    const QString child = aged(4, "72").id;
    EXPECT_THAT(takeFile(curveOf({{0.28, 0.3, 4}}), adult).describe(), Says("hardly plausible at the age of 50"));
    EXPECT_THAT(takeFile(curveOf({{4.5, 0.5, 7}}), child).describe(), Says("hardly plausible at the age of 4"));
    EXPECT_EQ(takeFile(curveOf({{0.45, 0.3, 4}}), child).caution, "");
    EXPECT_EQ(takeFile(curveOf({{0.8, 0.5, 7}}), adult).caution, "");
}

TEST_F(ImportDoubts, ADiaryThatIsAnothersIsWarnedOfButOneEqualReadingIsNot)
{
    const QByteArray diary = "Date,PEF\n2024-03-01,400\n2024-03-02,410\n2024-03-03,420\n";
    EXPECT_EQ(takeList(diary, aged(40, "71").id).at(0).reason, "");
    const QString second = aged(41, "72").id;
    for (const BatchMode mode : {BatchMode::Preview, BatchMode::Store}) {
        const RowOutcome first = ListImport(clinic).run(readList(diary), second, mode).at(0);
        EXPECT_EQ(first.action, RowAction::Stored);
        EXPECT_THAT(first.reason, Says("stored already for Aged71"));
    }
    EXPECT_EQ(takeList("Date,PEF\n2024-03-01,400\n2024-03-02,380\n2024-03-03,390\n", aged(42, "73").id).at(0).reason,
              "");
    EXPECT_THAT(takeList("Name: Ann Grey\n" + diary).at(0).reason, Says("names Ann Grey, but gives no patient ID"));
}

TEST_F(ImportDoubts, ABadHeightOrWeightCostsNoPatient)
{
    const QByteArray text =
        "ID,Surname,DOB,Ht (cm),Weight\n71,Ash,1970-01-01,Not done,70\n72,Elm,1971-01-01,1.81,heavy\n"
        "73,Oak,1972-01-01,181,80\n74,Yew,never,170,60\n";
    const List list = readList(text);
    EXPECT_THAT(inWords(list.notes),
                testing::AllOf(Contains(Says(R"(2 ("Not done"), 3 ("1.81").)")), Contains(Says(R"(3 ("heavy").)")),
                               Contains(Says("no column for sex"))));
    EXPECT_EQ(list.rows.at(3).patient.name(), "Yew");
    EXPECT_EQ(takeList(text).at(3).action, RowAction::Refused);
    EXPECT_EQ(clinic.findPatients("71").at(0).body, (Demographics{.weightKg = 70}));
    EXPECT_EQ(clinic.findPatients("72").at(0).body, Demographics());
    EXPECT_EQ(clinic.findPatients("73").at(0).body.heightCm, 181);
    EXPECT_THAT(inWords(readList("ID,Surname,DOB,Sex\n1,Ash,1970-01-01,F\n").notes), Not(Contains(Says("sex"))));
}

TEST_F(ImportDoubts, AnOpenCenturyIsNamedAndAClockMayLackItsZero)
{
    for (const char* born : {"13.04.24", "13/4/24", "13 Apr 24", "April 13, 24", "13-04-24"}) {
        const List list =
            readList("ID;Surname;DOB\n1;Ash;" + QByteArray(born) + '\n', {.dateOrder = DateOrder::DayFirst});
        EXPECT_THAT(list.rows.at(0).refusal, Says("could be 1924 or 2024; write it with four digits")) << born;
    }
    EXPECT_THAT(errorOf([] { readList("ID;Surname;DOB\n1;Ash;13-04-24\n"); }), testing::HasSubstr("could start with"));
    const List diary = readList("Date,Time,PEF\n2024-03-01,730,400\n2024-03-01,1930,410\n2024-03-02,790,420\n");
    EXPECT_EQ(diary.rows.at(0).takenAt.time, QTime(7, 30));
    EXPECT_EQ(diary.rows.at(1).takenAt.time, QTime(19, 30));
    EXPECT_THAT(diary.rows.at(2).refusal, Says("no time of day"));
}

TEST_F(ImportDoubts, RowsThatNoArchiveWouldTakeAreKnownBeforehand)
{
    const List list = readList("ID,Surname,DOB\n71,Ash,1970-01-01\n,Elm,1971-01-01\n73,Oak,\n74,Yew,2099-01-01\n");
    const std::vector<RowOutcome> outcomes = ListImport(clinic).run(list, {}, BatchMode::Store);
    for (std::size_t i = 0; i < 4; ++i) {
        EXPECT_EQ(refusalOfRow(list.rows.at(i), list.kind, DiaryOwner::ByRow).isEmpty(), i == 0);
        EXPECT_EQ(outcomes.at(i).action == RowAction::Stored, i == 0);
    }
}
