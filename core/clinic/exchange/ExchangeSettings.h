#pragma once

#include "core/records/OutgoingMessage.h"

#include <QMap>

namespace pulmo {

/// Where results go and come from. An empty address or folder turns its part off.
struct ExchangeSettings {
    // Of the whole clinic.
    QString hl7Address; ///< HOST:PORT.
    QString hl7Application;
    QString hl7Facility;
    QString fhirUrl;
    QString fhirToken;
    QString fhirAuthority;        ///< A file of certificates, in place of the system's.
    QString fhirIdentifierSystem; ///< The URI of patients' first identifiers.

    // Of this computer.
    QString gdtFolder;
    QString gdtOwnName = "PULM";
    QString gdtPeerName = "PRAX";
    QString gdtFileNames = "fixed"; ///< Or "numbered".
    QString watchedFolder;

    // Of the whole clinic too.
    QString hl7Tls = "off";          ///< Or "on".
    QString hl7Authority;            ///< A file of certificates, in place of the system's.
    QString hl7Certificate;          ///< Ours, for a receiver that asks for one.
    QString hl7Key;                  ///< Its key, unless that is in the same file.
    QString hl7UnsignedStatus = "P"; ///< Or "R".
    QString hl7Lengths = "full";     ///< Or "standard", which keeps to those of version 2.5.1.
    QString fhirTokenUrl;            ///< Where tokens are fetched, in place of a fixed one.
    QString fhirClientId;
    QString fhirClientSecret;
    QString fhirClientKey; ///< A file. Its key signs a JWT, in place of a secret.
    QString fhirKeyId;
    QString fhirScope;

    /// Stands for a secret that is stored. Saving it keeps that secret.
    static constexpr QLatin1String hiddenSecret{"(set)"};

    struct Entry {
        const char* key;
        QString ExchangeSettings::*value;
        bool isOfComputer = false;

        bool isSecret() const;
    };
    static const std::vector<Entry>& entries();
    static QString thisComputer();

    std::vector<Channel> channels() const;
    /// Throws Error.
    void validate() const;
    /// With the stored secrets in place of hidden ones. Throws Error if one would go to another server.
    ExchangeSettings withSecretsOf(const ExchangeSettings& stored) const;
    static ExchangeSettings fromMap(const QMap<QString, QString>& map);
    QMap<QString, QString> toMap() const;
    bool operator==(const ExchangeSettings&) const = default;
};

} // namespace pulmo
