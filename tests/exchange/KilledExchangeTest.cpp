// From order to withdrawal, while PulmoDesk's service, the hospital or the FHIR server is killed after each step,
// and so is the process that signs.
// PULMO_KILL_ORDERS makes the run longer, and PULMO_KILL_SEED makes it another.
#include "core/clinic/orders/OrderSettings.h"
#include "core/clinic/orders/Orders.h"
#include "core/platform/Files.h"
#include "tests/exchange/ReceiversFixture.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QThread>

using namespace pulmo;
using namespace pulmo::test;

namespace {

int numberInEnvironment(const char* name, int usual)
{
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : usual;
}

class KilledExchange : public ReceiversFixture {
protected:
    void SetUp() override
    {
        Outbox(clinic).saveSettings(settingsForBoth());
        saveOrderSettings(clinic, {.listen = orderPort});
        doctor();
        startFhirServer();
        startHospital({orderPort});
        startService();
    }

    void startService()
    {
        service.reset();
        service.emplace(PULMO_BIN_DIR "/pulmo", QStringList{"exchange", "run", "--archive", path},
                        folder.filePath("service.log"));
    }

    std::vector<OutgoingMessage> openMessages() { return archive.exchange().open(); }

    /// In place of waiting out the pause after a failure, or the claim of a sender that was killed.
    void skipPauses()
    {
        for (const OutgoingMessage& outgoing : openMessages()) {
            errorOf([&] { Outbox(clinic).tryAgain(outgoing.id); });
        }
    }

    /// Soon after something has begun to travel.
    void killOne(const std::function<bool()>& isUnderWay)
    {
        for (const QDeadlineTimer patience(3000); !isUnderWay() && !patience.hasExpired();) {
            QThread::msleep(2);
        }
        QThread::msleep(random.bounded(random.bounded(2) == 0 ? 40 : 300));
        const int victim = random.bounded(7);
        if (victim < 3) {
            service->crash();
            startService();
        } else if (victim < 6) {
            hospital->crash();
            startHospital({orderPort});
        } else {
            fhirServer->crash();
            startFhirServer();
        }
        ++kills;
        interruptedMessages += std::ranges::count_if(openMessages(), &OutgoingMessage::mayHaveArrived);
        skipPauses();
    }

    void killDuringDelivery()
    {
        killOne([&] {
            return std::ranges::any_of(openMessages(),
                                       [](const OutgoingMessage& one) { return one.claimedUntilMs > 0; });
        });
        // Half of the time the next step comes while this one is still on its way.
        if (random.bounded(2) == 0) {
            settle();
        }
    }

