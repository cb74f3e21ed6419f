#include "core/ecg/SimulatedEcg.h"
#include "core/formats/mapping/MappedReader.h"
#include "core/spirometry/Blow.h"
#include "tests/support/Occlusions.h"
#include "tests/support/TdmsWriter.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;

namespace {

/// The textbook blow as a logger's counts, with 512 at rest and 0.5 L/min for each.
QString countedBlow(const QString& header, const QString& row)
{
    QString text = header;
    for (int i = 0; i < 800; ++i) {
        text += QString(row)
                    .replace("T", QString::number(10 * i))
                    .replace("F", QString::number(512 + 120 * textbook::flowAt(i / 100.0), 'f', 2));
    }
    return text;
}

ColumnMapping countsMapping()
{
    return {.columns = {{"Zeit", "time", "ms"}, {"Flow"}, {"Kanal 2", "flow", "L/min", 0.5, 512}}};
}

pulmo::Test mappedTest(const QString& text, const ColumnMapping& mapping)
{
    ReadOptions options;
    options.mapping = std::make_shared<const ColumnMapping>(mapping);
    return readTests(text.toUtf8(), "file", options).tests.at(0);
}

double mappedFvc(const QString& text, const ColumnMapping& mapping)
{
    return analyseBlow(mappedTest(text, mapping).trials.at(0).as<Recording>()).value().values[Index::Fvc].value();
}

} // namespace

TEST(AnyTable, IsFoundByTheShapeOfItsRows)
{
    const std::vector<std::tuple<QString, QStringList, QStringList>> tables{
        {"a,b\n1,2\n3,4\n", {"a", "b"}, {"1", "2"}},
        {"a,b\n-,V\n1,2\n3,4\n", {"a", "b"}, {"1", "2"}},
        {"1;2,5\n3;4,5\n", {"", ""}, {"1", "2,5"}},
        {"Débit\n0,05\n0,15\n", {"Débit"}, {"0,05"}},
        {"0,05\n0,15\n", {""}, {"0,05"}},
        {"Logger 7\n\n# x\ty\t\n1\t2\t\n3\t4\t\n", {"x", "y"}, {"1", "2"}},
        {"Rate,100\nOperator,AB\nx,y\ns,V\n1,2\n3,4\n5,6\n7,8\n9,1\n", {"x", "y"}, {"1", "2"}},
        {"a (ms)   b c\n1 2\n3 4\n", {"a (ms)", "b c"}, {"1", "2"}},
        {"Lista\nApellido;Nombre;Nacido\nGarcía;Ana;3.4.1950\nRuiz;Eva;5.6.1960\n",
         {"Apellido", "Nombre", "Nacido"},
         {"García", "Ana", "3.4.1950"}},
        {"García,Ana,1950-04-03\nRuiz,Eva,1960-06-05\n", {"", "", ""}, {"García", "Ana", "1950-04-03"}}};
    for (const auto& [text, headings, firstRow] : tables) {
        const SourceTable table(text.toUtf8());
        EXPECT_EQ(table.headings(), headings) << text.toStdString();
        EXPECT_EQ(table.firstRows(1).at(0), firstRow) << text.toStdString();
    }
    EXPECT_EQ(SourceTable("1,2\n3,4\n5,6\n", {.headerLine = 1}).headings(), (QStringList{"1", "2"}));
    EXPECT_THAT(errorOf([] { SourceTable("<?xml version='1.0'?><a/>").headings(); }), HasSubstr("no table"));
}

TEST(Mapping, OverrulesHeadingsAndFollowsThemToOtherPlaces)
{
    EXPECT_NEAR(mappedFvc(countedBlow("Zeit;Flow;Kanal 2\n", "T;7;F\n"), countsMapping()), textbook::fvcL, 0.01);
    EXPECT_NEAR(mappedFvc(countedBlow("KANAL 2,neu,zeit\n", "F,x,T\n"), countsMapping()), textbook::fvcL, 0.01);
    EXPECT_THAT(errorOf([] { mappedTest(countedBlow("Zeit;Kanal 3\n", "T;F\n"), countsMapping()); }),
                HasSubstr("needs the column \"Kanal 2\""));
    EXPECT_TRUE(countsMapping().hasSameHeadings({"kanal 2", "Zeit", "Flow"}));
    EXPECT_FALSE(countsMapping().hasSameHeadings({"Kanal 2", "Zeit"}));
}

TEST(Mapping, NeverOverrulesAUnitOrARateThatTheFileStates)
{
    EXPECT_THAT(errorOf([] { mappedTest(countedBlow("Zeit;Kanal 2\ns;L/min\n", "T;F\n"), countsMapping()); }),
                HasSubstr("states another unit"));
    ColumnMapping untimed{.columns = {{"", "flow", "L/min", 0.5, 512}}, .rateHz = 100};
    EXPECT_NEAR(mappedFvc(countedBlow("", "F\n"), untimed), textbook::fvcL, 0.01);
    EXPECT_THAT(errorOf([&] { mappedTest(countedBlow("# Rate: 200 Hz\n", "F\n"), untimed); }),
                HasSubstr("states a rate of 200"));
    untimed.rateHz.reset();
    EXPECT_THAT(errorOf([&] { mappedTest(countedBlow("", "F\n"), untimed); }), HasSubstr("no sampling rate"));
}

