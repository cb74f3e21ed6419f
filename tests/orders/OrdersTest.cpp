#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/clinic/tests/TypedResults.h"
#include "core/clinic/visits/Visits.h"
#include "core/kinds/OrderedKinds.h"
#include "tests/orders/OrderFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class OrderIntakes : public OrderFixture {};
class OrderLinks : public OrderFixture {};

QString kindsNamedBy(const QStringList& code)
{
    const OrderedService service = withKindsNamed({code});
    QStringList keys;
    for (const TestKind& kind : service.kinds) {
        keys << kind.key();
    }
    return keys.join(' ') + (service.withBronchodilator ? " +" : "");
}

} // namespace

TEST(OrderedKinds, AreReadFromCodesAndWords)
{
    EXPECT_EQ(kindsNamedBy({"81459-0", "", "LN"}), "spirometry");
    EXPECT_EQ(kindsNamedBy({"X1", "Spirometria z próbą rozkurczową"}), "spirometry +");
    EXPECT_EQ(kindsNamedBy({"X1", "Spirometry without bronchodilator"}), "spirometry");
    EXPECT_EQ(kindsNamedBy({"X1", "", "L", "94060"}), "spirometry +");
    EXPECT_EQ(kindsNamedBy({"X1", "Spirometry, FeNO and ECG"}), "spirometry feno ecg");
    EXPECT_EQ(kindsNamedBy({"LUFU07"}), "interrupter");
    EXPECT_EQ(kindsNamedBy({"X1", "Spiroergometry"}), "");
    EXPECT_EQ(kindsNamedBy({"X1", "Chest X-ray"}), "");
    EXPECT_THAT(kindsNamedBy({"X1", "Methacholine challenge with spirometry"}), testing::Not(Says("spirometry")));
}

TEST_F(OrderIntakes, AnOrderBringsItsPatientAndDetails)
{
    EXPECT_EQ(send(SentOrder().bytes()), IntakeAction::Placed);
    const OrderLine line = order();
    EXPECT_EQ(line.state, OrderState::Waiting);
    EXPECT_EQ(line.patient.value().name(), "Kowalska, Anna");
    EXPECT_EQ(line.person().birthDate, QDate(1970, 3, 15));
    EXPECT_NEAR(line.person().body.heightCm.value(), 164, 1e-9);
    EXPECT_EQ(line.person().body.weightKg, 70);
    EXPECT_EQ(line.order.request.referrer, "Dr Ewa Lis");
    EXPECT_EQ(line.order.request.indication, "Chronic cough");
    EXPECT_EQ(line.order.request.reference.visitNumber, QStringList{"V77"});
    EXPECT_EQ(line.remaining, std::vector{TestKind::Spirometry});
}

TEST_F(OrderIntakes, ALaboratoryOrderMayHoldSeveralOrdersAndLines)
{
    send(hospitalMessage("OML^O21^OML_O21", 0,
                         {annaPid, "ORC|NW|A1", "TQ1|||||||20990102093000||S", "OBR|1|A1||S^Spirometry", "NTE|1||Deaf",
                          "DG1|1||J45^Asthma", "OBR|2|A1||N^FeNO", "ORC|NW|A2", "OBR|3|A2||E^ECG", "ORC|PR|OLD",
                          "OBR|4|OLD||S^Spirometry"}));
    EXPECT_EQ(Orders(clinic).list().size(), 2U);
    const OrderRequest request = order().order.request;
    EXPECT_EQ(request.kinds(), (std::vector{TestKind::Spirometry, TestKind("feno")}));
    EXPECT_TRUE(request.isUrgent);
    EXPECT_EQ(order().order.day(), QDate(2099, 1, 2));
    EXPECT_EQ(request.note + '/' + request.indication, "Deaf/Asthma");
    EXPECT_FALSE(order("A2").order.request.isUrgent);
}

