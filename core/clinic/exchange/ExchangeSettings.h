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

    struct Entry {
        const char* key;
        QString ExchangeSettings::*value;
        bool isOfComputer = false;
    };
    static const std::vector<Entry>& entries();
    static QString thisComputer();

    std::vector<Channel> channels() const;
    /// Throws Error.
    void validate() const;
    static ExchangeSettings fromMap(const QMap<QString, QString>& map);
    QMap<QString, QString> toMap() const;
    bool operator==(const ExchangeSettings&) const = default;
};

} // namespace pulmo
