#include "core/clinic/monitoring/HomeDevices.h"

#include "core/clinic/access/Secrets.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/tests/BtpsCorrection.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/formats/vendors/UnitRecord.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

QDateTime instantOf(const Timestamp& stamp)
{
    return stamp.offsetSeconds ? QDateTime(stamp.date, stamp.time, Qt::OffsetFromUTC, *stamp.offsetSeconds)
                               : QDateTime(stamp.date, stamp.time);
}

/// The blower chose themselves by the name on the unit, which the record may have been given another since.
void checkNameOnUnit(Test& test, const Patient& patient, const std::vector<Patient>& mergedRecords)
{
    const Patient shown{.familyName = test.claimed.familyName};
    const bool showedNumber = !patient.number().isEmpty() && shown.familyName.split(' ').contains(patient.number());
    const bool showedName = shown.familyName == nameOnUnit(patient);
    if (showedNumber || showedName || std::ranges::count(mergedRecords, shown.familyName, nameOnUnit) > 0) {
        return;
    }
    if (!contradiction(shown, patient).isEmpty()) {
        test.addDoubt(notice("done-under-other-name", shown.name(), patient.name()));
    } else if (const QString note = noteOnName(shown, patient); !note.isEmpty()) {
        test.notes << note;
    }
}

} // namespace

HomeDevice HomeDevices::withoutOthersPatients(HomeDevice device)
{
    std::erase_if(device.patients,
                  [&](const Patient& patient) { return !m_clinic.may(Right::SeePatients, patient.id); });
    return device;
}

std::vector<HomeDevice> HomeDevices::devices()
{
    const Grant grant = m_access.grant(Right::Download);
    std::vector<HomeDevice> all = grant.archive().devices().all();
    for (HomeDevice& device : all) {
        device = withoutOthersPatients(std::move(device));
    }
    return all;
}

std::optional<HomeDevice> HomeDevices::find(const QString& serial)
{
    const Grant grant = m_access.grant(Right::Download);
    const std::optional<HomeDevice> device = grant.archive().devices().bySerial(serial);
    return device ? std::optional(withoutOthersPatients(*device)) : std::nullopt;
}

HomeDevice HomeDevices::meet(HomeDevice seen)
{
    if (seen.serial.isEmpty()) {
        throw Error(Text::tr("The device gives no serial number, so its tests could not be told from another's."));
    }
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::Download);
    const std::optional<HomeDevice> known = find(seen.serial);
    if (!known && !m_clinic.has(Right::ManageUnits)) {
        throw Refusal(
            Text::tr("The device %1 is new here, and only technical staff can register it.").arg(seen.serial));
    }
    if (known && (known->kind != seen.kind || known->simulated != seen.simulated)) {
        throw Error(Text::tr("The serial number %1 belongs to another kind of device.").arg(seen.serial));
    }
    seen.lastContact = Timestamp::now();
    grant.archive().devices().save(seen);
    m_access.record({.action = AuditAction::Change, .detail = known ? "unit-contact" : "new-unit"});
    transaction.commit();
    return grant.archive().devices().bySerial(seen.serial).value_or(seen);
}

void HomeDevices::setAssigned(const QString& serial, const QString& patientId, bool assigned)
{
    const Grant grant = m_access.grant(Right::ManageUnits);
    Transaction transaction = m_access.write();
    const std::optional<HomeDevice> device = find(serial);
    if (!device || !grant.archive().patients().byId(patientId)) {
        throw Error(Text::tr("The archive has no such device or patient."));
    }
    const std::size_t others = device->patients.size() -
                               static_cast<std::size_t>(std::ranges::count(device->patients, patientId, &Patient::id));
    if (!assigned && others == device->patients.size()) {
        throw Error(Text::tr("That patient is not assigned to %1.").arg(serial));
    }
    if (assigned && device->kind == DeviceKind::Vitalograph && others > 0) {
        throw Error(Text::tr("This meter cannot tell people apart, so it has one patient. Remove the other first."));
    }
    // Tests that still wait on a phone name nobody, and would go to its next patient.
    if (assigned && device->kind == DeviceKind::Phone &&
        (others > 0 || device->removedAt.size() > (device->removedAt.contains(patientId) ? 1 : 0) ||
         (device->hasKey && device->patients.empty() && device->removedAt.isEmpty()))) {
        throw Error(Text::tr("A phone is one patient's for good. Add another phone for this patient."));
    }
    if (assigned && others >= mostUnitPatients) {
        throw Error(Text::tr("A unit holds %1 patients at most.").arg(mostUnitPatients));
    }
    grant.archive().devices().setAssigned(serial, patientId, assigned);
    grant.archive().care().markStale(patientId);
    m_access.record({AuditAction::Change, patientId, {}, assigned ? "unit-given" : "unit-returned"});
    transaction.commit();
}

