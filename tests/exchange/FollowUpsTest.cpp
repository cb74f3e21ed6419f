#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/visits/Visits.h"
#include "core/formats/Readers.h"
#include "core/formats/messages/Gdt.h"
#include "core/formats/messages/Hl7.h"
#include "tests/exchange/ReceiversFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class FollowingUp : public ReceiversFixture {
protected:
    void connectBoth()
    {
        Outbox(clinic).saveSettings(settingsForBoth());
        startHospital();
        startFhirServer();
    }

    void connectHospital()
    {
        Outbox(clinic).saveSettings({.hl7Address = settingsForBoth().hl7Address});
        startHospital();
    }

    void expectBothHold(const QString& number, const HeldValues& values) const
    {
        EXPECT_EQ(valuesInHospital(number, testId), values);
        EXPECT_EQ(valuesOnServer(number), values);
    }

    /// Each value's status and number, by its name.
    static QMap<QString, QString> gdtValuesIn(const QString& file)
    {
        QMap<QString, QString> values;
        QString name;
        for (const QString& line : QString::fromLatin1(readAll(file)).split("\r\n")) {
            const QString id = line.mid(3, 4);
            if (id == "8410") {
                name = line.mid(7);
            } else if (id == "8418" || id == "8420") {
                values[name] += line.mid(7);
            }
        }
        return values;
    }
};

class VisitMessages : public FollowingUp {
protected:
    /// Two tests whose signatures keep one report.
    std::vector<CaseFile> signedTogether()
    {
        std::vector<CaseFile> files;
        for (const QString& id : {testId, secondId}) {
            doctor().sign(id, [](const CaseFile& /*file*/) { return QByteArray("%PDF joint"); });
            files.push_back(doctor().open(id));
        }
        return files;
    }

    QString secondId = take(curves({0.7, 0.69}), patient.id).test.id;
};

} // namespace

TEST_F(FollowingUp, NoValueOutlivesItsCorrectionOrWithdrawal)
{
    connectBoth();
    setLaterTrials(clinic, testId, Stage::Pre);
    sign(testId);
    EXPECT_EQ(exchangeNow(), 0);
    const HeldValues signedFirst = currentValues(testId);
    EXPECT_NEAR(signedFirst["19868-9"], 4.84, 0.005);
    expectBothHold("100", signedFirst);

    setLaterTrials(clinic, testId, Stage::Post);
    EXPECT_EQ(exchangeNow(), 0) << "what was signed stands until it is signed again";
    sign(testId);
    exchangeNow();
    expectBothHold("100", currentValues(testId));
    EXPECT_FALSE(valuesOnServer("100").contains("19868-9"));
    EXPECT_NEAR(valuesOnServer("100")["19876-2"], 4.4, 0.005);
    EXPECT_EQ(filedResult("100", testId)["status"], "C");
    EXPECT_EQ(onServer("DiagnosticReport").at(0)["status"], "corrected");

    doctor().setWithdrawn(testId, true, "Leak");
    EXPECT_EQ(exchangeNow(), 2);
    expectBothHold("100", {});
    EXPECT_TRUE(filedResult("100", testId)["reports"].toObject().isEmpty());
    EXPECT_EQ(onServer("DiagnosticReport").at(0)["status"], "entered-in-error");
    EXPECT_EQ(onServer("Patient").size(), 1U);
    EXPECT_EQ(exchangeNow(), 0);
    EXPECT_TRUE(std::ranges::none_of(Outbox(clinic).lines(), &OutboxLine::isOutdated));

    doctor().setWithdrawn(testId, false, "No leak after all");
    sign(testId);
    exchangeNow();
    expectBothHold("100", currentValues(testId));
}

TEST_F(FollowingUp, AnUnsignedResultFollowsItsValuesButNotItsComments)
{
    connectHospital();
    dispatch(clinic, testId, {Channel::Hl7});
    exchangeNow();
    clinic.addComment(testId, "Coughed");
    EXPECT_EQ(exchangeNow(), 0);
    setLaterTrials(clinic, testId, Stage::Pre);
    EXPECT_EQ(command({"exchange", "run", "--once"}).status, 0);
    EXPECT_EQ(valuesInHospital("100", testId), currentValues(testId));
    EXPECT_EQ(filedResult("100", testId)["status"], "P");

    // As on a computer that lacks this receiver.
    doctor().sign(testId, [](const CaseFile& /*file*/) { return QByteArray("%PDF"); });
    EXPECT_EQ(exchangeNow(), 1);
    EXPECT_EQ(filedResult("100", testId)["status"], "F");
}

