#pragma once

#include "devices/station/StationDriver.h"
#include "devices/station/StationSimulator.h"
#include "devices/transport/Worker.h"

#include <deque>

namespace pulmo::station {

struct Connection {
    QString address;     ///< Empty for the simulator.
    SubjectPlan plan;    ///< Of the simulator.
    QString trafficFile; ///< Empty to record none.
};

/// A driver on a thread of its own, so that no sample and no trigger waits for the window.
class Session {
public:
    static constexpr double windowS = 8;

    /// What has happened since the last look.
    struct News {
        DriverStatus status;
        MouthSignals recent; ///< The last `windowS` at most.
        bool hasClosed = false;
        std::optional<JudgedClosure> judged; ///< The latest.
        std::vector<Test> finished;
        std::optional<MouthSignals> measured;
        QString trafficProblem; ///< Why the recording of the traffic has ended.
    };

    /// Throws Error if the connection cannot even be tried.
    Session(const Connection& connection, int intervalUs);
    ~Session();
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;

    /// Runs on the driver's thread, and waits. The driver never blocks, so that is brief.
    void command(const std::function<void(Driver&)>& work);
    void setSimulated(const SubjectPlan& plan);
    /// `wake` is called on the driver's thread when a closure has been judged, so that it need not wait for a frame.
    void wakeOnClosure(std::function<void()> wake);
    News look();

private:
    void listen();
    void shutDown();

    Worker m_simulatorWorker;
    Worker m_driverWorker;
    std::unique_ptr<Simulator> m_simulator;
    std::unique_ptr<Driver> m_driver;
    // These belong to the driver's thread.
    News m_news;
    std::function<void()> m_wake = [] {};
    std::deque<MouthSample> m_recent;
};

} // namespace pulmo::station
