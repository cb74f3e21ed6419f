#include "core/formats/Readers.h"
#include "core/formats/messages/Gdt.h"
#include "core/formats/messages/Hl7.h"
#include "core/records/notices/Notice.h"
#include "devices/record_system/Mllp.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Shared.h"

using namespace pulmo;
using namespace pulmo::test;

using testing::Contains;

namespace {

QByteArray oru(const QByteArray& observations, const QByteArray& header = "P|2.5.1")
{
    return "MSH|^~\\&|LAB||||20240601||ORU^R01|1|" + header +
           "\rPID|||7^^^H||Lis^Ewa||19800315|F\rOBR|1|||X^Spirometry|||202406010930+0200\r" + observations;
}

pulmo::Test onlyTestIn(const QByteArray& bytes)
{
    const FileContents contents = readTests(bytes, "message");
    EXPECT_EQ(contents.tests.size(), 1U);
    return contents.tests.at(0);
}

} // namespace

TEST(Messages, TheSharedOnesGiveTheirPrintedValues)
{
    REQUIRE_SHARED();
    const std::vector<Record> rows = recordsOf(readAll(sharedPath("spirometry/messages/expected.csv")));
    ASSERT_EQ(rows.size(), 2U);
    for (const Record& row : rows) {
        const pulmo::Test test = readTestFile(sharedPath("spirometry/messages/" + row["file"])).tests.at(0);
        const IndexValues& values = test.device.pre.values;
        const auto expected = [&](const char* column) {
            return row[column].isEmpty() ? std::nullopt : std::optional(row[column].toDouble());
        };
        EXPECT_EQ(test.kind, TestKind::ResultOnly);
        EXPECT_EQ(values[Index::Fvc], expected("fvc_l"));
        EXPECT_EQ(values[Index::Fev1], expected("fev1_l"));
        EXPECT_EQ(values[Index::Pef], expected("pef_l_s"));
        EXPECT_EQ(values[Index::Fef2575], expected("fef25_75_l_s"));
        EXPECT_EQ(test.body.heightCm, expected("height_cm"));
        EXPECT_NEAR(values[Index::Fev1Fvc].value_or(0), expected("fev1_fvc_pct").value_or(100 * 1.09 / 2.2) / 100,
                    1e-9);
        EXPECT_FALSE(values[Index::Fev1Vc]);
        EXPECT_FALSE(test.device.post.hasValues());
    }
}

TEST(Messages, UnitsStagesAndLocalCodesAreRead)
{
    const pulmo::Test test = onlyTestIn(
        oru("OBX|1|NM|20150-9^FEV1^LN||2500|mL|||||F\rOBX|2|NM|X1^FVC||3,20|l|||||F\r"
            "OBX|3|SN|X2^PEF||^420|L/min|||||F\rOBX|4|NM|20155-8||2.9|L|||||F\rOBX|5|NM|X3^Post FVC||3.4|L|||||F\r"
            "OBX|6|NM|X4^FEV1 %Pred||81|%|||||F\rOBX|7|NM|X5^FVC||90|%|||||F\rOBX|8|NM|20149-1^FEV1^LN||3.1|L|||||F\r"
            "OBX|9|NM|X6^MEF75||5|L/s|||||F\rOBX|10|NM|X7^FET||9|s|||||W\r"));
    EXPECT_EQ(test.takenAt.toIso(), "2024-06-01T09:30:00+02:00");
    IndexValues pre;
    pre[Index::Fev1] = 2.5;
    pre[Index::Fvc] = 3.2;
    pre[Index::Fev1Fvc] = 2.5 / 3.2;
    pre[Index::Pef] = 7;
    pre[Index::Fef25] = 5;
    EXPECT_EQ(test.device.pre.values, pre);
    EXPECT_EQ(test.device.post.values[Index::Fev1], 2.9);
    EXPECT_EQ(test.device.post.values[Index::Fvc], 3.4);
}

TEST(Messages, WhatCannotBeToldIsLeftOutAndNamed)
{
    const pulmo::Test test = onlyTestIn(oru("OBX|1|NM|19868-9^FEV1^LN||2.5|L|||||F\rOBX|2|NM|X^PEF||7|L/s|||||F\r"
                                            "OBX|3|NM|X^FVC||4000|L|||||F\rOBX|4|NM|X^FEV6||3|L|||||F\rOBX|5|NM|X^FEV6|"
                                            "|3.3|L|||||F\rOBX|6|SN|X^FET||>^6|s|||||F\r"));
    IndexValues onlyPef;
    onlyPef[Index::Pef] = 7;
    EXPECT_EQ(test.device.pre.values, onlyPef);
    for (const char* words : {"19868-9 does not mean", "\"4000 L\" is not plausible", "several values", "\">6 s\""}) {
        EXPECT_THAT(inWords(test.notes), Contains(Says(words)));
    }
}

TEST(Messages, EachPatientAndEachRepeatedOrderIsATestOfItsOwn)
{
    const QByteArray fev1 = "OBX|1|NM|20150-9||%1|L|||||F\r";
    const auto with = [&](const char* value) { return QByteArray(fev1).replace("%1", value); };
    const FileContents contents = readTests(oru(with("2") + "OBR|2||||||202406011500\r" + with("2.2") +
                                                "PID|||8||Kot||19700101\rOBR|1||||||20240602\r" + with("3")) +
                                                "MSH|^~\\&|||||||ADT^A01|2\r",
                                            "batch");
    ASSERT_EQ(contents.tests.size(), 3U);
    EXPECT_EQ(contents.tests[1].device.pre.values[Index::Fev1], 2.2);
    EXPECT_EQ(contents.tests[1].takenAt.time, QTime(15, 0));
    EXPECT_EQ(contents.tests[2].claimed.number(), "8");
    EXPECT_THAT(contents.refused.at(0).message(), Says("ADT"));
}

