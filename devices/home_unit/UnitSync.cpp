#include "devices/home_unit/UnitSync.h"

#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "devices/home_unit/UnitDriver.h"

#include <QElapsedTimer>

namespace pulmo::home_unit {
namespace {

/// Beyond a time zone and a change to summer time.
constexpr qint64 plainlyWrongS = 24 * 3600;

QString durationNotice(qint64 seconds)
{
    if (seconds >= 2 * plainlyWrongS) {
        return notice("days", seconds / plainlyWrongS);
    }
    if (seconds >= 7200) {
        return notice("hours", seconds / 3600);
    }
    return notice("minutes", seconds / 60);
}

class Sync {
public:
    Sync(Clinic& clinic, const QString& address, const Progress& progress, SyncReport& report)
        : m_homeDevices(clinic), m_address(address), m_report(report),
          m_driver(streamTo(address, baudRate), [this, progress] {
              return !progress || progress(static_cast<int>(m_report.bytes), static_cast<int>(m_totalBytes));
          })
    {
    }

    void run(const SyncJob& job)
    {
        const Identity& identity = m_driver.identity();
        m_report.leftOnUnit = identity.testCount;
        m_report.clockErrorS = identity.clock.secondsAfter(UnitTime::of(Timestamp::now()));
        m_unit = {identity.serial.simplified(),
                  DeviceKind::HomeUnit,
                  identity.model.simplified(),
                  identity.firmware.simplified(),
                  (identity.flags & 1) != 0,
                  {},
                  m_address,
                  identity.configurationCrc};
        m_report.isNew = !m_homeDevices.find(m_unit.serial);
        if (m_report.isNew && !job.mayRegister) {
            throw Error(Text::tr("The unit %1 is not registered. Register it first, or connect it by cable.")
                            .arg(m_unit.serial));
        }
        m_report.unit = m_unit = m_homeDevices.meet(m_unit);
        if (job.download) {
            download();
        }
        if (job.configure && (!job.download || needsConfiguration(m_unit))) {
            const QByteArray configuration = encodeUnitConfiguration(m_unit.patients);
            m_driver.configure(configuration);
            m_unit.configurationCrc = crc32(configuration);
            m_report.unit = m_unit = m_homeDevices.meet(m_unit);
            m_report.wasConfigured = true;
        }
        if (job.setClock) {
            setClock();
        }
        // Last, so that one bad test does not keep the unit from its patients and the time for good.
        if (!m_damaged.isEmpty()) {
            throw Error(Text::tr("The unit cannot hand over these tests whole, and keeps them: no. %1.")
                            .arg(m_damaged.mid(0, 20).join(", ")));
        }
    }

private:
    bool isClockPlainlyWrong() const { return std::abs(m_report.clockErrorS) > plainlyWrongS; }

    void setClock()
    {
        // The clock's error is all that shows the dates of its tests to be wrong.
        if (isClockPlainlyWrong() && m_report.leftOnUnit > m_damaged.size()) {
            throw Error(Text::tr(
                "The clock was not set: the tests on the unit carry its wrong dates, and must be downloaded first."));
        }
        m_driver.setClock();
        m_report.clockWasSet = true;
    }

    void download()
    {
        const std::vector<Entry> entries = m_driver.list();
        m_report.leftOnUnit = static_cast<int>(entries.size());
        for (const Entry& entry : entries) {
            m_totalBytes += std::min<qint64>(entry.size, unitRecordSizeLimit);
        }
        QElapsedTimer sinceCommit;
        sinceCommit.start();
        for (const Entry& entry : entries) {
            if (!take(entry)) {
                m_damaged << QString::number(entry.number);
            }
            // One commit and one wait for the disk serve several tests, when they come that fast.
            if (sinceCommit.hasExpired(200) || m_committed.size() >= 32) {
                commitAndAcknowledge();
                sinceCommit.start();
            }
        }
        commitAndAcknowledge();
    }

