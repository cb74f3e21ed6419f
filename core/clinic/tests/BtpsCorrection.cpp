#include "core/clinic/tests/BtpsCorrection.h"

#include "core/archive/stores/CorrectedTests.h"
#include "core/clinic/lab/Lab.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

constexpr QLatin1String expiredGasPrefix("expired_gas_c/");

void requirePlausibleGas(double celsius)
{
    if (!plausibleTemperatureC.contains(celsius)) {
        throw Error(Text::tr("The temperature of expired gas must be from %1 to %2 °C.")
                        .arg(plausibleTemperatureC.low)
                        .arg(plausibleTemperatureC.high));
    }
}

/// Imported files come from many sensors, so a temperature that one was given is not outdated.
bool isOutdated(const CorrectedTest& test, double deviceC)
{
    return !test.expiredGasC || (!test.deviceSerial.isEmpty() && test.expiredGasC != deviceC);
}

void stopIfAsked(const Progress& progress, qsizetype done, qsizetype total)
{
    if (progress && !progress(static_cast<int>(done), static_cast<int>(total))) {
        throw Error(Text::tr("It was stopped, and no test was changed."));
    }
}

/// In symbols that every language shares, since the history is stored.
QString changedValues(const Summary& before, const Summary& after)
{
    QStringList values;
    for (const Stage stage : bothStages) {
        for (const auto& [index, name] :
             {std::pair{Index::Fvc, "FVC"}, {Index::Fev1, "FEV1"}, {Index::Pef, "PEF"}, {Index::Vc, "VC"}}) {
            const std::optional<double> old = before.stages[stage].best[index];
            const std::optional<double> now = after.stages[stage].best[index];
            if (old && now) {
                values << QString("%1%2 %3 → %4 %5")
                              .arg(stage == Stage::Post ? "post " : "", name, noticeNumber(*old, 'f', 3),
                                   noticeNumber(*now, 'f', 3), toQString(symbolOf(infoOf(index).measure)));
            }
        }
        if (before.stages[stage].grades != after.stages[stage].grades) {
            values << QString("%1 → %2").arg(before.stages[stage].grades, after.stages[stage].grades);
        }
    }
    return values.isEmpty() ? QString("–") : values.join("; ");
}

QString historyOf(const Test& old, const BtpsChange& change)
{
    const QString values = changedValues(change.before, change.after);
    const double now = change.expiredGasC;
    for (const Trial& trial : old.trials) {
        const Recording* recording = trial.recording();
        if (recording && recording->needsCorrection() && recording->expiredGasC &&
            recording->expiredGasC != change.expiredGasC) {
            return notice("btps-gas-changed", recording->expiredGasC.value_or(0), now, values);
        }
    }
    return notice("btps-room-changed", now, values);
}

} // namespace

void BtpsPlan::includeSigned(bool included)
{
    for (BtpsChange& change : changes) {
        if (change.step == BtpsStep::LeaveSigned || change.step == BtpsStep::CorrectSigned) {
            change.step = included ? BtpsStep::CorrectSigned : BtpsStep::LeaveSigned;
        }
    }
}

bool setExpiredGas(Test& test, double celsius)
{
    bool changed = false;
    for (Trial& trial : test.trials) {
        if (trial.recording() && trial.recording()->needsCorrection() && trial.recording()->expiredGasC != celsius) {
            trial.recording()->expiredGasC = celsius;
            changed = true;
        }
    }
    return changed;
}

double BtpsCorrection::expiredGasC(const QString& serial)
{
    const Grant grant = m_access.grant(Right::Download);
    const QString stored = grant.archive().settings().value(expiredGasPrefix + serial);
    return stored.isEmpty() ? usualExpiredGasC : stored.toDouble();
}

void BtpsCorrection::setExpiredGasC(const QString& serial, double celsius)
{
    const Grant grant = m_access.grant(m_clinic.has(Right::ManageUnits) ? Right::ManageUnits : Right::RunTests);
    requirePlausibleGas(celsius);
    if (serial.isEmpty()) {
        throw Error(Text::tr("Only a device with a serial number or a name can be given a temperature."));
    }
    Transaction transaction = m_access.write();
    const double before = expiredGasC(serial);
    if (before == celsius) {
        return;
    }
    grant.archive().saveSettings({{expiredGasPrefix + serial, QString::number(celsius, 'g', 17)}});
    m_access.record({.action = AuditAction::Change,
                     .detail = "expired-gas",
                     .note = QString("%1: %2 → %3 °C").arg(serial, QString::number(before), QString::number(celsius))});
    transaction.commit();
}

