#include "core/clinic/orders/PatientUpdates.h"
#include "core/clinic/exchange/Outbox.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "devices/record_system/Folders.h"
#include "tests/orders/OrderFixture.h"

#include <QDir>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class SentUpdates : public OrderFixture {
protected:
    IntakeAction adt(const QByteArray& event, int minute, const QByteArrayList& segments)
    {
        return send(hospitalMessage("ADT^" + event, minute, segments));
    }

    std::vector<UpdateLine> waiting() { return PatientUpdates(clinic).waiting(); }

    Patient addSecondRecord(const QString& family = "Kowalska")
    {
        return clinic.savePatient(
            {.familyName = family, .givenName = "Anna", .birthDate = {1970, 3, 15}, .identifiers = {{"HIS", "900"}}});
    }

    IntakeAction registered = adt("A04", 0, {annaPid});
};

class OrderFolders : public OrderFixture {
protected:
    Arrivals look()
    {
        return folders.look(clinic, [] { return true; });
    }

    Arrivals sendGdt(const QByteArray& type, const QByteArrayList& fields, const QString& peer = "PRAX")
    {
        Outbox(clinic).saveSettings({.gdtFolder = shared.path(), .gdtPeerName = peer});
        QByteArray record = "0138000" + type + "\r\n";
        for (const QByteArray& field : fields) {
            record += QByteArray::number(field.size() + 5).rightJustified(3, '0') + field + "\r\n";
        }
        writeFile(shared.filePath("PULM" + peer + ".gdt"), record);
        folders = Folders(0);
        return look();
    }

    Folders folders{0};
    QTemporaryDir shared;
};

} // namespace

TEST_F(SentUpdates, AChangeUpdatesTheRecordUnlessALaterOneHasCome)
{
    EXPECT_EQ(registered, IntakeAction::PatientAdded);
    EXPECT_EQ(adt("A08", 5, {"PID|1||555^^^HIS||Nowak^Anna||19700315|F|||Polna 1^^Łódź^^90-001||600100200"}),
              IntakeAction::PatientUpdated);
    EXPECT_EQ(holder("555").familyName, "Nowak");
    EXPECT_EQ(holder("555").contact.address, "Polna 1, 90-001 Łódź");
    const Patient after = holder("555");
    EXPECT_EQ(adt("A08", 3, {annaPid}), IntakeAction::Outdated);
    EXPECT_EQ(adt("A04", 0, {annaPid}), IntakeAction::Unchanged);
    EXPECT_EQ(adt("A08", 6, {"PID|1||555^^^HIS||NOWAK^ANNA||19700315"}), IntakeAction::Unchanged);
    EXPECT_EQ(holder("555"), after);
    EXPECT_EQ(adt("A08", 7, {"PID|1||1^^^HIS||Kot^Jan||19600101|M"}), IntakeAction::Unknown);
    EXPECT_EQ(clinic.patientCount(), 1);
}

TEST_F(SentUpdates, AnotherBirthDateWaitsAndThenCorrectsTheTests)
{
    const QString testId = take(curves({1}), "555").test.id;
    EXPECT_EQ(adt("A08", 1, {QByteArray(annaPid).replace("1970", "1971")}), IntakeAction::Waits);
    EXPECT_EQ(adt("A08", 3, {QByteArray(annaPid).replace("1970", "1980")}), IntakeAction::Waits);
    EXPECT_EQ(adt("A08", 2, {QByteArray(annaPid).replace("1970", "1972")}), IntakeAction::Outdated);
    EXPECT_EQ(send(SentOrder{.pid = QByteArray(annaPid).replace("1970", "1980")}.bytes()), IntakeAction::Waits);
    EXPECT_EQ(holder("555").birthDate.year(), 1970);
    ASSERT_EQ(waiting().size(), 1U);
    const UpdateLine line = waiting().at(0);
    PatientUpdates(clinic).accept(line.update.id, line.candidates.at(0).id);
    EXPECT_NEAR(clinic.open(testId).review.test.ageYears.value(), 44.2, 0.1);
    EXPECT_EQ(order().person().id, holder("555").id) << "its doubt is settled too";
    EXPECT_THROW(PatientUpdates(clinic).accept(line.update.id, line.candidates.at(0).id), Error);

    adt("A08", 4, {"PID|1||555^^^HIS||Kowalska^Ewa||19800315|F"});
    PatientUpdates(clinic).dismiss(waiting().at(0).update.id, "Her twin");
    EXPECT_EQ(holder("555").givenName, "Anna");
    adt("A08", 5, {"PID|1||555^^^HIS||Kowalska^Ewa||19800315|F"});
    PatientAdmin(clinic).erase(holder("555").id);
    EXPECT_TRUE(waiting().empty());
}

