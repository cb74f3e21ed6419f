#include "devices/record_system/Mllp.h"

#include "core/formats/InputError.h"
#include "core/formats/messages/Hl7.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "devices/transport/Tls.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QNetworkProxy>
#include <QSslSocket>
#include <QTimer>
#include <QUrl>

namespace pulmo {

namespace {

/// A rejection for an internal error (207) or a locked record (206) is no fault of the message, and may soon pass.
bool isPassingRejection(const Hl7Message& answer, const Hl7Segment& msa)
{
    QStringList codes{msa.text(6)};
    for (const Hl7Segment& segment : answer) {
        if (segment.name() == "ERR") {
            codes << segment.text(3) << segment.text(1, 4); // Since version 2.5, and before it.
        }
    }
    return msa.text(1).endsWith('R') && (codes.contains("207") || codes.contains("206"));
}

} // namespace

std::vector<QByteArray> MllpFrames::take(const QByteArray& bytes)
{
    constexpr qsizetype longest = 1 << 20;
    std::vector<QByteArray> messages;
    for (const char byte : bytes) {
        if (byte == '\x1c') {
            messages.push_back(std::exchange(m_held, {}));
        } else if (byte == '\x0b') {
            m_held.clear();
        } else if (m_held.append(byte).size() > longest) {
            throw Error(Text::tr("The receiver's answer is too long to be an acknowledgement."));
        }
    }
    return messages;
}

std::optional<Receipt> receiptIn(const QByteArray& answer, const QString& controlId)
{
    Hl7Message message;
    try {
        message = parseHl7(answer).front();
    } catch (const InputError&) {
        return std::nullopt;
    }
    const auto msa = std::ranges::find(message, QString("MSA"), &Hl7Segment::name);
    // A receiver that cannot parse a message cannot name it in its refusal.
    if (msa == message.end() ||
        (msa->text(2) != controlId && !(msa->text(2).isEmpty() && !msa->text(1).endsWith('A')))) {
        return std::nullopt;
    }
    if (msa->text(1) == "AA" || msa->text(1) == "CA") {
        return Receipt{DeliveryState::Delivered};
    }
    QStringList words{msa->text(1), msa->text(3)};
    for (const Hl7Segment& segment : message) {
        words << (segment.name() == "ERR" ? QStringList{segment.text(3, 2), segment.text(7), segment.text(8)}
                                          : QStringList());
    }
    const DeliveryState outcome = isPassingRejection(message, *msa) ? DeliveryState::Waiting : DeliveryState::Refused;
    return Receipt{outcome, notice("receiver-refused", joinPresent(words, ", "))};
}

Receipt sendOverMllp(const ExchangeSettings& settings, const QByteArray& message, const QString& controlId,
                     const std::function<bool()>& mayGoOn)
{
    const QUrl peer("//" + settings.hl7Address);
    const auto port = static_cast<quint16>(peer.port());
    bool hasLeft = false;
    QSslSocket socket;
    const auto send = [&] {
        hasLeft = true;
        socket.write(MllpFrames::framed(message));
    };
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.setReadBufferSize(1 << 16);
    if (settings.hl7Tls == "on") {
        try {
            socket.setSslConfiguration(
                tlsConfigurationOf({settings.hl7Authority, settings.hl7Certificate, settings.hl7Key}));
        } catch (const Error& error) {
            return {DeliveryState::Waiting, causeOf(error), hasLeft};
        }
        QObject::connect(&socket, &QSslSocket::encrypted, &socket, send);
        socket.connectToHostEncrypted(peer.host(), port);
    } else {
        QObject::connect(&socket, &QSslSocket::connected, &socket, send);
        socket.connectToHost(peer.host(), port);
    }
    QEventLoop loop;
    QTimer wake;
    wake.start(100);
    MllpFrames frames;
    for (const QDeadlineTimer deadline(30'000); !deadline.hasExpired() && mayGoOn();) {
        loop.processEvents(QEventLoop::WaitForMoreEvents);
        for (const QByteArray& answer : frames.take(socket.bytesAvailable() > 0 ? socket.readAll() : QByteArray())) {
            if (const std::optional<Receipt> receipt = receiptIn(answer, controlId)) {
                return *receipt;
            }
        }
        if (socket.state() == QAbstractSocket::UnconnectedState) {
            return {DeliveryState::Waiting, notice("no-acknowledgement", socket.errorString()), hasLeft};
        }
    }
    return {DeliveryState::Waiting, notice("no-acknowledgement-in-time"), hasLeft};
}

} // namespace pulmo
