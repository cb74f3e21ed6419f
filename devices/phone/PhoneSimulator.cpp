#include "devices/phone/PhoneSimulator.h"

#include "core/acoustic/SoundSimulator.h"
#include "core/formats/sound/SoundFile.h"
#include "core/formats/sound/SoundTest.h"
#include "core/platform/Files.h"
#include "core/records/Error.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>

namespace pulmo {

PhoneSimulator::PhoneSimulator(const BrokerLogin& login, const QString& folder, double ratio,
                               std::function<void(const QString&)> say)
    : MqttClient(login, {phoneTopic(login.user, "receipts"), phoneTopic(login.user, "request"),
                         phoneTopic(login.user, "feedback")}),
      m_serial(login.user), m_folder(folder), m_ratio(ratio), m_say(std::move(say))
{
    if (!m_folder.mkpath(".")) {
        throw Error(Text::tr("The folder %1 cannot be made.").arg(folder));
    }
}

void PhoneSimulator::save(const QString& name, const QByteArray& bytes) const
{
    writeWholeFile(m_folder.filePath(name), bytes);
}

void PhoneSimulator::doTest()
{
    PhoneTest test{newId(), Timestamp::now()};
    for (int trial = 0; trial < 3; ++trial) {
        test.sounds << encodeWav(
            simulateBlowSound({.ratio = m_ratio, .rateHz = 8000, .seed = QRandomGenerator::global()->generate()}),
            true);
    }
    save(test.id + ".json", test.toJson());
}

int PhoneSimulator::waiting() const
{
    return static_cast<int>(outbox().size());
}

void PhoneSimulator::tick()
{
    if (QFile oldest(m_folder.filePath(outbox().value(0)));
        m_resend.hasExpired() && waiting() > 0 && oldest.open(QIODevice::ReadOnly)) {
        publish(phoneTopic(m_serial, "results"), oldest.readAll());
        m_pauseMs = std::clamp(2 * m_pauseMs, 3000, 300'000);
        m_resend.setRemainingTime(m_pauseMs);
    }
}

void PhoneSimulator::takeReceipt(const QJsonObject& receipt)
{
    const QString name = receipt["id"].toString() + ".json";
    const QString status = receipt["status"].toString().replace('-', '_');
    if (!outbox().contains(name) || !m_state[status].isDouble()) {
        return;
    }
    if (status == "refused") {
        moveFile(m_folder.filePath(name), m_folder.filePath(name + ".refused"));
    } else {
        m_folder.remove(name);
    }
    m_state[status] = m_state[status].toInt() + 1;
    m_resend = {};
    m_pauseMs = 0;
    m_say(Text::tr("Receipt: %1. %2").arg(receipt["status"].toString(), receipt["reason"].toString()).trimmed());
}

void PhoneSimulator::received(const QString& topic, const QByteArray& payload)
{
    const QJsonObject json = QJsonDocument::fromJson(payload).object();
    if (topic.endsWith("/receipts")) {
        takeReceipt(json);
    } else if (topic.endsWith("/feedback")) {
        const QJsonArray before = m_state["messages"].toArray();
        const QJsonArray messages = json["messages"].toArray();
        for (const auto& message : messages) {
            if (!before.contains(message)) {
                m_say(Text::tr("Message from %1: %2").arg(message[u"author"].toString(), message[u"text"].toString()));
            }
        }
        m_state["messages"] = messages;
    } else if (const QDate issued = QDate::fromString(json["issued"].toString(), Qt::ISODate); issued.isValid()) {
        m_state["request"] = json;
        if (const QString mark = "answered-" + issued.toString(Qt::ISODate); !m_folder.exists(mark)) {
            m_say(Text::tr("A test is asked for, and is done."));
            doTest();
            save(mark, {});
        }
    }
}

} // namespace pulmo
