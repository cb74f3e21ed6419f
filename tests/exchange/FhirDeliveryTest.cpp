#include "core/clinic/access/AuditTrail.h"
#include "reports/exchange/SignedResult.h"
#include "tests/exchange/ReceiversFixture.h"

#include <QThread>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class FhirDelivery : public ReceiversFixture {
protected:
    void SetUp() override { Outbox(clinic).saveSettings(fhirSettings()); }

    OutgoingMessage latest() { return Outbox(clinic).lines().at(0).outgoing; }

    OutgoingMessage tryNow()
    {
        exchangeNow();
        return latest();
    }

    OutgoingMessage send()
    {
        dispatch(clinic, testId, {Channel::Fhir});
        return tryNow();
    }

    /// Before the server starts. Each has the ID 100.
    void giveServerPatients(const std::vector<std::pair<QString, QString>>& namesAndBirthDates) const
    {
        QJsonArray patients;
        for (const auto& [given, born] : namesAndBirthDates) {
            const QJsonObject name{{"family", awkwardName}, {"given", QJsonArray{given}}};
            const QJsonObject identifier{{"system", "urn:oid:1.2"}, {"value", "100"}};
            patients << QJsonObject{{"resourceType", "Patient"},
                                    {"id", "theirs-" + QString::number(patients.size())},
                                    {"identifier", QJsonArray{identifier}},
                                    {"name", QJsonArray{name}},
                                    {"birthDate", born}};
        }
        writeFile(fhirFolder + "/resources.json", QJsonDocument(patients).toJson());
    }

    ExchangeSettings clientSettings() const
    {
        ExchangeSettings settings = fhirSettings();
        settings.fhirTokenUrl = QString("http://127.0.0.1:%1/token").arg(fhirPort);
        settings.fhirClientId = "lab";
        settings.fhirScope = "system/Patient.cs system/Observation.u";
        return settings;
    }

    qsizetype tokensGiven() const
    {
        return fhirServer->log().count("token for system/Patient.cs system/Observation.u");
    }

    /// NHANES III with a bronchodilator has the most values.
    void makeLarge(double heightCm)
    {
        TestDetails details = TestDetails::of(clinic.open(testId).review.test);
        details.reading.referenceSet = "nhanes3";
        details.body.group = Group::Caucasian;
        details.body.heightCm = heightCm;
        details.body.weightKg = 80;
        clinic.editTest(testId, details);
    }
};

} // namespace

TEST_F(FhirDelivery, OnlyTheServersOwnYesCounts)
{
    ExchangeSettings settings = fhirSettings();
    settings.fhirToken = "s3cret";
    Outbox(clinic).saveSettings(settings);
    EXPECT_EQ(send().state, DeliveryState::Waiting);
    setFhirOptions({{"fixedToken", "another"}});
    startFhirServer();
    EXPECT_THAT(tryNow().problem, Says("HTTP 401, Unauthorized")) << "Medplum gives its reason in details.text";
    EXPECT_FALSE(latest().mayHaveArrived());
    setFhirOptions({{"fixedToken", "s3cret"}, {"transactions", QJsonObject{{"1", "busy"}, {"2", "page"}}}});
    EXPECT_EQ(tryNow().state, DeliveryState::Waiting);
    EXPECT_EQ(tryNow().state, DeliveryState::Refused);

    EXPECT_EQ(command({"exchange", "setup", "--hl7-facility", "Ward"})["fhir_token"], "(set)");
    EXPECT_EQ(Outbox(clinic).settings().fhirToken, "(set)");
    EXPECT_EQ(tryNow().state, DeliveryState::Delivered) << latest().problem.toStdString();
    EXPECT_EQ(onServer("Patient").size(), 1U);
}