    bool take(const Entry& entry)
    {
        if (m_homeDevices.hasTest(identityOf(m_unit.serial, entry))) {
            ++m_report.intake.alreadyStored;
            m_totalBytes -= entry.size;
            m_committed.push_back(entry);
            return true;
        }
        const std::optional<QByteArray> bytes =
            m_driver.fetch(entry, [this](qsizetype size) { m_report.bytes += size; });
        if (!bytes) {
            return false;
        }
        m_fetched.push_back(testOfEntry(m_unit.serial, entry, *bytes, m_report.clockErrorS));
        m_committed.push_back(entry);
        return true;
    }

    void commitAndAcknowledge()
    {
        m_homeDevices.take(m_unit, std::exchange(m_fetched, {}), m_report.intake);
        m_driver.acknowledge(m_committed);
        m_report.leftOnUnit -= static_cast<int>(std::exchange(m_committed, {}).size());
    }

    HomeDevices m_homeDevices;
    QString m_address;
    SyncReport& m_report;
    qint64 m_totalBytes = 0;
    Driver m_driver;
    HomeDevice m_unit;
    QStringList m_damaged;
    std::vector<Test> m_fetched;
    std::vector<Entry> m_committed; ///< Once m_fetched is.
};

} // namespace

QStringList SyncReport::describe(Clinic& clinic) const
{
    QStringList lines;
    const auto add = [&](bool applies, const QString& line) { lines << (applies ? line : QString()); };
    const HomeDevice device = unit.value_or(HomeDevice());
    add(unit.has_value(), (isNew ? Text::tr("%1 is new, and was registered.") : Text::tr("%1 answered."))
                              .arg(joinPresent({device.model, device.serial}, " ")));
    add(intake.stored > 0, Text::tr("Tests stored: %1.").arg(intake.stored));
    for (auto patient = intake.storedByPatient.begin(); patient != intake.storedByPatient.end(); ++patient) {
        const std::vector<Patient> found = clinic.findPatients(patient.key());
        add(true, QString("  %1: %2")
                      .arg(found.empty() ? Text::tr("Another physician's patient") : found.front().label(),
                           QString::number(patient.value())));
    }
    add(intake.unassigned > 0, Text::tr("  In the Unassigned tray: %1").arg(intake.unassigned));
    add(intake.alreadyStored > 0, Text::tr("Tests that were stored already: %1.").arg(intake.alreadyStored));
    add(unit.has_value(), leftOnUnit > 0 ? Text::tr("Tests still on the unit: %1.").arg(leftOnUnit)
                                         : Text::tr("No test is left on the unit."));
    add(wasConfigured, Text::tr("It has its configuration. Patients: %1.").arg(device.patients.size()));
    add(unit && std::abs(clockErrorS) >= 120,
        Text::tr("Its clock was off by %1.").arg(inWords(durationNotice(std::abs(clockErrorS)))));
    add(clockWasSet, Text::tr("Its clock was set."));
    add(!failure.isEmpty(),
        joinPresent({failure, Text::tr("Nothing is lost: the unit keeps every test until the archive has it.")}, " "));
    lines.removeAll(QString());
    return lines;
}

QString identityOf(const QString& serial, const Entry& entry)
{
    return QString("home-unit|%1|%2|%3|%4")
        .arg(serial, QString::number(entry.number), QString::number(entry.size), QString::number(entry.crc));
}

Test testOfEntry(const QString& serial, const Entry& entry, const QByteArray& bytes, qint64 clockErrorS)
{
    Test test = testOfUnitRecord(bytes);
    test.identity = identityOf(serial, entry);
    if (std::abs(clockErrorS) > plainlyWrongS) {
        const QString offBy = durationNotice(std::abs(clockErrorS));
        test.addDoubt(clockErrorS > 0 ? notice("unit-clock-ahead", offBy) : notice("unit-clock-behind", offBy));
    }
    return test;
}

bool needsConfiguration(const HomeDevice& unit)
{
    const bool isOurs = !unit.patients.empty() || !unit.removedAt.isEmpty();
    return unit.kind == DeviceKind::HomeUnit && isOurs &&
           crc32(encodeUnitConfiguration(unit.patients)) != unit.configurationCrc;
}

SyncReport sync(Clinic& clinic, const QString& address, const SyncJob& job, const Progress& progress)
{
    SyncReport report;
    try {
        Sync(clinic, address, progress, report).run(job);
    } catch (const Error& error) {
        report.failure = error.message();
    }
    return report;
}

} // namespace pulmo::home_unit
