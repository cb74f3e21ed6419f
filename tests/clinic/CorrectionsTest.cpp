#include "core/formats/messages/Gdt.h"
#include "core/records/notices/Notice.h"
#include "reports/wording/Cautions.h"
#include "tests/clinic/SourceFixture.h"

#include <QThread>

using namespace pulmo;
using namespace pulmo::test;
using testing::Contains;

namespace {

using Corrections = SourceFixture;
using Cancellations = SourceFixture;

const Oru cancelledOru{.status = "X", .valueStatus = "W"};

QString gdtResult(const QString& fev1, const QString& time = "091500")
{
    const GdtRecord record{GdtType::Result,
                           {{GdtId::PatientNumber, "500"},
                            {GdtId::FamilyName, "Reed"},
                            {GdtId::BirthDate, "03021980"},
                            {GdtId::Date, "03022024"},
                            {GdtId::Time, time},
                            {GdtId::ValueId, "FEV1"},
                            {GdtId::Value, fev1}}};
    return QString::fromLatin1(record.encode());
}

} // namespace

TEST_F(Corrections, AReExportGivesBothValuesOfTheTestAndOfEachTrial)
{
    const QString id = take(NddExport{.scales = {1, 0.9}, .curves = false}.read()).test.id;
    const ImportOutcome outcome = take(NddExport{.scales = {0.5, 0.9}, .curves = false}.read());
    for (const QString& text : {outcome.describe(), historyOf(id)}) {
        EXPECT_THAT(text, Says(": FVC 4.40 L → 2.20 L"));
        EXPECT_THAT(text, Says("Trial 1 FVC 4.40 L → 2.20 L"));
    }
    EXPECT_EQ(stored(id).trials.size(), 2U);
    EXPECT_EQ(take(NddExport{.scales = {0.5, 0.9}, .curves = false}.read()).action, ImportAction::AlreadyStored);
}

TEST_F(Corrections, ACorrectedCurveTakesThePlaceOfItsBlow)
{
    const NddExport first{.scales = {1, 0.9}};
    const QString id = take(first.read()).test.id;
    const auto fvc = [&] { return clinic.open(id).review.stages.pre.value().best[Index::Fvc].value(); };
    const ImportOutcome outcome = take(NddExport{.scales = {0.8, 0.7}}.read());
    EXPECT_NEAR(fvc(), 0.8 * 4.4, 0.005);
    for (const QString& text : {outcome.describe(), historyOf(id)}) {
        EXPECT_THAT(text, testing::AllOf(Says("FVC 4.40 L → 3.52 L"), Says("has corrected: 2")));
    }
    EXPECT_EQ(stored(id).trials.size(), 4U);

    const ImportOutcome again = take(first.read());
    EXPECT_EQ(again.action, ImportAction::AlreadyStored);
    EXPECT_THAT(again.caution, Says("The corrected ones stand"));

    // A blow that a person has rejected stays rejected.
    clinic.overrideTrial(id, stored(id).trials.at(1).id, Verdicts(), "leak");
    take(NddExport{.scales = {0.75, 0.6}}.read());
    EXPECT_NEAR(fvc(), 0.6 * 4.4, 0.005);
    EXPECT_THAT(historyOf(id), Says("FVC 3.52 L → 3.30 L"));
}

TEST_F(Corrections, ACorrectionChangesItsTestAndNoRepeatUndoesIt)
{
    const QString id = takeFile(Oru().text()).test.id;
    const QString first = Oru{.fev1 = "1.7", .fvc = "", .status = "C"}.text();
    EXPECT_THAT(takeFile(first).describe(), Says("FEV1 1.50 L → 1.70 L"));
    EXPECT_EQ(stored(id).device.pre.values[Index::Fvc], 3.4);
    EXPECT_EQ(stored(id).device.pre.values[Index::Fev1Fvc], 1.7 / 3.4);
    takeFile(Oru{.fev1 = "1.8", .valueStatus = "C"}.text());
    for (const QString& again : {Oru().text(), first}) {
        const ImportOutcome outcome = takeFile(again);
        EXPECT_EQ(outcome.action, ImportAction::AlreadyStored);
        EXPECT_THAT(outcome.caution, Says("Not applied: FEV1 1.80 L →"));
    }
    takeFile(Oru{.status = "C", .sentAt = "202402041000"}.text());
    EXPECT_EQ(stored(id).device.pre.values[Index::Fev1], 1.5);
    EXPECT_THAT(historyOf(id), Says("FEV1 1.70 L → 1.80 L"));
    EXPECT_EQ(clinic.check().tests, 1);
}

