#include "app/server/PhoneBridge.h"

#include "app/server/Http.h"
#include "core/clinic/monitoring/Correspondence.h"
#include "core/formats/sound/SoundTest.h"

#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonDocument>

namespace pulmo::server {

PhoneBridge::PhoneBridge(const BrokerLogin& login, const QString& archiveAddress)
    : MqttClient(login, {phoneTopic("+", "results")}), m_address(archiveAddress),
      m_thread([this](const std::stop_token& stop) {
          run([&] { return stop.stop_requested(); });
          m_clinic.reset();
      })
{
}

Clinic& PhoneBridge::clinic()
{
    return m_clinic ? *m_clinic : m_clinic.emplace(m_address, Opening::Again);
}

void PhoneBridge::connected()
{
    logLine(Text::tr("The broker is connected."));
    m_published.clear(); // It may have lost what it retained.
    m_mark.clear();
    m_trouble.clear();
}

void PhoneBridge::troubled(const QString& cause)
{
    m_isConnected = false;
    if (std::exchange(m_trouble, cause) != cause) {
        logLine(cause);
    }
}

void PhoneBridge::received(const QString& topic, const QByteArray& payload)
{
    // The broker lets a phone write to its own topic only.
    const std::optional<HomeDevice> phone = HomeDevices(clinic()).find(topic.section('/', 3, 3));
    if (!phone || phone->kind != DeviceKind::Phone || !phone->hasKey) {
        logLine(Text::tr("MQTT result of a phone with no key: ignored"));
        return;
    }
    const PhoneTest sent = PhoneTest::fromJson(payload);
    QJsonObject receipt{{"id", sent.id}, {"status", "refused"}};
    Delivery delivery{*phone};
    try {
        delivery.tests.push_back(sent.read(phone->serial));
    } catch (const Error& refusal) {
        receipt["reason"] = refusal.message();
    }
    HomeDevices(clinic()).receive({&delivery}); // If this fails there is no receipt, and the phone sends it again.
    if (!delivery.tests.empty()) {
        receipt["status"] = delivery.intake.stored > 0 ? "stored" : "already-stored";
    }
    publish(phoneTopic(phone->serial, "receipts"), QJsonDocument(receipt).toJson(QJsonDocument::Compact));
    logLine("MQTT result: " + receipt["status"].toString());
}

void PhoneBridge::publishMail(const HomeDevice& phone)
{
    const Mail mail =
        phone.hasKey && !phone.patients.empty() ? Correspondence(clinic()).of(phone.patients.front().id) : Mail();
    QJsonArray messages;
    for (std::size_t i = 0; i < std::min<std::size_t>(mail.messages.size(), 20); ++i) {
        QJsonObject message = toJson(mail.messages[i]);
        message.remove("retracted");
        messages.append(message);
    }
    // An empty payload takes the retained one away.
    const auto retain = [&](const char* leaf, int qos, const QJsonObject& json) {
        const QString topic = phoneTopic(phone.serial, leaf);
        const QByteArray payload = json.isEmpty() ? QByteArray() : QJsonDocument(json).toJson(QJsonDocument::Compact);
        if (!m_published.contains(topic) || m_published[topic] != payload) {
            publish(topic, m_published[topic] = payload, true, qos);
        }
    };
    retain("request", 1,
           mail.request ? QJsonObject{{"due", mail.request->due.toString(Qt::ISODate)},
                                      {"issued", mail.request->issued.toString(Qt::ISODate)},
                                      {"every_days", mail.everyDays}}
                        : QJsonObject());
    // With QoS 1 the broker would queue it for a phone that is away, and deliver it even once it was taken back.
    retain("feedback", 0, messages.isEmpty() ? QJsonObject() : QJsonObject{{"messages", messages}});
}

void PhoneBridge::tick()
{
    m_isConnected = true;
    if (!m_nextLook.hasExpired()) {
        return;
    }
    m_nextLook.setRemainingTime(500);
    QElapsedTimer spent;
    spent.start();
    if (const QString mark = clinic().changeMark() + QDate::currentDate().toString(Qt::ISODate); mark != m_mark) {
        for (const HomeDevice& device : HomeDevices(clinic()).devices()) {
            if (device.kind == DeviceKind::Phone) {
                publishMail(device);
            }
        }
        m_mark = mark;
        m_nextLook.setRemainingTime(std::max<qint64>(500, 10 * spent.elapsed())); // Results come first.
    }
}

} // namespace pulmo::server
