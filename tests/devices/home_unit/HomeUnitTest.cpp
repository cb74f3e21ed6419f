#include "core/clinic/tests/BtpsCorrection.h"
#include "core/records/notices/Notice.h"
#include "devices/home_unit/SimulatedTests.h"
#include "devices/home_unit/UnitSimulator.h"
#include "devices/home_unit/UnitSync.h"
#include "devices/spirometers/Vitalograph.h"
#include "devices/transport/PseudoTerminal.h"
#include "devices/transport/Worker.h"
#include "tests/support/Occlusions.h"

#include <QTemporaryDir>

#include <QTcpServer>
#include <QTcpSocket>
#include <rapidcheck.h>

using namespace pulmo;
using namespace pulmo::home_unit;
using namespace pulmo::test;

namespace {

/// The real driver and archive, and the simulator on a pseudo-terminal and a thread of its own.
class HomeUnit : public testing::Test {
protected:
    HomeUnit()
    {
        worker.run([this] { unit = std::make_unique<Simulator>(folder.filePath("unit"), port, [](Memory&) {}); });
        serial = unit->memory().serial();
    }

    ~HomeUnit() override
    {
        worker.run([this] { unit.reset(); });
    }

    Patient addPatient(const QString& number)
    {
        return clinic.savePatient({.familyName = "Żak " + number,
                                   .birthDate = {1970, 5, 6},
                                   .body = {Sex::Female, 165.5},
                                   .identifiers = {{"clinic", number}}});
    }

    Patient addAssigned(const QString& number)
    {
        EXPECT_EQ(sync(clinic, port).failure, "");
        const Patient patient = addPatient(number);
        homeDevices.setAssigned(serial, patient.id, true);
        return patient;
    }

    static UnitRecord recordFor(const QString& patientId,
                                decltype(UnitRecord::content) content = std::vector{pulsesOf(textbookBlow())})
    {
        return {0, UnitTime::of({{2024, 6, 1}, {8, 30}, 7200}), 20, 101.3, patientId, "Żak", std::move(content)};
    }

    void add(const UnitRecord& record)
    {
        worker.run([&] { unit->memory().add(record); });
    }

    QByteArrayList onUnit()
    {
        QByteArrayList all;
        worker.run([&] {
            for (const auto& test : unit->memory().tests()) {
                all << test.second;
            }
        });
        return all;
    }

    QByteArrayList inTray()
    {
        QByteArrayList all;
        for (const TestEntry& entry : clinic.testsOf({})) {
            all << clinic.open(entry.test.id).review.test.file(FileRole::Source).value_or(TestFile()).bytes;
        }
        return all;
    }

    int argumentCount = 0;
    QCoreApplication application{argumentCount, nullptr};
    QTemporaryDir folder;
    QString port = folder.filePath("port");
    Clinic clinic{folder.filePath("archive.sqlite"), Opening::CreateIfMissing};
    HomeDevices homeDevices{clinic};
    Worker worker;
    std::unique_ptr<Simulator> unit;
    QString serial;
};

QByteArray sealed(const QByteArray& text)
{
    const QByteArray frame = '\x02' + text + '\x03';
    return frame + std::accumulate(frame.begin(), frame.end(), '\0', std::bit_xor<char>());
}

} // namespace

TEST_F(HomeUnit, EachKindOfTestReachesItsPatient)
{
    const Patient patient = addAssigned("7");
    add(recordFor(patient.id));
    add(recordFor(patient.id, simulatedRun({}, 2000, 4)));
    add(recordFor(patient.id, ExternalRecord{"Oximeter", "night.edf", QByteArray("\0\xff\0", 3)}));
    const SyncReport report = sync(clinic, port);
    EXPECT_EQ(report.failure, "");
    EXPECT_EQ(report.intake.storedByPatient.value(patient.id), 3);
    EXPECT_TRUE(onUnit().isEmpty());
    std::map<TestKind, Review> byKind;
    for (const TestEntry& entry : clinic.testsOf(patient.id)) {
        byKind[entry.test.kind] = clinic.open(entry.test.id).review;
        EXPECT_EQ(entry.test.takenAt.toIso(), "2024-06-01T08:30:00+02:00");
        EXPECT_TRUE(entry.test.simulated);
    }
    // For gas at 34 °C and 101.3 kPa the tables give a BTPS factor of 1.020.
    EXPECT_NEAR(byKind[TestKind::Spirometry].trials.at(0).blow.value_or(Blow()).values[Index::Fev1].value_or(0),
                1.020 * textbook::fev1L, 0.015);
    const RintStage rint = byKind[TestKind::Interrupter].interrupter.stages.pre.value_or(RintStage());
    EXPECT_EQ(rint.accepted, 4);
    EXPECT_NEAR(rint.headline.value_or(0), 0.28, 0.015);
    EXPECT_EQ(byKind[TestKind::External].test.files.at(0).bytes, QByteArray("\0\xff\0", 3));

    const Patient told = decodeUnitConfiguration(unit->memory().configuration()).value_or(std::vector<Patient>()).at(0);
    EXPECT_EQ(std::tuple(told.id, told.familyName, told.birthDate, told.body),
              std::tuple(patient.id, "Żak 7", patient.birthDate, patient.body));
    EXPECT_FALSE(sync(clinic, port).wasConfigured);
}

