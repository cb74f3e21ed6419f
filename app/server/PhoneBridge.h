#pragma once

#include "core/clinic/monitoring/HomeDevices.h"
#include "devices/phone/Mqtt.h"

#include <QDeadlineTimer>

#include <atomic>
#include <thread>

namespace pulmo::server {

/// Stores what phones publish, and keeps each one's request and feedback on the broker as the archive has them.
class PhoneBridge final : MqttClient {
public:
    PhoneBridge(const BrokerLogin& login, const QString& archiveAddress);

    bool isConnected() const { return m_isConnected; }

private:
    void connected() override;
    void received(const QString& topic, const QByteArray& payload) override;
    void tick() override;
    void troubled(const QString& cause) override;
    Clinic& clinic();
    void publishMail(const HomeDevice& phone);

    QString m_address;
    std::optional<Clinic> m_clinic;
    QHash<QString, QByteArray> m_published; ///< By topic, since the link was made.
    QString m_mark;
    QDeadlineTimer m_nextLook;
    QString m_trouble;
    std::atomic<bool> m_isConnected = false;
    std::jthread m_thread;
};

} // namespace pulmo::server
