// The files in format-8 are never changed. The expected values are those that tools/PinArchive.cpp put in.
#include "core/archive/Schema.h"
#include "core/clinic/backup/Backups.h"
#include "core/clinic/exchange/Outbox.h"
#include "core/clinic/lab/EcgLab.h"
#include "core/clinic/lab/Lab.h"
#include "core/clinic/monitoring/Correspondence.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/formats/vendors/UnitRecord.h"
#include "reports/exchange/FollowUps.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

const QString releasedPassword = "pinned archive";

class ReleasedArchive : public ClinicFixture {
protected:
    QString copyOf(const QString& name) const
    {
        return writeFile(folder.filePath("released-" + name),
                         readAll(PULMO_SOURCE_DIR "/tests/contract/format-8/" + name));
    }

    /// As it is for SQLite, and through a restore for PostgreSQL.
    QString opened() const
    {
        if (server) {
            restoreArchive(path, copyOf("archive.sqlite"), {});
        }
        return server ? path : copyOf("archive.sqlite");
    }
};

} // namespace

TEST_F(ReleasedArchive, HoldsARowOfEveryTable)
{
    Database database(copyOf("archive.sqlite"), Opening::Existing);
    EXPECT_EQ(schemaVersionOf(database), 8);
    for (const QString& table : database.tables()) {
        EXPECT_GT(database.scalar("SELECT COUNT(*) FROM " + table).toInt(), 0) << table.toStdString();
    }
}

TEST_F(ReleasedArchive, GivesBackEveryTest)
{
    Clinic anna(Authenticator(opened(), Opening::Existing).signIn("anna", releasedPassword));
    EXPECT_EQ(anna.check().problems.join(' '), "");
    const Patient patient = anna.findPatients("101").at(0);
    EXPECT_EQ(patient.name() + patient.diagnosis, "Żółć, JanAsthma");
    EXPECT_EQ(patient.body, (Demographics{Sex::Male, 180, 80, Group::Caucasian}));
    EXPECT_EQ(anna.unassignedCount(), 1);
    std::map<TestKind, std::vector<CaseFile>> files;
    for (const TestEntry& entry : anna.testsOf(patient.id)) {
        files[entry.test.kind].push_back(anna.open(entry.test.id));
    }
    ASSERT_EQ(files[TestKind::Spirometry].size(), 3U);
    const CaseFile& clinical = files[TestKind::Spirometry][0];
    const pulmo::Test& test = clinical.review.test;
    EXPECT_EQ(test.takenAt.toIso(), "2026-11-02T09:30:00+01:00");
    EXPECT_EQ(test.bronchodilator, (Bronchodilator{"Salbutamol", "400 µg", {9, 40}}));
    EXPECT_NEAR(clinical.review.stages.pre.value().best[Index::Fev1].value(), 2.6, 0.02);
    EXPECT_NEAR(clinical.review.stages.post.value().best[Index::Fvc].value(), 4.48, 0.05);
    EXPECT_NEAR(clinical.review.stages.pre.value().best[Index::Vc].value(), 4.1, 0.02);
    EXPECT_EQ(test.trials.at(2).override.value().reason, "Leak at the lips");
    EXPECT_TRUE(test.reportedModel && test.simulated);
    EXPECT_EQ(clinical.comments.at(0).text, "Zażółć: good effort");
    EXPECT_EQ(clinical.currentSignature().value().signer, "Dr Anna Lis");
    EXPECT_THAT(pdfText(writeFile(folder.filePath("signed.pdf"), anna.signedReport(test.id, 1))),
                Says("Pinned Clinic"));
    EXPECT_TRUE(files[TestKind::Spirometry][1].review.test.withdrawn);

    const pulmo::Test& fromUnit = files[TestKind::Spirometry][2].review.test;
    EXPECT_EQ(testOfUnitRecord(fromUnit.file(FileRole::Source).value().bytes).trials.at(0).contentHash(),
              fromUnit.trials.at(0).contentHash());
    EXPECT_FALSE(files[TestKind::External].at(0).review.test.file(FileRole::Content).value().bytes.isEmpty());
    EXPECT_EQ(files[TestKind::ResultOnly].size(), 20U);
    EXPECT_EQ(files[TestKind::ResultOnly].at(0).review.test.device.pre.values[Index::Fev1], 2.1);
    EXPECT_EQ(files[TestKind::Interrupter].at(0).review.interrupter.occlusions.size(), 1U);
    EXPECT_EQ(
        files[TestKind::Interrupter].at(0).review.test.trials.at(0).as<pulmo::Run>().setup.value().settings.intervalUs,
        1000);
    EXPECT_NEAR(files[TestKind::Ecg].at(0).review.ecg.heartRate.value(), 70, 3);
    EXPECT_NEAR(files[TestKind::Acoustic].at(0).review.acoustic.ratio.value(), 0.7, 0.1);
}

