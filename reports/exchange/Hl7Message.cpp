#include "core/formats/messages/Hl7.h"
#include "reports/exchange/Messages.h"

#include <QCryptographicHash>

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

/// The random end of a UUID.
QString shortIdOf(const QString& uuid, qsizetype length)
{
    return QString(uuid).remove('-').right(length).toUpper();
}

QString shortCodeOf(QString code)
{
    constexpr qsizetype longest = 20;
    constexpr qsizetype hashLength = 5;
    if (code.size() <= longest) {
        return code;
    }
    const QByteArray hash = QCryptographicHash::hash(code.toUtf8(), QCryptographicHash::Sha256).toHex();
    code.replace("_of_predicted", "_pred").replace("_predicted", "_pred").replace("_percent", "_pct");
    return code.size() <= longest ? code : code.left(longest - hashLength - 1) + '_' + hash.left(hashLength);
}

QString codedOf(const Coding& coding, const Findings& findings)
{
    const QString code = findings.hasShortFields ? shortCodeOf(coding.code) : coding.code;
    return componentsOf({code, coding.name, coding.isLoinc ? "LN" : "99PULMODESK"});
}

/// For a field of the type NDL, whose name is in subcomponents.
QString staffOf(const QString& name)
{
    return name.isEmpty() ? QString() : '&' + hl7Escaped(name);
}

/// The zone of MSH-7 holds for every time in the message that has none, so it is left out where a test's is unknown.
QString messageTime(const std::vector<Findings>& tests)
{
    const bool isZoneKnown = std::ranges::all_of(tests, [](const Findings& findings) {
        return findings.test.takenAt.offsetSeconds || !findings.test.takenAt.time.isValid();
    });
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

QString pidOf(const Findings& findings)
{
    constexpr qsizetype longestId = 15;
    const Patient& patient = findings.patient;
    QStringList identifiers;
    for (const Identifier& identifier : patient.identifiers) {
        identifiers << componentsOf({identifier.value, {}, {}, identifier.issuer, "MR"});
    }
    const QString ownId = findings.hasShortFields ? shortIdOf(patient.id, longestId) : patient.id;
    identifiers << componentsOf({ownId, {}, {}, "PulmoDesk", "PI"});
    const QString name = patient.name().isEmpty() ? patient.label() : patient.familyName;
    return segmentOf("PID", {{1, "1"},
                             {3, identifiers.join('~')},
                             {5, componentsOf({name, patient.givenName})},
                             {7, hl7Time({patient.birthDate})},
                             {8, hl7SexCode(patient.body.sex)}});
}

QString rangeOf(const Finding& finding)
{
    if (finding.lowerLimit && finding.upperLimit) {
        return finding.written(finding.lowerLimit) + '-' + finding.written(finding.upperLimit);
    }
    if (finding.lowerLimit) {
        return '>' + finding.written(finding.lowerLimit);
    }
    if (finding.upperLimit) {
        return '<' + finding.written(finding.upperLimit);
    }
    return {};
}

struct Hl7Statuses {
    QString ofOrder;
    QString ofValue;
};

Hl7Statuses hl7StatusesOf(ResultStatus status, const ExchangeSettings& settings)
{
    switch (status) {
    case ResultStatus::Preliminary:
        return {settings.hl7UnsignedStatus, settings.hl7UnsignedStatus};
    case ResultStatus::Final:
        return {"F", "F"};
    case ResultStatus::Corrected:
        return {"C", "C"};
    case ResultStatus::Withdrawn:
        break;
    }
    return {"X", "W"};
}

QString obrOf(const Findings& findings, int position, const QString& status)
{
    constexpr qsizetype shortFillerLength = 20;
    const Test& test = findings.test;
    const Signature signature = findings.signature.value_or(Signature());
    const QString filler = findings.hasShortFields ? shortIdOf(test.id, shortFillerLength) : test.id + "^PulmoDesk";
    return segmentOf("OBR", {{1, QString::number(position)},
                             {3, filler},
                             {4, codedOf(findings.service.order, findings)},
                             {7, hl7Time(test.takenAt)},
                             {16, componentsOf({{}, findings.referrer})},
                             {22, hl7Time(signature.at)},
                             {24, findings.service.section},
                             {25, status},
                             {31, componentsOf({{}, findings.indication})},
                             {32, staffOf(signature.signer)},
                             {34, staffOf(findings.technician)}});
}

QString observationsOf(const Findings& findings, const QString& status)
{
    const Test& test = findings.test;
    QString text;
    int number = 0;
    const auto observe = [&](Hl7Fields fields) {
        fields.insert({{1, QString::number(++number)}, {11, status}, {14, hl7Time(test.takenAt)}});
        text += segmentOf("OBX", fields);
    };
    // First, so that a receiver which files two codes as one value keeps the new one.
    const QString goneStatus = findings.status == ResultStatus::Withdrawn ? status : "D";
    const QString nothing = R"("")";
    for (const Finding& finding : findings.gone) {
        observe({{2, "NM"}, {3, codedOf(finding.coding, findings)}, {5, nothing}, {11, goneStatus}});
    }
    const QString device = hl7Escaped(joinPresent({test.deviceModel, test.deviceSerial}, " "));
    for (const Finding& finding : findings.values) {
        observe({{2, "NM"},
                 {3, codedOf(finding.coding, findings)},
                 {5, finding.written(finding.value)},
                 {6, componentsOf({finding.ucum, {}, "UCUM"})},
                 {7, rangeOf(finding)},
                 {8, finding.flag},
                 {17, componentsOf({{}, finding.method})},
                 {18, finding.shortName.isEmpty() ? QString() : device}});
    }
    const QString report = codedOf(findings.service.report, findings);
    if (!findings.pdf.isEmpty()) {
        observe({{2, "ED"}, {3, report}, {5, "^AP^PDF^Base64^" + QString(findings.pdf.toBase64())}});
    } else if (findings.isPdfGone) {
        observe({{2, "ED"}, {3, report}, {5, nothing}, {11, goneStatus}});
    }
    return text;
}

QString orderGroupOf(const Findings& findings, int position, const ExchangeSettings& settings)
{
    const Hl7Statuses statuses = hl7StatusesOf(findings.status, settings);
    QString text = obrOf(findings, position, statuses.ofOrder);
    int number = 0;
    for (const QString& line : findings.conclusion + findings.cautions) {
        text += segmentOf("NTE", {{1, QString::number(++number)}, {2, "L"}, {3, hl7Escaped(line)}});
    }
    return text + observationsOf(findings, statuses.ofValue);
}

} // namespace

QByteArray hl7Message(const std::vector<Findings>& tests, const ExchangeSettings& settings, const QString& controlId)
{
    const Findings& first = tests.front();
    QString text = segmentOf("MSH", {{2, "^~\\&"},
                                     {3, "PulmoDesk"},
                                     {4, hl7Escaped(first.clinicName)},
                                     {5, hl7Escaped(settings.hl7Application)},
                                     {6, hl7Escaped(settings.hl7Facility)},
                                     {7, messageTime(tests)},
                                     {9, "ORU^R01^ORU_R01"},
                                     {10, controlId},
                                     {11, std::ranges::any_of(tests, &Findings::simulated) ? "T" : "P"},
                                     {12, "2.5.1"},
                                     {18, "UNICODE UTF-8"}});
    text += pidOf(first);
    int position = 0;
    for (const Findings& findings : tests) {
        text += orderGroupOf(findings, ++position, settings);
    }
    return text.toUtf8();
}

} // namespace pulmo
