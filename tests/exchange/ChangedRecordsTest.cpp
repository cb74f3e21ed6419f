// What the receivers end with when a signed visit loses a test, or the patient's ID changes.
#include "core/clinic/orders/Orders.h"
#include "core/clinic/orders/PatientUpdates.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/clinic/tests/TypedResults.h"
#include "core/formats/messages/Hl7.h"
#include "reports/visit/VisitDispatch.h"
#include "tests/exchange/ReceiversFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class ChangedRecords : public ReceiversFixture {
protected:
    void SetUp() override
    {
        ExchangeSettings settings = settingsForBoth();
        settings.gdtFolder = gdtFolder;
        settings.gdtFileNames = "numbered";
        Outbox(clinic).saveSettings(settings);
        startFhirServer();
    }

    QString enterValue(const char* kind, const char* key, double value)
    {
        TypedResult result{.kind = TestKind(kind), .takenAt = {{2024, 6, 1}}};
        result.values.pre.set(key, value);
        return TypedResults(clinic).enter(patient.id, result).id;
    }

    void signWholeVisit(const QString& text) { signAndDispatch(doctor(), openVisit(doctor(), testId), text); }

    void changeId(const QString& number)
    {
        Patient changed = Archive(path, Opening::Again).patients().byId(patient.id).value();
        changed.identifiers[0].value = number;
        clinic.savePatient(changed);
    }

    /// The last `count` that were written, oldest first.
    QByteArrayList lastGdtFiles(qsizetype count) const
    {
        QByteArrayList files;
        for (const QString& name : QDir(gdtFolder).entryList({"*.0??"}, QDir::Files, QDir::Name).last(count)) {
            files << readAll(gdtFolder + '/' + name);
        }
        return files;
    }

    QString gdtFolder = newFolder("gdt");
};

} // namespace

TEST_F(ChangedRecords, NothingSpeaksOfATestThatLeftItsSignedVisit)
{
    startHospital();
    const QString volumesId = enterValue("volumes", "tlc_l", 3.17);
    const QString walkId = enterValue("walk", "walk_distance_m", 412);
    signWholeVisit("Fibrosis");
    exchangeNow();
    EXPECT_EQ(readAll(fhirFolder + "/resources.json").count("Fibrosis"), 3);

    doctor().assign(volumesId, addPatient("200", "Smith", "John").id, "Mixed up");
    EXPECT_EQ(exchangeNow(), 9) << "each of three tests, to each of three receivers";
    const QByteArray stored = readAll(fhirFolder + "/resources.json");
    EXPECT_FALSE(stored.contains("Fibrosis") || stored.contains("application/pdf"));
    EXPECT_EQ(valuesInHospital("100", volumesId), HeldValues());
    EXPECT_EQ(filedResult("100", testId)["reports"], QJsonObject());
    EXPECT_EQ(filedResult("100", walkId)["status"], "P");
    EXPECT_FALSE(lastGdtFiles(3).join().contains("Fibrosis"));
    EXPECT_EQ(exchangeNow(), 0);

    setLaterTrials(clinic, testId, Stage::Pre);
    signWholeVisit("Normal");
    EXPECT_EQ(exchangeNow(), 0);
    for (const QString& id : {testId, walkId}) {
        EXPECT_EQ(valuesInHospital("100", id), currentValues(id));
        EXPECT_EQ(filedResult("100", id)["status"], "C");
    }
    EXPECT_EQ(filedResult("100", testId)["reports"].toObject().size(), 1);
    EXPECT_EQ(readAll(fhirFolder + "/resources.json").count("application/pdf"), 1);
}

TEST_F(ChangedRecords, AVisitThatWaitedDoesNotGoAfterTheOneThatReplacedIt)
{
    const QString walkId = enterValue("walk", "walk_distance_m", 412);
    signWholeVisit("First");
    exchangeNow();
    doctor().setWithdrawn(walkId, true, "Not sure");
    setLaterTrials(clinic, testId, Stage::Pre);
    sign(testId);
    const std::vector<OutboxLine> waiting = Outbox(clinic).lines(0);
    EXPECT_EQ(std::ranges::count_if(waiting,
                                    [&](const OutboxLine& line) {
                                        return line.outgoing.testId == testId && line.outgoing.channel == Channel::Hl7;
                                    }),
              1);
    startHospital();
    deliverDue(clinic, [] { return true; });
    doctor().setWithdrawn(walkId, false, "It was sound");
    exchangeNow();
    EXPECT_EQ(valuesInHospital("100", testId), currentValues(testId));
}

