#include "core/formats/messages/Loinc.h"
#include "reports/exchange/Messages.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QUrl>
#include <QUuid>

namespace pulmo {

namespace {

const QString ucumSystem = "http://unitsofmeasure.org";
const QString uriSystem = "urn:ietf:rfc:3986";
const QString ownCodeSystem = "urn:uuid:6f1d5c0e-7b52-4c39-9a57-3e0b8f2a41d6";

/// FHIR allows nothing that is empty, and no control character in a string.
QJsonValue pruned(const QJsonValue& value)
{
    if (value.isString()) {
        QString text = value.toString().trimmed();
        text.removeIf([](QChar c) { return c.unicode() < ' ' && c != '\n'; });
        return text.isEmpty() ? QJsonValue() : text;
    }
    QJsonArray list;
    QJsonObject object;
    for (const auto& item : value.toArray()) {
        if (const QJsonValue kept = pruned(item); !kept.isNull()) {
            list << kept;
        }
    }
    const QJsonObject members = value.toObject();
    for (auto member = members.begin(); member != members.end(); ++member) {
        if (const QJsonValue kept = pruned(*member); !kept.isNull()) {
            object[member.key()] = kept;
        }
    }
    if (!list.isEmpty()) {
        return list;
    }
    if (!object.isEmpty()) {
        return object;
    }
    if (value.isArray() || value.isObject()) {
        return {};
    }
    return value;
}

QJsonArray only(const QJsonObject& item)
{
    return QJsonArray{item};
}

QJsonObject termOf(const QString& table, const QString& code)
{
    return code.isEmpty()
               ? QJsonObject()
               : QJsonObject{
                     {"coding", only({{"system", "http://terminology.hl7.org/CodeSystem/" + table}, {"code", code}})}};
}

/// A display must be the system's own, so our name goes in the text.
QJsonObject conceptOf(const Coding& coding)
{
    const QString system = coding.isLoinc ? "http://loinc.org" : ownCodeSystem;
    QJsonArray codes = only({{"system", system}, {"code", coding.code}});
    // R4's profile of body weight applies to our code for a measured weight, and demands the general one.
    if (coding.code == loincWeight) {
        codes << QJsonObject{{"system", system}, {"code", "29463-7"}};
    }
    return {{"coding", codes}, {"text", coding.name}};
}

QJsonObject referenceTo(const QString& id)
{
    return {{"reference", "urn:uuid:" + id}};
}

/// FHIR has no time without a zone, and a guessed zone would be a wrong time.
QString fhirTime(const Timestamp& stamp)
{
    return stamp.offsetSeconds ? stamp.toIso() : stamp.date.toString(Qt::ISODate);
}

QJsonObject quantityOf(const Finding& finding, std::optional<double> value)
{
    return value ? QJsonObject{{"value", finding.written(value).toDouble()},
                               {"unit", finding.ucum},
                               {"system", ucumSystem},
                               {"code", finding.ucum}}
                 : QJsonObject();
}

QJsonObject metaOf(const Findings& findings)
{
    return {{"security", termOf("v3-ActReason", findings.simulated ? "HTEST" : "")["coding"]}};
}

QJsonObject patientEntry(const Findings& findings, const ExchangeSettings& settings)
{
    static const QRegularExpression uri(R"(^(https?://|urn:)\S+$)");
    const Patient& patient = findings.patient;
    QJsonArray identifiers;
    QStringList known;
    const auto add = [&](const QString& system, const QString& value, const QString& issuer) {
        static const QRegularExpression special(R"((?=[\\$,|]))");
        identifiers << QJsonObject{
            {"system", system}, {"value", value}, {"assigner", QJsonObject{{"display", issuer}}}};
        if (!system.isEmpty()) {
            known << QUrl::toPercentEncoding(system + '|' + QString(value).replace(special, "\\"));
        }
    };
    for (const Identifier& identifier : patient.identifiers) {
        const bool isUri = identifier.issuer.contains(uri);
        if (isUri) {
            add(identifier.issuer, identifier.value, QString());
        } else {
            add(identifiers.isEmpty() ? settings.fhirIdentifierSystem : QString(), identifier.value, identifier.issuer);
        }
    }
    add(uriSystem, "urn:uuid:" + patient.id, {});
    const QString born = patient.birthDate.toString(Qt::ISODate);
    return {{"fullUrl", "urn:uuid:" + patient.id},
            {"resource",
             QJsonObject{{"resourceType", "Patient"},
                         {"meta", patient.simulated ? metaOf(findings) : QJsonObject()},
                         {"identifier", identifiers},
                         {"name", only({{"family", patient.familyName}, {"given", QJsonArray{patient.givenName}}})},
                         {"gender", patient.body.sex ? keyText(*patient.body.sex) : "unknown"},
                         {"birthDate", born}}},
            {"request", QJsonObject{{"method", "POST"},
                                    {"url", "Patient"},
                                    {"ifNoneExist", "identifier=" + known.front() +
                                                        (born.isEmpty() ? QString() : "&birthdate=" + born)}}}};
}

QJsonObject resultEntry(const Findings& findings, const QString& type, const QString& id, QJsonObject resource)
{
    static const QStringList statuses{"preliminary", "final", "corrected", "entered-in-error"};
    resource["resourceType"] = type;
    resource["id"] = id;
    resource["meta"] = metaOf(findings);
    resource["status"] = resource.value("status").toString(statuses[static_cast<int>(findings.status)]);
    resource["subject"] = referenceTo(findings.patient.id);
    resource["effectiveDateTime"] = fhirTime(findings.test.takenAt);
    return {{"fullUrl", "urn:uuid:" + id},
            {"resource", resource},
            {"request", QJsonObject{{"method", "PUT"}, {"url", type + '/' + id}}}};
}

QJsonArray categoryOf(const Finding& finding)
{
    return only(termOf("observation-category", finding.isVitalSign ? "vital-signs" : "procedure"));
}

QJsonObject goneObservationOf(const Finding& finding)
{
    return {{"status", "entered-in-error"},
            {"category", categoryOf(finding)},
            {"code", conceptOf(finding.coding)},
            {"dataAbsentReason", termOf("data-absent-reason", "error")}};
}

QJsonObject observationOf(const Findings& findings, const Finding& finding)
{
    const Test& test = findings.test;
    return {{"category", categoryOf(finding)},
            {"code", conceptOf(finding.coding)},
            {"performer", only({{"display", finding.shortName.isEmpty() ? QString() : findings.technician}})},
            {"valueQuantity", quantityOf(finding, finding.value)},
            {"interpretation", only(termOf("v3-ObservationInterpretation", finding.flag))},
            {"method", QJsonObject{{"text", finding.method}}},
            {"device", QJsonObject{{"display", finding.shortName.isEmpty()
                                                   ? QString()
                                                   : joinPresent({test.deviceModel, test.deviceSerial}, " ")}}},
            {"referenceRange", only({{"low", quantityOf(finding, finding.lowerLimit)},
                                     {"high", quantityOf(finding, finding.upperLimit)}})}};
}

/// A DiagnosticReport has no field for a referrer or an indication, so they go in a request inside it.
void addReferral(QJsonObject& report, const Findings& findings)
{
    if (findings.referrer.isEmpty() && findings.indication.isEmpty()) {
        return;
    }
    report["contained"] = only({{"resourceType", "ServiceRequest"},
                                {"id", "referral"},
                                {"status", "completed"},
                                {"intent", "order"},
                                {"code", conceptOf(findings.service.order)},
                                {"subject", referenceTo(findings.patient.id)},
                                {"requester", QJsonObject{{"display", findings.referrer}}},
                                {"reasonCode", only({{"text", findings.indication}})}});
    QJsonArray requests = report.value("basedOn").toArray();
    requests << QJsonObject{{"reference", "#referral"}};
    report["basedOn"] = requests;
}

/// By their numbers alone, since the server may hold no ServiceRequest for them.
QJsonArray ordersAnsweredBy(const Findings& findings)
{
    QJsonArray requests;
    for (const OrderReference& order : findings.orders) {
        if (order.number().isEmpty()) {
            continue;
        }
        const bool hasOid = order.placer.value(3) == "ISO" && !order.placer.value(2).isEmpty();
        const QJsonObject identifier{{"type", termOf("v2-0203", "PLAC")},
                                     {"system", hasOid ? "urn:oid:" + order.placer[2] : QString()},
                                     {"value", order.number()},
                                     {"assigner", QJsonObject{{"display", order.placer.value(1)}}}};
        requests << QJsonObject{{"type", "ServiceRequest"}, {"identifier", identifier}};
    }
    return requests;
}

QJsonObject reportOf(const Findings& findings, const QJsonArray& results)
{
    const Signature signature = findings.signature.value_or(Signature());
    QJsonObject report{{"identifier", only({{"system", uriSystem}, {"value", "urn:uuid:" + findings.test.id}})},
                       {"basedOn", ordersAnsweredBy(findings)},
                       {"category", only(termOf("v2-0074", findings.service.section))},
                       {"code", conceptOf(findings.service.order)},
                       {"issued", signature.at.toIso()},
                       {"performer", QJsonArray{QJsonObject{{"display", findings.clinicName}},
                                                QJsonObject{{"display", findings.technician}}}},
                       {"resultsInterpreter", only({{"display", signature.signer}})},
                       {"result", results},
                       {"conclusion", (findings.conclusion + findings.cautions).join('\n')}};
    if (!findings.pdf.isEmpty()) {
        report["presentedForm"] = only({{"contentType", "application/pdf"},
                                        {"title", findings.reportTitle},
                                        {"data", QString(findings.pdf.toBase64())}});
    }
    addReferral(report, findings);
    return report;
}

void addTestEntries(QJsonArray& entries, const Findings& findings)
{
    const auto idOf = [&](const Finding& finding) {
        return QUuid::createUuidV5(QUuid(findings.test.id), finding.coding.code).toString(QUuid::WithoutBraces);
    };
    QJsonArray results;
    for (const Finding& finding : findings.values) {
        results << referenceTo(idOf(finding));
    }
    entries << resultEntry(findings, "DiagnosticReport", findings.test.id, reportOf(findings, results));
    for (const Finding& finding : findings.gone) {
        entries << resultEntry(findings, "Observation", idOf(finding), goneObservationOf(finding));
    }
    for (const Finding& finding : findings.values) {
        entries << resultEntry(findings, "Observation", idOf(finding), observationOf(findings, finding));
    }
}

} // namespace

QByteArray fhirBundle(const std::vector<Findings>& tests, const ExchangeSettings& settings)
{
    QJsonArray entries = only(patientEntry(tests.front(), settings));
    for (const Findings& findings : tests) {
        addTestEntries(entries, findings);
    }
    return QJsonDocument(
               pruned(QJsonObject{{"resourceType", "Bundle"}, {"type", "transaction"}, {"entry", entries}}).toObject())
        .toJson();
}

} // namespace pulmo