TEST_F(Corrections, AnOriginalThatComesLateChangesNothing)
{
    const pulmo::Test corrected = takeFile(Oru{.fev1 = "1.7", .status = "C"}.text()).test;
    EXPECT_THAT(inWords(corrected.notes), Contains(Says("calls this a correction")));
    EXPECT_EQ(takeFile(Oru().text()).action, ImportAction::AlreadyStored);
    EXPECT_EQ(stored(corrected.id).device.pre.values[Index::Fev1], 1.7);
}

TEST_F(Corrections, AFinalResultReplacesAPreliminaryOne)
{
    const QString id = takeFile(Oru{.status = "P", .valueStatus = "P"}.text()).test.id;
    EXPECT_EQ(takeFile(Oru{.fev1 = "1.6"}.text()).test.id, id);
    EXPECT_THAT(inWords(stored(id).notes), testing::Not(Contains(Says("preliminary"))));
}

TEST_F(Corrections, OtherTestsAreNotTakenForCorrections)
{
    takeFile(Oru{.order = ""}.text() + Oru{.fev1 = "1.6", .order = ""}.request());
    takeFile(Oru{.fev1 = "1.7", .time = "20240301"}.text());
    takeFile(Oru{.fev1 = "1.8", .time = "20240301"}.text());
    takeFile(Oru{.fev1 = "1.9", .time = "202404010900"}.text());
    takeFile(Oru{.fev1 = "2.0", .order = "B2", .time = "202404010900"}.text());
    takeFile(Oru{.fev1 = "2.1", .status = "C", .time = "202404010900", .person = "500||Reed^Eve||19800203|F"}.text());
    EXPECT_EQ(liveTests().size(), 7U);
}

TEST_F(Corrections, AGdtRecordForTheSameTimeIsACorrection)
{
    const QString id = takeFile(gdtResult("1.5")).test.id;
    EXPECT_THAT(takeFile(gdtResult("1.6")).describe(), Says("FEV1 1.50 L → 1.60 L"));
    takeFile(gdtResult("1.5"));
    takeFile(gdtResult("1.7", "101500"));
    EXPECT_EQ(stored(id).device.pre.values[Index::Fev1], 1.6);
    EXPECT_EQ(liveTests().size(), 2U);
}

TEST_F(Corrections, OneThatWasStoredBesideItsResultReplacesItWhenItComesAgain)
{
    const QString correction = Oru{.fev1 = "1.7", .fvc = "", .status = "C"}.text();
    const QString original = takeAsReleased(Oru().text());
    QThread::msleep(2); // Ids rise by the millisecond.
    const QString beside = takeAsReleased(correction);
    EXPECT_EQ(takeFile(Oru().text()).action, ImportAction::AlreadyStored);
    takeFile(correction);
    EXPECT_TRUE(stored(original).withdrawn);
    EXPECT_EQ(stored(beside).device.pre.values[Index::Fvc], 3.4);
    EXPECT_EQ(takeFile(correction).action, ImportAction::AlreadyStored);
}

TEST_F(Corrections, ADiaryRowCorrectsOnlyTheOneReadingOfItsTime)
{
    addPatient();
    const QByteArray head = "Date,Time,PEF (L/min)\n";
    const QString id = takeList(head + "2024-02-03,08:00,400\n2024-02-04,,410\n", "100").at(0).id;
    const std::vector<RowOutcome> rows = takeList(head + "2024-02-03,08:00,440\n2024-02-04,,450\n", "100");
    EXPECT_EQ(rows.at(0).action, RowAction::Corrected);
    EXPECT_THAT(rows.at(0).reason, Says("PEF 400 L/min → 440 L/min"));
    EXPECT_THAT(historyOf(id), Says("PEF 400 L/min → 440 L/min"));
    EXPECT_THAT(rows.at(1).reason, Says("Both are kept: PEF 410 L/min → 450 L/min"));
    EXPECT_EQ(takeList(head + "2024-02-03,08:00,400\n", "100").at(0).action, RowAction::Duplicate);
    takeList(head + "2024-02-05,08:00,400\n2024-02-05,08:00,420\n", "100");
    EXPECT_EQ(liveTests().size(), 5U);
}

TEST_F(Corrections, AListNamesTheDetailsThatItDoesNotChange)
{
    const Patient patient = addPatient();
    const Finished finished = importCommand("ID,Surname,First name,DOB,Height\n100,Lis,Lukasz,1984-06-01,175\n");
    EXPECT_THAT(finished.err, Says("name Nowak, Łukasz → Lis, Lukasz; height 180 → 175"));
    EXPECT_EQ(clinic.patients().at(0), patient);
}

