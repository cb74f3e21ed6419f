#include "core/clinic/demo/Demo.h"
#include "core/formats/Readers.h"
#include "reports/kinds/Presentation.h"
#include "tests/exchange/ExchangeFixture.h"

#include <QRegularExpression>

using namespace pulmo;
using namespace pulmo::test;

namespace {

using MessagesOut = ExchangeFixture;

// ECSC 1993 for a man of 40 and 1.80 m: FVC = 5.76 H - 0.026 A - 4.34, with a residual SD of 0.61.
constexpr double predictedFvc = 4.988;
constexpr double lowestFvc = predictedFvc - 1.645 * 0.61;

/// As python-hl7 reads a message: the components of each field, under the segment's name, or an OBX under its code.
QMap<QString, QJsonArray> segmentsIn(const QString& file)
{
    QMap<QString, QJsonArray> found;
    const Finished finished = run(python, {peerScript, "hl7", file});
    EXPECT_EQ(finished.err, "");
    for (const auto& segment : finished["segments"].toArray()) {
        const QJsonValue fields = segment;
        const QString name = (fields[0][0] == "OBX" ? fields[3][0] : fields[0][0]).toString();
        EXPECT_TRUE(name == "NTE" || !found.contains(name)) << name.toStdString();
        found[name] = fields.toArray();
    }
    return found;
}

} // namespace

TEST_F(MessagesOut, PythonReadsTheHl7)
{
    const auto segments = segmentsIn(exported(testId, "hl7"));
    const auto at = [&](const char* name, int field, int component = 1) {
        return segments[name].at(field)[component - 1].toString();
    };
    EXPECT_EQ(segments["MSH"][9], QJsonArray({"ORU", "R01", "ORU_R01"}));
    EXPECT_EQ(at("MSH", 12) + at("MSH", 18) + at("MSH", 11), "2.5.1UNICODE UTF-8P");
    EXPECT_EQ(at("MSH", 10).size(), 20);
    EXPECT_EQ(segments["PID"][5], QJsonArray({awkwardName, "=1+1"}));
    EXPECT_EQ(at("PID", 3) + at("PID", 3, 4) + at("PID", 7) + at("PID", 8), "100clinic19840601M");
    EXPECT_EQ(at("OBR", 4) + ' ' + at("OBR", 7) + at("OBR", 24) + at("OBR", 25), "81459-0 20240601093000+0200PFP");
    for (const auto& [code, value, unit] : {std::tuple{"19876-2", 4.4, "L"},
                                            {"19874-7", 4.84, "L"},
                                            {"20157-4", textbook::fev1L, "L"},
                                            {"20155-8", 1.1 * textbook::fev1L, "L"},
                                            {"19926-5", 86.4, "%"},
                                            {"69970-2", 86.4, "%"},
                                            {"69975-1", 8, "L/s"},
                                            {"69976-9", 8.8, "L/s"},
                                            {"19869-7", predictedFvc, "L"},
                                            {"19871-3", 88.2, "%"},
                                            {"69983-5", 10, "%"},
                                            {"8302-2", 180, "cm"}}) {
        EXPECT_NEAR(at(code, 5).toDouble(), value, 0.001 * value) << code;
        EXPECT_EQ(at(code, 2) + at(code, 3, 3) + at(code, 6) + at(code, 6, 3), QString("NMLN%1UCUM").arg(unit));
    }
    EXPECT_NEAR(at("19876-2", 7).remove('>').toDouble(), lowestFvc, 0.001);
    EXPECT_EQ(at("19876-2", 8) + at("19876-2", 11), "NP");
    EXPECT_NEAR(at("fvc_pre_z", 5).toDouble(), (4.4 - predictedFvc) / 0.61, 0.01);
    EXPECT_EQ(at("18759-1", 2) + at("18759-1", 5, 2) + at("18759-1", 5, 3) + at("18759-1", 5, 4), "EDAPPDFBase64");
    EXPECT_THAT(pdfText(writeFile(folder.filePath("in.pdf"), QByteArray::fromBase64(at("18759-1", 5, 5).toLatin1()))),
                Says(qUtf8Printable(awkwardName)));
}

