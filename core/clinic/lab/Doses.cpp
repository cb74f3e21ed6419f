#include "core/clinic/lab/Doses.h"

#include "core/clinic/tests/TestSteps.h"
#include "core/kinds/DoseInterval.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulmo {
namespace {

constexpr QLatin1String dosePresetsKey("bronchodilator_presets");

QString spellDose(const Bronchodilator& dose)
{
    const QString wait = dose.waitMinutes ? QString("%1 min").arg(*dose.waitMinutes) : QString();
    const QString drug = joinPresent({dose.drug, dose.dose}, " ");
    return joinPresent({drug, dose.givenAt.toString("HH:mm"), wait}, ", ");
}

bool hasTrialAfterWait(const Test& test)
{
    return std::ranges::any_of(test.trials, [&](const Trial& trial) {
        return trial.stage == Stage::Post && secondsLeftToWait(test.bronchodilator, trial.takenAt.time) <= 0;
    });
}

} // namespace

void validate(const Bronchodilator& dose)
{
    if (dose.waitMinutes && !plausibleWaitMinutes.contains(*dose.waitMinutes)) {
        throw Error(Text::tr("The wait after a bronchodilator is from 1 to 120 minutes."));
    }
}

std::optional<int> secondsLeftToWait(const Bronchodilator& dose, QTime now)
{
    if (!dose.givenAt.isValid()) {
        return std::nullopt;
    }
    return 60 * dose.waitMinutes.value_or(leastWaitMinutes) - secondsAfterDose(dose.givenAt, now);
}

bool isUnderDose(const Test& test, const QDateTime& now)
{
    const Bronchodilator& dose = test.bronchodilator;
    if (!dose.givenAt.isValid() || !test.takenAt.time.isValid()) {
        return false;
    }
    // The dose has a time of day only. It is the one nearest to the test's start.
    const QDateTime startedAt(test.takenAt.date, test.takenAt.time);
    const qint64 sinceS = startedAt.secsTo(now) + secondsAfterDose(dose.givenAt, test.takenAt.time);
    constexpr int clocksDifferS = 5 * 60;
    constexpr int twoHoursS = 2 * 3600;
    return sinceS > -clocksDifferS && sinceS < 60 * dose.waitMinutes.value_or(leastWaitMinutes) + twoHoursS;
}

std::vector<DosePreset> Doses::presets()
{
    const Grant grant = m_access.grant(Right::RunTests);
    const QString saved = grant.archive().settings().value(dosePresetsKey);
    std::vector<DosePreset> presets;
    for (const auto& entry : QJsonDocument::fromJson(saved.toUtf8()).array()) {
        const QJsonObject json = entry.toObject();
        presets.push_back({json["drug"].toString(), json["dose"].toString(), json["wait_min"].toInt()});
    }
    if (presets.empty()) {
        return {{"Salbutamol", "400 µg", 15}, {"Salbutamol", "200 µg", 15}, {"Ipratropium", "160 µg", 30}};
    }
    return presets;
}

void Doses::savePresets(const std::vector<DosePreset>& presets)
{
    const Grant grant = m_access.grant(Right::RunTests);
    QJsonArray json;
    for (const DosePreset& preset : presets) {
        if (preset.drug.simplified().isEmpty()) {
            throw Error(Text::tr("Name the drug of each preset."));
        }
        validate(Bronchodilator{.waitMinutes = preset.waitMinutes});
        json.append(QJsonObject{
            {"drug", preset.drug.simplified()}, {"dose", preset.dose.simplified()}, {"wait_min", preset.waitMinutes}});
    }
    Transaction transaction = m_access.write();
    grant.archive().saveSettings({{dosePresetsKey, QJsonDocument(json).toJson(QJsonDocument::Compact)}});
    m_access.record({.action = AuditAction::Change, .detail = "lab-setup"});
    transaction.commit();
}

void Doses::give(const QString& testId, const Bronchodilator& dose)
{
    validate(dose);
    changeTest(m_access, testId, Right::RunTests, "details", [&](const Grant& /*grant*/, Test& test) {
        if (!traitsOf(test).hasStages) {
            throw Error(Text::tr("This kind of test has no values after a bronchodilator."));
        }
        const Bronchodilator before = std::exchange(test.bronchodilator, dose);
        if (before == dose) {
            return QString();
        }
        if (dose == Bronchodilator()) {
            return notice("dose-taken-back", spellDose(before));
        }
        if (before == Bronchodilator()) {
            return notice("dose-given", spellDose(dose));
        }
        return notice("dose-corrected", spellDose(before), spellDose(dose));
    });
}

std::vector<WaitingPatient> Doses::waiting(const QDateTime& now)
{
    const Grant grant = m_access.grantList(Right::RunTests).grant;
    Archive& archive = grant.archive();
    std::vector<WaitingPatient> waiting;
    for (StoredEntry& entry : archive.tests().dosedSince(now.date().addDays(-1))) {
        const Test& test = entry.test;
        if (test.withdrawn || test.reviewed || !isUnderDose(test, now) ||
            !m_access.may(Right::RunTests, test.patientId)) {
            continue;
        }
        std::optional<Patient> patient = archive.patients().byId(test.patientId);
        if (patient && !hasTrialAfterWait(archive.tests().load(test.id))) {
            waiting.push_back({std::move(*patient), std::move(entry.test)});
        }
    }
    std::ranges::stable_sort(
        waiting, {}, [&](const WaitingPatient& one) { return secondsLeftToWait(one.test.bronchodilator, now.time()); });
    return waiting;
}

} // namespace pulmo