TEST(Mapping, KeepsWhoseTheFileIsAndItsDate)
{
    const pulmo::Test named =
        mappedTest(countedBlow("Date: 2024-06-01\nZeit;Kanal 2;Patient ID\n", "T;F;1002\n"), countsMapping());
    EXPECT_EQ(named.claimed.number(), "1002");
    EXPECT_EQ(named.takenAt.date, QDate(2024, 6, 1));
    ColumnMapping mapping = countsMapping();
    mapping.columns.push_back({"Historia", "id"});
    const QString text = countedBlow("Zeit;Kanal 2;Historia\n", "T;F;A-17\n");
    EXPECT_EQ(mappedTest(text, mapping).claimed.number(), "A-17");
    EXPECT_THAT(errorOf([&] { mappedTest(text + "8000;512;B-18\n", mapping); }), HasSubstr("B-18"));
}

TEST(Mapping, ReadsTheChannelsOfARecorder)
{
    const MouthSignals mouth = textbookOcclusion();
    std::vector<double> volts = mouth.pressure;
    std::ranges::transform(volts, volts.begin(), [](double kpa) { return 2.5 + kpa * 4; });
    const SourceTable table(tdmsSegment({{"/'g'/'ai0'", mouth.flow, tdmsWaveform(0.0005, "Volts")},
                                         {"/'g'/'ai1'", volts, tdmsWaveform(0.0005, "Volts")}}));
    const ColumnMapping mapping{.kind = TableKind::Interrupter,
                                .columns = {{"ai0", "flow", "L/s"}, {"ai1", "pressure", "Pa", 250, 2.5}}};
    const pulmo::Test test = readMappedTests(table, mapping).tests.at(0);
    EXPECT_THAT(test.trials.at(0).mouth().pressure, Pointwise(DoubleNear(1e-12), mouth.pressure));
}

TEST(Mapping, ReadsAnEcg)
{
    const Ecg heart = simulateEcg({.rateHz = 250, .seconds = 4}).ecg;
    QString text = "c1,c2\n";
    for (const double mv : heart.channels.at(1).mv) {
        text += QString("0,%1\n").arg(1000 * mv, 0, 'f', 3);
    }
    const Ecg read =
        mappedTest(text, {.kind = TableKind::Ecg, .columns = {{"c1"}, {"c2", "ii", "µV"}}, .rateHz = 250}).ecg();
    EXPECT_EQ(read.rateHz, 250);
    ASSERT_EQ(read.channels.size(), 1U);
    EXPECT_EQ(read.channels[0].name, "II");
    EXPECT_THAT(read.channels[0].mv, Pointwise(DoubleNear(1e-6), heart.channels[1].mv));
}

TEST(Mapping, ReadsADiaryAndAListOfPatients)
{
    const ColumnMapping diary{.kind = TableKind::Diary,
                              .columns = {{"Fecha", "date"},
                                          {"a", "pef-morning", "L/min"},
                                          {"b", "pef-morning", "L/min"},
                                          {"Noche", "pef-evening", "L/s"},
                                          {"PEF"},
                                          {"Inh", "after"}},
                              .dateOrder = DateOrder::DayFirst};
    const List days = readMappedList(
        SourceTable("Fecha;a;b;Noche;PEF;Inh\n03/04/2025;360;420;6,5;1;no\n04/04/2025;480;;;1;yes\n"), diary);
    ASSERT_EQ(days.rows.size(), 2U) << "the reading after medication is left out";
    EXPECT_EQ(days.rows[0].takenAt.date, QDate(2025, 4, 3));
    EXPECT_EQ(days.rows[0].values[Index::Pef], 7);
    EXPECT_EQ(days.rows[1].values[Index::Pef], 6.5);
    EXPECT_GT(days.rows[1].takenAt.time, QTime(12, 0));

    const ColumnMapping people{.kind = TableKind::Patients,
                               .columns = {{"", "given-name"},
                                           {"", "family-name"},
                                           {"", "birth-date"},
                                           {"", "height", "m"},
                                           {"", "id"},
                                           {"", "weight", "kg"},
                                           {"", "sex"}}};
    const ListRow first =
        readMappedList(SourceTable("Ana,García,1950-04-03,1.62,H7,61,F\nEva,Ruiz,1960-06-05,1.70,H8,70,F\n"), people)
            .rows.at(0);
    EXPECT_EQ(first.line, 1);
    EXPECT_EQ(first.patient.familyName, "García");
    EXPECT_EQ(first.patient.number(), "H7");
    EXPECT_EQ(first.patient.body.weightKg, 61);
    EXPECT_NEAR(first.patient.body.heightCm.value(), 162, 1e-9);
}

TEST(Mapping, IsProposedFromTheHeadingsWithoutGuessingAUnit)
{
    const ColumnMapping run = proposedMapping(SourceTable("t_ms,MouthPressure,Flow (L/min),x\n0,1,2,3\n5,1,2,3\n"));
    EXPECT_EQ(run.kind, TableKind::Interrupter);
    EXPECT_EQ(run.columns,
              (std::vector<MappedColumn>{
                  {"t_ms", "time", "ms"}, {"MouthPressure", "pressure"}, {"Flow (L/min)", "flow", "L/min"}, {"x"}}));
    EXPECT_THAT(errorOf([&] { run.validate(); }), HasSubstr("\"MouthPressure\" needs one of these units"));
    const ColumnMapping diary =
        proposedMapping(SourceTable("Fecha,Valor,Cuando\n2025-04-03,400,after\n2025-04-04,410,before\n"));
    EXPECT_EQ(diary.kind, TableKind::Diary);
    EXPECT_EQ(diary.columns.at(2).role, "stage");
}

TEST(Mapping, SurvivesItsStoredForm)
{
    ColumnMapping mapping = countsMapping();
    EXPECT_EQ(ColumnMapping::fromJson(mapping.toJson()), mapping);
    mapping = {"Łódź", TableKind::Breathing, mapping.columns, 250, false, DateOrder::MonthFirst, 0, "Data"};
    EXPECT_EQ(ColumnMapping::fromJson(mapping.toJson()), mapping);
}
