#include "core/formats/messages/Hl7.h"
#include "reports/exchange/Messages.h"

#include <map>

namespace pulmo {

namespace {

/// By their numbers.
using Hl7Fields = std::map<int, QString>;

QString segmentOf(const QString& name, const Hl7Fields& fields)
{
    QString text = name;
    int reached = name == "MSH" ? 1 : 0;
    for (const auto& [number, field] : fields) {
        if (!field.isEmpty()) {
            text += QString(number - std::exchange(reached, number), '|') + field;
        }
    }
    return text + '\r';
}

QString componentsOf(QStringList parts)
{
    while (!parts.isEmpty() && parts.back().isEmpty()) {
        parts.removeLast();
    }
    std::ranges::transform(parts, parts.begin(), hl7Escaped);
    return parts.join('^');
}

QString codedOf(const Coding& coding)
{
    return componentsOf({coding.code, coding.name, coding.isLoinc ? "LN" : "99PULMODESK"});
}

/// The zone of MSH-7 holds for every time in the message that has none, so it is left out where the test's is unknown.
QString messageTime(const Timestamp& takenAt)
{
    const bool isZoneKnown = takenAt.offsetSeconds || !takenAt.time.isValid();
    const QDateTime now = isZoneKnown ? QDateTime::currentDateTimeUtc() : QDateTime::currentDateTime();
    return hl7Time({now.date(), now.time(), isZoneKnown ? std::optional(0) : std::nullopt});
}

QString hl7SexCode(std::optional<Sex> sex)
{
    if (!sex) {
        return "U";
    }
    if (sex == Sex::Female) {
        return "F";
    }
    return "M";
}

QString pidOf(const Patient& patient)
{
    QStringList identifiers;
    for (const Identifier& identifier : patient.identifiers) {
        identifiers << componentsOf({identifier.value, {}, {}, identifier.issuer, "MR"});
    }
    identifiers << componentsOf({patient.id, {}, {}, "PulmoDesk", "PI"});
    const QString name = patient.name().isEmpty() ? patient.label() : patient.familyName;
    return segmentOf("PID", {{1, "1"},
                             {3, identifiers.join('~')},
                             {5, componentsOf({name, patient.givenName})},
                             {7, hl7Time({patient.birthDate})},
                             {8, hl7SexCode(patient.body.sex)}});
}

QString rangeOf(const Finding& finding)
{
    if (finding.lowerLimit) {
        return '>' + finding.written(finding.lowerLimit);
    }
    if (finding.upperLimit) {
        return '<' + finding.written(finding.upperLimit);
    }
    return {};
}

} // namespace

QByteArray hl7Message(const Findings& findings, const ExchangeSettings& settings, const QString& controlId)
{
    const Test& test = findings.test;
    const auto status = static_cast<int>(findings.status);
    const Signature signature = findings.signature.value_or(Signature());
    QString text = segmentOf("MSH", {{2, "^~\\&"},
                                     {3, "PulmoDesk"},
                                     {4, hl7Escaped(findings.clinicName)},
                                     {5, hl7Escaped(settings.hl7Application)},
                                     {6, hl7Escaped(settings.hl7Facility)},
                                     {7, messageTime(test.takenAt)},
                                     {9, "ORU^R01^ORU_R01"},
                                     {10, controlId},
                                     {11, findings.simulated ? "T" : "P"},
                                     {12, "2.5.1"},
                                     {18, "UNICODE UTF-8"}}) +
                   pidOf(findings.patient) +
                   segmentOf("OBR", {{1, "1"},
                                     {3, test.id + "^PulmoDesk"},
                                     {4, codedOf(findings.service.order)},
                                     {7, hl7Time(test.takenAt)},
                                     {22, hl7Time(signature.at)},
                                     {24, findings.service.section},
                                     {25, QString("PFCX").at(status)},
                                     {32, findings.signature ? '&' + hl7Escaped(signature.signer) : QString()}});
    int number = 0;
    for (const QString& line : findings.conclusion + findings.cautions) {
        text += segmentOf("NTE", {{1, QString::number(++number)}, {2, "L"}, {3, hl7Escaped(line)}});
    }
    number = 0;
    const auto observe = [&](Hl7Fields fields) {
        fields.insert({{1, QString::number(++number)}, {11, QString("PFCW").at(status)}, {14, hl7Time(test.takenAt)}});
        text += segmentOf("OBX", fields);
    };
    for (const Finding& finding : findings.values) {
        observe(
            {{2, "NM"},
             {3, codedOf(finding.coding)},
             {5, finding.written(finding.value)},
             {6, componentsOf({finding.ucum, {}, "UCUM"})},
             {7, rangeOf(finding)},
             {8, finding.flag},
             {17, componentsOf({{}, finding.method})},
             {18, finding.shortName.isEmpty() ? QString()
                                              : hl7Escaped(joinPresent({test.deviceModel, test.deviceSerial}, " "))}});
    }
    observe(
        {{2, "ED"}, {3, codedOf(findings.service.report)}, {5, "^AP^PDF^Base64^" + QString(findings.pdf.toBase64())}});
    return text.toUtf8();
}

} // namespace pulmo
