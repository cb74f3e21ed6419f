#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// How this computer takes orders in, and passes them to ndd's program. An empty address or folder turns its part off.
struct OrderSettings {
    QString listen; ///< PORT for loopback, or ADDRESS:PORT.
    QString peers;  ///< Addresses and subnets, with commas between. With none, only this computer.
    QString certificate;
    QString privateKey;
    QString clientAuthority; ///< With it, a peer must show a certificate that it vouches for.

    QString nddFolder;
    QString nddOrderFile = "order.xml";
    QString nddResultFile = "result.xml";

    struct Entry {
        const char* key;
        QString OrderSettings::*value;
    };
    static const std::vector<Entry>& entries();
    bool operator==(const OrderSettings&) const = default;
};

OrderSettings orderSettingsOf(Clinic& clinic);
/// Throws Error for a folder or a file name that will not do. The listener checks its own part.
void saveOrderSettings(Clinic& clinic, const OrderSettings& settings);

} // namespace pulmo
