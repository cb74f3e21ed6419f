#include "core/archive/Schema.h"

#include "core/records/Error.h"

#include <QDateTime>
#include <QFile>

namespace pulmo {
namespace {

int versionOf(Database& database, std::size_t newestKnown)
{
    const std::vector<QSqlRecord> tables = database.run("SELECT name FROM sqlite_master WHERE type = 'table'");
    if (tables.empty()) {
        return 0;
    }
    if (std::none_of(tables.begin(), tables.end(),
                     [](const QSqlRecord& table) { return table.value(0) == "pulmodesk_schema"; })) {
        throw Error(Text::tr("%1 is not a PulmoDesk archive. It was left untouched.").arg(database.path()));
    }
    const int version = database.scalar("SELECT MAX(version) FROM pulmodesk_schema").toInt();
    if (version < 0 || static_cast<std::size_t>(version) > newestKnown) {
        throw Error(Text::tr("The archive %1 was written by a newer PulmoDesk (format %2; this one reads up to %3). "
                             "It was left untouched. Update the program to open it.")
                        .arg(database.path(), QString::number(version), QString::number(newestKnown)));
    }
    return version;
}

void backUp(Database& database, int version)
{
    QFile backup(QString("%1.v%2-%3.backup")
                     .arg(database.path(), QString::number(version),
                          QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmss-zzz")));
    if (!backup.open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner)) {
        throw Error(Text::tr("The archive needs an upgrade, and was left as it is because its backup %1 cannot be "
                             "written: %2")
                        .arg(backup.fileName(), backup.errorString()));
    }
    backup.close();
    database.run("VACUUM INTO ?", {backup.fileName()});
}

} // namespace

const std::vector<Migration>& schemaMigrations()
{
    static const std::vector<Migration> migrations{
        {
            "CREATE TABLE pulmodesk_schema (version INTEGER PRIMARY KEY)",
            "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
            R"(CREATE TABLE patients (
            id TEXT PRIMARY KEY,
            family_name TEXT NOT NULL,
            given_name TEXT NOT NULL,
            birth_date TEXT,
            sex TEXT,
            height_cm DOUBLE PRECISION,
            weight_kg DOUBLE PRECISION,
            ethnicity TEXT,
            diagnosis TEXT NOT NULL,
            simulated INTEGER NOT NULL,
            search_key TEXT NOT NULL))",
            "CREATE INDEX patients_by_name ON patients (search_key)",
            R"(CREATE TABLE patient_identifiers (
            patient_id TEXT NOT NULL REFERENCES patients (id),
            position INTEGER NOT NULL,
            issuer TEXT NOT NULL,
            value TEXT NOT NULL,
            folded_value TEXT NOT NULL,
            PRIMARY KEY (patient_id, position),
            UNIQUE (folded_value, issuer)))",
            R"(CREATE TABLE tests (
            id TEXT PRIMARY KEY,
            patient_id TEXT REFERENCES patients (id),
            kind TEXT NOT NULL,
            identity TEXT UNIQUE,
            taken_at TEXT NOT NULL,
            device_model TEXT NOT NULL,
            device_serial TEXT NOT NULL,
            sex TEXT,
            height_cm DOUBLE PRECISION,
            weight_kg DOUBLE PRECISION,
            ethnicity TEXT,
            age_years DOUBLE PRECISION,
            reference_set TEXT NOT NULL,
            second_set TEXT,
            rules TEXT NOT NULL,
            drug TEXT NOT NULL,
            dose TEXT NOT NULL,
            drug_given_at TEXT,
            device_pre TEXT,
            device_post TEXT,
            claimed_patient TEXT,
            unassigned_reason TEXT,
            notes TEXT,
            simulated INTEGER NOT NULL,
            withdrawn INTEGER NOT NULL,
            trial_count INTEGER NOT NULL))",
            "CREATE INDEX tests_by_patient ON tests (patient_id, taken_at)",
            R"(CREATE TABLE trials (
            id TEXT PRIMARY KEY,
            test_id TEXT NOT NULL REFERENCES tests (id),
            position INTEGER NOT NULL,
            stage TEXT NOT NULL,
            taken_at TEXT,
            source TEXT NOT NULL,
            content_hash TEXT NOT NULL,
            device_result TEXT,
            override_fev1 TEXT,
            override_fvc TEXT,
            override_reason TEXT))",
            "CREATE INDEX trials_by_test ON trials (test_id, position)",
            "CREATE INDEX trials_by_content ON trials (content_hash)",
            R"(CREATE TABLE recordings (
            trial_id TEXT PRIMARY KEY REFERENCES trials (id),
            signal TEXT NOT NULL,
            interval_s DOUBLE PRECISION NOT NULL,
            is_btps INTEGER NOT NULL,
            temperature_c DOUBLE PRECISION,
            pressure_kpa DOUBLE PRECISION,
            humidity DOUBLE PRECISION,
            times BLOB,
            samples BLOB NOT NULL))",
            R"(CREATE TABLE summaries (
            test_id TEXT PRIMARY KEY REFERENCES tests (id),
            analysis_version INTEGER NOT NULL,
            summary TEXT NOT NULL))",
            R"(CREATE TABLE remarks (
            test_id TEXT NOT NULL REFERENCES tests (id),
            kind TEXT NOT NULL,
            position INTEGER NOT NULL,
            written_at TEXT NOT NULL,
            author TEXT NOT NULL,
            text TEXT NOT NULL,
            PRIMARY KEY (test_id, kind, position)))",
        },
        {
            "ALTER TABLE tests ADD COLUMN rint_reading TEXT",
            R"(CREATE TABLE runs (
            trial_id TEXT PRIMARY KEY REFERENCES trials (id),
            interval_s DOUBLE PRECISION NOT NULL,
            pressure_low DOUBLE PRECISION,
            pressure_high DOUBLE PRECISION,
            flow_low DOUBLE PRECISION,
            flow_high DOUBLE PRECISION,
            setup TEXT,
            overrides TEXT NOT NULL,
            pressure BLOB NOT NULL,
            flow BLOB NOT NULL,
            valve BLOB))",
        },
        {
            R"(CREATE TABLE test_files (
            test_id TEXT NOT NULL REFERENCES tests (id),
            role TEXT NOT NULL,
            name TEXT NOT NULL,
            sha256 TEXT NOT NULL,
            bytes BLOB,
            PRIMARY KEY (test_id, role)))",
            R"(CREATE TABLE devices (
            serial TEXT PRIMARY KEY,
            kind TEXT NOT NULL,
            model TEXT NOT NULL,
            firmware TEXT NOT NULL,
            simulated INTEGER NOT NULL,
            last_contact TEXT NOT NULL,
            address TEXT NOT NULL,
            configuration_crc BIGINT NOT NULL))",
            R"(CREATE TABLE device_patients (
            serial TEXT NOT NULL REFERENCES devices (serial),
            patient_id TEXT NOT NULL REFERENCES patients (id),
            removed_at TEXT,
            PRIMARY KEY (serial, patient_id)))",
        },
        {
            "ALTER TABLE trials ADD COLUMN manoeuvre TEXT NOT NULL DEFAULT 'forced'",
            R"(CREATE TABLE syringe_checks (
                device TEXT NOT NULL,
                position INTEGER NOT NULL,
                setup TEXT NOT NULL,
                checked_at TEXT NOT NULL,
                author TEXT NOT NULL,
                simulated INTEGER NOT NULL,
                interval_s DOUBLE PRECISION NOT NULL,
                flow BLOB NOT NULL,
                PRIMARY KEY (device, position)))",
        }};
    return migrations;
}

void prepareArchive(Database& database, const std::vector<Migration>& migrations)
{
    const int found = versionOf(database, migrations.size());
    database.run("PRAGMA foreign_keys = ON");
    database.run("PRAGMA synchronous = FULL");
    if (found < std::ssize(migrations)) {
        if (found > 0) {
            backUp(database, found);
        }
        Transaction transaction(database);
        // Asked again under the lock: another process may have done the work meanwhile.
        for (int version = versionOf(database, migrations.size()); version < std::ssize(migrations); ++version) {
            for (const QString& statement : migrations[static_cast<std::size_t>(version)]) {
                database.run(statement);
            }
            database.run("INSERT INTO pulmodesk_schema (version) VALUES (?)", {version + 1});
        }
        transaction.commit();
    }
    try {
        database.run("PRAGMA journal_mode = WAL");
    } catch (const Error&) {
        // The switch does not wait for other connections. The rollback journal is as safe, and the next
        // opening tries again.
    }
}

} // namespace pulmo