TEST_F(FollowingUp, AMovedTestLeavesTheWrongRecord)
{
    connectBoth();
    sign(testId);
    exchangeNow();
    const Patient other = addPatient("200", "Smith", "John");
    doctor().assign(testId, other.id, "Mixed up");
    EXPECT_EQ(FollowUps().queueDue(clinic, [] { return true; }), 2);
    for (const OutboxLine& line : Outbox(clinic).lines(0)) {
        const QByteArray said = Archive(path, Opening::Again).exchange().contentOf(line.outgoing.id).message;
        EXPECT_FALSE(said.contains("Smith") || said.contains("4.84") || said.contains("JVBER"));
    }
    exchangeNow();
    expectBothHold("100", {});
    expectBothHold("200", {});
    const std::vector<OutboxLine> flagged = Outbox(clinic).misfiledOf(testId);
    ASSERT_EQ(flagged.size(), 1U) << "only a FHIR server's answer says that it has gone";
    EXPECT_EQ(flagged[0].outgoing.channel, Channel::Hl7);
    EXPECT_TRUE(flagged[0].isWithdrawnSince);

    sign(testId);
    exchangeNow();
    expectBothHold("200", currentValues(testId));

    // Signed for its next patient before anything was followed up.
    doctor().assign(testId, patient.id, "Theirs after all");
    sign(testId);
    exchangeNow();
    expectBothHold("200", {});
    expectBothHold("100", currentValues(testId));
}

TEST_F(FollowingUp, OnlyWhatMayHaveArrivedIsWithdrawn)
{
    Outbox outbox(clinic);
    outbox.saveSettings({.hl7Address = settingsForBoth().hl7Address});
    dispatch(clinic, testId, {Channel::Hl7});
    exchangeNow();
    clinic.assign(testId, {}, "Not sure");
    EXPECT_EQ(exchangeNow(), 0) << "the receiver was down";

    clinic.assign(testId, patient.id, {});
    outbox.tryAgain(outbox.lines().at(0).outgoing.id);
    ASSERT_TRUE(outbox.claim(Channel::Hl7, QDateTime::currentMSecsSinceEpoch())) << "and then its sender crashes";
    clinic.assign(testId, {}, "Not sure");
    EXPECT_EQ(exchangeNow(), 1);
    EXPECT_THAT(errorOf([&] { PatientAdmin(clinic).erase(patient.id); }), testing::HasSubstr("wrong patient"));
    startHospital();
    exchangeNow();
    EXPECT_EQ(hospitalRecord()["filed"].toArray().size(), 1);
    EXPECT_EQ(filedResult("100", testId)["status"], "X");
}

TEST_F(FollowingUp, AResultThatAnEarlierVersionSentIsCorrectedToo)
{
    connectHospital();
    setLaterTrials(clinic, testId, Stage::Pre);
    sign(testId);
    exchangeNow();
    Archive(path, Opening::Again).database().run("UPDATE outbox SET stated = NULL, status = NULL");
    setLaterTrials(clinic, testId, Stage::Post);
    sign(testId);
    exchangeNow();
    EXPECT_EQ(valuesInHospital("100", testId), currentValues(testId));
}

TEST_F(FollowingUp, GdtGivesEachValueItsStatus)
{
    const QString gdt = newFolder("gdt");
    Outbox(clinic).saveSettings({.gdtFolder = gdt, .gdtFileNames = "numbered"});
    const auto file = [&](int number) { return gdt + "/PRAXPULM.00" + QString::number(number); };
    sign(testId);
    exchangeNow();
    EXPECT_EQ(gdtValuesIn(file(1))["FVC post"], "4.840");

    clinic.overrideTrial(testId, clinic.open(testId).review.test.trials[3].id,
                         Verdicts{Verdict::Neither, Verdict::Neither}, "Cough");
    sign(testId);
    exchangeNow();
    EXPECT_EQ(gdtValuesIn(file(2))["FVC pre"], "B4.400");
    EXPECT_EQ(gdtValuesIn(file(2))["FVC post"], "K4.796");

    QFile::remove(file(1));
    setLaterTrials(clinic, testId, Stage::Pre);
    sign(testId);
    exchangeNow();
    EXPECT_EQ(gdtValuesIn(file(3))["FVC post"], "F") << "a correction must not sort before what it corrects";
    EXPECT_NEAR(readTestFile(file(3)).tests.at(0).device.pre.values[Index::Fvc].value_or(0), 4.796, 0.001);

    doctor().setWithdrawn(testId, true, "Leak");
    EXPECT_EQ(exchangeNow(), 1);
    EXPECT_THAT(gdtValuesIn(file(4)).values(), testing::AllOf(testing::SizeIs(testing::Gt(5)), testing::Each("F")));
    EXPECT_TRUE(readAll(file(4)).contains("6220Withdrawn") && !readAll(file(4)).contains("6303PDF"));
}

