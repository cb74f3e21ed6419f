#include "devices/record_system/fhir/FhirPatient.h"

#include "core/clinic/importing/NameMatch.h"
#include "core/records/Strings.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace pulmo {

namespace {

struct FhirIdentifier {
    QString system;
    QString value;

    QByteArray query() const
    {
        static const QRegularExpression special(R"((?=[\\$,|]))");
        return "identifier=" + QUrl::toPercentEncoding(system + '|' + QString(value).replace(special, "\\"));
    }
    bool operator==(const FhirIdentifier&) const = default;
};

/// Those that have a system, without which a number could be anybody's.
std::vector<FhirIdentifier> identifiersIn(const QJsonObject& patient)
{
    std::vector<FhirIdentifier> identifiers;
    for (const auto& item : patient["identifier"].toArray()) {
        if (const QJsonObject identifier = item.toObject(); identifier.contains("system")) {
            identifiers.push_back({identifier["system"].toString(), identifier["value"].toString()});
        }
    }
    return identifiers;
}

/// One for each name, such as a married and a maiden one, and at least one.
std::vector<Patient> namesIn(const QJsonObject& patient)
{
    std::vector<Patient> names;
    for (const auto& item : patient["name"].toArray()) {
        const QJsonObject name = item.toObject();
        Patient& named = names.emplace_back();
        named.givenName = name["given"].toVariant().toStringList().join(' ');
        named.familyName = name["family"].toString(named.givenName.isEmpty() ? name["text"].toString() : QString());
    }
    names.resize(std::max<std::size_t>(names.size(), 1));
    return names;
}

bool isSamePerson(const QJsonObject& ours, const QJsonObject& theirs, bool hasOurUuid)
{
    const Patient ownName = namesIn(ours).front();
    const bool namesAgree = std::ranges::any_of(
        namesIn(theirs), [&](const Patient& name) { return compareNames(ownName, name) == NameMatch::Same; });
    const QString born = ours["birthDate"].toString();
    // With no birth date, only a record that we made ourselves is known to be theirs.
    return namesAgree && born == theirs["birthDate"].toString() && (!born.isEmpty() || hasOurUuid);
}

QString describeServerPatient(const QJsonObject& patient)
{
    constexpr qsizetype longestName = 80;
    constexpr qsizetype longestDate = 10;
    const QString name = namesIn(patient).front().name().left(longestName);
    return joinPresent({name.isEmpty() ? "?" : name, patient["birthDate"].toString().left(longestDate)}, ", ");
}

QString doubtMarkOf(const QJsonObject& ours, const QJsonObject& theirs, const FhirIdentifier& identifier)
{
    const QStringList facts{theirs["id"].toString(), describeServerPatient(theirs), describeServerPatient(ours),
                            identifier.system, identifier.value};
    return QCryptographicHash::hash(facts.join('\n').toUtf8(), QCryptographicHash::Sha256).first(16).toHex();
}

bool isReplaced(const QJsonObject& patient)
{
    const QJsonArray links = patient["link"].toArray();
    return std::any_of(links.begin(), links.end(),
                       [](const QJsonValue& link) { return link["type"] == "replaced-by"; });
}

/// A server may ignore a search parameter, so what it returns is checked.
std::vector<QJsonObject> withIdentifier(std::vector<QJsonObject> patients, const FhirIdentifier& identifier)
{
    static const QRegularExpression id(R"(\A[A-Za-z0-9.-]{1,64}\z)");
    std::erase_if(patients, [&](const QJsonObject& patient) {
        return !patient["id"].toString().contains(id) || std::ranges::count(identifiersIn(patient), identifier) == 0;
    });
    return patients;
}

ServerPatient chooseAmong(std::vector<QJsonObject> found, const QJsonObject& ours, const FhirIdentifier& identifier,
                          const QStringList& confirmedMarks)
{
    std::erase_if(found, isReplaced);
    if (found.empty()) {
        return {.problem = notice("fhir-patient-replaced", identifier.value)};
    }
    const FhirIdentifier ownUuid = identifiersIn(ours).back();
    std::vector<QJsonObject> fitting;
    std::ranges::copy_if(found, std::back_inserter(fitting), [&](const QJsonObject& theirs) {
        const bool hasOurUuid = std::ranges::count(identifiersIn(theirs), ownUuid) > 0;
        return isSamePerson(ours, theirs, hasOurUuid) || confirmedMarks.contains(doubtMarkOf(ours, theirs, identifier));
    });
    if (fitting.size() == 1) {
        return {.id = fitting.front().value("id").toString()};
    }
    if (found.size() > 1) {
        return {.problem = notice("fhir-several-patients", identifier.value)};
    }
    const QJsonObject& theirs = found.front();
    ServerPatient doubted;
    doubted.problem = notice("fhir-other-patient", identifier.value, describeServerPatient(theirs));
    doubted.doubtMark = doubtMarkOf(ours, theirs, identifier);
    return doubted;
}

} // namespace

ServerPatient findOrCreatePatient(FhirServer& server, const QJsonObject& ours, const QStringList& confirmedMarks)
{
    // The clinic's numbers come first. The last is our UUID, which finds a patient whose number has changed.
    const std::vector<FhirIdentifier> identifiers = identifiersIn(ours);
    if (identifiers.empty()) {
        return {.problem = notice("fhir-patient-not-found")};
    }
    for (const FhirIdentifier& identifier : identifiers) {
        const std::vector<QJsonObject> found = withIdentifier(server.search("Patient", identifier.query()), identifier);
        if (!found.empty()) {
            return chooseAmong(found, ours, identifier, confirmedMarks);
        }
    }
    // Someone else may have created one since the search, and then that one is the answer.
    const FhirIdentifier& first = identifiers.front();
    std::vector<QJsonObject> created = withIdentifier({server.createOnce(ours, first.query())}, first);
    if (created.empty()) {
        created = withIdentifier(server.search("Patient", first.query()), first);
    }
    if (created.empty()) {
        throw NoticeError(notice("fhir-patient-not-found"));
    }
    return chooseAmong(created, ours, first, confirmedMarks);
}

} // namespace pulmo