TEST_F(ChangedRecords, AResultLeavesAMistypedId)
{
    startHospital();
    sign(testId);
    exchangeNow();
    hospital.reset();
    for (const char* number : {"101", "102"}) {
        changeId(number);
        sign(testId);
    }
    startHospital();
    exchangeNow();
    EXPECT_EQ(filedResult("100", testId)["status"], "X");
    EXPECT_EQ(valuesInHospital("100", testId), HeldValues());
    EXPECT_TRUE(filedResult("101", testId).isUndefined()) << "that one never left";
    EXPECT_EQ(valuesInHospital("102", testId), currentValues(testId));
    EXPECT_THAT(lastGdtFiles(2), testing::ElementsAre(testing::AllOf(Says("3000100"), Says("6220Withdrawn")),
                                                      testing::AllOf(Says("3000102"), testing::Not(Says("8418B")))));

    changeId("103");
    doctor().setWithdrawn(testId, true, "Leak");
    exchangeNow();
    EXPECT_EQ(valuesInHospital("102", testId), HeldValues());
    EXPECT_TRUE(filedResult("103", testId).isUndefined());
}

TEST_F(ChangedRecords, AnUnsignedResultFollowsItsPatientsIdByItself)
{
    startHospital();
    dispatch(clinic, testId, {Channel::Hl7});
    exchangeNow();
    changeId("101");
    exchangeNow();
    EXPECT_EQ(valuesInHospital("100", testId), HeldValues());
    EXPECT_EQ(valuesInHospital("101", testId), currentValues(testId));
    EXPECT_EQ(exchangeNow(), 0);
}

TEST_F(ChangedRecords, AfterAMergeAResultIsCorrectedWhereItLies)
{
    startHospital();
    dispatch(clinic, testId, {Channel::Hl7});
    exchangeNow();
    const Patient kept = addPatient("200", awkwardName, "=1+1");
    PatientMerge(clinic).merge(patient.id, kept.id, "Twice", DifferentNames::Confirmed);
    setLaterTrials(clinic, testId, Stage::Pre);
    exchangeNow();
    EXPECT_EQ(valuesInHospital("100", testId), currentValues(testId));
    EXPECT_TRUE(filedResult("200", testId).isUndefined());

    PatientUpdate merge{.event = PatientUpdate::Event::Merge, .claimed = kept};
    merge.formerIds = patient.identifiers;
    PatientUpdates(clinic).take(merge);
    clinic.setWithdrawn(testId, true, "Leak");
    exchangeNow();
    EXPECT_EQ(filedResult("200", testId)["status"], "X") << "the record system has ended the former ID itself";
}

TEST_F(ChangedRecords, AVisitIsWithdrawnUnderTheIdWithWhichItWent)
{
    startHospital();
    sign(testId);
    exchangeNow();
    const QString walkId = enterValue("walk", "walk_distance_m", 412);
    PatientMerge(clinic).merge(patient.id, addPatient("200", awkwardName, "=1+1").id, "Twice",
                               DifferentNames::Confirmed);
    signWholeVisit("Normal");
    exchangeNow();
    EXPECT_EQ(valuesInHospital("100", walkId), currentValues(walkId));
    doctor().setWithdrawn(walkId, true, "Stopped");
    exchangeNow();
    EXPECT_EQ(filedResult("100", walkId)["status"], "X");
}

TEST_F(ChangedRecords, AResultGoesUnderTheIdOfItsOrder)
{
    startHospital();
    Patient known = Archive(path, Opening::Again).patients().byId(patient.id).value();
    known.identifiers << Identifier{"HIS", "H7"};
    clinic.savePatient(known);
    const QString order = "MSH|^~\\&|HIS|WARD|||20240601||ORM^O01|M1|P|2.5.1\rPID|1||H7^^^HIS^MR||||%1\r"
                          "ORC|NW|O1^HIS\rOBR|1|O1^HIS||81459-0^Spirometry panel^LN\r";
    OrderIntake(clinic).take(
        readOrderMessage(parseHl7(order.arg(known.birthDate.toString("yyyyMMdd")).toUtf8()).front()));
    Orders(clinic).attach(Orders(clinic).find("O1").order, testId);
    sign(testId);
    exchangeNow();
    EXPECT_EQ(valuesInHospital("H7", testId), currentValues(testId));
    EXPECT_EQ(valuesOnServer("H7"), currentValues(testId));
    EXPECT_THAT(readAll(exported(testId, "hl7")), Says("PID|1||H7^"));
}
