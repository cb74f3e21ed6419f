#pragma once

#include "core/clinic/orders/OrderIntake.h"
#include "core/clinic/orders/OrderSettings.h"

#include <QThread>

#include <memory>

namespace pulmo {

struct ListenerLimits {
    int connections = 16;
    int messageMs = 30'000; ///< From a message's first byte to its last, and for the TLS handshake.
    int idleMs = 600'000;
    int settingsMs = 2000; ///< How often the settings are read, and a port that was in use is tried again.
};

/// Each is called on the listener's thread. None of the texts names a patient.
struct ListenerReports {
    /// With the port that it has, or 0 and why it has none. The reason is empty while it is turned off.
    std::function<void(quint16 port, const QString& words)> stateChanged;
    std::function<void(const std::vector<IntakeOutcome>&)> taken;
    std::function<void(const QString&)> refused;
};

/// Takes orders over MLLP, on a thread of its own and as the system account, while this computer's settings say so.
class OrderListener {
public:
    /// Returns once it has tried to listen.
    OrderListener(const QString& archiveAddress, ListenerReports reports, ListenerLimits limits = {});
    /// Finishes the message in hand.
    ~OrderListener();
    OrderListener(const OrderListener&) = delete;
    OrderListener& operator=(const OrderListener&) = delete;

private:
    std::unique_ptr<QThread> m_thread;
};

/// Throws Error for an address, a list of peers or a certificate that the listener cannot use.
void validateListener(const OrderSettings& settings);

} // namespace pulmo
