#include "core/clinic/exchange/ExchangeSettings.h"

#include "core/records/Error.h"

#include <QDir>
#include <QRegularExpression>
#include <QSysInfo>
#include <QUrl>

namespace pulmo {

namespace {

QString storedKeyOf(const ExchangeSettings::Entry& entry)
{
    return entry.key + (entry.isOfComputer ? '@' + ExchangeSettings::thisComputer() : QString());
}

void requireOneOf(const QString& value, const QStringList& choices)
{
    if (!choices.contains(value)) {
        throw Error(Text::tr("\"%1\" is not one of: %2.").arg(value, choices.join(", ")));
    }
}

void requireEncrypted(const QString& address)
{
    static const QRegularExpression loopback(R"(^(localhost|127(\.\d+){3}|::1)$)");
    const QUrl server(address);
    const bool isSafe = server.scheme() == "https" || (server.scheme() == "http" && server.host().contains(loopback));
    if (!address.isEmpty() && (server.host().isEmpty() || !isSafe)) {
        throw Error(Text::tr("The server's address must start with https://, or with http:// on this computer."));
    }
}

void requireWholeCredentials(const ExchangeSettings& settings)
{
    if (settings.fhirTokenUrl.isEmpty()) {
        return;
    }
    if (settings.fhirClientId.isEmpty() || settings.fhirClientSecret.isEmpty() == settings.fhirClientKey.isEmpty()) {
        throw Error(Text::tr("To fetch tokens, give the client ID, and either a client secret or a key file."));
    }
    if (!settings.fhirClientKey.isEmpty() && settings.fhirKeyId.isEmpty()) {
        throw Error(Text::tr("Give the ID under which the server knows the key."));
    }
}

} // namespace

bool ExchangeSettings::Entry::isSecret() const
{
    return value == &ExchangeSettings::fhirToken || value == &ExchangeSettings::fhirClientSecret;
}

const std::vector<ExchangeSettings::Entry>& ExchangeSettings::entries()
{
    using Own = ExchangeSettings;
    static const std::vector<Entry> all{{"hl7_address", &Own::hl7Address},
                                        {"hl7_application", &Own::hl7Application},
                                        {"hl7_facility", &Own::hl7Facility},
                                        {"hl7_tls", &Own::hl7Tls},
                                        {"hl7_authority", &Own::hl7Authority},
                                        {"hl7_certificate", &Own::hl7Certificate},
                                        {"hl7_key", &Own::hl7Key},
                                        {"hl7_unsigned_status", &Own::hl7UnsignedStatus},
                                        {"hl7_lengths", &Own::hl7Lengths},
                                        {"fhir_url", &Own::fhirUrl},
                                        {"fhir_token", &Own::fhirToken},
                                        {"fhir_token_url", &Own::fhirTokenUrl},
                                        {"fhir_client_id", &Own::fhirClientId},
                                        {"fhir_client_secret", &Own::fhirClientSecret},
                                        {"fhir_client_key", &Own::fhirClientKey},
                                        {"fhir_key_id", &Own::fhirKeyId},
                                        {"fhir_scope", &Own::fhirScope},
                                        {"fhir_authority", &Own::fhirAuthority},
                                        {"fhir_identifier_system", &Own::fhirIdentifierSystem},
                                        {"gdt_folder", &Own::gdtFolder, true},
                                        {"gdt_own_name", &Own::gdtOwnName, true},
                                        {"gdt_peer_name", &Own::gdtPeerName, true},
                                        {"gdt_file_names", &Own::gdtFileNames, true},
                                        {"watched_folder", &Own::watchedFolder, true}};
    return all;
}

QString ExchangeSettings::thisComputer()
{
    return QSysInfo::machineHostName();
}

std::vector<Channel> ExchangeSettings::channels() const
{
    std::vector<Channel> set;
    for (const auto& [channel, place] :
         {std::pair{Channel::Hl7, hl7Address}, {Channel::Fhir, fhirUrl}, {Channel::Gdt, gdtFolder}}) {
        if (!place.isEmpty()) {
            set.push_back(channel);
        }
    }
    return set;
}

void ExchangeSettings::validate() const
{
    static const QRegularExpression shortName("^[A-Za-z0-9_]{1,8}$");
    static const QRegularExpression token("^[!-~]*$");
    if (const QUrl peer("//" + hl7Address);
        !hl7Address.isEmpty() && (peer.host().isEmpty() || peer.port() <= 0 || !peer.path().isEmpty())) {
        throw Error(Text::tr("The HL7 receiver needs a host and a port, such as records.example:2575."));
    }
    requireOneOf(hl7Tls, {"off", "on"});
    requireOneOf(hl7UnsignedStatus, {"P", "R"});
    requireOneOf(hl7Lengths, {"full", "standard"});
    if (hl7Tls == "off" && !(hl7Authority + hl7Certificate + hl7Key).isEmpty()) {
        throw Error(Text::tr("Certificates for HL7 are set, but TLS is off. Turn it on, or remove them."));
    }
    if (hl7Certificate.isEmpty() && !hl7Key.isEmpty()) {
        throw Error(Text::tr("A key for HL7 needs its certificate."));
    }
    for (const QString& file : {hl7Authority, hl7Certificate, hl7Key, fhirClientKey}) {
        if (!file.isEmpty() && QDir::isRelativePath(file)) {
            throw Error(Text::tr("Give the whole path of %1.").arg(file));
        }
    }
    requireEncrypted(fhirUrl);
    requireEncrypted(fhirTokenUrl);
    requireWholeCredentials(*this);
    if (!fhirToken.contains(token) ||
        (!fhirIdentifierSystem.isEmpty() && QUrl(fhirIdentifierSystem, QUrl::StrictMode).scheme().isEmpty())) {
        throw Error(Text::tr("A token has no blanks, and the system of identifiers is a URI."));
    }
    if (!gdtOwnName.contains(shortName) || !gdtPeerName.contains(shortName) ||
        gdtOwnName.compare(gdtPeerName, Qt::CaseInsensitive) == 0) {
        throw Error(Text::tr("The two GDT names must differ, and have up to 8 letters or digits."));
    }
    requireOneOf(gdtFileNames, {"fixed", "numbered"});
    for (const QString& folder : {gdtFolder, watchedFolder}) {
        if (!folder.isEmpty() && (QDir::isRelativePath(folder) || !QFileInfo(folder).isDir())) {
            throw Error(Text::tr("There is no folder %1. Give its whole path.").arg(folder));
        }
    }
    if (!gdtFolder.isEmpty() && !watchedFolder.isEmpty() && QDir(gdtFolder) == QDir(watchedFolder)) {
        throw Error(Text::tr("The watched folder must be another than the GDT folder."));
    }
}

ExchangeSettings ExchangeSettings::withSecretsOf(const ExchangeSettings& stored) const
{
    const bool isOtherServer =
        !fhirTokenUrl.isEmpty() && QUrl(fhirTokenUrl).authority() != QUrl(stored.fhirTokenUrl).authority();
    if (isOtherServer && fhirClientSecret == hiddenSecret) {
        throw Error(Text::tr("Tokens are to come from another server, so give the client secret again."));
    }
    ExchangeSettings whole = *this;
    for (const Entry& entry : entries()) {
        if (!entry.isSecret() || !(this->*entry.value).startsWith(hiddenSecret)) {
            continue;
        }
        if (this->*entry.value != hiddenSecret) {
            throw Error(Text::tr("Clear the field before you type a new token or secret."));
        }
        whole.*entry.value = stored.*entry.value;
    }
    return whole;
}

ExchangeSettings ExchangeSettings::fromMap(const QMap<QString, QString>& map)
{
    ExchangeSettings settings;
    for (const Entry& entry : entries()) {
        settings.*entry.value = map.value(storedKeyOf(entry), settings.*entry.value);
    }
    return settings;
}

QMap<QString, QString> ExchangeSettings::toMap() const
{
    QMap<QString, QString> map;
    for (const Entry& entry : entries()) {
        map[storedKeyOf(entry)] = this->*entry.value;
    }
    return map;
}

} // namespace pulmo