TEST_F(OrderIntakes, RepeatedAndLateMessagesChangeNothing)
{
    const SentOrder change{"XO", 5, "A1", "E^ECG"};
    send(SentOrder().bytes());
    EXPECT_EQ(send(change.bytes()), IntakeAction::Changed);
    const QString mark = clinic.changeMark();
    EXPECT_EQ(send(SentOrder().bytes()), IntakeAction::Unchanged);
    EXPECT_EQ(send(change.bytes()), IntakeAction::Unchanged);
    EXPECT_EQ(send(SentOrder{"NW", 9}.bytes()), IntakeAction::Unchanged) << "the first, under a new stamp";
    EXPECT_EQ(send(SentOrder{"XO", 3, "A1", "N^FeNO"}.bytes()), IntakeAction::Outdated);
    EXPECT_EQ(send(SentOrder{"CA", 4}.bytes()), IntakeAction::Outdated);
    EXPECT_EQ(clinic.changeMark(), mark);
    EXPECT_EQ(order().remaining, std::vector{TestKind::Ecg});

    EXPECT_EQ(send(SentOrder{"CA", 6}.bytes()), IntakeAction::Cancelled);
    send(SentOrder{"NW", 20}.bytes());
    EXPECT_EQ(order().state, OrderState::Cancelled);
    EXPECT_EQ(Orders(clinic).list().size(), 1U);
}

TEST_F(OrderIntakes, EveryOrderOfArrivalEndsTheSame)
{
    std::vector<int> minutes{0, 1, 2};
    int round = 0;
    do {
        const QByteArray kept = "K" + QByteArray::number(++round);
        const QByteArray gone = "G" + QByteArray::number(round);
        for (const int minute : minutes) {
            const auto step = static_cast<std::size_t>(minute);
            const QByteArray service = std::array{"S^Spirometry", "N^FeNO", "E^ECG"}[step];
            send(SentOrder{std::array{"NW", "XO", "XO"}[step], minute, kept, service}.bytes());
            send(SentOrder{std::array{"NW", "XO", "CA"}[step], minute, gone, service}.bytes());
        }
        EXPECT_EQ(order(kept).remaining, std::vector{TestKind::Ecg});
    } while (std::next_permutation(minutes.begin(), minutes.end()));
    EXPECT_EQ(std::ranges::count(Orders(clinic).list(), OrderState::Waiting, &OrderLine::state), round);
}

TEST(MessageTimes, CountTheirZones)
{
    const auto sent = [](const char* text) { return MessageTime{.sentAt = parseHl7Time(text)}; };
    EXPECT_TRUE(sent("202410270230+0200").isBefore(sent("202410270210+0100")));
    EXPECT_FALSE(sent("20241027").isBefore(sent("202410270210")));
    EXPECT_FALSE(sent("").isBefore(sent("202410270210")));
}

TEST_F(OrderIntakes, WhatCannotBeTakenIsRefusedWhole)
{
    const auto refusal = [&](const QByteArray& message) {
        try {
            send(message);
        } catch (const InputError& error) {
            return error.message();
        }
        return QString();
    };
    send(SentOrder().bytes());
    const QByteArray jan = "PID|1||777||Kot^Jan||19600101|M";
    EXPECT_THAT(refusal(SentOrder{.control = "CA", .minute = 1, .pid = jan}.bytes()), Says("another patient"));
    EXPECT_THAT(refusal(hospitalMessage("ORM^O01", 2, {jan, "ORC|NW|B1", "ORC|NW|A1^HIS"})), Says("another patient"));
    EXPECT_THAT(refusal(hospitalMessage("ORM^O01", 2, {jan, "ORC|NW", "OBR|1|||S"})), Says("no number"));
    EXPECT_THAT(refusal(hospitalMessage("ORM^O01", 2, {"ORC|NW|B1"})), Says("no patient"));
    EXPECT_THAT(refusal(hospitalMessage("ORM^O01", 2, {jan, "ORC|ZZ|B1"})), Says("not supported"));
    EXPECT_THAT(refusal(hospitalMessage("ADT^A40", 2, {jan})), Says("does not name"));
    EXPECT_EQ(clinic.patientCount(), 1);
    EXPECT_EQ(Orders(clinic).list().size(), 1U);
    EXPECT_EQ(order().state, OrderState::Waiting);

    send(SentOrder{.pid = jan}.bytes().replace("A1^HIS", "A1^GP"));
    EXPECT_THROW(order(), Error) << "another issuer's number is another order";
}

