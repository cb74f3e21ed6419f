#pragma once

#include "core/clinic/monitoring/HomeDevices.h"
#include "devices/transport/Worker.h"

#include <mutex>

namespace pulmo::server {

/// The way by which units reach the archive. Any thread may call it. Those that wait together share
/// one commit, and so one wait for the disk.
class Inbox {
public:
    /// Throws Error.
    explicit Inbox(const QString& address);
    ~Inbox();
    Inbox(const Inbox&) = delete;
    Inbox& operator=(const Inbox&) = delete;

    std::optional<HomeDevice> authenticate(const QString& serial, const QString& key);
    /// Returns after the commit, or throws Error.
    Intake deliver(const HomeDevice& device, std::vector<Test> tests);
    bool isHealthy();

private:
    struct Waiting {
        Delivery delivery;
        std::optional<QString> failure;
        bool isTaken = false;
    };

    void commit(const std::vector<Waiting*>& batch);

    QString m_address;
    Worker m_worker;
    std::optional<Clinic> m_clinic;
    // Keys are checked apart, so that the next tests are read while these are stored.
    Worker m_gate;
    std::optional<Clinic> m_gateClinic;
    std::mutex m_mutex;
    std::vector<Waiting*> m_waiting;
};

} // namespace pulmo::server
