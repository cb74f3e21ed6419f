#include "core/formats/messages/Gdt.h"
#include "core/kinds/Review.h"
#include "core/records/notices/Notice.h"
#include "tests/support/Fixtures.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::Contains;
using testing::HasSubstr;

namespace {

QByteArray lungMessage(const QByteArray& title, const QByteArrayList& observations)
{
    QByteArray text = "MSH|^~\\&|LAB||||202406011200||ORU^R01|1|P|2.5.1\rPID|1||7||Reed^Anna||19800203|F\rOBR|1||1|X^" +
                      title + "|||202406010900\r";
    for (const QByteArray& observation : observations) {
        text += "OBX|1|NM|" + observation + "|||||F\r";
    }
    return text;
}

/// Each is a field's number and its text.
QByteArray gdtLinesOf(const QByteArrayList& fields)
{
    QByteArray text;
    for (const QByteArray& field : fields) {
        text += QByteArray::number(field.size() + 5).rightJustified(3, '0') + field + "\r\n";
    }
    return text;
}

/// Each parameter is its ID, its value and its unit.
QString nddParametersOf(const std::vector<QStringList>& parameters)
{
    QString xml;
    for (const QStringList& one : parameters) {
        xml += QString("<ResultParameter ID=\"%1\"><DataValue>%2</DataValue><Unit>%3</Unit></ResultParameter>")
                   .arg(one[0], one[1], one.value(2));
    }
    return xml;
}

QString nddTestOf(const QString& type, const QString& stage, const std::vector<QStringList>& best,
                  const QString& trials = {})
{
    return QString("<Test TypeOfTest=\"%1\" StageType=\"%2\"><TestDate>2024-03-15T09:10:00</TestDate>"
                   "<BestValues>%3</BestValues><Trials>%4</Trials></Test>\n")
        .arg(type, stage, nddParametersOf(best), trials);
}

QString nddSlowTrial(double vcL)
{
    const Recording curve = simulateSlowBreath(vcL);
    QStringList samples;
    for (const double sample : curve.samples) {
        samples << QString::number(sample, 'f', 5);
    }
    return QString("<Trial><%1><SamplingInterval>%2</SamplingInterval><SamplingValues>%3</SamplingValues></%1></Trial>")
        .arg(curve.signal == Signal::Flow ? "ChannelFlow" : "ChannelVolume", QString::number(curve.intervalS),
             samples.join(' '));
}

FileContents nddContentsOf(const QString& tests)
{
    return readTests(NddExport().xml(tests).toUtf8(), {});
}

const QByteArray mirSample = "SESSIONDATE\t03-04-2025\r\nSESSIONTIME\t10:14:52\r\nFVC\tL\t3,5\t3,9\t89,7\r\n"
                             "FEV1\tL\t2,8\t3,1\t90,3\r\nEVol\tmL\t70\t0\t0\r\nFIVC\tL\t0\t3,9\t0\r\n";

} // namespace

TEST(LungResults, Hl7GivesATestOfEachKindAndLeavesPredictedValuesOut)
{
    const std::vector<pulmo::Test> tests =
        readTests(lungMessage("PFT", {"20150-9^FEV1||2.1|L", "19862-2^Total lung capacity^LN||5200|mL",
                                      "19861-4^TLC^LN||6.1|L", "RV%TLC||41|%", "TLC||85|%", "VC||3.1|L",
                                      "19911-7^DLCO^LN||6.2|mmol/(min*kPa)", "DLCO/VA||1.3|mmol/min/kPa/L",
                                      "718-7^Hemoglobin^LN||121|g/L"}),
                  {})
            .tests;
    ASSERT_EQ(tests.size(), 3U);
    EXPECT_EQ(tests[0].device.pre.values[Index::Vc], 3.1);
    const Values& volumes = tests[1].device.pre.others;
    EXPECT_EQ(tests[1].kind, TestKind::Volumes);
    EXPECT_EQ(volumes["tlc_l"], 5.2);
    EXPECT_EQ(volumes["rv_tlc"], 0.41);
    EXPECT_EQ(volumes["vc_l"], 3.1);
    const Values& transfer = tests[2].device.pre.others;
    EXPECT_EQ(transfer["tlco"], 6.2);
    EXPECT_FALSE(transfer["dlco"]);
    EXPECT_EQ(transfer["kco_si"], 1.3);
    EXPECT_EQ(transfer["hb_g_dl"], 12.1);
}

TEST(LungResults, ATransferFactorWithNoUnitIsNotGuessed)
{
    for (const QByteArray unit : {"", "mL/min/kPa"}) {
        EXPECT_THAT(errorOf([&] { readTests(lungMessage("DLCO", {"DLCO||9.1|" + unit}), {}); }),
                    HasSubstr("does not say whether it is in mmol/min/kPa or in mL/min/mmHg"));
    }
}