TEST_F(Cancellations, EachFormWithdrawsItsTestOnce)
{
    int day = 10;
    const auto check = [&](bool isReleased, const std::function<QString(Oru)>& cancel) {
        const Oru result{.order = QString::number(++day), .time = QString("202401%1").arg(day) + "0915"};
        const QString id = isReleased ? takeAsReleased(result.text()) : takeFile(result.text()).test.id;
        SCOPED_TRACE(cancel(result).toStdString());
        EXPECT_THAT(takeFile(cancel(result)).describe(), Says("Its sender has cancelled"));
        EXPECT_EQ(takeFile(cancel(result)).action, ImportAction::AlreadyStored);
        EXPECT_EQ(takeFile(result.text()).action, ImportAction::AlreadyStored);
        EXPECT_EQ(stored(id).revision, 2);
        EXPECT_THAT(bannersOf(clinic.open(id)), Contains(Says("cancelled by its sender")));
    };
    for (const bool isReleased : {false, true}) {
        for (const char* status : {"D", "W", "X"}) {
            check(isReleased, [&](const Oru& oru) {
                return Oru{.valueStatus = status, .order = oru.order, .time = oru.time}.text();
            });
        }
        check(isReleased, [](const Oru& oru) {
            return Oru{.fev1 = "", .fvc = "", .status = "X", .order = oru.order, .time = oru.time}.text();
        });
        check(isReleased, [](const Oru& oru) { return oru.header() + "ORC|OC\r" + oru.request(); });
    }
    check(false,
          [](const Oru& oru) { return oru.header().replace("ORU^R01", "ORM^O01") + "ORC|CA||" + oru.order + '\r'; });
    EXPECT_TRUE(liveTests().empty());
}

TEST_F(Cancellations, NoOtherTestIsHit)
{
    const QString id = takeFile(Oru().text()).test.id;
    for (const auto& [from, to] : {std::pair{"Reed^Anna", "Reed^Eve"},
                                   {"||500|", "||501|"},
                                   {"|A1|", "|B2|"},
                                   {"|SPIRO|", "|OTHER|"},
                                   {"|P|2.5.1", "|T|2.5.1"},
                                   {"202402030915", "202402040915"}}) {
        const Finished finished = importCommand(cancelledOru.text().replace(from, to));
        EXPECT_EQ(finished.status, 1) << to;
        EXPECT_THAT(finished.err, Says("no stored test")) << to;
    }
    EXPECT_EQ(importCommand(Oru{.fev1 = "", .fvc = "", .status = "X", .title = "DLCO"}.text()).status, 1);
    takeFile(Oru().text() + Oru{.fev1 = "", .fvc = "", .status = "X", .order = ""}.request());
    clinic.assign(id, addPatient().id, "It is his");
    EXPECT_EQ(takeFile(cancelledOru.text()).action, ImportAction::LeftOut);
    EXPECT_FALSE(stored(id).withdrawn);
    EXPECT_EQ(clinic.patientCount(), 2);
}

TEST_F(Cancellations, ATestInTheTrayIsFoundAndARestoredOneStays)
{
    const QString undated = "500||Reed^Anna";
    const QString id = takeFile(Oru{.person = undated}.text()).test.id;
    const QString cancellation = Oru{.status = "X", .person = undated}.text() + "NTE|1||Wrong patient\r";
    EXPECT_EQ(importCommand(cancellation).status, 0);
    EXPECT_THAT(historyOf(id), Says("Wrong patient"));
    clinic.setWithdrawn(id, false, "It is right");
    takeFile(cancellation);
    EXPECT_EQ(liveTests().size(), 1U);
    EXPECT_TRUE(stored(id).flags.empty());
}

TEST_F(Cancellations, APartTakesOnlyItsOwnValues)
{
    Oru post{.fev1 = "1.9", .order = "A2", .time = "202402030945", .title = "Post BD"};
    const QString id = takeFile(Oru().text() + post.request()).test.id;
    post.status = "X";
    EXPECT_THAT(takeFile(post.text()).describe(), Says("FEV1 1.90 L → none"));
    EXPECT_FALSE(stored(id).withdrawn || stored(id).device.post.hasValues());

    takeFile(Oru{.fvc = ""}.text() + "OBX|2|NM|19868-9^FVC||3.4|L|||||W\r");
    IndexValues onlyFev1;
    onlyFev1[Index::Fev1] = 1.5;
    EXPECT_EQ(stored(id).device.pre.values, onlyFev1);
}
