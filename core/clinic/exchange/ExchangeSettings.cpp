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
                                        {"fhir_url", &Own::fhirUrl},
                                        {"fhir_token", &Own::fhirToken},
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
    static const QRegularExpression loopback(R"(^(localhost|127(\.\d+){3}|::1)$)");
    static const QRegularExpression token("^[!-~]*$");
    if (const QUrl peer("//" + hl7Address);
        !hl7Address.isEmpty() && (peer.host().isEmpty() || peer.port() <= 0 || !peer.path().isEmpty())) {
        throw Error(Text::tr("The HL7 receiver needs a host and a port, such as records.example:2575."));
    }
    if (const QUrl server(fhirUrl);
        !fhirUrl.isEmpty() &&
        (server.host().isEmpty() ||
         (server.scheme() != "https" && (server.scheme() != "http" || !server.host().contains(loopback))))) {
        throw Error(Text::tr("The server's address must start with https://, or with http:// on this computer."));
    }
    if (!fhirToken.contains(token) ||
        (!fhirIdentifierSystem.isEmpty() && QUrl(fhirIdentifierSystem, QUrl::StrictMode).scheme().isEmpty())) {
        throw Error(Text::tr("A token has no blanks, and the system of identifiers is a URI."));
    }
    if (!gdtOwnName.contains(shortName) || !gdtPeerName.contains(shortName) ||
        gdtOwnName.compare(gdtPeerName, Qt::CaseInsensitive) == 0) {
        throw Error(Text::tr("The two GDT names must differ, and have up to 8 letters or digits."));
    }
    if (gdtFileNames != "fixed" && gdtFileNames != "numbered") {
        throw Error(Text::tr("\"%1\" is not one of: %2.").arg(gdtFileNames, "fixed, numbered"));
    }
    for (const QString& folder : {gdtFolder, watchedFolder}) {
        if (!folder.isEmpty() && (QDir::isRelativePath(folder) || !QFileInfo(folder).isDir())) {
            throw Error(Text::tr("There is no folder %1. Give its whole path.").arg(folder));
        }
    }
    if (!gdtFolder.isEmpty() && !watchedFolder.isEmpty() && QDir(gdtFolder) == QDir(watchedFolder)) {
        throw Error(Text::tr("The watched folder must be another than the GDT folder."));
    }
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