TEST(LungResults, ASingleBreathTlcIsNoLungVolume)
{
    const QByteArray dlco = "TLCO||20|ml/min/mmHg";
    for (const QByteArray& message :
         {lungMessage("PFT", {dlco, "19858-0^TLC^LN||4.1|L"}), lungMessage("PFT", {dlco, "TLC-SB||4.1|L"}),
          lungMessage("Diffusion", {dlco, "TLC||4.1|L"})}) {
        const std::vector<pulmo::Test> tests = readTests(message, {}).tests;
        ASSERT_EQ(tests.size(), 1U);
        EXPECT_EQ(tests[0].device.pre.others["dlco"], 20);
        EXPECT_THAT(inWords(tests[0].notes), Contains(Says("were not read")));
    }
}

TEST(LungResults, ACodeAndANameThatDisagreeGiveNoValue)
{
    const pulmo::Test test =
        readTests(lungMessage("PFT", {"19862-2^RV||2|L", "20150-9^TLC||5|L", "FRC||3|L"}), {}).tests.at(0);
    EXPECT_EQ(std::ranges::distance(test.device.pre.others), 1);
    EXPECT_EQ(test.device.pre.others["frc_l"], 3);
}

TEST(LungResults, ALoincCountsAsTheAlternateCodeToo)
{
    const std::vector<pulmo::Test> tests =
        readTests(lungMessage("EFR", {"1001^VEMS^L^20150-9^FEV1^LN||2.1|L", "1002^FEV1^L^20155-8^^LN||2.4|L",
                                      "1003^CVF^L^19870-5^^LN||3|L", "1004^CPT^L^19857-2^^LN||5|L"}),
                  {})
            .tests;
    EXPECT_EQ(tests.at(0).device.pre.values[Index::Fev1], 2.1);
    EXPECT_EQ(tests.at(0).device.post.values[Index::Fev1], 2.4);
    EXPECT_EQ(tests.at(0).device.pre.values[Index::Fvc], 3);
    EXPECT_EQ(tests.at(1).device.pre.others["tlc_l"], 5);
    EXPECT_TRUE(hasNotice(tests.at(1).notes, "volumes-by-gas"));
}

TEST(LungResults, APlethysmographsGdtRecordIsNoSpirometry)
{
    const std::vector<pulmo::Test> tests =
        readTests(gdtLinesOf({"80006310", "30007", "8402LUFU04", "620001062024", "8410ITGV", "84203,4", "8421l",
                              "8410VC", "84203.9", "8421l", "8410TLC post", "84206.2", "8421l"}),
                  {})
            .tests;
    ASSERT_EQ(tests.size(), 1U);
    EXPECT_EQ(tests[0].device.pre.others["frc_l"], 3.4);
    EXPECT_EQ(tests[0].device.pre.others["vc_l"], 3.9);
    EXPECT_EQ(tests[0].device.post.others["tlc_l"], 6.2);
}

TEST(LungResults, NddGivesTransferAndVolumesWithoutPartingPreFromPost)
{
    const auto trial = [](const QString& dlco, const QString& accepted) {
        return QString("<Trial><Accepted>%1</Accepted><ResultParameters>%2</ResultParameters></Trial>")
            .arg(accepted, nddParametersOf({{"DLCO", dlco, "ml/min/mmHg"}, {"TLC", "5", "L"}}));
    };
    const std::vector<pulmo::Test> tests =
        nddContentsOf(
            NddExport{.stage = "Pre"}.testXml() +
            nddTestOf("DLCO", "Independent", {}, trial("20", "true") + trial("9", "false") + trial("22", "true")) +
            NddExport{.testDate = "2024-03-15T09:55:00", .stage = "Post"}.testXml() +
            nddTestOf("FRC", "Independent", {{"FRC", "2.9", "L"}, {"RV_TLC", "0.3", "%"}, {"VCmax", "4", "L"}}))
            .tests;
    ASSERT_EQ(tests.size(), 3U);
    EXPECT_EQ(tests[0].trials.size(), 6U);
    EXPECT_EQ(tests[1].device.pre.others["dlco"], 21);
    EXPECT_FALSE(tests[1].device.pre.others["tlc_l"]);
    EXPECT_EQ(tests[2].device.pre.others["rv_tlc"], 0.3);
    EXPECT_FALSE(tests[2].device.pre.others["vc_l"]);
    EXPECT_NE(tests[1].identity, tests[2].identity);
}

TEST(NddSlowTests, JoinTheSpirometryOfTheirVisit)
{
    const QString forced = NddExport{.stage = "Pre"}.testXml();
    for (const QString& slow :
         {nddTestOf("SVC", "Pre", {{"VCmax", "4.6", "L"}}), nddTestOf("SVC", "Pre", {}, nddSlowTrial(4.6))}) {
        const std::vector<pulmo::Test> tests = nddContentsOf(slow + forced).tests;
        ASSERT_EQ(tests.size(), 1U);
        EXPECT_EQ(tests[0].identity, NddExport().read().identity);
        const IndexValues best = review(tests[0]).stages.pre.value().best;
        EXPECT_NEAR(best[Index::Vc].value(), 4.6, 0.03);
        EXPECT_NEAR(best[Index::Fvc].value(), textbook::fvcL, 0.01);
        EXPECT_NEAR(best[Index::Fev1Vc].value(), textbook::fev1L / 4.6, 0.01);
    }
}

