#include "devices/record_system/OrderListener.h"

#include "core/clinic/exchange/IncomingMessages.h"
#include "devices/record_system/Mllp.h"
#include "devices/record_system/OrderReceiver.h"
#include "devices/transport/Tls.h"

#include <QEventLoop>
#include <QNetworkProxy>
#include <QRegularExpression>
#include <QSemaphore>
#include <QSslSocket>
#include <QTcpServer>
#include <QTimer>

namespace pulmo {

namespace {

using Subnet = std::pair<QHostAddress, int>;

struct ListenerPlan {
    QHostAddress address;
    quint16 port = 0;
    QList<Subnet> peers;
    std::optional<QSslConfiguration> tls;

    bool admits(const QHostAddress& peer) const
    {
        // A socket for both families gives an IPv4 peer in the form of IPv6.
        bool isIpv4 = false;
        const quint32 number = peer.toIPv4Address(&isIpv4);
        const QHostAddress plain = isIpv4 ? QHostAddress(number) : peer;
        if (peers.isEmpty()) {
            return plain.isLoopback();
        }
        return std::ranges::any_of(peers, [&](const Subnet& subnet) { return plain.isInSubnet(subnet); });
    }
};

QList<Subnet> peersIn(const QString& text)
{
    static const QRegularExpression between(R"([,;\s]+)");
    // Qt would read "10.1" as a whole network.
    static const QRegularExpression whole(R"(^(\d+(\.\d+){3}|[\da-fA-F]*:[\da-fA-F:.]+)(/\d+)?$)");
    QList<Subnet> peers;
    for (const QString& word : text.split(between, Qt::SkipEmptyParts)) {
        peers << QHostAddress::parseSubnet(word);
        if (!word.contains(whole) || peers.back().second < 1) {
            throw Error(Text::tr("%1 is no peer. Give IP addresses or subnets, such as 10.1.2.3 or 10.1.2.0/24.")
                            .arg(quotedExcerpt(word)));
        }
    }
    return peers;
}

ListenerPlan listenerPlanOf(const OrderSettings& settings)
{
    static const QRegularExpression form(R"(^(?:\[?([\da-fA-F:.]+?)\]?:)?(\d{1,5})$)");
    const QRegularExpressionMatch match = form.match(QString(settings.listen).replace("localhost", "127.0.0.1"));
    ListenerPlan plan;
    plan.address =
        match.captured(1).isEmpty() ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(match.captured(1));
    if (!match.hasMatch() || plan.address.isNull() || match.captured(2).toInt() > 65535) {
        throw Error(Text::tr("The listener needs a port, such as 2575, or an IP address and a port."));
    }
    plan.port = match.captured(2).toUShort();
    plan.peers = peersIn(settings.peers);
    if (!plan.address.isLoopback() && plan.peers.isEmpty()) {
        throw Error(Text::tr("Other computers can reach that address, so list the peers that may send orders."));
    }
    if (settings.certificate.isEmpty()) {
        if (!settings.privateKey.isEmpty() || !settings.clientAuthority.isEmpty()) {
            throw Error(Text::tr("For TLS the listener needs a certificate of its own."));
        }
        return plan;
    }
    plan.tls = tlsConfigurationOf({settings.clientAuthority, settings.certificate, settings.privateKey});
    plan.tls->setPeerVerifyMode(settings.clientAuthority.isEmpty() ? QSslSocket::VerifyNone : QSslSocket::VerifyPeer);
    return plan;
}

/// All of it lives on the listener's thread.
class OrderPort : public QTcpServer {
public:
    OrderPort(QString archiveAddress, ListenerReports reports, ListenerLimits limits)
        : m_archiveAddress(std::move(archiveAddress)), m_reports(std::move(reports)), m_limits(limits)
    {
        setProxy(QNetworkProxy::NoProxy);
    }

    /// A socket that goes says that it is disconnected, which must find the members still there.
    ~OrderPort() override { closeConnections(); }

    void followSettings()
    {
        try {
            const OrderSettings settings = orderSettingsOf(clinic());
            if (isListening() && settings == m_settings) {
                return;
            }
            m_settings = settings;
            close();
            closeConnections();
            if (!settings.listen.isEmpty()) {
                open();
            }
            report(isListening() ? describeListening() : QString());
        } catch (const Error& error) {
            // A port that is open stays so while the archive is away, and tells its peers to send again.
            if (!isListening()) {
                report(error.message());
            }
        }
    }

protected:
    void incomingConnection(qintptr descriptor) override
    {
        const bool isFull = findChildren<QSslSocket*>().size() >= m_limits.connections;
        auto* socket = new QSslSocket(this);
        socket->setSocketDescriptor(descriptor);
        if (!m_plan.admits(socket->peerAddress())) {
            drop(socket, Text::tr("it is not a listed peer"));
        } else if (isFull) {
            drop(socket, Text::tr("there are too many connections"));
        } else {
            serve(socket);
        }
    }

private:
    static constexpr qint64 chunk = 1 << 16;

    Clinic& clinic() { return m_clinic ? *m_clinic : m_clinic.emplace(m_archiveAddress, Opening::Again); }