TEST_F(ReleasedArchive, GivesBackEverythingElse)
{
    const QString address = opened();
    Clinic anna(Authenticator(address, Opening::Existing).signIn("anna", releasedPassword));
    const Patient patient = anna.findPatients("100").at(0);
    EXPECT_EQ(Clinic(Authenticator(address, Opening::Again).signIn("jan", releasedPassword)).user().patientId,
              patient.id);
    const Dossier all = PatientAdmin(anna).dossier(patient.id);
    EXPECT_EQ(all.mergedRecords.at(0).number(), "101");
    EXPECT_EQ(all.physicians.at(0).login, "anna");
    EXPECT_EQ(all.care.plan.bestPef, 7.5);
    EXPECT_EQ(all.care.events.at(0).date, QDate(2025, 1, 10));
    EXPECT_EQ(all.care.acknowledged.at(0).acknowledged.value().text, "Called");
    EXPECT_GT(all.care.acknowledged.at(0).episode.raised, static_cast<double>(QDate(2026, 10, 1).toJulianDay()));
    EXPECT_EQ(all.mail.messages.at(0).remark.text, "Come on Monday");
    EXPECT_EQ(all.mail.everyDays, 7);
    EXPECT_EQ(all.units.size(), 2);
    EXPECT_TRUE(HomeDevices(anna).find("UNIT-1").value().hasKey);
    Lab lab(anna);
    EXPECT_EQ(lab.presets().back().name, "Own");
    EXPECT_EQ(lab.station("STATION-1").zeroedAt.date, QDate(2026, 11, 2));
    EXPECT_EQ(lab.lineSensors().at(0).name, "Sensor");
    EXPECT_NEAR(lab.syringeChecks("UNIT-1", 1).at(0).result().strokes.at(0).volumeL, 3.01, 0.01);
    EXPECT_TRUE(EcgLab(anna).hasLabelledCase(patient.id));
    EXPECT_EQ(EcgLab(anna).model(1).toFile(), TrainedModel::fromFile(readAll(copyOf("ecg-model.json"))).toFile());
    EXPECT_EQ(Outbox(anna).settings().hl7Address, "records.example:2575");
    EXPECT_TRUE(Outbox(anna).claim(Channel::Hl7, 0).value().second.message.startsWith("MSH|"));
}

TEST_F(ReleasedArchive, OnlyAResultThatWasWithdrawnSinceItWentIsFollowedUp)
{
    for (const int withdrawn : {0, 1}) {
        const QString copy = writeFile(folder.filePath(QString("sent-%1.sqlite").arg(withdrawn)),
                                       readAll(PULMO_SOURCE_DIR "/tests/contract/format-8/archive.sqlite"));
        Database(copy, Opening::Existing)
            .run("UPDATE outbox SET state = 'delivered', ended_at = queued_at, revision = 0, test_id = "
                 "(SELECT MIN(id) FROM tests WHERE patient_id = outbox.patient_id AND withdrawn = ?)",
                 {withdrawn});
        Clinic upgraded(copy, Opening::Existing);
        EXPECT_EQ(FollowUps().queueDue(upgraded, [] { return true; }), withdrawn);
        for (const OutboxLine& line : Outbox(upgraded).lines(0)) {
            EXPECT_TRUE(line.outgoing.isWithdrawal());
        }
    }
}

TEST_F(ReleasedArchive, AnEncryptedBackupRestores)
{
    restoreArchive(path, copyOf("encrypted.backup"), releasedPassword);
    EXPECT_EQ(Clinic(Authenticator(path, Opening::Existing).signIn("anna", releasedPassword)).user().name,
              "Dr Anna Lis");
}

TEST_F(ReleasedArchive, ItsMergeIsUndoneWithoutGuessing)
{
    Clinic anna(Authenticator(opened(), Opening::Existing).signIn("anna", releasedPassword));
    const Patient kept = anna.findPatients("101").at(0);
    const std::size_t tests = anna.testsOf(kept.id).size();
    const MergeUndo undone = PatientMerge(anna).undo(PatientMerge(anna).mergedInto(kept.id).at(0).id, "Two people");
    EXPECT_TRUE(undone.isFromAuditTrail);
    EXPECT_EQ(anna.findPatients("101").at(0).id, undone.duplicate.id);
    EXPECT_EQ(anna.findPatients("100").at(0).id, kept.id);
    EXPECT_EQ(static_cast<std::size_t>(undone.laterToTray.size()), tests) << "all came later, and none names either";
    EXPECT_EQ(anna.check().problems.join(' '), "");
}