    /// Kills it near the end of its work, where it writes. The physician signs again if the signature did not last.
    void signInKilledProcess(const QString& test)
    {
        const std::size_t messagesBefore = archive.exchange().ofTest(test).size();
        qputenv("PULMO_SIGNING_ARCHIVE", path.toUtf8());
        qputenv("PULMO_SIGNING_TEST", test.toUtf8());
        RunningProgram signer(QCoreApplication::applicationFilePath(),
                              {"--gtest_also_run_disabled_tests", "--gtest_filter=SigningProcess.*"},
                              folder.filePath("signer-" + newId()));
        signer.awaitWords("signing now");
        // It holds the write lock from storing the signature until its messages are queued, and else only briefly.
        Database probe(path, Opening::Existing);
        probe.run("PRAGMA busy_timeout = 0");
        const QDeadlineTimer patience(60'000);
        for (int heldMs = 0; heldMs < 10 && !signer.log().contains("has signed") && !patience.hasExpired();) {
            QThread::msleep(1);
            heldMs = isWriteLocked(probe) ? heldMs + 1 : 0;
        }
        QThread::msleep(random.bounded(random.bounded(2) == 0 ? 10 : 300));
        signer.crash();
        ++kills;
        const bool isSigned = clinic.open(test).currentSignature().has_value();
        EXPECT_EQ(archive.exchange().ofTest(test).size(), messagesBefore + (isSigned ? 2 : 0));
        if (!isSigned) {
            ++lostSignings;
            sign(test);
        }
    }

    static bool isWriteLocked(Database& probe)
    {
        return !errorOf([&] {
                    probe.run("BEGIN IMMEDIATE");
                    probe.run("ROLLBACK");
                }).empty();
    }

    void settle()
    {
        ASSERT_TRUE(comesTrue([&] {
            Outbox outbox(clinic);
            const bool isFollowed =
                outbox.unfollowedTests(Channel::Hl7).isEmpty() && outbox.unfollowedTests(Channel::Fhir).isEmpty();
            const std::vector<OutgoingMessage> open = openMessages();
            if (std::ranges::all_of(open, [](const OutgoingMessage& one) { return one.claimedUntilMs == 0; })) {
                skipPauses();
            }
            QThread::msleep(40);
            return isFollowed && open.empty();
        })) << service->log().toStdString();
    }

    /// Returns the test that answers it.
    QString orderAndTest(const QString& number, double scale)
    {
        const QString time = QDateTime::currentDateTime().toString("yyyyMMddHHmmss");
        const QString message = QString("MSH|^~\\&|HIS|WARD|PulmoDesk|LAB|%2||ORM^O01|M%1|P|2.5.1\r"
                                        "PID|1||%1^^^HIS^MR||Patient%1^Jan||%3|M\r"
                                        "ORC|NW|O%1^HIS\r"
                                        "OBR|1|O%1^HIS||81459-0^Spirometry panel^LN\r")
                                    .arg(number, time, QDate(1950, 1, 1).addDays(number.toInt()).toString("yyyyMMdd"));
        const qsizetype sentBefore = hospital->log().count("ordered");
        writeWholeFile(hospitalFolder + '/' + number + ".order", message.toUtf8());
        killOne([&] { return hospital->log().count("ordered") > sentBefore; });
        EXPECT_TRUE(comesTrue([&] { return hospitalRecord()["orders"].toArray().contains(number); }));

        const Order order = Orders(clinic).find('O' + number).order;
        Orders(clinic).start(order);
        std::vector<double> scales{1, 0.99, 0.98, 1.1, 1.09, 1.08};
        std::ranges::transform(scales, scales.begin(), [&](double share) { return share * scale; });
        pulmo::Test test = curves(scales, QDate::currentDate());
        test.body.heightCm = 180;
        return take(test, order.patientId).test.id;
    }

    /// The statuses under which the hospital filed it, in order.
    QString filedStatuses(const QString& test) const
    {
        QString statuses;
        for (const auto& item : hospitalRecord()["filed"].toArray()) {
            if (const QJsonValue filed = item; filed["test"] == test) {
                statuses += filed["status"].toString();
            }
        }
        return statuses;
    }

    QString orderPort = QString::number(freePort());
    Archive archive{path, Opening::Again};
    std::optional<RunningProgram> service;
    QRandomGenerator random{static_cast<quint32>(numberInEnvironment("PULMO_KILL_SEED", 1))};
    int kills = 0;
    int lostSignings = 0;
    qsizetype interruptedMessages = 0;
};

} // namespace

/// No test of its own: the next one starts it as the physician's workstation.
TEST(SigningProcess, DISABLED_SignsUntilItIsKilled)
{
    Clinic physician(
        Authenticator(qEnvironmentVariable("PULMO_SIGNING_ARCHIVE"), Opening::Again).signIn("doc", testPassword));
    const pulmo::Test test = physician.open(qEnvironmentVariable("PULMO_SIGNING_TEST")).review.test;
    std::cout << "signing now\n" << std::flush;
    signAndDispatch(physician, test);
    std::cout << "has signed\n" << std::flush;
    QThread::sleep(60);
}

TEST_F(KilledExchange, NothingIsLostOrDoubledAndTheReceiversEndWithTheCurrentValues)
{
    const int orderCount = numberInEnvironment("PULMO_KILL_ORDERS", 2);
    QMap<QString, QString> tests;
    for (int i = 0; i < orderCount; ++i) {
        const QString number = QString::number(1000 + i);
        const QString test = tests[number] = orderAndTest(number, 0.8 + 0.001 * i);
        signInKilledProcess(test);
        killDuringDelivery();
        setLaterTrials(clinic, test, Stage::Post);
        signInKilledProcess(test);
        killDuringDelivery();
        if (i % 2 == 0) {
            // A result that never left needs no withdrawal, and would be held back for a person.
            settle();
            doctor().setWithdrawn(test, true, "Leak");
            killDuringDelivery();
        }
    }
    settle();

    EXPECT_EQ(Orders(clinic).list().size(), tests.size());
    EXPECT_EQ(clinic.patientCount(), orderCount + 1);
    EXPECT_EQ(hospitalRecord()["results"].toObject().size(), orderCount);
    EXPECT_EQ(onServer("Patient").size(), tests.size());
    EXPECT_EQ(onServer("DiagnosticReport").size(), tests.size());
    for (auto test = tests.begin(); test != tests.end(); ++test) {
        const bool isWithdrawn = clinic.open(*test).review.test.withdrawn;
        const HeldValues current = isWithdrawn ? HeldValues() : currentValues(*test);
        EXPECT_EQ(current.contains("19874-7"), !isWithdrawn);
        EXPECT_EQ(valuesInHospital(test.key(), *test), current);
        EXPECT_EQ(valuesOnServer(test.key()), current);
        EXPECT_EQ(filedResult(test.key(), *test)["placer"], 'O' + test.key());
        // A correction replaces a result that still waits.
        EXPECT_THAT(filedStatuses(*test).toStdString(), testing::MatchesRegex(isWithdrawn ? "F?CX" : "F?C"));
    }
    for (const QJsonValue& report : onServer("DiagnosticReport")) {
        const bool isWithdrawn = clinic.open(report["id"].toString()).review.test.withdrawn;
        EXPECT_EQ(report["status"], isWithdrawn ? "entered-in-error" : "corrected");
    }
    EXPECT_TRUE(clinic.check().problems.isEmpty());
    std::cout << kills << " kills, " << lostSignings << " signings broken off, " << interruptedMessages
              << " messages under way at a kill, " << hospitalRecord()["repeats"].toInt()
              << " repeats known by their control id\n";
}
