#include "core/clinic/monitoring/Correspondence.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/formats/sound/SoundTest.h"
#include "devices/phone/PhoneSimulator.h"
#include "tests/server/ServerFixture.h"

#include <QDir>
#include <QStandardPaths>
#include <csignal>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// Publishes once, and notes what it is sent.
class Listening final : public MqttClient {
public:
    Listening(const BrokerLogin& login, const QStringList& topics, QMap<QString, QByteArray> toSend)
        : MqttClient(login, topics), m_toSend(std::move(toSend))
    {
    }

    void until(const std::function<bool()>& condition)
    {
        const QDeadlineTimer deadline(60'000);
        run([&] { return condition() || deadline.hasExpired(); });
    }

    QMap<QString, QByteArray> heard;
    QByteArray everything;
    QString trouble;

private:
    void connected() override
    {
        for (const QString& topic : m_toSend.keys()) {
            publish(topic, m_toSend[topic]);
        }
    }
    void received(const QString& topic, const QByteArray& payload) override { everything += heard[topic] = payload; }
    void tick() override {}
    void troubled(const QString& cause) override { trouble = cause; }

    QMap<QString, QByteArray> m_toSend;
};

class Phones : public ServerFixture {
protected:
    void startBroker(const QByteArray& furtherLines = {})
    {
        broker.reset();
        authority =
            command({"broker-config", brokerFolder, "--listen", QString("127.0.0.1:%1").arg(brokerPort)})["authority"]
                .toString();
        writeFile(brokerFolder + "/mosquitto.conf", readAll(brokerFolder + "/mosquitto.conf") + furtherLines);
        broker.emplace(
            QStandardPaths::findExecutable("mosquitto", qEnvironmentVariable("PATH").split(':') << "/usr/sbin"),
            QStringList{"-c", brokerFolder + "/mosquitto.conf"}, folder.filePath("broker.log"));
        broker->awaitWords("running");
    }

    void serveWithBroker() { serve({"--broker", brokerFolder}); }
    BrokerLogin loginOf(const DeviceLogin& device) const
    {
        return {"127.0.0.1", brokerPort, authority, device.serial, device.key};
    }

    Patient patient = addPatient();
    DeviceLogin phone = HomeDevices(clinic).addPhone(patient.id, true);
    QString brokerFolder = folder.filePath("broker");
    int brokerPort = freePort();
    QString authority;
    std::optional<RunningProgram> broker;
};

} // namespace