TEST_F(OrderIntakes, ADoubtfulPatientWaitsForAPerson)
{
    const Patient stored = addPatient("555", "Kowalska", "Anna");
    const Patient other = addPatient("9");
    EXPECT_EQ(send(SentOrder().bytes()), IntakeAction::Waits);
    EXPECT_TRUE(order().isInDoubt());
    EXPECT_EQ(holder("555"), stored);
    EXPECT_THROW(Orders(clinic).start(order().order), Error);
    EXPECT_TRUE(numbersQuotedBy(testToday()).isEmpty());
    EXPECT_THROW(Orders(clinic).assign(order().order, other.id), Error) << "the ID is someone else's";
    EXPECT_EQ(Orders(clinic).candidates(order().order).at(0).id, stored.id);
    Orders(clinic).assign(order().order, stored.id);
    EXPECT_EQ(numbersQuotedBy(testToday()), QStringList{"A1"});

    EXPECT_EQ(send(SentOrder{.number = "B", .pid = "PID|1||42||Nowak^Łukasz||19840601|M"}.bytes()),
              IntakeAction::Waits);
    Orders(clinic).assign(order("B").order, other.id);
    EXPECT_EQ(holder("42").id, other.id) << "the result must go back under the hospital's number";

    EXPECT_EQ(send(SentOrder{.number = "C", .pid = "PID|1||43||Kot^Jan"}.bytes()), IntakeAction::Waits);
    send(SentOrder{.control = "XO", .minute = 1, .number = "C", .pid = "PID|1||43||Kot^Jan||19600101"}.bytes());
    EXPECT_EQ(order("C").person().id, holder("43").id);
    const QByteArray twoPeople = "PID|1||43~9||Kot^Jan||19600101";
    EXPECT_EQ(send(SentOrder{.number = "D", .pid = twoPeople}.bytes()), IntakeAction::Waits);
}

TEST_F(OrderLinks, StartingFillsInTheVisitAndTheNextTestAnswers)
{
    clinic.savePatient({.familyName = "Kowalska",
                        .givenName = "Anna",
                        .birthDate = {1970, 3, 15},
                        .body = {Sex::Female, 160},
                        .identifiers = {{"HIS", "555"}}});
    take(curves({0.5}), "555");
    Visits(clinic).save({.patientId = holder("555").id,
                         .day = {2024, 6, 1},
                         .details = {.indication = Indication::FollowUp, .smoking = Smoking::Former}});
    send(SentOrder().bytes());
    EXPECT_EQ(holder("555").body.heightCm, 160);
    take(curves({0.6}), "555");
    EXPECT_EQ(order().state, OrderState::Waiting) << "an old test answers nothing";

    Orders(clinic).start(order().order);
    const VisitDetails draft = Visits(clinic).draft(holder("555").id, QDate::currentDate()).visit.details;
    EXPECT_EQ(draft.smoking, Smoking::Former);
    EXPECT_FALSE(draft.indication);
    const CaseFile file = clinic.open(testToday());
    EXPECT_NEAR(file.review.test.body.heightCm.value(), 164, 1e-9);
    EXPECT_EQ(file.visit.value().details.referrer, "Dr Ewa Lis");
    EXPECT_EQ(file.visit.value().details.indicationText, "Chronic cough");
    EXPECT_EQ(file.orders.at(0).placer, (QStringList{"A1", "HIS"}));
    EXPECT_EQ(file.orders.at(0).service.at(0), "94010");
    EXPECT_EQ(order().state, OrderState::Done);
    EXPECT_TRUE(numbersQuotedBy(testToday()).isEmpty());
}

TEST_F(OrderLinks, AnOrderOfSeveralTestsWaitsForAll)
{
    send(hospitalMessage("ORM^O01", 0, {annaPid, "ORC|NW|A1", "OBR|1|||S^Spirometry", "OBR|2|||N^FeNO"}));
    testToday();
    EXPECT_EQ(order().state, OrderState::Waiting);
    EXPECT_EQ(order().remaining, std::vector{TestKind("feno")});
    const Finished typed = command({"enter", "--patient", "555", "--date", QDate::currentDate().toString(Qt::ISODate),
                                    "--kind", "feno", "feno_ppb=38"});
    ASSERT_EQ(typed.status, 0) << typed.err.toStdString();
    const OrderLine line = order();
    EXPECT_EQ(line.state, OrderState::Done);
    EXPECT_EQ(clinic.open(line.tests.at(1).test.id).orders.at(0).service.at(0), "N");
}

