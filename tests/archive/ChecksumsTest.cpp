#include "core/archive/CheckedRows.h"
#include "core/archive/Schema.h"
#include "core/archive/stores/VisitStore.h"
#include "core/archive/studies/StudyStore.h"
#include "core/clinic/backup/Backups.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

#include <QDir>

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

namespace {

class Checksums : public ClinicFixture {
protected:
    Checksums() { isHarmedOnPurpose = true; }

    QString resultWithoutCurves() { return take(NddExport{.scales = {1}, .curves = false}.read()).test.id; }
    void harm(const QString& sql) const { Database(path, Opening::Existing).run(sql); }
};

void addLabRecords(Archive& archive, const QString& patientId)
{
    const QString testId = archive.tests().latestId(patientId);
    VisitStore(archive.database()).add({"visit", patientId, {2024, 6, 1}});
    StudyStore studies(archive.database());
    studies.save({"study", "Valves"});
    studies.saveEnrolment({"subject", "study", patientId, "S001"});
    studies.saveTest({testId, Stage::Pre, {"study", "condition", "step"}});
    studies.addAnalysis("study", {"analysis", "Means", RintReading(), Timestamp::now(), "Anna"});
    studies.saveResults("analysis", testId, {"1", "{}"});
    archive.devices().addStationCheck({"A17", Timestamp::now(), "Anna", false, {1, 1.02}});
    insertChecked(archive.database(), "interpretation_drafts",
                  {{"test_id", testId},
                   {"account_id", "anna"},
                   {"patient_id", patientId},
                   {"text", "Normal."},
                   {"scope", "test"},
                   {"basis", "1"}});
    insertChecked(archive.database(), "unfinished_runs",
                  {{"id", "run"}, {"computer", "lab"}, {"touched_ms", 1}, {"heading", "{}"}});
}

void addOrderRecords(Archive& archive, const QString& patientId)
{
    Database& database = archive.database();
    const QString testId = archive.tests().latestId(patientId);
    insertChecked(database, "orders",
                  {{"id", "order"},
                   {"patient_id", patientId},
                   {"mark", "m"},
                   {"number", "A1"},
                   {"day", "2024-06-01"},
                   {"state", "waiting"},
                   {"revision", 1},
                   {"content", "{}"}});
    insertChecked(database, "order_tests", {{"test_id", testId}, {"order_id", "order"}});
    insertChecked(database, "patient_updates", {{"id", "update"}, {"content", "{}"}});
    insertChecked(database, "confirmed_numbers",
                  {{"id", "number"}, {"patient_id", patientId}, {"peer", "PRAX"}, {"number", "7"}});
}

/// The smallest change that the column's type allows.
QVariant otherThan(const QVariant& value)
{
    switch (value.typeId()) {
    case QMetaType::Double:
        return std::nextafter(value.toDouble(), 1e9);
    case QMetaType::QString:
        return QString(value.toString() + ' ');
    default:
        return value.toLongLong() + 1;
    }
}

} // namespace

TEST_F(Checksums, AChangeInAnyCellOfAClinicalTableIsNoticed)
{
    restoreArchive(
        path,
        writeFile(folder.filePath("every-record"), readAll(PULMO_SOURCE_DIR "/tests/contract/format-8/archive.sqlite")),
        {});
    clinic.testsOf(clinic.patients().at(0).id);
    Archive archive(path, Opening::Existing);
    archive.care().savePending(clinic.patients().at(0).id, {});
    addLabRecords(archive, clinic.patients().at(0).id);
    addOrderRecords(archive, clinic.patients().at(0).id);
    ASSERT_THAT(archive.changedValues(), testing::IsEmpty());
    for (const CheckedTable& table : checkedTables()) {
        const QSqlRecord row = archive.database().run("SELECT * FROM " + table.name).at(0);
        QVariantList keys;
        for (const QString& key : table.keys) {
            keys << row.value(key);
        }
        for (int column = 0; column < row.count(); ++column) {
            const QString name = row.fieldName(column);
            if (row.isNull(column) || row.value(column).typeId() == QMetaType::QByteArray || name.endsWith("id")) {
                continue;
            }
            const Transaction undone(archive.database());
            archive.database().run(
                QString("UPDATE %1 SET %2 = ? WHERE %3 = ?").arg(table.name, name, table.keys.join(" = ? AND ")),
                QVariantList{name == "position" ? QVariant(999) : otherThan(row.value(column))} + keys);
            EXPECT_EQ(archive.changedValues().size(), 1) << table.name.toStdString() << '.' << name.toStdString();
        }
    }
}