bool HomeDevices::hasTest(const QString& identity)
{
    const Grant grant = m_access.grant(Right::Download);
    return !grant.archive().tests().idByIdentity(identity).isEmpty();
}

void HomeDevices::assignByDevice(const Grant& grant, Test& test, const HomeDevice& device)
{
    const bool namesNobody = device.kind != DeviceKind::HomeUnit;
    QString id;
    if (namesNobody && !device.patients.empty()) {
        id = device.patients.front().id;
    } else if (device.kind == DeviceKind::Phone) {
        id = device.removedAt.keys().value(0);
    } else {
        id = grant.archive().patients().currentId(test.claimed.number());
    }
    const bool isItsOwn = std::ranges::count(device.patients, id, &Patient::id) > 0 || device.removedAt.contains(id);
    const std::optional<Patient> patient = isItsOwn ? grant.archive().patients().byId(id) : std::nullopt;
    if (patient && !namesNobody) {
        checkNameOnUnit(test, *patient, grant.archive().patients().mergedInto(id));
    }
    // Whoever empties the tray needs to see whose test it seems to be, and a UUID tells them nothing.
    test.claimed = patient ? Patient{.familyName = patient->familyName,
                                     .givenName = patient->givenName,
                                     .birthDate = patient->birthDate,
                                     .identifiers = patient->identifiers}
                           : Patient{.familyName = test.claimed.familyName.simplified()};
    if (!patient) {
        test.addDoubt(namesNobody ? notice("device-had-no-patient", device.serial)
                                  : notice("unit-named-stranger", device.serial));
    } else if (device.removedAt.contains(id) && instantOf(test.takenAt) > instantOf(device.removedAt[id])) {
        test.addDoubt(notice("done-after-removal", patient->label()));
    }
    constexpr int driftS = 2 * 3600;
    if (test.takenAt.date.year() < 2020 || instantOf(test.takenAt) > QDateTime::currentDateTime().addSecs(driftS)) {
        test.addDoubt(notice("device-date-implausible", test.takenAt.date.toString(Qt::ISODate)));
    }
    try {
        if (patient && test.unassignedReason.isEmpty()) {
            attachTo(test, *patient);
        }
    } catch (const Error& doubt) {
        test.addDoubt(causeOf(doubt));
    }
}

void HomeDevices::storeEach(const Grant& grant, const HomeDevice& device, std::vector<Test> tests,
                            const char* historyCode, Intake& intake)
{
    const InterpretationSettings reading = m_clinic.settings().reading;
    const QString source = joinPresent({device.model, device.serial}, " ");
    const double expiredGasC = BtpsCorrection(m_clinic).expiredGasC(device.serial);
    for (Test& test : tests) {
        if (hasTest(test.identity)) {
            ++intake.alreadyStored;
            continue;
        }
        test.id = newId();
        test.takenAt = test.takenAt.isValid() ? test.takenAt : Timestamp::now();
        test.deviceModel = device.model;
        test.deviceSerial = device.serial;
        test.simulated = test.simulated || device.simulated;
        test.reading = reading;
        test.atHome = true;
        for (Trial& trial : test.trials) {
            trial.id = newId();
            trial.source = source;
        }
        setExpiredGas(test, expiredGasC);
        assignByDevice(grant, test, device);
        storeTest(grant, test, notice(historyCode, source), "downloaded");
        ++intake.stored;
        ++(test.patientId.isEmpty() ? intake.unassigned : intake.storedByPatient[test.patientId]);
    }
}

