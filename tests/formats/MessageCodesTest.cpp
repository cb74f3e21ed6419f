#include "core/records/notices/Notice.h"
#include "devices/record_system/Mllp.h"
#include "tests/support/Fixtures.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

pulmo::Test codedResult(const QByteArray& order, const QByteArray& code, const QByteArray& more = {})
{
    return readTests("MSH|^~\\&|LAB||||20240601||ORU^R01|1|P|2.5.1\rPID|||7||Lis^Ewa||19800315|F\rOBR|1|||" + order +
                         "|||202406010930\rOBX|1|NM|" + code + "||2.5|L\r" + more,
                     "message")
        .tests.at(0);
}

} // namespace

TEST(MessageCodes, LoincCountsInEitherTriplet)
{
    for (const char* code :
         {"1001^FEV1^L^20155-8^FEV1 --post bronchodilation^LN", "20155-8^^LN^1001^VEMS^L", "^^^20155-8^^LN"}) {
        const pulmo::Test test = codedResult("X^Spirometry", code);
        EXPECT_EQ(test.device.post.values[Index::Fev1], 2.5) << code;
        EXPECT_FALSE(test.device.pre.hasValues()) << code;
    }
    const pulmo::Test test = codedResult("X^Spirometry", "1001^VEMS^L^20150-9^^LN",
                                         "OBX|2|NM|1002^FEV1^L^20149-1^^LN||3.1|L\r"
                                         "OBX|3|NM|1003^CVF^L^19870-5^^LN||3.3|L\r"
                                         "OBX|4|NM|1004^Taille^L^8302-2^^LN||168|cm\r"
                                         "OBX|5|NM|1005^PEF^L^19868-9^^LN||6|L/s\r");
    EXPECT_EQ(test.device.pre.values[Index::Fev1], 2.5);
    EXPECT_EQ(test.device.pre.values[Index::Fvc], 3.3);
    EXPECT_EQ(test.body.heightCm, 168);
    EXPECT_THAT(inWords(test.notes), testing::Contains(Says("19868-9 does not mean \"PEF\"")));
}

TEST(MessageCodes, AnOrderGivesItsStageInEitherTriplet)
{
    for (const char* order : {"7^EFR^L^20155-8^^LN", "7^EFR^L^8^Spirometry post bronchodilator^L"}) {
        EXPECT_EQ(codedResult(order, "20150-9^^LN").device.post.values[Index::Fev1], 2.5) << order;
    }
}

TEST(MessageCodes, OnlyARejectionThatMayPassIsTriedAgainSoon)
{
    const auto outcomeOf = [](const QByteArray& rest) {
        return receiptIn("MSH|^~\\&|EHR||||20240601||ACK|9|P|2.5.1\rMSA|" + rest + '\r', "1").value().outcome;
    };
    EXPECT_EQ(outcomeOf("AR|1\rERR|||207^Application internal error^HL70357|E"), DeliveryState::Waiting);
    EXPECT_EQ(outcomeOf("CR|1\rERR|^^^207&Application internal error"), DeliveryState::Waiting);
    EXPECT_EQ(outcomeOf("AR|1\rERR|||203^Unsupported version id^HL70357|E"), DeliveryState::Refused);
    EXPECT_EQ(outcomeOf("AE|1\rERR|||207^Application internal error^HL70357|E"), DeliveryState::Refused);
}

TEST(MessageCodes, AGdtNameInGermanSevenBitTextGetsItsLetters)
{
    const QByteArray record = "01380006310\r\n01092061\r\n01030007\r\n0153101M}ller\r\n0133102J|rg\r\n"
                              "017310315031980\r\n017620001062024\r\n0138410FEV1\r\n01284202.5\r\n0108421l\r\n";
    EXPECT_EQ(readTests(record, "a.gdt").tests.at(0).claimed.name(), "Müller, Jörg");
}
