#include "core/formats/messages/Hl7.h"
#include "core/kinds/OrderedKinds.h"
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

/// Those that have a number.
std::vector<OrderReference> ordersToQuote(const Findings& findings)
{
    std::vector<OrderReference> orders = findings.orders;
    std::erase_if(orders, [](const OrderReference& order) { return order.placer.isEmpty(); });
    return orders;
}

QString pv1Of(const Findings& findings)
{
    for (const OrderReference& order : findings.orders) {
        if (!order.visitNumber.isEmpty()) {
            const QString patientClass = order.patientClass.isEmpty() ? "U" : hl7Escaped(order.patientClass);
            return segmentOf("PV1", {{1, "1"}, {2, patientClass}, {19, componentsOf(order.visitNumber)}});
        }
    }
    return {};
}

QString fillerNumberOf(const Findings& findings)
{
    constexpr qsizetype shortFillerLength = 20;
    const QString& id = findings.test.id;
    return findings.hasShortFields ? shortIdOf(id, shortFillerLength) : id + "^PulmoDesk";
}

QString orcOf(const Findings& findings, const OrderReference& order)
{
    return segmentOf("ORC", {{1, "RE"},
                             {2, componentsOf(order.placer)},
                             {3, fillerNumberOf(findings)},
                             {4, componentsOf(order.group)},
                             {12, componentsOf(order.orderer)}});
}

/// The order's code, and ours as the alternate. Values from before a bronchodilator never stand alone under a title
/// that speaks of one.
QString serviceOf(const Findings& findings, const OrderReference& order)
{
    QString own = codedOf(findings.service.order, findings);
    const QStringList& code = order.service;
    const bool hasPost =
        std::ranges::any_of(findings.values, [](const Finding& one) { return one.shortName.endsWith(" post"); });
    if (order.source != OrderSource::Hl7 || code.isEmpty() || code.front() == findings.service.order.code ||
        (withKindsNamed({code}).withBronchodilator && !hasPost)) {
        return own;
    }
    return QStringList{hl7Escaped(code[0]), hl7Escaped(code.value(1)), hl7Escaped(code.value(2)), own}.join('^');
}

QString obrOf(const Findings& findings, const OrderReference& order, int position, const QString& status)
{
    const Test& test = findings.test;
    const Signature signature = findings.signature.value_or(Signature());
    const QStringList referrer = order.orderer.isEmpty() ? QStringList{{}, findings.referrer} : order.orderer;
    return segmentOf("OBR", {{1, QString::number(position)},
                             {2, componentsOf(order.placer)},
                             {3, fillerNumberOf(findings)},
                             {4, serviceOf(findings, order)},
                             {7, hl7Time(test.takenAt)},
                             {16, componentsOf(referrer)},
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

/// `position` counts the groups. A test that answers several orders has its values under the first.
QString orderGroupsOf(const Findings& findings, int& position, const ExchangeSettings& settings)
{
    const Hl7Statuses statuses = hl7StatusesOf(findings.status, settings);
    const std::vector<OrderReference> orders = ordersToQuote(findings);
    const OrderReference first = orders.empty() ? OrderReference() : orders.front();
    QString text = orders.empty() ? QString() : orcOf(findings, first);
    text += obrOf(findings, first, ++position, statuses.ofOrder);
    int number = 0;
    for (const QString& line : findings.conclusion + findings.cautions) {
        text += segmentOf("NTE", {{1, QString::number(++number)}, {2, "L"}, {3, hl7Escaped(line)}});
    }
    text += observationsOf(findings, statuses.ofValue);
    const InLanguage ofReport(findings.language);
    for (std::size_t i = 1; i < orders.size(); ++i) {
        const QString note = Text::tr("The result is reported under order %1.").arg(first.number());
        text += orcOf(findings, orders[i]) + obrOf(findings, orders[i], ++position, statuses.ofOrder);
        text += segmentOf("NTE", {{1, "1"}, {2, "L"}, {3, hl7Escaped(note)}});
    }
    return text;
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
    text += pidOf(first) + pv1Of(first);
    int position = 0;
    for (const Findings& findings : tests) {
        text += orderGroupsOf(findings, position, settings);
    }
    return text.toUtf8();
}

} // namespace pulmo
