#pragma once

#include "core/clinic/exchange/Outbox.h"

#include <functional>

namespace pulmo {

/// Finds the messages in a stream: 0x0B, the message, 0x1C 0x0D. Throws Error for one past 1 MiB.
class MllpFrames {
public:
    static QByteArray framed(const QByteArray& message) { return '\x0b' + message + "\x1c\r"; }
    std::vector<QByteArray> take(const QByteArray& bytes);

private:
    QByteArray m_held;
};

/// Missing unless `answer` acknowledges the message with that control id.
std::optional<Receipt> receiptIn(const QByteArray& answer, const QString& controlId);

/// Blocks until the acknowledgement comes, the connection ends, `mayGoOn` says no, or 30 s pass.
Receipt sendOverMllp(const ExchangeSettings& settings, const QByteArray& message, const QString& controlId,
                     const std::function<bool()>& mayGoOn);

} // namespace pulmo
