#include "core/clinic/Settings.h"

#include "core/records/Strings.h"

namespace pulmo {

Settings Settings::fromMap(const QMap<QString, QString>& map)
{
    const Settings defaults;
    return {map["clinic_name"],
            map["clinic_address"],
            fromKeyText<Paper>(map["paper"]).value_or(defaults.paper),
            fromKeyText<FlowNames>(map["flow_names"]).value_or(defaults.flowNames),
            {map.value("reference_set", defaults.reading.referenceSet), map["second_set"],
             fromKeyText<Rules>(map["rules"]).value_or(defaults.reading.rules), map["oscillometry_set"]},
            map.contains("lock_minutes") ? map["lock_minutes"].toInt() : defaults.lockMinutes,
            fromKeyText<Language>(map["report_language"]),
            QByteArray::fromBase64(map["logo"].toLatin1()),
            map["report_templates"],
            map["report_template"],
            fromKeyText<UnitSystem>(map["unit_system"]).value_or(defaults.units)};
}

QMap<QString, QString> Settings::toMap() const
{
    return {{"clinic_name", clinicName},
            {"clinic_address", clinicAddress},
            {"paper", keyText(paper)},
            {"flow_names", keyText(flowNames)},
            {"reference_set", reading.referenceSet},
            {"second_set", reading.secondSet},
            {"unit_system", keyText(units)},
            {"rules", keyText(reading.rules)},
            {"oscillometry_set", reading.oscillometrySet},
            {"lock_minutes", QString::number(lockMinutes)},
            {"report_language", reportLanguage ? keyText(*reportLanguage) : QString()},
            {"logo", QString::fromLatin1(logo.toBase64())},
            {"report_templates", reportTemplates},
            {"report_template", reportTemplate}};
}

} // namespace pulmo
