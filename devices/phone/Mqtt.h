#pragma once

#include <QStringList>
#include <QUrl>

#include <functional>

struct mosquitto;

namespace pulmo {

struct BrokerLogin {
    QString host;
    int port = 8883;
    QString authority; ///< The file of the certificate that vouches for the broker.
    QString user;
    QString password;
};

/// One of a phone's topics: results, receipts, request or feedback.
inline QString phoneTopic(const QString& serial, const char* leaf)
{
    return "pulmodesk/v1/phones/" + serial + '/' + leaf;
}

/// A client over TLS with QoS 1 and a lasting session. It connects again after 1, 2, 4 … 30 s.
class MqttClient {
public:
    MqttClient(BrokerLogin login, QStringList topics) : m_login(std::move(login)), m_topics(std::move(topics)) {}
    virtual ~MqttClient() = default;

    /// Calls the functions below on this thread until `isDone`.
    void run(const std::function<bool()>& isDone);

protected:
    /// What the link loses is not sent again, so a subclass repeats what matters.
    void publish(const QString& topic, const QByteArray& payload, bool retained = false, int qos = 1);

    /// After each connection, once the subscriptions hold.
    virtual void connected() = 0;
    /// The broker has been acknowledged by then.
    virtual void received(const QString& topic, const QByteArray& payload) = 0;
    /// Several times a second while connected.
    virtual void tick() = 0;
    virtual void troubled(const QString& cause) = 0;

private:
    /// Returns why it ended.
    QString serveConnection(const std::function<bool()>& isDone);
    void guard(const std::function<void()>& work);

    BrokerLogin m_login;
    QStringList m_topics;
    mosquitto* m_client = nullptr;
    qsizetype m_subscribed = 0;
    QString m_refusal;
};

} // namespace pulmo