TEST_F(FhirDelivery, ALargeResultThatIsInterruptedNeverMixesOldAndNewValues)
{
    makeLarge(180);
    startFhirServer();
    ASSERT_EQ(send().state, DeliveryState::Delivered) << latest().problem.toStdString();
    const HeldValues before = currentValues(testId);
    ASSERT_GT(before.size(), 60);
    EXPECT_EQ(valuesOnServer("100"), before);
    const std::vector<QJsonValue> observations = onServer("Observation");
    EXPECT_TRUE(std::ranges::any_of(observations, [](const QJsonValue& one) {
        return one["code"]["coding"][0]["code"] == "3141-9" && one["code"]["coding"][1]["code"] == "29463-7";
    }));

    // Every reference value changes. The correction has three transactions, and stops after one and then after two.
    makeLarge(170);
    const HeldValues after = currentValues(testId);
    setFhirOptions({{"transactions", QJsonObject{{"5", "busy"}, {"8", "die"}}}});
    for (const HeldValues& allowed : {before, after}) {
        EXPECT_EQ(tryNow().state, DeliveryState::Waiting);
        EXPECT_EQ(onServer("DiagnosticReport").at(0)["status"], "partial");
        HeldValues live = valuesOnServer("100");
        live.removeIf([](HeldValues::iterator value) { return std::isnan(*value); });
        EXPECT_EQ(live.size(), 50);
        for (auto value = live.begin(); value != live.end(); ++value) {
            EXPECT_EQ(*value, allowed[value.key()]) << value.key().toStdString();
        }
    }
    setFhirOptions({});
    startFhirServer();
    EXPECT_EQ(tryNow().state, DeliveryState::Delivered);
    EXPECT_EQ(valuesOnServer("100"), after);
    EXPECT_EQ(onServer("DiagnosticReport").at(0)["result"].toArray().size(), after.size());

    clinic.setWithdrawn(testId, true, "Leak");
    EXPECT_EQ(tryNow().state, DeliveryState::Delivered);
    EXPECT_EQ(valuesOnServer("100"), HeldValues());
}

TEST_F(FhirDelivery, AnIdThatIsSomeoneElsesWaitsForAPerson)
{
    giveServerPatients({{"=1+1", "1948-06-01"}});
    startFhirServer();
    const OutgoingMessage held = send();
    EXPECT_TRUE(held.awaitsConfirmation() && held.isStuck());
    EXPECT_THAT(held.problem, Says("1948-06-01"));
    EXPECT_EQ(onServer("Patient").size(), 1U);
    EXPECT_TRUE(onServer("Observation").empty());
    const Finished listed = command({"exchange"});
    EXPECT_EQ(listed["messages"][0]["patient_in_doubt"], true);
    EXPECT_THAT(listed.err, Says("same-patient"));

    EXPECT_THROW(Outbox(clinic).confirmPatient(held.id, "another mark"), Conflict);
    EXPECT_EQ(command({"exchange", "same-patient", held.id}).status, 0);
    EXPECT_EQ(AuditTrail(clinic).search({.action = AuditAction::Change}).at(0).entry.detail, "same-patient-fhir");
    EXPECT_EQ(tryNow().state, DeliveryState::Delivered);
    EXPECT_EQ(onServer("DiagnosticReport").at(0)["subject"]["reference"], "Patient/theirs-0");
    EXPECT_EQ(send().state, DeliveryState::Delivered) << "it is asked once";

    giveServerPatients({{"=1+1", "1950-01-01"}});
    startFhirServer();
    EXPECT_TRUE(send().awaitsConfirmation()) << "and again once the details differ";
    patient.identifiers = {{"clinic", "101"}};
    clinic.savePatient(patient);
    EXPECT_EQ(send().state, DeliveryState::Delivered);
    EXPECT_EQ(valuesOnServer("101"), currentValues(testId));
}

TEST_F(FhirDelivery, TheNameMustFitTooAndOnlyOnePatient)
{
    patient.givenName = "Jan";
    patient = clinic.savePatient(patient);
    giveServerPatients({{"Piotr", "1984-06-01"}, {"JAN", "1984-06-01"}});
    startFhirServer();
    EXPECT_EQ(send().state, DeliveryState::Delivered);
    EXPECT_EQ(onServer("DiagnosticReport").at(0)["subject"]["reference"], "Patient/theirs-1");

    patient.givenName = "Adam";
    clinic.savePatient(patient);
    EXPECT_THAT(send().problem, Says("several patients"));
    EXPECT_THAT(command({"exchange", "same-patient", latest().id}).err, Says("not waiting"));
}