TEST_F(MessagesOut, FlagsAndStatusesFollowTheTest)
{
    const pulmo::Test small = take(curves({0.6, 0.59, 0.58}), patient.id).test;
    addAccount("doc", {AccountRole::Physician});
    Clinic doctor(signIn("doc"));
    const auto status = [&] { return segmentsIn(exported(small.id, "hl7"))["OBR"].at(25)[0].toString(); };
    EXPECT_EQ(segmentsIn(exported(small.id, "hl7"))["19868-9"].at(8)[0], "L");
    signAndDispatch(doctor, small);
    EXPECT_EQ(status(), "F");
    EXPECT_TRUE(readAll(exported(small.id, "hl7")).contains(clinic.signedReport(small.id, 1).toBase64()));
    doctor.addComment(small.id, "Two|\nlines");
    EXPECT_EQ(status(), "P");
    signAndDispatch(doctor, doctor.open(small.id).review.test);
    EXPECT_EQ(status(), "C");
    doctor.setWithdrawn(small.id, true, "practice");
    EXPECT_EQ(status(), "X");
    const QString unassigned = take(curves({0.5})).test.id;
    EXPECT_THAT(command({"export", "--test", unassigned, "--format", "fhir", "--out", folder.filePath("x")}).err,
                Says("Assign the test"));
}

TEST_F(MessagesOut, BothValidatorsAcceptTheBundleOfEveryKindOfTest)
{
    QStringList bundles{exported(testId, "fhir")};
    Clinic demo(folder.filePath("demo.sqlite"), Opening::CreateIfMissing);
    setUpDemoClinic(demo);
    std::set<TestKind> kinds{TestKind::External};
    demo.listTests(demo.patients(), [&](const Patient& /*whose*/, const TestEntry& entry) {
        if (kinds.insert(entry.test.kind).second) {
            bundles << folder.filePath(entry.test.kind.key());
            exportMessage(demo, demo.open(entry.test.id), Channel::Fhir, bundles.back());
            EXPECT_TRUE(readAll(bundles.back()).contains("HTEST"));
            exportMessage(demo, demo.open(entry.test.id), Channel::Hl7, folder.filePath("one.hl7"));
            EXPECT_EQ(segmentsIn(folder.filePath("one.hl7"))["MSH"].at(11)[0], "T");
        }
    });
    EXPECT_THAT(kinds,
                testing::IsSupersetOf({TestKind::Spirometry, TestKind::ResultOnly, TestKind::Interrupter, TestKind::Ecg,
                                       TestKind::Acoustic, TestKind::Volumes, TestKind::Transfer}));
    const auto errorsIn = [](const QStringList& files) {
        return run("node", QStringList{PULMO_SOURCE_DIR "/tests/peers/validate-fhir.cjs"} + files);
    };
    EXPECT_EQ(QString(errorsIn(bundles).out), "{\"fhir\":[],\"medplum\":[]}\n");
    const Finished spoiled =
        errorsIn({writeFile(folder.filePath("spoiled"), readAll(bundles.front()).replace("\"status\"", "\"state\""))});
    EXPECT_FALSE(spoiled["fhir"].toArray().isEmpty());
    EXPECT_FALSE(spoiled["medplum"].toArray().isEmpty());
}

TEST_F(MessagesOut, TheBundleHasWhatTheValidatorsMiss)
{
    const QByteArray text = readAll(exported(testId, "fhir"));
    EXPECT_FALSE(text.contains("\"\"") || text.contains("null") || text.contains("dataAbsentReason"));
    QMap<QString, QJsonValue> byCode;
    QStringList urls;
    for (const auto& item : QJsonDocument::fromJson(text)["entry"].toArray()) {
        const QJsonValue entry = item;
        urls << entry["fullUrl"].toString();
        byCode[entry["resource"]["code"]["coding"][0]["code"].toString("patient")] = entry["resource"];
    }
    EXPECT_EQ(urls.removeDuplicates(), 0);
    for (const QRegularExpressionMatch& match :
         QRegularExpression(R"x("reference": "(.*)")x").globalMatch(QString(text))) {
        EXPECT_THAT(urls, testing::Contains(match.captured(1)));
    }
    const QJsonValue report = byCode["81459-0"];
    const QJsonValue fvc = byCode["19876-2"];
    EXPECT_EQ(byCode["patient"]["name"][0], QJsonObject({{"family", awkwardName}, {"given", QJsonArray{"=1+1"}}}));
    EXPECT_EQ(report["result"].toArray().size(), urls.size() - 2);
    EXPECT_EQ(report["category"][0]["coding"][0]["code"], "PF");
    EXPECT_TRUE(QByteArray::fromBase64(report["presentedForm"][0]["data"].toString().toLatin1()).startsWith("%PDF"));
    EXPECT_EQ(fvc["effectiveDateTime"], "2024-06-01T09:30:00+02:00");
    EXPECT_EQ(fvc["subject"]["reference"], urls.front());
    EXPECT_EQ(fvc["code"]["coding"][0]["system"], "http://loinc.org");
    EXPECT_EQ(fvc["valueQuantity"]["system"].toString() + ' ' + fvc["valueQuantity"]["code"].toString(),
              "http://unitsofmeasure.org L");
    EXPECT_NEAR(fvc["valueQuantity"]["value"].toDouble(), 4.4, 0.002);
    EXPECT_NEAR(fvc["referenceRange"][0]["low"]["value"].toDouble(), lowestFvc, 0.001);
    EXPECT_EQ(byCode["69976-9"]["valueQuantity"]["code"], "L/s");

    pulmo::Test zoneless = curves({0.7});
    zoneless.takenAt.time = {23, 30};
    EXPECT_TRUE(readAll(exported(take(zoneless, patient.id).test.id, "fhir"))
                    .contains(R"("effectiveDateTime": "2024-06-01",)"));
}