TEST_F(HomeUnit, DoubtSendsATestToTheTray)
{
    const Patient former = addAssigned("7");
    homeDevices.setAssigned(serial, former.id, false);
    add(recordFor(former.id));
    const auto changed = [&](const std::function<void(UnitRecord&)>& change) {
        UnitRecord record = recordFor(former.id);
        change(record);
        return record;
    };
    for (const auto& [record, reason] : std::vector<std::pair<UnitRecord, const char*>>{
             {recordFor(addPatient("8").id), "never assigned"},
             {changed([](UnitRecord& one) {
                  one.takenAt = UnitTime::of(Timestamp::now());
                  one.takenAt.seconds += 600;
              }),
              "after they were removed"},
             {changed([](UnitRecord& one) { one.takenAt.seconds = 500'000; }), "2000-01-06 is not plausible"},
             {recordFor(former.id, std::vector{pulsesOf(textbookBlow(4))}), "turbine may be faulty"},
             {changed([](UnitRecord& one) { one.takenAt.wasSet = 0; }), "clock was not set"},
             {changed([](UnitRecord& one) { one.takenAt.seconds = 4'000'000'000; }), "is not plausible"},
             {changed([](UnitRecord& one) { one.pressureKpa = 0; }), "not at BTPS"},
             {recordFor(former.id, std::vector<PulseTrain>()), "cannot be read"}}) {
        add(record);
        EXPECT_EQ(sync(clinic, port).intake.unassigned, 1);
        const std::vector<TestEntry> tray = clinic.testsOf({});
        const QString words = reason;
        EXPECT_TRUE(std::ranges::any_of(tray, [&](const TestEntry& entry) {
            return inWords(entry.test.unassignedReason).contains(words);
        })) << reason;
    }
    EXPECT_EQ(clinic.testsOf(former.id).size(), 1U);
}

TEST_F(HomeUnit, AWrongClockIsSetOnlyOnceItsTestsAreIn)
{
    add(recordFor(addAssigned("7").id));
    worker.run([this] {
        unit->memory().setClock(
            {unit->memory().clock().seconds - 40 * 86400 - 60, unit->memory().clock().offsetMinutes, 1});
    });
    EXPECT_THAT(sync(clinic, port, {.download = false}).failure, Says("must be downloaded first"));
    EXPECT_TRUE(sync(clinic, port).clockWasSet);
    EXPECT_THAT(inWords(clinic.testsOf({}).at(0).test.unassignedReason), Says("40 days behind"));
    EXPECT_LT(std::abs(sync(clinic, port).clockErrorS), 30);
}

TEST_F(HomeUnit, ATestThatCannotBeFetchedHoldsUpNothingElse)
{
    const Patient patient = addAssigned("7");
    add(recordFor(patient.id, ExternalRecord{"Any", "huge", QByteArray(unitRecordSizeLimit, 'x')}));
    add(recordFor(patient.id));
    const SyncReport report = sync(clinic, port);
    EXPECT_THAT(report.failure, Says("keeps them: no. 1"));
    EXPECT_EQ(std::tuple(report.intake.stored, report.leftOnUnit, report.wasConfigured, report.clockWasSet),
              std::tuple(1, 1, true, true));
}

TEST_F(HomeUnit, TheUnitKeepsWhatTheArchiveCouldNotCommit)
{
    add(recordFor("x"));
    Database other(clinic.archivePath(), Opening::Existing);
    other.run("CREATE TRIGGER no_room BEFORE INSERT ON test_files BEGIN SELECT RAISE(ABORT, 'the disk is full'); END");
    const QByteArrayList sent = onUnit();
    const SyncReport report = sync(clinic, port);
    EXPECT_THAT(report.failure, Says("the disk is full"));
    EXPECT_EQ(report.intake.stored, 0);
    EXPECT_EQ(onUnit(), sent);
    other.run("DROP TRIGGER no_room");
    EXPECT_EQ(sync(clinic, port).failure, "");
    EXPECT_EQ(inTray(), sent);
}

TEST_F(HomeUnit, TwoHundredTestsArriveOnceThroughDamageCutsAndStops)
{
    std::mt19937 random(11);
    for (int i = 0; i < capacity; ++i) {
        QByteArray bytes(static_cast<qsizetype>(random() % 3000), 0);
        std::generate(bytes.begin(), bytes.end(), [&] { return static_cast<char>(random()); });
        add(recordFor("x", ExternalRecord{"Any", "any", bytes}));
    }
    EXPECT_THAT(errorOf([&] { add(recordFor("x")); }), testing::HasSubstr("is full"));
    const QByteArrayList sent = onUnit();
    worker.run([this] { unit->cable().setDamage(1.0 / 2000, 3); });
    int cuts = 0;
    int rounds = 0;
    for (; rounds < 60 && !onUnit().isEmpty(); ++rounds) {
        int nextCut = static_cast<int>(random() % 30'000);
        const int stopAt = static_cast<int>(random() % 150'000);
        sync(clinic, port, {}, [&](int done, int /*total*/) {
            if (done > nextCut) {
                nextCut = done + static_cast<int>(random() % 30'000);
                ++cuts;
                worker.run([this] {
                    unit->cable().close();
                    unit->cable().open();
                });
            }
            return done <= stopAt;
        });
    }
    EXPECT_GT(cuts, 10);
    EXPECT_GT(rounds, 2);
    EXPECT_TRUE(onUnit().isEmpty());
    QByteArrayList stored = inTray();
    EXPECT_TRUE(std::is_permutation(stored.begin(), stored.end(), sent.begin(), sent.end()));
}

TEST_F(HomeUnit, TheStandardWaveformsKeepTheirVolumesThroughTheTurbine)
{
    REQUIRE_SHARED();
    std::vector<Record> expected;
    for (const QString set : {"ats24", "ats26", "iso26782"}) {
        for (const Record& row : recordsOf(readAll(sharedPath("spirometry/" + set + "/expected.csv")))) {
            const Recording curve = readTestFile(sharedPath("spirometry/" + set + '/' + row["file"]))
                                        .tests.at(0)
                                        .trials.at(0)
                                        .as<Recording>();
            UnitRecord record = recordFor("x", std::vector{pulsesOf(curve)});
            record.temperatureC = 37; // So that BTPS changes nothing.
            record.takenAt.seconds -= static_cast<quint32>(expected.size());
            add(record);
            expected.push_back(row);
        }
    }
    BtpsCorrection(clinic).setExpiredGasC(serial, 37);
    ASSERT_EQ(sync(clinic, port).intake.stored, 42);
    std::map<QString, double> worst;
    auto row = expected.begin();
    for (const TestEntry& entry : clinic.testsOf({})) {
        const IndexValues values = clinic.open(entry.test.id).review.trials.at(0).blow.value_or(Blow()).values;
        for (const Index index : {Index::Fvc, Index::Fev1, Index::Pef}) {
            if (const double truth = (*row)[infoOf(index).column.data()].toDouble(); truth > 0) {
                const double error = std::abs(values[index].value_or(0) - truth);
                const QString file = (*row)["file"];
                double& largest = worst[file.section('_', 0, 0) + ' ' + infoOf(index).column.data()];
                largest = std::max(largest, index == Index::Pef ? error / truth : error);
                // That set's published peak is a slope over 80 ms, which is another quantity than the highest flow.
                if (index != Index::Pef || !file.startsWith("ats24")) {
                    EXPECT_LE(error,
                              std::max(index == Index::Pef ? 0.3 : 0.05, (index == Index::Pef ? 0.1 : 0.025) * truth))
                        << file.toStdString() << ' ' << keyOf(index);
                }
            }
        }
        ++row;
    }
    for (const auto& [name, error] : worst) {
        std::printf("Largest error (L, or for PEF a share): %s %.4f\n", qPrintable(name), error);
    }
}

TEST_F(HomeUnit, WhatIsNoUnitIsNamed)
{
    const PseudoTerminal silent;
    PseudoTerminal talkative;
    talkative.onBytes = [&](const QByteArray&) { talkative.write("OK\r\n"); };
    EXPECT_THAT(sync(clinic, silent.port()).failure, Says("Nothing answers"));
    EXPECT_THAT(sync(clinic, talkative.port()).failure, Says("not a home unit"));
    EXPECT_THAT(sync(clinic, folder.filePath("none")).failure, Says("There is no port"));
    EXPECT_THAT(sync(clinic, "bt:unit").failure, Says("not a Bluetooth address"));
    EXPECT_THAT(sync(clinic, port, {.mayRegister = false}).failure, Says("is not registered"));
    const std::unique_ptr<ByteStream> other = streamTo(port, baudRate);
    other->open();
    EXPECT_THAT(sync(clinic, port).failure, Says("in use by another program"));
    EXPECT_TRUE(homeDevices.devices().empty());
}

TEST(UnitRecord, WhateverItsBytesItIsKept)
{
    const std::vector<QByteArray> sound{
        encode(UnitRecord{1, {}, 20, 100, "id", "name", std::vector{pulsesOf(textbookBlow(0.2))}}),
        encode(UnitRecord{2, {}, 20, 100, "id", "name", textbookOcclusion()})};
    EXPECT_TRUE(rc::check([&](bool second, std::uint8_t place, char byte, std::uint8_t cut) {
        QByteArray bytes = sound[second ? 1 : 0].chopped(cut % 4 == 0 ? cut / 4 : 0);
        bytes[place % 64] = byte;
        const pulmo::Test test = testOfUnitRecord(bytes);
        RC_ASSERT(test.files.back().bytes == bytes);
        RC_ASSERT(review(test).summary().trialCount == std::ssize(test.trials));
    }));
}

TEST(SimulatedTests, FollowTheirCourse)
{
    const auto fev1On = [](Outlook course, int day) {
        const TestSeries series{
            {"p", "A", "B", {1970, 1, 1}, {Sex::Male, 178}}, TestKind::Spirometry, course, {2024, 6, 1}, 150};
        return review(testOfUnitRecord(encode(simulatedTest(series, day, {}))))
            .summary()
            .stages.pre.best[Index::Fev1]
            .value_or(0);
    };
    EXPECT_NE(fev1On(Outlook::Stable, 0), fev1On(Outlook::Stable, 1));
    EXPECT_NEAR(fev1On(Outlook::Stable, 147) / fev1On(Outlook::Stable, 0), 1, 0.07);
    EXPECT_LT(fev1On(Outlook::SlowDecline, 147) / fev1On(Outlook::Stable, 147), 0.9);
    EXPECT_EQ(fev1On(Outlook::Exacerbation, 140), fev1On(Outlook::Stable, 140));
    EXPECT_LT(fev1On(Outlook::Exacerbation, 147) / fev1On(Outlook::Stable, 147), 0.8);
}

TEST(Vitalograph, ReadsBothTypesOfFrame)
{
    const pulmo::Test f = vitalograph::testOf(sealed("FTD00000000423123800822510000000950900002403150715300923"));
    EXPECT_EQ(f.takenAt.toIso(), "2024-03-15T07:15:30");
    EXPECT_EQ(f.deviceSerial, "0000000042");
    EXPECT_EQ(std::tuple(f.device.pre.values[Index::Fev1], f.device.pre.values[Index::Fev6],
                         f.device.pre.values[Index::Fev1Fev6], f.device.pre.values[Index::Fef2575]),
              std::tuple(3.12, 3.8, 0.82, 2.51));
    EXPECT_EQ(f.device.pre.accepted, true);
    const pulmo::Test g =
        vitalograph::testOf(sealed("GTD0000042VIT4502703014100733333804800861000800500302403150715301912"));
    EXPECT_EQ(std::tuple(g.device.pre.values[Index::Pef], g.device.pre.values[Index::Fev075],
                         g.device.pre.values[Index::Fev1], g.device.pre.values[Index::Fef2575]),
              std::tuple(7.5, 2.7, 3.01, 3.33));
    EXPECT_FALSE(g.device.pre.values[Index::Fvc]);
    EXPECT_EQ(g.device.pre.accepted, false);
    EXPECT_THAT(errorOf([] { vitalograph::testOf(sealed("CTD123")); }), testing::HasSubstr("no result of type F or G"));
}

TEST(Vitalograph, ReadsThePublishedFrames)
{
    REQUIRE_SHARED();
    const QByteArrayList blocks =
        readAll(sharedPath("spirometry/device-protocols.md")).replace("```", "\x01").split('\x01');
    const std::vector<QByteArray> frames =
        vitalograph::FrameFinder().take(QByteArray::fromHex(blocks.at(3) + blocks.at(5)));
    ASSERT_EQ(frames.size(), 2U);
    EXPECT_TRUE(std::ranges::all_of(frames, vitalograph::hasRightCheckByte));
    EXPECT_EQ(vitalograph::testOf(frames[0]).device.pre.values[Index::Fev6], 3.99);
    EXPECT_EQ(vitalograph::testOf(frames[1]).device.pre.values[Index::Pef], 8);
    EXPECT_EQ(vitalograph::testOf(frames[1]).takenAt.toIso(), "2013-10-25T12:30:30");
}

TEST_F(HomeUnit, AMeterThatDropsItsLinkIsConnectedAgain)
{
    QTcpServer meter;
    ASSERT_TRUE(meter.listen(QHostAddress::LocalHost));
    QByteArrayList frames{sealed("FTD00000000423123800822510000000950900002403150715300923"),
                          sealed("FTD00000000423203800842510000000950900002403150716300923")};
    int acknowledged = 0;
    QObject::connect(&meter, &QTcpServer::newConnection, [&] {
        QTcpSocket* link = meter.nextPendingConnection();
        link->write(frames.takeFirst());
        QObject::connect(link, &QTcpSocket::readyRead, [&acknowledged, link] {
            acknowledged += link->readAll() == "\x06" ? 1 : 0;
            if (acknowledged == 1) {
                link->disconnectFromHost();
            }
        });
    });
    const ListenReport report = vitalograph::listen(clinic, QString("tcp://127.0.0.1:%1").arg(meter.serverPort()), 0,
                                                    [&](int, int) { return acknowledged < 2; });
    EXPECT_EQ(report.intake.stored, 2);
    EXPECT_EQ(report.failure, "");

    const auto forEver = [](int, int) { return true; };
    EXPECT_NE(vitalograph::listen(clinic, folder.filePath("no-port"), vitalograph::usualBaudRate, forEver).failure, "");
}

TEST_F(HomeUnit, AMetersResultIsStoredOnceBeforeItIsAcknowledged)
{
    PseudoTerminal meter;
    QByteArray answers;
    meter.onBytes = [&](const QByteArray& bytes) { answers += bytes; };
    const auto listen = [&](QByteArray frames, qsizetype count) {
        answers.clear();
        return vitalograph::listen(clinic, meter.port(), vitalograph::usualBaudRate, [&](int, int) {
            meter.write(std::exchange(frames, {}));
            return answers.size() < count;
        });
    };
    const QByteArray first = sealed("FTD00000000423123800822510000000950900002403150715300923");
    EXPECT_EQ(listen("noise" + QByteArray(first).replace("312", "912") + first + first, 3).intake.unassigned, 1);
    EXPECT_EQ(answers, "\x15\x06\x06");

    const Patient patient = addPatient("7");
    homeDevices.setAssigned("0000000042", patient.id, true);
    EXPECT_THAT(errorOf([&] { homeDevices.setAssigned("0000000042", addPatient("8").id, true); }),
                testing::HasSubstr("one patient"));
    EXPECT_EQ(listen(sealed("FTD0000000042305380080251000000095090000" +
                            QDateTime::currentDateTime().toString("yyMMddHHmmss").toLatin1() + "1923"),
                     1)
                  .failure,
              "");
    EXPECT_EQ(listen(QByteArray(first).replace("312", "321").replace("380", "308"), 1).intake.unassigned, 1)
        << "its clock says 2024";
    const TestEntry stored = clinic.testsOf(patient.id).at(0);
    EXPECT_EQ(stored.test.kind, TestKind::ResultOnly);
    EXPECT_EQ(stored.summary.stages.pre.best[Index::Fev1], 3.05);
    EXPECT_EQ(stored.test.device.pre.accepted, false);
}