    void open()
    {
        m_plan = listenerPlanOf(m_settings);
        if (listen(m_plan.address, m_plan.port)) {
            return;
        }
        if (serverError() == QAbstractSocket::AddressInUseError) {
            throw Error(Text::tr("Another program has port %1. If that is pulmo serve or another window on this "
                                 "archive, it takes the orders.")
                            .arg(m_plan.port));
        }
        throw Error(Text::tr("Orders cannot be taken on %1: %2").arg(m_settings.listen, errorString()));
    }

    QString describeListening() const
    {
        const QString place = QString("%1:%2").arg(serverAddress().toString(), QString::number(serverPort()));
        return m_plan.tls ? Text::tr("Taking orders on %1, with TLS.").arg(place)
                          : Text::tr("Taking orders on %1.").arg(place);
    }

    void report(const QString& state)
    {
        if (std::exchange(m_state, state) != state) {
            m_reports.stateChanged(serverPort(), state);
        }
    }

    /// Whoever keeps knocking fills no log.
    void tellOnce(const QString& problem)
    {
        if (std::exchange(m_lastProblem, problem) != problem) {
            m_reports.refused(problem);
        }
    }

    void drop(QSslSocket* socket, const QString& cause)
    {
        if (!cause.isEmpty()) {
            tellOnce(Text::tr("The connection from %1 was closed: %2.").arg(socket->peerAddress().toString(), cause));
        }
        socket->disconnect();
        socket->flush();
        socket->abort();
        // So that its place is free at once.
        socket->setParent(&m_closed);
        socket->deleteLater();
    }

    void closeConnections()
    {
        for (QSslSocket* socket : findChildren<QSslSocket*>()) {
            drop(socket, {});
        }
    }

    void serve(QSslSocket* socket)
    {
        socket->setReadBufferSize(chunk);
        socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
        const auto frames = std::make_shared<IncomingFrames>();
        auto* deadline = new QTimer(socket);
        deadline->setSingleShot(true);
        deadline->start(m_plan.tls ? m_limits.messageMs : m_limits.idleMs);
        connect(deadline, &QTimer::timeout, socket, [this, socket, frames] {
            drop(socket, frames->isInMessage() ? Text::tr("its message took too long") : QString());
        });
        connect(socket, &QSslSocket::readyRead, this,
                [this, socket, frames, deadline] { read(socket, *frames, *deadline); });
        connect(socket, &QSslSocket::disconnected, this, [this, socket] { drop(socket, {}); });
        if (m_plan.tls) {
            connect(socket, &QSslSocket::encrypted, deadline, [this, deadline] { deadline->start(m_limits.idleMs); });
            connect(socket, &QSslSocket::errorOccurred, this, [this, socket](QAbstractSocket::SocketError error) {
                if (error == QAbstractSocket::SslHandshakeFailedError) {
                    tellOnce(Text::tr("TLS with a peer failed: %1").arg(socket->errorString()));
                }
            });
            socket->setSslConfiguration(*m_plan.tls);
            socket->startServerEncryption();
        }
    }

    void read(QSslSocket* socket, IncomingFrames& frames, QTimer& deadline)
    {
        const bool wasInMessage = frames.isInMessage();
        const std::vector<QByteArray> messages = frames.take(socket->readAll());
        for (const QByteArray& bytes : messages) {
            const Reception reception = receiveOrderMessage(bytes, [&](const OrderMessage& message) {
                return IncomingMessages(clinic()).takeOrderMessage(message, bytes);
            });
            socket->write(MllpFrames::framed(reception.acknowledgement));
            if (reception.problem.isEmpty()) {
                m_reports.taken(reception.outcomes);
            } else {
                tellOnce(reception.problem);
            }
        }
        if (!frames.fault().isEmpty()) {
            drop(socket, frames.fault());
        } else if (socket->bytesToWrite() + socket->encryptedBytesToWrite() > orderFrameLimit) {
            drop(socket, Text::tr("it does not read its acknowledgements"));
        } else if (!messages.empty() || wasInMessage != frames.isInMessage()) {
            deadline.start(frames.isInMessage() ? m_limits.messageMs : m_limits.idleMs);
        }
    }

    QString m_archiveAddress;
    ListenerReports m_reports;
    ListenerLimits m_limits;
    std::optional<Clinic> m_clinic;
    OrderSettings m_settings;
    ListenerPlan m_plan;
    QString m_state;
    QString m_lastProblem;
    QObject m_closed;
};

} // namespace

OrderListener::OrderListener(const QString& archiveAddress, ListenerReports reports, ListenerLimits limits)
{
    const auto hasTried = std::make_shared<QSemaphore>();
    m_thread.reset(QThread::create([archiveAddress, reports = std::move(reports), limits, hasTried] {
        QEventLoop loop;
        OrderPort port(archiveAddress, reports, limits);
        QTimer timer;
        QObject::connect(&timer, &QTimer::timeout, &port, [&port] { port.followSettings(); });
        timer.start(limits.settingsMs);
        port.followSettings();
        // From within the loop, since a thread that is told to quit before its loop runs does not hear it.
        QTimer::singleShot(0, &port, [hasTried] { hasTried->release(); });
        loop.exec();
    }));
    m_thread->start();
    hasTried->acquire();
}

OrderListener::~OrderListener()
{
    m_thread->quit();
    m_thread->wait();
}

void validateListener(const OrderSettings& settings)
{
    if (!settings.listen.isEmpty()) {
        listenerPlanOf(settings);
    }
}

} // namespace pulmo