TEST(NddSlowTests, StandAloneWithNoForcedTest)
{
    const pulmo::Test test =
        nddContentsOf(nddTestOf("SVC", "Pre", {{"VCmax", "4.6", "L"}, {"IC", "3100", "ml"}})).tests.at(0);
    const IndexValues best = review(test).stages.pre.value().best;
    EXPECT_EQ(best[Index::Vc], 4.6);
    EXPECT_EQ(best[Index::Ic], 3.1);
    EXPECT_FALSE(best[Index::Fvc]);
}

TEST(Gdt3, TakesThePatientAndTheTimeFromTheirOwnObjects)
{
    const QByteArray record = gdtLinesOf(
        {"80006310",     "00013.5",      "8218Erstellt", "8002Obj_0054", "727801012025", "8003Obj_0054", "8147Arzt",
         "8002Obj_0047", "3101Doktor",   "3110M",        "8003Obj_0047", "8145Patient",  "8002Obj_0045", "30007",
         "8147Person",   "8002Obj_0047", "3101\xa6imek", "310319760814", "3110W",        "8003Obj_0047", "8003Obj_0045",
         "8157Ergebnis", "8002Obj_0057", "8410FVC",      "84203.42",     "8225Messung",  "8002Obj_0054", "727820110120",
         "7279093512",   "8003Obj_0054", "8003Obj_0057", "36221.65",     "8421m"});
    const pulmo::Test test = readTests(record, {}).tests.at(0);
    EXPECT_EQ(test.claimed.familyName, "Šimek");
    EXPECT_EQ(test.claimed.birthDate, QDate(1976, 8, 14));
    EXPECT_EQ(test.body, (Demographics{Sex::Female, 165}));
    EXPECT_EQ(test.takenAt.toIso(), "2011-01-20T09:35:12");
    EXPECT_EQ(test.device.pre.values[Index::Fvc], 3.42);
    EXPECT_THAT(errorOf([&] { readTests(record.left(record.indexOf("0178003Obj_0057")), {}); }), HasSubstr("cut off"));
}

TEST(GermanSevenBit, GivesLettersInWordsAndKeepsBrackets)
{
    const GdtRecord record = parseGdt(gdtLinesOf({"80006310", "92061", "3101M}ller",
                                                  "6227]berbl{hung, m{~ig gro~; FVC [l] ~3, [siehe oben]"}))
                                 .at(0);
    EXPECT_EQ(record.patient().familyName, "Müller");
    EXPECT_EQ(record.text(GdtId::Comment), "Überblähung, mäßig groß; FVC [l] ~3, [siehe oben]");
}

TEST(MirResults, AreReadDayFirstWithoutWhatWasNotMeasured)
{
    const pulmo::Test test = readTests(mirSample, {}).tests.at(0);
    EXPECT_EQ(test.takenAt.toIso(), "2025-04-03T10:14:52");
    EXPECT_EQ(test.device.pre.values[Index::Fev1], 2.8);
    EXPECT_EQ(test.device.pre.values[Index::Bev], 0.07);
    EXPECT_FALSE(test.device.pre.values[Index::Fivc]);
    EXPECT_THAT(errorOf([] { readTests(mirSample.left(mirSample.indexOf("8\t3,1")), {}); }),
                HasSubstr("line 4: the row"));
    EXPECT_THAT(errorOf([] { readTests(mirSample + mirSample, {}); }), HasSubstr("more than one session"));
}

TEST(OtherProgramsResults, GiveTheirValues)
{
    REQUIRE_SHARED();
    for (const auto& [file, time, fvc, fev1] :
         {std::tuple{"faults/spirometry/winspiro_results.wsp", "2025-03-19T10:14:52", 3.61, 2.74},
          {"faults/spirometry/gdt35_result.gdt", "2025-04-22T09:35:12", 3.42, 2.66},
          {"faults/spirometry/hl7_fvc_19870-5.hl7", "2025-02-12T09:40:00", 3.77, 3.05}}) {
        const pulmo::Test test = readTestFile(sharedPath(file)).tests.at(0);
        EXPECT_EQ(test.takenAt.toIso(), time);
        EXPECT_EQ(test.device.pre.values[Index::Fvc], fvc);
        EXPECT_EQ(test.device.pre.values[Index::Fev1], fev1);
    }
    const pulmo::Test real = readTestFile(sharedPath("spirometry/messages/mir_results.wsp")).tests.at(0);
    EXPECT_EQ(real.device.pre.values[Index::Pef], 4.65);
    EXPECT_THAT(inWords(real.notes), Contains(Says("10.94 L is hardly plausible")));
}
