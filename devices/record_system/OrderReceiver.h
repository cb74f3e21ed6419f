#pragma once

#include "core/clinic/orders/OrderIntake.h"

namespace pulmo {

inline constexpr qsizetype orderFrameLimit = 1 << 20;

/// The messages that a peer sends on one connection. It allows nothing between them but line ends, so that a request
/// in another protocol, which a web page can make a browser send, cannot carry one.
class IncomingFrames {
public:
    /// Those that are whole by now. After a fault there are no more.
    std::vector<QByteArray> take(const QByteArray& bytes);
    bool isInMessage() const { return m_isInMessage; }
    /// Why the connection must end, or nothing.
    const QString& fault() const { return m_fault; }

private:
    QByteArray m_held;
    bool m_isInMessage = false;
    QString m_fault;
};

struct Reception {
    QByteArray acknowledgement;
    std::vector<IntakeOutcome> outcomes;
    QString problem; ///< Why it was not taken. It quotes nothing of the message.
};

/// Hands a message that can be read to `store`, and acknowledges it once that has returned.
Reception receiveOrderMessage(const QByteArray& bytes,
                              const std::function<std::vector<IntakeOutcome>(const OrderMessage&)>& store);

} // namespace pulmo