void HomeDevices::take(const HomeDevice& device, std::vector<Test> tests, Intake& intake)
{
    Intake after = intake;
    const Grant grant = m_access.grant(Right::Download);
    Transaction transaction = m_access.write();
    storeEach(grant, device, std::move(tests), "downloaded", after);
    transaction.commit();
    intake = after;
}

void HomeDevices::receive(const std::vector<Delivery*>& deliveries)
{
    const Grant grant = m_access.grant(Right::ManageUnits);
    Transaction transaction = m_access.write();
    std::vector<Intake> intakes;
    for (const Delivery* delivery : deliveries) {
        HomeDevice device =
            required(grant, delivery->device.serial); // Its patients may have changed since it was let in.
        device.lastContact = Timestamp::now();
        device.configurationCrc = delivery->device.configurationCrc;
        grant.archive().devices().save(device);
        storeEach(grant, device, delivery->tests, "sent-over-network", intakes.emplace_back());
    }
    transaction.commit();
    for (std::size_t i = 0; i < deliveries.size(); ++i) {
        deliveries[i]->intake = intakes[i];
    }
}

HomeDevice HomeDevices::required(const Grant& grant, const QString& serial)
{
    const std::optional<HomeDevice> device = grant.archive().devices().bySerial(serial);
    if (!device) {
        throw Error(Text::tr("The archive has no device %1.").arg(serial));
    }
    return *device;
}

QString HomeDevices::storeNewKey(const Grant& grant, const QString& serial)
{
    QString key = newKey();
    grant.archive().devices().setKey(serial, KeyHashes{hashOfKey(key), brokerHashOfKey(key)});
    m_access.record({.action = AuditAction::Change, .detail = "key-issued", .note = serial});
    return key;
}

DeviceLogin HomeDevices::addPhone(const QString& patientId, bool simulated)
{
    const Grant grant = m_access.grant(Right::ManageUnits);
    Transaction transaction = m_access.write();
    const HomeDevice phone{"PHONE-" + newKey().left(12).toUpper(),
                           DeviceKind::Phone,
                           simulated ? Text::tr("Simulated phone") : Text::tr("Phone"),
                           {},
                           simulated};
    grant.archive().devices().save(phone);
    setAssigned(phone.serial, patientId, true);
    DeviceLogin login{phone.serial, storeNewKey(grant, phone.serial)};
    transaction.commit();
    return login;
}

QString HomeDevices::issueKey(const QString& serial)
{
    const Grant grant = m_access.grant(Right::ManageUnits);
    Transaction transaction = m_access.write();
    if (required(grant, serial).kind != DeviceKind::HomeUnit) {
        throw Error(Text::tr("Only a home unit can get a new key. For a phone, revoke its key and add it anew."));
    }
    QString key = storeNewKey(grant, serial);
    transaction.commit();
    return key;
}

void HomeDevices::revokeKey(const QString& serial)
{
    const Grant grant = m_access.grant(Right::ManageUnits);
    Transaction transaction = m_access.write();
    if (!required(grant, serial).hasKey) {
        throw Error(Text::tr("%1 has no key.").arg(serial));
    }
    grant.archive().devices().setKey(serial, std::nullopt);
    m_access.record({.action = AuditAction::Change, .detail = "key-revoked", .note = serial});
    transaction.commit();
}

std::optional<HomeDevice> HomeDevices::authenticate(const QString& serial, const QString& key)
{
    const Grant grant = m_access.grant(Right::ManageUnits);
    return grant.archive().devices().key(serial).own == hashOfKey(key) ? find(serial) : std::nullopt;
}

QMap<QString, QString> HomeDevices::brokerHashes()
{
    const Grant grant = m_access.grant(Right::ManageUnits);
    QMap<QString, QString> hashes;
    for (const HomeDevice& device : devices()) {
        if (device.kind == DeviceKind::Phone && device.hasKey) {
            hashes[device.serial] = grant.archive().devices().key(device.serial).forBroker;
        }
    }
    return hashes;
}

} // namespace pulmo