TEST_F(Checksums, AChangedResultIsNamedAndNeitherOpenedNorBackedUpAsSound)
{
    const QString id = resultWithoutCurves();
    harm("UPDATE tests SET device_pre = REPLACE(device_pre, '3.8017', '2.8017')");
    EXPECT_THAT(clinic.check().problems,
                testing::AllOf(testing::Not(testing::IsEmpty()), testing::Each(Says(id.toUtf8()))));
    EXPECT_THAT(errorOf([&] { clinic.open(id); }), HasSubstr("is damaged"));
    EXPECT_THAT(Backups(clinic).write(folder.filePath("copy"), {}).check.problems, testing::Not(testing::IsEmpty()));
}

TEST_F(Checksums, ALaterWriteDoesNotHideTheDamage)
{
    const QString id = resultWithoutCurves();
    harm("UPDATE tests SET height_cm = 186");
    harm("UPDATE patients SET birth_date = '1960-03-15'");
    Archive(path, Opening::Existing).tests().setReviewed(id);
    const Patient patient = clinic.patients().at(0);
    EXPECT_THAT(errorOf([&] { clinic.savePatient(patient); }), HasSubstr("not as they were stored"));
    EXPECT_THAT(clinic.check().problems,
                testing::AllOf(testing::Contains(Says(id.toUtf8())), testing::Contains(Says(patient.id.toUtf8()))));
}

TEST_F(Checksums, TextThatAnEngineWouldChangeIsNoDamage)
{
    int number = 0;
    for (const char16_t odd :
         std::initializer_list<char16_t>{0, 0xd800, 0xdc00, 0xfeff, 0xfffe, 0xffff, u'\\', u'\''}) {
        Patient patient = addPatient(QString::number(++number));
        patient.diagnosis = QString(QChar(odd)) + "Asthma" + QChar(odd);
        clinic.savePatient(patient);
    }
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}

TEST_F(Checksums, AnUnknownKindIsRefusedAndNeverListedAsAnother)
{
    const QString id = resultWithoutCurves();
    Database database(path, Opening::Existing);
    updateChecked(database, "tests", {{"kind", "plethysmography"}}, "id = ?", {id});
    EXPECT_THAT(errorOf([&] { clinic.open(id); }), HasSubstr("of the kind \"plethysmography\""));
    const QJsonValue listed = pulmoCommand({"list", "tests", "--json", "--archive", path})["tests"][0];
    EXPECT_EQ(listed["kind"].toString(), "plethysmography");
    EXPECT_TRUE(listed["best"]["fev1_l"].isNull() || listed["best"].isUndefined());
    EXPECT_EQ(
        pulmoCommand({"export", "--test", id, "--format", "hl7", "--out", folder.filePath("out"), "--archive", path})
            .status,
        1);
}

TEST_F(Checksums, AnUpgradeKeepsTheSignedValuesAndLeavesABackupRestorable)
{
    const QString released =
        writeFile(folder.filePath("released"), readAll(PULMO_SOURCE_DIR "/tests/contract/format-8/archive.sqlite"));
    const CaseFile file = Clinic(released, Opening::Existing).open("01a2a144-19c1-777c-8ea3-039139926d39");
    const SignedValues values = file.currentSignature().value().values.value();
    EXPECT_EQ(values.analysisVersion, 2);
    EXPECT_NEAR(values.summary.stages.pre.best[Index::Fev1].value(), 2.6, 0.01);

    const QString backup = QDir(folder.path()).entryInfoList({"released.v8-*.backup"}).at(0).filePath();
    EXPECT_EQ(Clinic(backup, Opening::Existing).patientCount(), 1);
    EXPECT_THAT(restoreArchive(path, backup, {}).check.problems, testing::IsEmpty());
}