TEST_F(OrderLinks, OnlyWhatWaitsForThatTestIsAnswered)
{
    send(SentOrder().bytes());
    send(SentOrder{.number = "BD", .service = "R^Bronchodilator reversibility"}.bytes());
    send(SentOrder{.number = "XRAY", .service = "X^Chest X-ray"}.bytes());
    send(SentOrder{.number = "HELD", .service = "H^Spirometry"}.bytes());
    send(SentOrder{.control = "HD", .minute = 1, .number = "HELD"}.bytes());
    send(hospitalMessage("ORM^O01", 0, {annaPid, "ORC|NW|LATER|||||^^^20990101", "OBR|1|||L^Spirometry"}));
    pulmo::Test tried = curves({0.4}, QDate::currentDate());
    tried.simulated = true;
    EXPECT_TRUE(numbersQuotedBy(take(tried, "555").test.id).isEmpty());
    EXPECT_EQ(numbersQuotedBy(testToday()), (QStringList{"A1", "BD"}));
    EXPECT_EQ(order().testWithoutPost(), nullptr);
    EXPECT_NE(order("BD").testWithoutPost(), nullptr);
}

TEST_F(OrderLinks, TheLinkFollowsWithdrawalAndReassignment)
{
    const QByteArray jan = "PID|1||777||Kot^Jan||19600101|F";
    send(SentOrder().bytes());
    send(SentOrder{.number = "B1", .pid = jan}.bytes());
    const QString testId = testToday();
    const auto waiting = [&] { return Orders(clinic).list(QDate::currentDate().addDays(1)).size(); };
    EXPECT_EQ(waiting(), 1U);
    clinic.setWithdrawn(testId, true, "Leak");
    EXPECT_EQ(waiting(), 2U);
    EXPECT_EQ(numbersQuotedBy(testId), QStringList{"A1"}) << "the withdrawal quotes the order too";
    clinic.setWithdrawn(testId, false, "No leak");
    EXPECT_EQ(order().state, OrderState::Done);

    clinic.assign(testId, holder("777").id, "Wrong patient");
    EXPECT_EQ(order().state, OrderState::Waiting);
    EXPECT_EQ(numbersQuotedBy(testId), QStringList{"B1"});
    clinic.assign(testId, holder("555").id, "Right after all");
    EXPECT_EQ(numbersQuotedBy(testId), QStringList{"A1"});
    EXPECT_EQ(order("B1").state, OrderState::Waiting);
    EXPECT_EQ(waiting(), 1U);
}

TEST_F(OrderLinks, OrdersFollowAMergeAndItsUndoing)
{
    send(SentOrder().bytes());
    const QString testId = testToday();
    const Patient duplicate = holder("555");
    const Patient kept = clinic.savePatient(
        {.familyName = "Kowalska", .givenName = "Anna", .birthDate = {1970, 3, 15}, .identifiers = {{"HIS", "556"}}});
    PatientMerge(clinic).merge(duplicate.id, kept.id, "One person");
    EXPECT_EQ(order().order.patientId, kept.id);
    EXPECT_EQ(numbersQuotedBy(testId), QStringList{"A1"});
    send(SentOrder{.number = "HERS"}.bytes());
    send(SentOrder{.number = "KEPTS", .pid = QByteArray(annaPid).replace("555", "556")}.bytes());
    const Order typed = Orders(clinic).place(kept.id, {.services = {{.kinds = {TestKind::Ecg}}}});

    PatientMerge(clinic).undo(duplicate.id, "Two people");
    EXPECT_EQ(order().order.patientId, duplicate.id);
    EXPECT_EQ(order().state, OrderState::Done);
    EXPECT_EQ(order("HERS").order.patientId, duplicate.id);
    EXPECT_EQ(order("KEPTS").order.patientId, kept.id);
    EXPECT_TRUE(order(typed.id).isInDoubt());
    EXPECT_EQ(Orders(clinic).candidates(order(typed.id).order).size(), 2U);
}

TEST_F(OrderLinks, ErasureTakesTheOrdersAndTheyDoNotComeBack)
{
    send(SentOrder().bytes());
    testToday();
    EXPECT_EQ(send(SentOrder{.number = "B", .pid = QByteArray(annaPid).replace("0315", "0316")}.bytes()),
              IntakeAction::Waits);
    PatientAdmin(clinic).erase(holder("555").id);
    EXPECT_TRUE(Orders(clinic).list().empty());
    send(SentOrder().bytes());
    EXPECT_EQ(clinic.patientCount(), 0);
    EXPECT_TRUE(Archive(path, Opening::Again).structuralProblems().isEmpty());
}