TEST_F(FhirDelivery, ATokenIsRenewedWhenItExpiresOrIsRefused)
{
    ExchangeSettings settings = clientSettings();
    settings.fhirClientSecret = "wrong-secret";
    Outbox(clinic).saveSettings(settings);
    QJsonObject options{{"clientId", "lab"}, {"secret", "a:b+ż %"}};
    setFhirOptions(options);
    startFhirServer();
    EXPECT_THAT(send().problem, testing::AllOf(Says("401, invalid_client"), testing::Not(Says("wrong-secret"))));

    settings.fhirClientSecret = "a:b+ż %";
    Outbox(clinic).saveSettings(settings);
    EXPECT_EQ(tryNow().state, DeliveryState::Delivered);
    EXPECT_EQ(send().state, DeliveryState::Delivered);
    EXPECT_EQ(tokensGiven(), 1);

    options["tokenGeneration"] = 2;
    options["tokenSeconds"] = 2;
    setFhirOptions(options);
    EXPECT_EQ(send().state, DeliveryState::Delivered);
    const qsizetype given = tokensGiven();
    EXPECT_GE(given, 2);
    options["tokenSeconds"] = 300;
    setFhirOptions(options);
    QThread::msleep(2000);
    const qsizetype refused = fhirServer->log().count(" 401");
    EXPECT_EQ(send().state, DeliveryState::Delivered);
    EXPECT_EQ(tokensGiven(), given + 1);
    EXPECT_EQ(fhirServer->log().count(" 401"), refused) << "an expired token is not tried";

    EXPECT_EQ(command({"exchange", "setup"})["fhir_client_secret"], "(set)");
    EXPECT_THAT(command({"exchange", "setup", "--fhir-token-url", "https://other.example/token"}).err,
                Says("client secret again"));
}

TEST_F(FhirDelivery, ASignedJwtGetsAToken)
{
    startFhirServer();
    const auto sendWithKey = [&](const QString& algorithm, const QString& size) {
        ExchangeSettings settings = clientSettings();
        settings.fhirKeyId = "key-1";
        settings.fhirClientKey = folder.filePath(size + ".key");
        run("openssl", {"genpkey", "-algorithm", algorithm, "-pkeyopt", size, "-out", settings.fhirClientKey});
        const QString publicKey = run("openssl", {"pkey", "-pubout", "-in", settings.fhirClientKey}).out;
        setFhirOptions({{"clientId", "lab"}, {"publicKey", publicKey}});
        Outbox(clinic).saveSettings(settings);
        return send();
    };
    EXPECT_EQ(sendWithKey("RSA", "rsa_keygen_bits:2048").state, DeliveryState::Delivered);
    EXPECT_EQ(sendWithKey("EC", "ec_paramgen_curve:P-384").state, DeliveryState::Delivered);
    EXPECT_EQ(tokensGiven(), 2);
    EXPECT_THAT(sendWithKey("EC", "ec_paramgen_curve:P-256").problem, Says("P-384"));
    EXPECT_THAT(sendWithKey("RSA", "rsa_keygen_bits:1024").problem, Says("2048"));
}

TEST_F(FhirDelivery, AnExportedBatchIsTakenWhereTheTransactionIsTooLarge)
{
    giveServerPatients({{"=1+1", patient.birthDate.toString(Qt::ISODate)}});
    startFhirServer();
    const auto post = [&](const QStringList& flags) {
        const QString file = folder.filePath("bundle.json");
        EXPECT_EQ(command(QStringList{"export", "--test", testId, "--format", "fhir", "--out", file} + flags).status,
                  0);
        const QString script = "fetch(process.argv[1], {method: 'POST', body: fs.readFileSync(process.argv[2])})"
                               ".then((answer) => console.log(answer.status))";
        return QString(run("node", {"-e", script, fhirSettings().fhirUrl, file}).out).trimmed();
    };
    EXPECT_EQ(post({}), "400");
    for (const Stage stage : {Stage::Pre, Stage::Post}) {
        setLaterTrials(clinic, testId, stage);
        doctor().sign(
            testId, [](const CaseFile& /*file*/) { return QByteArray("%PDF"); }, {},
            [](const CaseFile& file) { return statementOf(file, {}); });
        EXPECT_EQ(post({"--batch"}), "200");
        EXPECT_EQ(valuesOnServer("100"), currentValues(testId));
    }
    EXPECT_EQ(onServer("Patient").size(), 1U);
    EXPECT_EQ(command({"export", "--test", testId, "--format", "hl7", "--batch", "--out", folder.filePath("x")}).status,
              2);
}
