#include "devices/phone/Mqtt.h"

#include "core/records/Error.h"

#include <QDeadlineTimer>
#include <QFile>
#include <QNetworkProxy>
#include <QRandomGenerator>
#include <QTcpSocket>
#include <QThread>

#include <cerrno>
#include <memory>
#include <mosquitto.h>

namespace pulmo {

void MqttClient::run(const std::function<bool()>& isDone)
{
    [[maybe_unused]] static const int started = mosquitto_lib_init();
    int pauseMs = 0;
    while (!isDone()) {
        const QString cause = serveConnection(isDone);
        if (isDone()) {
            return;
        }
        troubled(cause);
        pauseMs = m_subscribed == m_topics.size() ? 1000 : std::clamp(2 * pauseMs, 1000, 30'000);
        // A little apart, so that all phones do not return at the same moment.
        for (const QDeadlineTimer pause(pauseMs + QRandomGenerator::global()->bounded(pauseMs / 4));
             !pause.hasExpired() && !isDone();) {
            QThread::msleep(50);
        }
    }
}

void MqttClient::guard(const std::function<void()>& work)
{
    try {
        work();
    } catch (const std::exception& error) {
        troubled(QString::fromUtf8(error.what()));
    }
}

QString MqttClient::serveConnection(const std::function<bool()>& isDone)
{
    const QByteArray user = m_login.user.toUtf8();
    const std::unique_ptr<mosquitto, decltype(&mosquitto_destroy)> client(mosquitto_new(user.constData(), false, this),
                                                                          mosquitto_destroy);
    m_client = client.get();
    m_subscribed = 0;
    m_refusal.clear();
    if (!client || mosquitto_tls_set(m_client, QFile::encodeName(m_login.authority).constData(), nullptr, nullptr,
                                     nullptr, nullptr) != MOSQ_ERR_SUCCESS) {
        return Text::tr("The broker's certificate %1 cannot be read.").arg(m_login.authority);
    }
    mosquitto_username_pw_set(m_client, user.constData(), m_login.password.toUtf8().constData());
    mosquitto_connect_callback_set(m_client, [](mosquitto* link, void* data, int code) {
        auto& self = *static_cast<MqttClient*>(data);
        self.m_refusal = code == 0 ? QString() : QString::fromUtf8(mosquitto_connack_string(code));
        for (const QString& topic : code == 0 ? self.m_topics : QStringList()) {
            mosquitto_subscribe(link, nullptr, topic.toUtf8().constData(), 1);
        }
    });
    mosquitto_subscribe_callback_set(
        m_client, [](mosquitto* /*link*/, void* data, int /*id*/, int count, const int* granted) {
            auto& self = *static_cast<MqttClient*>(data);
            // 128 is a refusal. At QoS 0 the broker would drop what comes while the link is down.
            if (count != 1 || (granted[0] != 1 && granted[0] != 2)) {
                self.m_refusal = Text::tr("The broker did not grant a subscription with QoS 1. Check its access list.");
            } else if (++self.m_subscribed == self.m_topics.size()) {
                self.guard([&self] { self.connected(); });
            }
        });
    mosquitto_message_callback_set(m_client, [](mosquitto* /*link*/, void* data, const mosquitto_message* message) {
        auto& self = *static_cast<MqttClient*>(data);
        self.guard([&] {
            self.received(QString::fromUtf8(message->topic),
                          QByteArray(static_cast<const char*>(message->payload), message->payloadlen));
        });
    });
    // The library would wait minutes for a host that does not answer, and could not be stopped meanwhile.
    QTcpSocket probe;
    probe.setProxy(QNetworkProxy::NoProxy);
    probe.connectToHost(m_login.host, static_cast<quint16>(m_login.port));
    if (!probe.waitForConnected(4000)) {
        return Text::tr("No link to the broker, which is tried again by itself: %1").arg(probe.errorString());
    }
    probe.abort();
    int state = mosquitto_connect(m_client, m_login.host.toUtf8().constData(), m_login.port, 30);
    // The library does not notice every failure during the TLS handshake.
    for (const QDeadlineTimer greeting(10'000); state == MOSQ_ERR_SUCCESS && m_refusal.isEmpty() && !isDone();) {
        const bool isLate = m_subscribed < m_topics.size() && greeting.hasExpired();
        state = isLate ? MOSQ_ERR_NO_CONN : mosquitto_loop(m_client, 100, 1);
        if (state == MOSQ_ERR_SUCCESS && m_subscribed == m_topics.size()) {
            guard([this] { tick(); });
        }
    }
    const QString cause = m_refusal.isEmpty() ? QString::fromUtf8(mosquitto_strerror(state)) : m_refusal;
    mosquitto_disconnect(m_client);
    return Text::tr("No link to the broker, which is tried again by itself: %1").arg(cause);
}

void MqttClient::publish(const QString& topic, const QByteArray& payload, bool retained, int qos)
{
    mosquitto_publish(m_client, nullptr, topic.toUtf8().constData(), static_cast<int>(payload.size()),
                      payload.constData(), qos, retained);
}

} // namespace pulmo
