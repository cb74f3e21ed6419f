#include "app/server/Inbox.h"

#include "core/records/Error.h"

#include <QDeadlineTimer>

namespace pulmo::server {

Inbox::Inbox(const QString& address) : m_address(address)
{
    m_worker.run([&] {
        if (const QString trouble = m_clinic.emplace(address, Opening::Existing).archiveTrouble(); !trouble.isEmpty()) {
            m_clinic.reset();
            throw Error(trouble);
        }
    });
}

Inbox::~Inbox()
{
    m_worker.run([this] { m_clinic.reset(); });
    m_gate.run([this] { m_gateClinic.reset(); });
}

std::optional<HomeDevice> Inbox::authenticate(const QString& serial, const QString& key)
{
    std::optional<HomeDevice> device;
    m_gate.run([&] {
        device = HomeDevices(m_gateClinic ? *m_gateClinic : m_gateClinic.emplace(m_address, Opening::Again))
                     .authenticate(serial, key);
    });
    return device;
}

bool Inbox::isHealthy()
{
    bool healthy = false;
    m_worker.run([&] { healthy = m_clinic.value().archiveTrouble().isEmpty(); });
    return healthy;
}

void Inbox::commit(const std::vector<Waiting*>& batch)
{
    std::vector<Delivery*> deliveries(batch.size());
    std::transform(batch.begin(), batch.end(), deliveries.begin(), [](Waiting* one) { return &one->delivery; });
    const QDeadlineTimer quick(2000);
    try {
        HomeDevices(m_clinic.value()).receive(deliveries);
    } catch (const std::exception& error) {
        // One bad test must not fail the others. A slow failure is the archive's, and is not waited for again.
        const bool trySingly = batch.size() > 1 && !quick.hasExpired();
        for (Waiting* one : batch) {
            if (trySingly) {
                commit({one});
            } else {
                one->failure = QString::fromUtf8(error.what());
            }
        }
    }
}

Intake Inbox::deliver(const HomeDevice& device, std::vector<Test> tests)
{
    Waiting own{{device, std::move(tests)}};
    {
        const std::scoped_lock lock(m_mutex);
        m_waiting.push_back(&own);
    }
    m_worker.run([&] {
        // In small batches, so that a workstation's write gets its turn and the first senders go on.
        while (!own.isTaken) {
            std::unique_lock lock(m_mutex);
            const auto end = m_waiting.begin() + std::min<std::ptrdiff_t>(std::ssize(m_waiting), 25);
            const std::vector<Waiting*> batch(m_waiting.begin(), end);
            m_waiting.erase(m_waiting.begin(), end);
            lock.unlock();
            std::for_each(batch.begin(), batch.end(), [](Waiting* one) { one->isTaken = true; });
            commit(batch);
        }
    });
    if (own.failure) {
        throw Error(*own.failure);
    }
    return own.delivery.intake;
}

} // namespace pulmo::server
