#include "devices/record_system/fhir/FhirTransactions.h"

#include <QHash>

namespace pulmo {

namespace {

using FhirResources = QList<QJsonObject>;

/// A `urn:uuid:` holds only within its bundle, so each becomes the resource's address on the server.
QJsonValue withAddresses(const QJsonValue& value, const QHash<QString, QString>& addresses)
{
    if (value.isArray()) {
        QJsonArray items;
        for (const auto& item : value.toArray()) {
            items << withAddresses(item, addresses);
        }
        return items;
    }
    if (!value.isObject()) {
        return value;
    }
    QJsonObject object = value.toObject();
    for (auto member = object.begin(); member != object.end(); ++member) {
        if (member.key() == "reference") {
            *member = addresses.value(member->toString(), member->toString());
        } else {
            *member = withAddresses(*member, addresses);
        }
    }
    return object;
}

QString addressOf(const QJsonObject& resource)
{
    return resource["resourceType"].toString() + '/' + resource["id"].toString();
}

/// Each is a report, followed by its observations.
std::vector<FhirResources> testsIn(const QJsonObject& bundle, const QString& patientId)
{
    const QJsonArray entries = bundle["entry"].toArray();
    QHash<QString, QString> addresses;
    for (const auto& item : entries) {
        const QJsonValue entry = item;
        const QJsonObject resource = entry["resource"].toObject();
        const bool isPatient = resource["resourceType"] == "Patient";
        addresses[entry["fullUrl"].toString()] = isPatient ? "Patient/" + patientId : addressOf(resource);
    }
    std::vector<FhirResources> tests;
    for (const auto& entry : entries) {
        const QJsonObject resource = withAddresses(entry.toObject().value("resource"), addresses).toObject();
        if (resource["resourceType"] == "DiagnosticReport") {
            tests.emplace_back();
        }
        if (!tests.empty()) {
            tests.back() << resource;
        }
    }
    return tests;
}

bool isInError(const QJsonObject& resource)
{
    return resource["status"] == "entered-in-error";
}

QJsonObject unfinishedReport(QJsonObject report)
{
    for (const char* key : {"result", "conclusion", "presentedForm", "issued", "resultsInterpreter"}) {
        report.remove(key);
    }
    if (!isInError(report)) {
        report["status"] = "partial";
    }
    return report;
}

QJsonObject awaitedObservation(QJsonObject observation)
{
    for (const char* key : {"valueQuantity", "interpretation", "referenceRange"}) {
        observation.remove(key);
    }
    const QJsonObject reason{{"system", "http://terminology.hl7.org/CodeSystem/data-absent-reason"},
                             {"code", "temp-unknown"}};
    observation["status"] = "registered";
    observation["dataAbsentReason"] = QJsonObject{{"coding", QJsonArray{reason}}};
    return observation;
}

void addInParts(std::vector<FhirResources>& parts, const FhirResources& resources)
{
    for (qsizetype start = 0; start < resources.size(); start += mostUpdates) {
        parts.push_back(resources.mid(start, mostUpdates));
    }
}

/// First every old value goes that the first part of the new ones does not replace.
void addLargeTest(std::vector<FhirResources>& parts, const FhirResources& test)
{
    const QJsonObject& report = test.front();
    FhirResources clearing{unfinishedReport(report)};
    FhirResources live;
    for (const QJsonObject& observation : test.mid(1)) {
        (isInError(observation) ? clearing : live) << observation;
    }
    for (const QJsonObject& observation : live.mid(mostUpdates)) {
        clearing << awaitedObservation(observation);
    }
    addInParts(parts, clearing);
    addInParts(parts, live << report);
}

} // namespace

std::vector<QJsonArray> transactionsOf(const QJsonObject& bundle, const QString& patientId)
{
    std::vector<FhirResources> parts;
    for (const FhirResources& test : testsIn(bundle, patientId)) {
        if (test.size() > mostUpdates) {
            addLargeTest(parts, test);
        } else if (!parts.empty() && parts.back().size() + test.size() <= mostUpdates) {
            parts.back() << test;
        } else {
            parts.push_back(test);
        }
    }
    std::vector<QJsonArray> transactions;
    for (const FhirResources& part : parts) {
        QJsonArray& entries = transactions.emplace_back();
        for (const QJsonObject& resource : part) {
            const QJsonObject request{{"method", "PUT"}, {"url", addressOf(resource)}};
            entries << QJsonObject{
                {"fullUrl", "urn:uuid:" + resource["id"].toString()}, {"resource", resource}, {"request", request}};
        }
    }
    return transactions;
}

} // namespace pulmo