TEST_F(SentUpdates, AMergeSettlesTheOrdersOfTheFormerIdThatAreThenCertain)
{
    const QByteArray former = QByteArray(annaPid).replace("555", "900");
    ASSERT_EQ(send(SentOrder{.pid = former}.bytes()), IntakeAction::Waits);
    ASSERT_EQ(send(SentOrder{.number = "B", .pid = "PID|1||900^^^HIS||Kowalska^Anna"}.bytes()), IntakeAction::Waits);
    EXPECT_EQ(adt("A40", 1, {annaPid, "MRG|900^^^HIS"}), IntakeAction::Changed);
    EXPECT_EQ(order().order.patientId, holder("555").id);
    EXPECT_TRUE(order("B").isInDoubt()) << "it has no birth date";
    const QString testId = testToday();
    EXPECT_EQ(numbersQuotedBy(testId), QStringList{"A1"});
    EXPECT_EQ(Outbox(clinic).orderedUnder(testId, holder("555").id), "") << "that ID has ended";
}

TEST_F(SentUpdates, ACertainMergeIsMadeOnceAndNotAgainAfterItsUndoing)
{
    const Patient second = addSecondRecord();
    const QString testId = testToday("900");
    EXPECT_EQ(adt("A40", 1, {annaPid, "MRG|900^^^HIS"}), IntakeAction::PatientsMerged);
    EXPECT_EQ(clinic.outline(testId).patientId, holder("555").id);
    EXPECT_EQ(holder("900").number(), "555");
    EXPECT_EQ(adt("A40", 2, {annaPid, "MRG|900^^^HIS"}), IntakeAction::Unchanged);
    PatientMerge(clinic).undo(second.id, "Two people");
    EXPECT_EQ(adt("A40", 1, {annaPid, "MRG|900^^^HIS"}), IntakeAction::Unchanged);
    EXPECT_EQ(adt("A40", 3, {annaPid, "MRG|900^^^HIS"}), IntakeAction::Waits);
    EXPECT_EQ(clinic.patientCount(), 2);
}

TEST_F(SentUpdates, ADoubtfulMergeWaitsForAPhysician)
{
    addSecondRecord("Nowak");
    EXPECT_EQ(adt("A40", 1, {annaPid, "MRG|900^^^HIS"}), IntakeAction::Waits);
    const UpdateLine line = waiting().at(0);
    addAccount("tech", {AccountRole::Lab});
    Clinic technician(signIn("tech"));
    EXPECT_THROW(PatientUpdates(technician).accept(line.update.id, holder("555").id), Refusal);
    EXPECT_EQ(waiting().size(), 1U);
    EXPECT_EQ(clinic.patientCount(), 2);
    PatientUpdates(clinic).accept(line.update.id, holder("555").id);
    EXPECT_EQ(holder("900").name(), "Kowalska, Anna");
    EXPECT_TRUE(waiting().empty());
}