TEST_F(FollowingUp, AGdtFileIsNotWrittenTwiceAfterACrash)
{
    const QString gdt = newFolder("gdt");
    Outbox(clinic).saveSettings({.gdtFolder = gdt, .gdtFileNames = "numbered"});
    dispatch(clinic, testId, {Channel::Gdt});
    writeFile(gdt + "/PRAXPULM.001", Outbox(clinic).claim(Channel::Gdt, 0).value().second.message);
    exchangeNow();
    EXPECT_EQ(Outbox(clinic).lines().at(0).outgoing.state, DeliveryState::Delivered);
    EXPECT_FALSE(QFile::exists(gdt + "/PRAXPULM.002"));
}

TEST_F(FollowingUp, AnExportedCorrectionDeletesWhatWasSignedBefore)
{
    setLaterTrials(clinic, testId, Stage::Pre);
    sign(testId);
    setLaterTrials(clinic, testId, Stage::Post);
    sign(testId);
    const QString file = exported(testId, "hl7");
    EXPECT_TRUE(readAll(file).contains(R"(|20150-9^FEV1^LN||""||||||D|)"));
    EXPECT_NEAR(readTestFile(file).tests.at(0).device.pre.values[Index::Fvc].value_or(0), 4.4, 0.001);
}

TEST_F(FollowingUp, ShortFieldsAndStatusRAreAChoiceThatAResultKeeps)
{
    connectHospital();
    const QStringList choice{"exchange", "setup", "--hl7-lengths", "standard", "--hl7-unsigned-status", "R"};
    EXPECT_EQ(command(choice).status, 0);
    const Hl7Message message = parseHl7(readAll(exported(testId, "hl7"))).front();
    QStringList codes;
    for (const Hl7Segment& segment : message) {
        if (segment.name() == "OBX") {
            codes << segment.text(3);
            EXPECT_LE(segment.text(3).size(), 20);
            EXPECT_EQ(segment.text(11), "R");
        } else if (segment.name() == "OBR") {
            EXPECT_EQ(segment.text(3).size() + segment.text(3, 2).size(), 20);
        }
    }
    EXPECT_EQ(codes.removeDuplicates(), 0);
    EXPECT_THAT(codes, testing::IsSupersetOf({"fev1_change_pred", "fev1_fvc_post_pct", "fev1_fvc_pre_percent"}));
    EXPECT_FALSE(readAll(exported(testId, "hl7")).contains(patient.id.toLatin1()));

    dispatch(clinic, testId, {Channel::Hl7});
    exchangeNow();
    EXPECT_EQ(command({"exchange", "setup", "--hl7-lengths", "full"}).status, 0);
    clinic.setWithdrawn(testId, true, "Leak");
    exchangeNow();
    const QJsonObject results = hospitalRecord()["results"].toObject();
    ASSERT_EQ(results.size(), 1);
    EXPECT_EQ(QJsonValue(*results.begin())["values"], QJsonObject());
}

TEST_F(VisitMessages, OneMessageCarriesTheTestsAndEachIsWithdrawnAlone)
{
    connectBoth();
    ExchangeSettings settings = settingsForBoth();
    settings.gdtFolder = newFolder("gdt");
    settings.gdtFileNames = "numbered";
    Outbox(clinic).saveSettings(settings);
    dispatch(doctor(), signedTogether(), settings.channels());
    EXPECT_EQ(exchangeNow(), 0);
    const QJsonValue filed = hospitalRecord()["filed"];
    EXPECT_EQ(filed.toArray().size(), 2);
    EXPECT_EQ(filed[0]["control_id"], filed[1]["control_id"]);
    EXPECT_EQ(filedResult("100", testId)["reports"].toObject().size(), 1);
    EXPECT_EQ(filedResult("100", secondId)["reports"].toObject().size(), 0);
    EXPECT_EQ(valuesInHospital("100", secondId), currentValues(secondId));
    EXPECT_EQ(onServer("DiagnosticReport").size(), 2U);
    EXPECT_EQ(readAll(fhirFolder + "/resources.json").count("application/pdf"), 1);
    EXPECT_EQ(QDir(settings.gdtFolder).entryList({"*.00?"}).size(), 2);
    EXPECT_EQ(QDir(settings.gdtFolder).entryList({"*.pdf"}).size(), 1);

    doctor().setWithdrawn(secondId, true, "Practice");
    EXPECT_EQ(exchangeNow(), 5) << "three withdrawals, and the first test twice without the PDF that shows both";
    EXPECT_EQ(filedResult("100", testId)["reports"], QJsonObject());
    EXPECT_FALSE(readAll(fhirFolder + "/resources.json").contains("application/pdf"));
    EXPECT_EQ(exchangeNow(), 0);
    EXPECT_EQ(valuesInHospital("100", secondId), HeldValues());
    expectBothHold("100", currentValues(testId));
}