TEST_F(OrderLinks, ADamagedOrderIsNoticed)
{
    send(SentOrder{.pid = "PID|1||43||Kot^Jan"}.bytes());
    isHarmedOnPurpose = true;
    Archive(path, Opening::Again).database().run("UPDATE orders SET content = replace(content, 'A1', 'A2')");
    EXPECT_THROW(order(), Error);
    EXPECT_THAT(clinic.check().problems.join(' '), Says("An order"));
}

TEST_F(OrderLinks, APersonAttachesATestOrClosesAnOrder)
{
    const Patient patient = addPatient("555");
    const QString testId = testToday();
    Orders orders(clinic);
    EXPECT_THROW(orders.place(patient.id, {}), Error);
    const Order placed = orders.place(
        patient.id, {.reference = {.placer = {"A1"}}, .services = {{.kinds = {TestKind::Spirometry, TestKind::Ecg}}}});
    EXPECT_EQ(orders.attachable(placed).size(), 1U);
    orders.attach(placed, testId);
    EXPECT_EQ(numbersQuotedBy(testId), QStringList{"A1"});
    EXPECT_THROW(orders.close(placed, "Gone home"), Conflict);
    orders.close(order().order, "Gone home");
    EXPECT_EQ(order().state, OrderState::Done);
    clinic.setWithdrawn(testId, true, "Leak");
    orders.close(order().order, "Will not come");
    EXPECT_EQ(order().state, OrderState::Cancelled);
}

TEST_F(OrderLinks, ANewAppointmentReopensAnOrderThatOnlyWeCancelled)
{
    const auto booked = [](const QByteArray& control, int minute, const QByteArray& due) {
        return hospitalMessage("ORM^O01", minute,
                               {annaPid, "ORC|" + control + "|A1^HIS|||||^^^" + due, "OBR|1|A1^HIS||94010^Spirometry"});
    };
    send(booked("NW", 0, "202406010900"));
    Orders(clinic).close(order().order, "Did not come");
    send(booked("XO", 1, "202406010900"));
    EXPECT_EQ(order().state, OrderState::Cancelled);
    send(booked("XO", 2, "202406081100"));
    EXPECT_EQ(order().state, OrderState::Waiting);
    EXPECT_EQ(order().order.request.dueAt.date, QDate(2024, 6, 8));
    EXPECT_EQ(order().order.reason, "");

    Orders(clinic).close(order().order, "Did not come again");
    send(booked("CA", 3, ""));
    send(booked("XO", 4, "202406151100"));
    EXPECT_EQ(order().state, OrderState::Cancelled);
}

TEST_F(OrderLinks, ATestPassesFromACancelledOrderToTheLikeOneThatStands)
{
    send(SentOrder().bytes());
    send(SentOrder{.number = "A2"}.bytes());
    Orders(clinic).start(order().order);
    const QString testId = testToday();
    ASSERT_EQ(numbersQuotedBy(testId), QStringList{"A1"});
    send(SentOrder{"CA", 1}.bytes());
    EXPECT_EQ(numbersQuotedBy(testId), QStringList{"A2"});
    EXPECT_EQ(order().state, OrderState::Cancelled);
    EXPECT_EQ(order("A2").state, OrderState::Done);

    send(SentOrder{.number = "OTHER", .service = "R^Bronchodilator reversibility"}.bytes());
    send(SentOrder{"CA", 2, "A2"}.bytes());
    EXPECT_EQ(numbersQuotedBy(testId), QStringList{"A2"}) << "no like order stands";
}

TEST_F(OrderLinks, AStartAndOurOwnCancellationCanBeUndone)
{
    send(SentOrder().bytes());
    Orders orders(clinic);
    orders.start(order().order);
    Patient measured = holder("555");
    measured.body.heightCm = 161;
    clinic.savePatient(measured);
    orders.undoStart(order().order);
    EXPECT_FALSE(order().order.startedAt.isValid());
    orders.start(order().order);
    EXPECT_EQ(holder("555").body.heightCm, 161);

    orders.close(order().order, "Wrong row");
    orders.reopen(order().order);
    EXPECT_EQ(order().state, OrderState::Waiting);
    orders.close(order().order, "Did not come");
    send(SentOrder{"CA", 1}.bytes());
    EXPECT_THROW(orders.reopen(order().order), Error);
}