TEST_F(SentUpdates, AMergeIntoAnUnknownRecordGivesTheNewNumber)
{
    EXPECT_EQ(adt("A40", 1, {QByteArray(annaPid).replace("555", "556"), "MRG|555"}), IntakeAction::PatientUpdated);
    EXPECT_EQ(holder("555").number(), "556");
    EXPECT_EQ(adt("A40", 2, {"PID|1||1||Kot^Jan||19600101|M", "MRG|556"}), IntakeAction::Waits);
    EXPECT_EQ(holder("555").givenName, "Anna");
}

TEST_F(OrderFolders, AWatchedFolderTakesOrdersOnce)
{
    Outbox(clinic).saveSettings({.watchedFolder = shared.path()});
    writeFile(shared.filePath("a.hl7"), SentOrder().bytes());
    EXPECT_EQ(look().orders.at(0).action, IntakeAction::Placed);
    writeFile(shared.filePath("b.hl7"), SentOrder{"CA", 1}.bytes());
    EXPECT_EQ(look().orders.at(0).action, IntakeAction::Cancelled);
    folders = Folders(0);
    EXPECT_TRUE(look().orders.empty());
    EXPECT_THAT(folders.problems(), testing::IsEmpty());
    writeFile(shared.filePath("c.hl7"), SentOrder{"ZZ", 2}.bytes());
    EXPECT_THAT(look().newProblems.at(0), Says("c.hl7, line 4"));
}

TEST_F(OrderFolders, AGdtRequestIsAnOrder)
{
    const QByteArrayList request{"3000555", "3101Kot", "3102Jan", "310302061984", "31101", "3622181", "8402LUFU02"};
    sendGdt("6302", request);
    sendGdt("6302", request);
    ASSERT_EQ(Orders(clinic).list().size(), 1U);
    EXPECT_EQ(Orders(clinic).list().at(0).remaining, std::vector{TestKind::Spirometry});
    testToday();
    sendGdt("6302", request + QByteArrayList{"8310R7"});
    EXPECT_EQ(numbersQuotedBy(testToday()), QStringList{"R7"});
    sendGdt("6302", request + QByteArrayList{"8310R7"});
    EXPECT_EQ(Orders(clinic).list().size(), 2U);
    sendGdt("6302", {"3000555", "310303061984", "8310R8"});
    EXPECT_TRUE(order("R8").isInDoubt());
}

TEST_F(OrderFolders, ANumberAloneCountsOnceThatPeerHasConfirmedIt)
{
    const Patient patient = addPatient();
    const auto shown = [&](const QByteArrayList& fields, const QString& peer = "PRAX") {
        return sendGdt("6311", fields, peer).calls.at(0);
    };
    EXPECT_EQ(shown({"3000100"}).patientId, "");
    sendGdt("6301", {"3000100", "310301061984"});
    EXPECT_EQ(shown({"3000100"}).patientId, patient.id);
    EXPECT_EQ(shown({"3000100"}, "OTHER").patientId, "");
    EXPECT_EQ(shown({"3000100", "3101Nowak", "3102Piotr"}).patientId, "");
    const auto result = [&](const QByteArray& time, const QByteArray& litres) {
        return sendGdt("6310", {"3000100", "620001072024", "6201" + time, "8410FEV1", "8420" + litres, "8421l"})
            .tests.at(0)
            .test;
    };
    const pulmo::Test morning = result("083000", "3.1");
    const pulmo::Test evening = result("173000", "2.7");
    EXPECT_EQ(morning.patientId, patient.id);
    EXPECT_EQ(shown({"3000100", "620001072024", "6201083000"}).testId, morning.id);
    EXPECT_EQ(shown({"3000100", "620001072024", "6201173000"}).testId, evening.id);
    EXPECT_EQ(shown({"3000100", "620001072024"}).testId, "");

    sendGdt("6301", {"3000100", "310302061984"});
    EXPECT_EQ(shown({"3000100"}).patientId, "") << "the number may be someone else's by now";
}
