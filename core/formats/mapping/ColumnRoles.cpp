#include "core/ecg/Ecg.h"
#include "core/formats/mapping/ColumnMapping.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"

namespace pulmo {
namespace {

using RoleUse = ColumnRole::Use;

ColumnRole timeRole()
{
    return {"time", Text::tr("Time"), RoleUse::Time, "time", {"s", "ms", "µs", "min"}};
}

ColumnRole flowRole()
{
    return {"flow", Text::tr("Flow"), RoleUse::Signal, "flow", {"L/s", "L/min", "mL/s"}};
}

std::vector<ColumnRole> identityRoles()
{
    return {{"id", Text::tr("Patient's ID"), RoleUse::Identity, "Patient ID"},
            {"pesel", "PESEL", RoleUse::Identity, "PESEL"},
            {"family-name", Text::tr("Family name"), RoleUse::Identity, "Surname"},
            {"given-name", Text::tr("Given name"), RoleUse::Identity, "First name"},
            {"name", Text::tr("Whole name"), RoleUse::Identity, "Patient name"},
            {"birth-date", Text::tr("Date of birth"), RoleUse::Identity, "Date of birth"}};
}

std::vector<ColumnRole> mouthRoles()
{
    const QStringList pressures{"kPa", "Pa", "hPa", "cmH2O", "mmH2O", "mmHg"};
    return {timeRole(),
            flowRole(),
            {"pressure", Text::tr("Mouth pressure"), RoleUse::Signal, "pressure", pressures},
            {"valve", Text::tr("Valve"), RoleUse::Valve, "valve"}};
}

std::vector<ColumnRole> leadRoles()
{
    const QStringList voltages{"mV", "µV", "V"};
    std::vector<ColumnRole> roles{timeRole()};
    for (const Lead lead : allLeads) {
        const QString name = keyText(lead);
        roles.push_back({name.toLower(), Text::tr("Lead %1").arg(name), RoleUse::Signal, name, voltages});
    }
    roles.push_back({"ecg", Text::tr("Another lead"), RoleUse::Signal, "ECG", voltages});
    return roles;
}

std::vector<ColumnRole> diaryRoles()
{
    constexpr int mostTries = 3;
    std::vector<ColumnRole> roles{{"date", Text::tr("Date"), RoleUse::Field, "Date"},
                                  {"time", Text::tr("Time of day"), RoleUse::Field, "Time"},
                                  {"day-part", Text::tr("Morning or evening"), RoleUse::Field, "AM/PM"},
                                  {"stage", Text::tr("Before or after medication"), RoleUse::Field, "Stage"},
                                  {"after", Text::tr("After medication: yes or no"), RoleUse::Field, "After"}};
    for (const QString index : {"PEF", "FEV1", "FVC"}) {
        const QStringList units = index == "PEF" ? QStringList{"L/min", "L/s"} : QStringList{"L", "mL"};
        const QString key = index.toLower();
        roles.push_back({key, index, RoleUse::Field, index, units, mostTries});
        roles.push_back({key + "-morning", Text::tr("%1, morning").arg(index), RoleUse::Field, "Morning " + index,
                         units, mostTries});
        roles.push_back({key + "-evening", Text::tr("%1, evening").arg(index), RoleUse::Field, "Evening " + index,
                         units, mostTries});
    }
    return roles;
}

std::vector<ColumnRole> bodyRoles()
{
    return {{"sex", Text::tr("Sex"), RoleUse::Field, "Sex"},
            {"height", Text::tr("Height"), RoleUse::Field, "Height", {"cm", "m", "in"}},
            {"weight", Text::tr("Weight"), RoleUse::Field, "Weight", {"kg"}},
            {"ethnicity", Text::tr("Ethnic group"), RoleUse::Field, "Ethnicity"},
            {"diagnosis", Text::tr("Diagnosis"), RoleUse::Field, "Diagnosis"}};
}

std::vector<ColumnRole> joinedRoles(std::vector<ColumnRole> first, const std::vector<ColumnRole>& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

QString nameOf(TableKind kind)
{
    switch (kind) {
    case TableKind::Curve:
        return Text::tr("A spirometry curve");
    case TableKind::Interrupter:
        return Text::tr("An interrupter recording");
    case TableKind::Breathing:
        return Text::tr("Tidal breathing");
    case TableKind::Ecg:
        return Text::tr("An ECG");
    case TableKind::Diary:
        return Text::tr("A diary");
    case TableKind::Patients:
        break;
    }
    return Text::tr("A list of patients");
}

std::vector<ColumnRole> rolesOf(TableKind kind)
{
    switch (kind) {
    case TableKind::Curve: {
        const ColumnRole volume{"volume", Text::tr("Volume"), RoleUse::Signal, "volume", {"L", "mL"}};
        return joinedRoles({timeRole(), flowRole(), volume}, identityRoles());
    }
    case TableKind::Interrupter:
    case TableKind::Breathing:
        return joinedRoles(mouthRoles(), identityRoles());
    case TableKind::Ecg:
        return joinedRoles(leadRoles(), identityRoles());
    case TableKind::Diary:
        return joinedRoles(diaryRoles(), identityRoles());
    case TableKind::Patients:
        break;
    }
    return joinedRoles(identityRoles(), bodyRoles());
}

std::optional<ColumnRole> findRole(TableKind kind, const QString& key)
{
    const std::vector<ColumnRole> roles = key.isEmpty() ? std::vector<ColumnRole>() : rolesOf(kind);
    const auto found = std::ranges::find(roles, key, &ColumnRole::key);
    return found == roles.end() ? std::nullopt : std::optional(*found);
}

} // namespace pulmo