TEST(Messages, CharacterSetsAndEscapesAreHonoured)
{
    const QByteArray value = "OBX|1|NM|20150-9||2|L|||||F\r";
    EXPECT_EQ(onlyTestIn(oru(value, "P|2.5.1||||||8859/2").replace("Lis", "\xaf\xf3\xb3\xe6")).claimed.familyName,
              "Żółć");
    EXPECT_EQ(
        onlyTestIn("\x0b" + oru(value).replace("Lis", R"(O'Brien\F\\S\\R\\E\\T\\X41\)") + "\x1c\r").claimed.familyName,
        "O'Brien|^~\\&A");
    const QByteArray gdt = "01380006310\r\n0103000"
                           "7\r\n0153101M\x81ller\r\n017620001062024\r\n0128410FVC\r\n01284203.5\r\n0108421l\r\n";
    EXPECT_EQ(onlyTestIn(gdt).claimed.familyName, "Müller");
    EXPECT_EQ(onlyTestIn(QByteArray(gdt).replace('\x81', '\xfc') + "01092063\r\n").claimed.familyName, "Müller");
    EXPECT_EQ(gdtText("Żółć Müller\r\nИван ≥ 李"), "Zólc Müller Ivan >= li");
}

TEST(Messages, NoCutGivesAWrongValue)
{
    const QByteArray gdt =
        GdtRecord{GdtType::Result,
                  {{GdtId::Date, "01062024"}, {GdtId::ValueId, "FEV1"}, {GdtId::Unit, "l"}, {GdtId::Value, "2.25"}}}
            .encode();
    for (const QByteArray& whole : {gdt, oru("OBX|1|NM|20150-9||2.25|L|||||F\r")}) {
        int read = 0;
        for (qsizetype size = 1; size <= whole.size(); ++size) {
            try {
                EXPECT_EQ(onlyTestIn(whole.left(size)).device.pre.values[Index::Fev1], 2.25) << size;
                ++read;
            } catch (const InputError&) {
                EXPECT_LT(size, whole.size());
            }
        }
        EXPECT_LE(read, 3);
    }
}

TEST(Messages, AnAcknowledgementCountsOnlyForItsOwnMessage)
{
    MllpFrames frames;
    EXPECT_TRUE(frames.take("noise\x0bMSH|^~\\&|R\rMSA|").empty());
    const QByteArray answer = frames.take("AE|42|Unknown patient\r\x1c\r").at(0);
    EXPECT_FALSE(receiptIn(answer, "41"));
    EXPECT_EQ(receiptIn(answer, "42").value().outcome, DeliveryState::Refused);
    EXPECT_THAT(inWords(receiptIn(answer, "42").value().problem), Says("Unknown patient"));
    EXPECT_THAT(errorOf([&] { frames.take(QByteArray(2 << 20, 'x')); }), testing::HasSubstr("too long"));
}

TEST(Messages, OnlyABronchodilatorMakesAValuePost)
{
    const auto stageUnder = [](const char* order, const char* label, const char* subId = "") {
        const pulmo::Test test = onlyTestIn(
            oru(QString("OBX|1|NM|X^%1|%2|2.5|L|||||F\rOBX|2|NM|69975-1||7|L/s|||||F\r").arg(label, subId).toUtf8())
                .replace("X^Spirometry", order));
        return test.device.post.values[Index::Fvc] ? "post" : test.device.pre.values[Index::Fvc] ? "pre" : "neither";
    };
    for (const char* order : {"X^PostBD Spirometry", "X^Spirometry after bronchodilator", "POST", "POST^Spirometry",
                              "X^Spirometria po leku"}) {
        EXPECT_STREQ(stageUnder(order, "FVC"), "post") << order;
    }
    for (const char* order :
         {"X^Spirometry post-transplant", "X^Spirometria po przeszczepie", "X^Spirometry with post bronchodilator"}) {
        EXPECT_STREQ(stageUnder(order, "FVC"), "pre") << order;
    }
    for (const char* label : {"FVCPOST", "FVC po leku", "FVC nach Lyse"}) {
        EXPECT_STREQ(stageUnder("X", label), "post") << label;
    }
    EXPECT_STREQ(stageUnder("X", "Forced Vital Capacity", "POST"), "post");
    EXPECT_STREQ(stageUnder("X^Post methacholine", "FVC"), "neither");
    EXPECT_STREQ(stageUnder("X", "FVC post exercise"), "neither");
}

TEST(Messages, ABarePercentIsTheRatioOnlyIfTheVolumesSaySo)
{
    const pulmo::Test test = onlyTestIn(oru("OBX|1|NM|A^FEV1||2.5|L|||||F\rOBX|2|NM|B^FVC||3.5|L|||||F\rOBX|3|NM|C^"
                                            "FEV1 (%)||67|%|||||F\rOBX|4|NM|D^sRaw||7||||||F\r"));
    EXPECT_EQ(test.device.pre.values[Index::Fev1Fvc], 2.5 / 3.5);
    EXPECT_THAT(inWords(test.notes), Contains(Says("not read: \"sRaw\"")));
    const GdtRecord crossed{
        GdtType::Result,
        {{GdtId::Date, "01062024"}, {GdtId::ValueId, "FVC"}, {GdtId::ValueName, "FEV1"}, {GdtId::Value, "2.25"}}};
    EXPECT_THAT(errorOf([&] { readTests(crossed.encode(), "gdt"); }), testing::HasSubstr("does not mean"));
}