TEST_F(MessagesOut, TheGdtCountsItsBytesAndPointsToItsPdf)
{
    const QByteArray bytes = readAll(exported(testId, "gdt"));
    QMultiMap<QByteArray, QString> fields;
    for (const QByteArray& line : bytes.chopped(1).split('\n')) {
        EXPECT_EQ(line.left(3).toInt(), line.size() + 1);
        EXPECT_TRUE(line.endsWith('\r'));
        fields.insert(line.mid(3, 4), QString::fromLatin1(line.mid(7).chopped(1)));
    }
    EXPECT_TRUE(bytes.startsWith("01380006310\r\n0148100" + QByteArray::number(bytes.size()).rightJustified(5, '0')));
    QStringList facts;
    for (const char* id : {"9206", "9218", "3000", "3101", "3102", "3103", "3110", "8402", "6200", "6201"}) {
        facts << fields.value(id);
    }
    EXPECT_EQ(facts.join(';'), R"(3;02.10;100;O'Brien|^~\& Zólc;=1+1;01061984;1;LUFU02;01062024;093000)");
    EXPECT_TRUE(
        bytes.contains("8410FVC pre\r\n0168411FVC pre\r\n01484204.400\r\n0108421L\r\n01484604.988\r\n01484613.985"));
    EXPECT_TRUE(bytes.contains("6220Preliminary"));
    EXPECT_TRUE(readAll(QDir(folder.path()).filePath(fields.value("6305"))).startsWith("%PDF"));
}

TEST_F(MessagesOut, TheGdtNamesEachKindsOwnTestType)
{
    const auto typeOf = [&](const pulmo::Test& test) { return presentationOf(test).service(test).gdtKind; };
    for (const auto& [kind, type] : {std::pair{"transfer", "LUFU13"},
                                     {"oscillometry", "LUFU08"},
                                     {"mouth-pressures", "LUFU11"},
                                     {"walk", "ERGO00"},
                                     {"volumes", "LUFU00"}}) {
        EXPECT_EQ(typeOf({.kind = TestKind(kind)}), type);
    }
    pulmo::Test test = curves({1, 1});
    test.trials[0].manoeuvre = Manoeuvre::Slow;
    EXPECT_EQ(typeOf(test), "LUFU02");
    test.trials[1].manoeuvre = Manoeuvre::Slow;
    EXPECT_EQ(typeOf(test), "LUFU01");
    test.trials = {{.manoeuvre = Manoeuvre::Mvv}};
    EXPECT_EQ(typeOf(test), "LUFU03");
}

TEST_F(MessagesOut, OurOwnReadersGetTheValuesBack)
{
    for (const char* format : {"hl7", "gdt"}) {
        const pulmo::Test back = readTestFile(exported(testId, format)).tests.at(0);
        const Review ours = clinic.open(testId).review;
        for (const Stage stage : bothStages) {
            for (const Index index : {Index::Fvc, Index::Fev1, Index::Fev1Fvc, Index::Fev6, Index::Pef, Index::Fef25,
                                      Index::Fef75, Index::Fef2575, Index::Fet}) {
                EXPECT_NEAR(back.device[stage].values[index].value_or(-1),
                            ours.stages[stage].value().best[index].value(), 0.001)
                    << format << keyOf(index);
            }
        }
    }
}

TEST_F(MessagesOut, NoFormatDependsOnLocaleOrZone)
{
    // The time and id of the message itself, and the PDF, differ between any two runs.
    const QRegularExpression fleeting(R"(^MSH[^\r]*|JVBER[\w+/=]+)");
    for (const char* format : {"hl7", "fhir", "gdt", "csv", "json"}) {
        const QString plain =
            QString::fromLatin1(readAll(exported(testId, format, {"LC_ALL=C", "TZ=UTC"}))).remove(fleeting);
        const QString foreign =
            QString::fromLatin1(readAll(exported(testId, format, foreignEnvironment()))).remove(fleeting);
        EXPECT_EQ(plain, foreign) << format;
    }
    clinic.saveSettings({.reportLanguage = Language::Polish});
    const auto segments = segmentsIn(exported(testId, "hl7"));
    EXPECT_EQ(segments["19876-2"].at(5)[0], "4.400");
    EXPECT_THAT(segments["NTE"].at(3)[0].toString(), Says("nie jest"));
}