TEST_F(Phones, ARequestIsAnsweredAndFeedbackArrives)
{
    startBroker();
    serveWithBroker();
    Correspondence(clinic).askForTests(patient.id, 2);
    Correspondence(clinic).send(patient.id, "Dobrze # + /");
    PhoneSimulator simulator(loginOf(phone), folder.filePath("phone"), 0.71, [](const QString&) {});
    const QDeadlineTimer deadline(60'000);
    simulator.run([&] {
        return (simulator.state()["stored"] == 1 && simulator.state()["messages"][0].isObject()) ||
               deadline.hasExpired();
    });
    EXPECT_EQ(simulator.state()["request"]["every_days"], 2);
    EXPECT_EQ(simulator.state()["messages"][0]["text"], "Dobrze # + /");
    const TestEntry entry = clinic.testsOf(patient.id).at(0);
    EXPECT_TRUE(entry.test.simulated && entry.test.atHome && entry.test.isAcoustic());
    EXPECT_NEAR(entry.summary.stages.pre.best[soundRatioKey].value(), 0.71, 0.04);
    EXPECT_FALSE(Archive(path, Opening::Again).care().of(patient.id).hasUnit) << "or spirometry would be missed";
    EXPECT_THROW(HomeDevices(clinic).setAssigned(phone.serial, addPatient("200").id, true), Error);
}

TEST_F(Phones, APhoneReachesItsOwnTopicsOnly)
{
    const Patient other = addPatient("200", "Other");
    const DeviceLogin nosy = HomeDevices(clinic).addPhone(other.id, true);
    Correspondence(clinic).send(patient.id, "Private advice");
    Correspondence(clinic).send(other.id, "Its own advice");
    startBroker();
    serveWithBroker();
    Listening owner(loginOf(phone), {phoneTopic(phone.serial, "feedback")}, {});
    owner.until([&] { return !owner.heard.isEmpty(); });
    EXPECT_THAT(owner.heard.values(), testing::ElementsAre(Says("Private advice")));

    const QByteArray forged = PhoneTest{"forged", Timestamp::now(), {blowSound(0.8, 1)}}.toJson();
    Listening client(
        loginOf(nosy), {"pulmodesk/#"},
        {{phoneTopic(phone.serial, "results"), forged}, {phoneTopic(nosy.serial, "results"), R"({"id":"junk"})"}});
    client.until([&] {
        return client.heard.contains(phoneTopic(nosy.serial, "receipts")) &&
               client.heard.contains(phoneTopic(nosy.serial, "feedback"));
    });
    EXPECT_THAT(client.heard.keys(), testing::Each(Says(qPrintable(nosy.serial))));
    EXPECT_THAT(client.heard[phoneTopic(nosy.serial, "receipts")], Says("refused"));

    HomeDevices(clinic).revokeKey(nosy.serial);
    Listening revoked(loginOf(nosy), {"pulmodesk/#"}, {{phoneTopic(nosy.serial, "results"), forged}});
    revoked.until([&] { return daemon->log().contains("no key: ignored"); });
    EXPECT_THAT(daemon->log(), Says("no key: ignored"));
    EXPECT_TRUE(clinic.testsOf(patient.id).empty() && clinic.testsOf(other.id).empty() &&
                clinic.unassignedCount() == 0);

    command({"broker-config", brokerFolder});
    broker->signal(SIGHUP);
    broker->awaitWords("Reloading config");
    for (const DeviceLogin& login : {nosy, DeviceLogin{phone.serial, nosy.key}}) {
        Listening stranger(loginOf(login), {"pulmodesk/#"}, {});
        stranger.until([&] { return !stranger.trouble.isEmpty(); });
        EXPECT_THAT(stranger.trouble, Says("not authorised"));
    }
}

TEST_F(Phones, WhatWasTakenBackIsNotDeliveredAndARemovedPhoneStaysItsOwners)
{
    const DeviceLogin witness = HomeDevices(clinic).addPhone(patient.id, true);
    startBroker();
    serveWithBroker();
    const auto heardUpTo = [&](const DeviceLogin& login, const QString& words) {
        Listening client(loginOf(login), {phoneTopic(login.serial, "feedback")}, {});
        client.until([&] { return client.heard.values().join().contains(words.toUtf8()); });
        return client.everything;
    };
    Correspondence(clinic).send(patient.id, "First");
    heardUpTo(phone, "First");
    Correspondence(clinic).send(patient.id, "Mistake");
    Listening watcher(loginOf(witness), {phoneTopic(witness.serial, "feedback")}, {});
    watcher.until([&] { return watcher.everything.contains("Mistake"); });
    Correspondence(clinic).retract(patient.id, Correspondence(clinic).of(patient.id).messages.at(0).id);
    // Phones are served in the order of their serial numbers, so a second round shows that the first is complete.
    for (const char* words : {"Later", "Last"}) {
        Correspondence(clinic).send(patient.id, words);
        watcher.until([&] { return watcher.everything.contains(words); });
    }
    EXPECT_THAT(heardUpTo(phone, "Last"), testing::AllOf(Says("Last"), testing::Not(Says("Mistake"))));

    HomeDevices(clinic).setAssigned(phone.serial, patient.id, false);
    Listening late(loginOf(phone), {phoneTopic(phone.serial, "receipts")},
                   {{phoneTopic(phone.serial, "results"),
                     PhoneTest{"a_b", {QDate::currentDate().addDays(-1), QTime(8, 0)}, {blowSound(0.8, 1)}}.toJson()}});
    late.until([&] { return late.everything.contains("stored"); });
    EXPECT_EQ(clinic.testsOf(patient.id).size(), 1U);
    PatientAdmin(clinic).erase(patient.id);
    EXPECT_TRUE(HomeDevices(clinic).brokerHashes().isEmpty());
    EXPECT_EQ(command({"broker-config", brokerFolder, "--host", "localhost"})["port"], brokerPort);
}

TEST_F(Phones, KillingTheServerOrTheBrokerLosesNoTestAndDoublesNone)
{
    constexpr std::size_t count = 30;
    startBroker();
    serveWithBroker();
    RunningProgram simulator(PULMO_BIN_DIR "/pulmo",
                             {"simulate", "phone", "--mqtt", QString("127.0.0.1:%1").arg(brokerPort), "--authority",
                              authority, "--serial", phone.serial, "--key-file",
                              writeFile(folder.filePath("key"), phone.key.toUtf8()), "--state",
                              folder.filePath("phone"), "--tests", QString::number(count), "--until-sent", "110"},
                             folder.filePath("phone.log"));
    const auto stored = [&] { return clinic.testsOf(patient.id).size(); };
    for (int round = 0; round < 4; ++round) {
        const std::size_t before = stored();
        ASSERT_TRUE(comesTrue([&] { return stored() > before || before == count; })) << simulator.log().toStdString();
        (round % 2 == 0 ? daemon : broker)->crash();
        const qsizetype receipts = simulator.log().count("Receipt");
        EXPECT_GE(static_cast<qsizetype>(stored()), receipts);
        if (round == 1) {
            EXPECT_EQ(HttpClient(url()).call("GET", "/health").status, 200) << "all else works without the broker";
        }
        round % 2 == 0 ? serveWithBroker() : startBroker();
    }
    EXPECT_EQ(simulator.awaitEnd(), 0) << simulator.log().toStdString();
    EXPECT_THAT(simulator.log(), Says("No link to the broker"));
    EXPECT_EQ(stored(), count);
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}

TEST_F(Phones, ASubscriptionThatIsNotGrantedIsNoConnection)
{
    startBroker("\nmax_qos 0\n");
    Listening client(loginOf(phone), {phoneTopic(phone.serial, "receipts")}, {});
    client.until([&] { return !client.trouble.isEmpty(); });
    EXPECT_THAT(client.trouble, Says("did not grant"));
}

TEST_F(Phones, ASubscriptionThatIsRefusedIsNoConnection)
{
    // An access list lets anyone subscribe. Only the broker's plug-in answers with the code 128.
    QString plugin;
    for (const QFileInfo& libraries : QDir("/usr/lib").entryInfoList({"*-linux-*"}, QDir::Dirs)) {
        if (const QString file = libraries.filePath() + "/mosquitto_dynamic_security.so"; QFile::exists(file)) {
            plugin = file;
        }
    }
    ASSERT_FALSE(plugin.isEmpty());
    const QString rules = R"({"clients": [{"username": "%1", "roles": [{"rolename": "barred"}]}],
        "roles": [{"rolename": "barred", "acls": [{"acltype": "subscribePattern", "topic": "#", "allow": false}]}]})";
    const QString rulesFile = writeFile(folder.filePath("rules.json"), rules.arg(phone.serial).toUtf8());
    startBroker(QString("\nplugin %1\nplugin_opt_config_file %2\n").arg(plugin, rulesFile).toUtf8());
    Listening client(loginOf(phone), {phoneTopic(phone.serial, "receipts")}, {});
    client.until([&] { return !client.trouble.isEmpty(); });
    EXPECT_THAT(client.trouble, Says("did not grant")) << broker->log().toStdString();
}
