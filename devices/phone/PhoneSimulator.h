#pragma once

#include "devices/phone/Mqtt.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QJsonObject>

namespace pulmo {

/// Plays a phone. A test waits in its folder until its receipt comes, so killing it loses none.
class PhoneSimulator final : public MqttClient {
public:
    /// `say` gets a line for each thing that happens. Throws Error.
    PhoneSimulator(const BrokerLogin& login, const QString& folder, double ratio,
                   std::function<void(const QString&)> say);

    /// Three simulated blows. It also does this once for each request.
    void doTest();
    int waiting() const;
    /// What has happened since it started: `stored`, `already_stored`, `refused`, `request` and `messages`.
    const QJsonObject& state() const { return m_state; }

private:
    void connected() override { m_resend = {}; }
    void received(const QString& topic, const QByteArray& payload) override;
    void tick() override;
    void troubled(const QString& cause) override { m_say(cause); }
    void takeReceipt(const QJsonObject& receipt);
    void save(const QString& name, const QByteArray& bytes) const;
    QStringList outbox() const { return m_folder.entryList({"*.json"}, QDir::Files, QDir::Name); }

    QString m_serial;
    QDir m_folder;
    double m_ratio;
    std::function<void(const QString&)> m_say;
    QDeadlineTimer m_resend;
    int m_pauseMs = 0;
    QJsonObject m_state{
        {"stored", 0}, {"already_stored", 0}, {"refused", 0}, {"request", QJsonValue()}, {"messages", QJsonValue()}};
};

} // namespace pulmo
