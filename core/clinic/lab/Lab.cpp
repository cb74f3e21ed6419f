#include "core/clinic/lab/Lab.h"

#include "core/clinic/Validation.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"

#include <QJsonDocument>

namespace pulmo {
namespace {

constexpr QLatin1String presetsKey("occlusion_presets");
constexpr QLatin1String equationKey("rint_equation");
constexpr QLatin1String sensorsKey("line_sensors");

} // namespace

std::vector<Preset> builtInPresets()
{
    return {{Text::tr("Single occlusion"), {}, {}, true},
            {Text::tr("PulmoTel, four breaths"),
             {.intervalUs = 2000, .breaths = 4},
             {.average = Average::Mean, .leastKept = 4},
             true},
            {Text::tr("Preschool series of ten"), {.breaths = 10}, {}, true},
            {Text::tr("Three in one breath"),
             {.trigger = TriggerMode::Time, .triggerDelayMs = 400, .count = 3, .gapMs = 150},
             {},
             true},
            {.name = Text::tr("Until five are accepted"),
             .settings = {.breaths = 20, .enoughAccepted = 5},
             .isBuiltIn = true,
             .hasRealShutter = true}};
}

QJsonObject Lab::read(const QString& key)
{
    const Grant grant = m_access.grant(Right::RunTests);
    return QJsonDocument::fromJson(grant.archive().settings().value(key).toUtf8()).object();
}

void Lab::write(const QString& key, const QJsonObject& json)
{
    const Grant grant = m_access.grant(Right::RunTests);
    Transaction transaction = m_access.write();
    grant.archive().saveSettings({{key, QJsonDocument(json).toJson(QJsonDocument::Compact)}});
    m_access.record({.action = AuditAction::Change, .detail = "lab-setup"});
    transaction.commit();
}

std::vector<Preset> Lab::presets()
{
    std::vector<Preset> all = builtInPresets();
    const QJsonObject own = read(presetsKey);
    for (auto entry = own.begin(); entry != own.end(); ++entry) {
        all.push_back({entry.key(), occlusionSettingsFromJson(entry.value()[u"settings"].toObject()),
                       rintReadingFromJson(entry.value()[u"reading"].toObject())});
    }
    return all;
}

void Lab::savePreset(Preset preset)
{
    preset.name = preset.name.simplified();
    if (preset.name.isEmpty() || preset.name.size() > 60) {
        throw Error(Text::tr("Give the preset a name of up to 60 letters."));
    }
    for (const Preset& builtIn : builtInPresets()) {
        if (fold(builtIn.name) == fold(preset.name)) {
            throw Error(Text::tr("\"%1\" is built in. Choose another name.").arg(builtIn.name));
        }
    }
    validate(preset.reading);
    Transaction transaction = m_access.write();
    QJsonObject own = read(presetsKey);
    own[preset.name] =
        QJsonObject{{"settings", toJson(preset.settings.limited())}, {"reading", toJson(preset.reading)}};
    write(presetsKey, own);
    transaction.commit();
}

void Lab::removePreset(const QString& name)
{
    remove(presetsKey, name);
}

void Lab::remove(const QString& key, const QString& name)
{
    Transaction transaction = m_access.write();
    QJsonObject all = read(key);
    all.remove(name);
    write(key, all);
    transaction.commit();
}

std::optional<RintEquation> labRintEquation(const Grant& grant)
{
    return rintEquationFromJson(
        QJsonDocument::fromJson(grant.archive().settings().value(equationKey).toUtf8()).object());
}

std::optional<RintEquation> Lab::rintEquation()
{
    return labRintEquation(m_access.exempt(Exemption::ReadSettings));
}

void Lab::saveRintEquation(const std::optional<RintEquation>& equation)
{
    const Grant grant = m_access.grant(Right::ChangeSettings);
    if (equation) {
        validate(*equation);
    }
    const QJsonDocument json(equation ? toJson(*equation) : QJsonObject());
    Transaction transaction = m_access.write();
    grant.archive().saveSettings({{equationKey, json.toJson(QJsonDocument::Compact)}});
    m_access.record({.action = AuditAction::Change, .detail = "lab-setup"});
    transaction.commit();
}

StationRecord Lab::station(const QString& serial)
{
    const QJsonObject json = read("station/" + serial);
    const auto stamp = [&](const char* key) { return Timestamp::fromIso(json[key].toString()); };
    return {calibrationFromJson(json), stamp("zeroed_at"), stamp("pressure_set_at"), stamp("flow_set_at")};
}

void Lab::saveStation(const QString& serial, const StationRecord& record)
{
    QJsonObject json = toJson(record.calibration);
    json["zeroed_at"] = record.zeroedAt.toIso();
    json["pressure_set_at"] = record.pressureSetAt.toIso();
    json["flow_set_at"] = record.flowSetAt.toIso();
    write("station/" + serial, json);
}

std::vector<LineSensor> Lab::lineSensors()
{
    std::vector<LineSensor> sensors;
    const QJsonObject all = read(sensorsKey);
    for (auto entry = all.begin(); entry != all.end(); ++entry) {
        const QJsonObject json = entry.value().toObject();
        sensors.push_back({entry.key(), json["port"].toString(), json["baud_rate"].toInt(), json["rate_hz"].toDouble(),
                           json["column"].toInt(), json["scale"].toDouble(), json["decimal_comma"].toBool()});
    }
    return sensors;
}

void Lab::saveLineSensor(LineSensor sensor)
{
    sensor.name = sensor.name.simplified();
    if (sensor.name.isEmpty() || sensor.name.size() > 40) {
        throw Error(Text::tr("Give the sensor a name of up to 40 letters."));
    }
    if (sensor.scale == 0) {
        throw Error(Text::tr("The scale cannot be 0."));
    }
    Transaction transaction = m_access.write();
    QJsonObject all = read(sensorsKey);
    all[sensor.name] = QJsonObject{{"port", sensor.port},      {"baud_rate", sensor.baudRate},
                                   {"rate_hz", sensor.rateHz}, {"column", sensor.column},
                                   {"scale", sensor.scale},    {"decimal_comma", sensor.hasDecimalComma}};
    write(sensorsKey, all);
    transaction.commit();
}

void Lab::removeLineSensor(const QString& name)
{
    remove(sensorsKey, name);
}

std::vector<SyringeCheck> Lab::syringeChecks(const QString& device, int limit)
{
    const Grant grant = m_access.grant(Right::RunTests);
    return grant.archive().devices().syringeChecks(device, limit);
}

QStringList Lab::checkedDevices()
{
    const Grant grant = m_access.grant(Right::RunTests);
    return grant.archive().devices().checkedDevices();
}

void Lab::logSyringeCheck(SyringeCheck check)
{
    check.at = Timestamp::now();
    const Grant grant = m_access.grant(Right::RunTests);
    check.author = m_clinic.user().name;
    Transaction transaction = m_access.write();
    grant.archive().devices().addSyringeCheck(check);
    m_access.record({.action = AuditAction::Change, .detail = "syringe-check"});
    transaction.commit();
}

std::optional<bool> Lab::passedToday(const QString& device, const QString& setup)
{
    constexpr int mostInADay = 20;
    for (const SyringeCheck& check : syringeChecks(device, mostInADay)) {
        if (check.at.date == QDate::currentDate() && check.setup == setup) {
            if (const SyringeOutcome outcome = check.result().outcome(); outcome != SyringeOutcome::Incomplete) {
                return outcome == SyringeOutcome::Passed;
            }
        }
    }
    return std::nullopt;
}

Patient Lab::studySubject(const QString& code)
{
    if (code.trimmed().isEmpty()) {
        throw Error(Text::tr("The study code is empty."));
    }
    const std::vector<Patient> holders = m_clinic.findPatients(code.simplified());
    if (holders.empty()) {
        return m_clinic.savePatient({.identifiers = {{Patient::studyIssuer, code}}});
    }
    if (holders.size() > 1 || !holders.front().isStudySubject()) {
        throw Error(Text::tr("%1 is the ID of a patient, %2. Choose that patient, or another code.")
                        .arg(code, holders.front().label()));
    }
    return holders.front();
}

std::optional<double> Lab::ageToday(const Patient& patient)
{
    if (patient.birthDate.isValid() || patient.id.isEmpty()) {
        return decimalAge(patient.birthDate, QDate::currentDate());
    }
    for (const TestEntry& entry : m_clinic.testsOf(patient.id)) {
        if (const std::optional<double> then = entry.test.ageYears) {
            return *then + static_cast<double>(entry.test.takenAt.date.daysTo(QDate::currentDate())) / 365.25;
        }
    }
    return std::nullopt;
}

Lungs Lab::lungsToSimulate(const Patient& patient, const Test& test, Stage stage)
{
    for (const TestEntry& entry : patient.simulated ? m_clinic.testsOf(patient.id) : std::vector<TestEntry>()) {
        const auto& [pre, post] = entry.summary.stages;
        const Values& best = (stage == Stage::Post && post.supported ? post : pre).best;
        if (!entry.test.atHome && entry.test.takenAt.date < QDate::currentDate() && best[Index::Fvc] &&
            best[Index::Fev1] && best[Index::Pef]) {
            return {best[Index::Fvc].value_or(0), best[Index::Fev1].value_or(0), best[Index::Pef].value_or(0)};
        }
    }
    return lungsOf({test.body.sex.value_or(Sex::Female), std::clamp(test.ageYears.value_or(45), 4.0, 90.0),
                    std::clamp(test.body.heightCm.value_or(168), 100.0, 200.0)},
                   LungKind::Healthy, 0);
}

} // namespace pulmo