TEST_F(VisitMessages, ACorrectionGoesAfterTheJointMessageThatStillWaits)
{
    Outbox(clinic).saveSettings({.hl7Address = settingsForBoth().hl7Address});
    dispatch(doctor(), signedTogether(), {Channel::Hl7});
    exchangeNow();
    setLaterTrials(clinic, testId, Stage::Pre);
    sign(testId);
    startHospital();
    EXPECT_EQ(deliverDue(clinic, [] { return true; }), 0) << "the joint message is not due yet";
    exchangeNow();
    EXPECT_EQ(valuesInHospital("100", testId), currentValues(testId));
    EXPECT_EQ(valuesInHospital("100", secondId), currentValues(secondId));
}

TEST_F(VisitMessages, AJointMessageWithSomeoneElsesTestIsHeldBack)
{
    connectHospital();
    dispatch(doctor(), signedTogether(), {Channel::Hl7});
    doctor().assign(secondId, addPatient("200").id, "Mixed up");
    exchangeNow();
    EXPECT_TRUE(hospitalRecord().isNull());
    EXPECT_THAT(Outbox(clinic).lines().at(0).outgoing.problem, Says("same report"));
    const std::vector<CaseFile> files{clinic.open(testId), clinic.open(secondId)};
    EXPECT_THAT(errorOf([&] { dispatch(clinic, files, {Channel::Hl7}); }), testing::HasSubstr("two patients"));

    dispatch(clinic, testId, {Channel::Hl7});
    exchangeNow();
    EXPECT_EQ(hospitalRecord()["filed"].toArray().size(), 1);
}

TEST_F(VisitMessages, AFileHasEachTestAndTheVisitsDetails)
{
    Visit visit{.patientId = patient.id, .day = {2024, 6, 1}};
    visit.details = {.indication = Indication::Cough, .referrer = "Dr A^B", .operatorName = "Ewa Lis"};
    Visits(clinic).save(visit);
    const std::vector<CaseFile> files = signedTogether();
    const QString deep = newFolder(QString(60, 'd'));
    const auto written = [&](Channel channel) {
        QString file = deep + "/visit." + keyText(channel);
        exportMessage(clinic, files, channel, file);
        return file;
    };
    QStringList orders;
    for (const auto& segment : run(python, {peerScript, "hl7", written(Channel::Hl7)})["segments"].toArray()) {
        if (const QJsonValue fields = segment; fields[0][0] == "OBR") {
            orders << fields[1][0].toString() + fields[16][1].toString() + fields[31][1].toString() +
                          fields[34][0].toString();
        }
    }
    EXPECT_THAT(orders, testing::ElementsAre("1Dr A^BChronic cough&Ewa Lis", "2Dr A^BChronic cough&Ewa Lis"));

    const QString bundle = written(Channel::Fhir);
    EXPECT_EQ(QString(run("node", {PULMO_SOURCE_DIR "/tests/peers/validate-fhir.cjs", bundle}).out),
              "{\"fhir\":[],\"medplum\":[]}\n");
    const QJsonValue report = jsonIn(bundle)["entry"][1]["resource"];
    EXPECT_EQ(report["contained"][0]["requester"]["display"], "Dr A^B");
    EXPECT_EQ(report["contained"][0]["reasonCode"][0]["text"], "Chronic cough");
    EXPECT_EQ(report["performer"][0]["display"], "Ewa Lis");

    const QByteArray records = readAll(written(Channel::Gdt));
    EXPECT_EQ(parseGdt(records).size(), 2U);
    EXPECT_EQ(records.count("6227Referred by: Dr A^B"), 2);
    EXPECT_EQ(records.count("6305visit.pdf\r"), 1) << "its path is over 60 characters";
    EXPECT_EQ(readAll(deep + "/visit.pdf"), "%PDF joint");
}