std::vector<BtpsSource> BtpsCorrection::sources()
{
    const Grant grant = m_access.grant(Right::Download);
    std::map<QString, BtpsSource> found;
    const auto sourceOf = [&](const QString& serial) -> BtpsSource& {
        if (!found.contains(serial)) {
            found[serial] = {serial, expiredGasC(serial)};
        }
        return found[serial];
    };
    for (const HomeDevice& device : grant.archive().devices().all()) {
        if (device.kind == DeviceKind::HomeUnit) {
            sourceOf(device.serial);
        }
    }
    for (const QString& key : grant.archive().settings().keys()) {
        if (key.startsWith(expiredGasPrefix)) {
            sourceOf(key.sliced(expiredGasPrefix.size()));
        }
    }
    if (m_clinic.has(Right::RunTests)) {
        for (const LineSensor& sensor : Lab(m_clinic).lineSensors()) {
            sourceOf(sensor.name);
        }
    }
    QHash<QString, bool> maySee;
    QSet<QString> counted;
    QSet<QString> outdated;
    for (const CorrectedTest& test : correctedTests(grant.archive().database())) {
        BtpsSource& source = sourceOf(test.deviceSerial);
        if (!maySee.contains(test.patientId)) {
            maySee[test.patientId] = m_clinic.may(Right::SeePatients, test.patientId);
        }
        if (!maySee[test.patientId]) {
            continue;
        }
        if (!counted.contains(test.id)) {
            counted << test.id;
            ++source.tests;
        }
        if (isOutdated(test, source.expiredGasC) && !outdated.contains(test.id)) {
            outdated << test.id;
            ++source.outdated;
        }
    }
    std::vector<BtpsSource> all;
    all.reserve(found.size());
    for (const auto& [serial, source] : found) {
        all.push_back(source);
    }
    return all;
}

QStringList BtpsCorrection::testsFor(const Grant& grant, const BtpsRequest& request, BtpsPlan& plan)
{
    if (!request.testId.isEmpty()) {
        m_access.require(Right::RunTests, grant.archive().tests().entry(request.testId).test.patientId);
        return {request.testId};
    }
    const double wantedC = request.expiredGasC.value_or(expiredGasC(request.serial));
    QStringList own;
    QSet<QString> others;
    for (const CorrectedTest& test : correctedTests(grant.archive().database())) {
        if (test.deviceSerial != request.serial || !isOutdated(test, wantedC)) {
            continue;
        }
        if (m_clinic.may(Right::RunTests, test.patientId)) {
            own << test.id;
        } else {
            others << test.id;
        }
    }
    own.removeDuplicates();
    plan.ofOtherPhysicians = static_cast<int>(others.size());
    return own;
}

BtpsStep BtpsCorrection::stepFor(const Grant& grant, const Test& test)
{
    if (grant.archive().signatures().of(test.id, test.patientId).empty()) {
        return BtpsStep::Correct;
    }
    return m_clinic.may(Right::Decide, test.patientId) ? BtpsStep::LeaveSigned : BtpsStep::LeaveToPhysician;
}

BtpsPlan BtpsCorrection::plan(const BtpsRequest& request, const Progress& progress)
{
    const Grant grant = m_access.grant(Right::RunTests);
    requirePlausibleGas(request.expiredGasC.value_or(usualExpiredGasC));
    BtpsPlan plan;
    const QStringList ids = testsFor(grant, request, plan);
    QSet<QString> patients;
    for (qsizetype done = 0; done < ids.size(); ++done) {
        stopIfAsked(progress, done, ids.size());
        Test test;
        try {
            test = grant.archive().tests().load(ids[done]);
        } catch (const Error& damage) {
            plan.unreadable << damage.message();
            continue;
        }
        const double celsius = request.expiredGasC.value_or(expiredGasC(test.deviceSerial));
        Test corrected = test;
        if (!setExpiredGas(corrected, celsius)) {
            continue;
        }
        BtpsChange change{.step = stepFor(grant, test),
                          .expiredGasC = celsius,
                          .before = review(test).summary(),
                          .after = review(std::move(corrected)).summary()};
        if (const std::optional<Patient> patient = grant.archive().patients().byId(test.patientId)) {
            change.patient = patient->label();
            patients << patient->id;
        }
        test.trials.clear();
        test.files.clear();
        change.test = std::move(test);
        plan.changes.push_back(std::move(change));
    }
    for (const QString& patientId : std::as_const(patients)) {
        m_access.note({AuditAction::View, patientId, {}, "list"});
    }
    return plan;
}

void BtpsCorrection::apply(const BtpsPlan& plan, const Progress& progress)
{
    const Grant grant = m_access.grant(Right::RunTests);
    Transaction transaction = m_access.write();
    qsizetype done = 0;
    for (const BtpsChange& change : plan.changes) {
        stopIfAsked(progress, done++, std::ssize(plan.changes));
        if (!change.isMade()) {
            continue;
        }
        requirePlausibleGas(change.expiredGasC);
        Test test = loadToChange(m_access, change.test, Right::RunTests).test;
        // A signature does not raise the revision.
        if (change.step == BtpsStep::Correct && stepFor(grant, test) != BtpsStep::Correct) {
            throw Conflict();
        }
        const QString history = historyOf(test, change);
        setExpiredGas(test, change.expiredGasC);
        storeTest(grant, test, history, "btps");
    }
    transaction.commit();
    Monitor(m_clinic).refresh();
}

} // namespace pulmo
