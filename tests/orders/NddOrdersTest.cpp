#include "devices/spirometers/NddExchange.h"
#include "tests/orders/OrderFixture.h"
#include "tests/support/NddStandIn.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class NddAnswers : public OrderFixture {
protected:
    NddAnswers()
    {
        saveOrderSettings(clinic, {.nddFolder = shared.path()});
        send(SentOrder{.pid = "PID|1||SAMPLE-1||Żak \\T\\ <Co>^Jan||19940101|M"}.bytes());
        NddExchange::order(clinic, holder("SAMPLE-1"), "FVL", order().order.id);
    }

    QString heard() { return exchange.look(clinic).value_or(NddNews()).words; }
    bool isWaiting() { return NddOrders(clinic).pending().has_value(); }

    QTemporaryDir shared;
    NddStandIn ndd{shared.path()};
    NddExchange exchange{0};
};

} // namespace

TEST_F(NddAnswers, TheOrderNamesThePatientAsNddWantsIt)
{
    const XmlElement order = ndd.order();
    EXPECT_EQ(order.at("Command").attribute("Type"), "PerformTest");
    EXPECT_EQ(order.all("Command/Parameter").at(1)->text, "FVL");
    const XmlElement& patient = order.at("Patients/Patient");
    EXPECT_EQ(patient.attribute("ID"), "SAMPLE-1");
    EXPECT_EQ(patient.at("LastName").text, "Żak & <Co>");
    EXPECT_EQ(patient.at("PatientDataAtPresent/Height").text, "1.64");
    EXPECT_EQ(patient.at("PatientDataAtPresent/Gender").text, "Male");
    EXPECT_EQ(patient.at("PatientDataAtPresent/DateOfBirth").text, "1994-01-01");
    EXPECT_THROW(NddExchange::order(clinic, holder("SAMPLE-1"), "FVC"), Error) << "one order at a time";
}

TEST_F(NddAnswers, AHalfWrittenAnswerIsWaitedForAndThenAnswersTheOrder)
{
    REQUIRE_SHARED();
    EXPECT_EQ(heard(), "");
    const QByteArray whole = ndd.answer();
    ndd.write(whole.left(whole.size() / 4 * 2));
    EXPECT_FALSE(NddExchange(60'000).look(clinic));
    EXPECT_THAT(heard(), Says("incomplete"));
    EXPECT_EQ(heard(), "") << "it is said once";
    EXPECT_TRUE(isWaiting());

    ndd.write(whole);
    const NddNews news = exchange.look(clinic).value();
    const CaseFile file = clinic.open(news.testId);
    EXPECT_EQ(file.review.test.trials.size(), 3U);
    EXPECT_TRUE(file.review.test.hasCurves());
    EXPECT_NEAR(file.review.summary().stages.pre.best[Index::Fvc].value(), 4.97, 0.02);
    EXPECT_EQ(file.orders.at(0).number(), "A1");
    EXPECT_FALSE(isWaiting());
    EXPECT_THAT(ndd.files(), testing::IsEmpty());
}

TEST_F(NddAnswers, AnAnswerForSomeoneElseGoesToTheTray)
{
    REQUIRE_SHARED();
    ndd.write(ndd.answer("no_curves.xml"));
    EXPECT_THAT(heard(), Says("does not fit the patient"));
    EXPECT_EQ(clinic.unassignedCount(), 1);
    EXPECT_EQ(order().state, OrderState::Waiting);
    EXPECT_FALSE(isWaiting());
}

TEST_F(NddAnswers, AnAnswerToAnotherOrderIsKeptAndAnswersNothing)
{
    REQUIRE_SHARED();
    ndd.write(readAll(sharedPath("spirometry/ndd-xml/three_trials.xml")));
    EXPECT_THAT(heard(), Says("still waits"));
    EXPECT_EQ(clinic.testsOf(holder("SAMPLE-1").id).size(), 1U);
    EXPECT_EQ(order().state, OrderState::Waiting);
    EXPECT_EQ(ndd.files(), QStringList{"order.xml"});
}

TEST_F(NddAnswers, AnErrorEndsTheWait)
{
    ndd.write(R"(<ndd><Command Type="SearchPatients"/></ndd>)");
    EXPECT_THAT(heard(), Says("no test"));
    EXPECT_TRUE(isWaiting());
    ndd.write(R"(<ndd><Command Type="Error"><Parameter Name="Message">No sensor</Parameter></Command></ndd>)");
    EXPECT_THAT(heard(), Says("error: No sensor"));
    EXPECT_FALSE(isWaiting());
    EXPECT_THAT(ndd.files(), testing::IsEmpty());
}

TEST_F(NddAnswers, WhatComesAfterTheWaitIsNeverLost)
{
    REQUIRE_SHARED();
    const QByteArray late = ndd.answer();
    NddExchange::stopWaiting(clinic);
    EXPECT_THAT(ndd.files(), testing::IsEmpty());
    ndd.write(late);
    NddExchange::order(clinic, holder("SAMPLE-1"), "FVC");
    EXPECT_EQ(clinic.testsOf(holder("SAMPLE-1").id).size(), 1U);
    EXPECT_EQ(ndd.files(), QStringList{"order.xml"});

    NddExchange::stopWaiting(clinic);
    ndd.write(late.left(1000));
    NddExchange::order(clinic, holder("SAMPLE-1"), "FVC");
    EXPECT_EQ(readAll(ndd.folder.filePath(ndd.files().at(1))), late.left(1000));
}

TEST_F(NddAnswers, ATestOutlivesTheCancellationOfItsOrder)
{
    REQUIRE_SHARED();
    Orders(clinic).close(order().order, "By mistake");
    ndd.write(ndd.answer());
    EXPECT_EQ(exchange.look(clinic).value().patientId, holder("SAMPLE-1").id);
    EXPECT_EQ(order().state, OrderState::Cancelled);
}
