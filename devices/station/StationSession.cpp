#include "devices/station/StationSession.h"

#include "devices/transport/Traffic.h"

namespace pulmo::station {

Session::Session(const Connection& connection, int intervalUs)
{
    try {
        QString address = connection.address;
        if (address.isEmpty()) {
            m_simulatorWorker.run([&] {
                m_simulator = std::make_unique<Simulator>(connection.plan, QString());
                address = m_simulator->cable().port();
            });
        }
        m_driverWorker.run([&] {
            std::unique_ptr<ByteStream> stream = streamTo(address, baudRate);
            if (!connection.trafficFile.isEmpty()) {
                stream = withTrafficRecorded(std::move(stream), connection.trafficFile,
                                             [this](const QString& problem) { m_news.trafficProblem = problem; });
            }
            m_driver = std::make_unique<Driver>(std::move(stream), intervalUs);
            listen();
        });
    } catch (...) {
        shutDown();
        throw;
    }
}

Session::~Session()
{
    shutDown();
}

void Session::shutDown()
{
    m_driverWorker.run([this] { m_driver.reset(); });
    m_simulatorWorker.run([this] { m_simulator.reset(); });
}

void Session::listen()
{
    m_driver->onSample = [this](const MouthSample& sample) {
        m_news.hasClosed = m_news.hasClosed || sample.closed;
        m_recent.push_back(sample);
        while (static_cast<double>(m_recent.size()) * m_driver->intervalS() > windowS) {
            m_recent.pop_front();
        }
    };
    m_driver->onBreak = [this] { m_recent.clear(); };
    m_driver->onJudged = [this](JudgedClosure judged) {
        m_news.judged = std::move(judged);
        m_wake();
    };
    m_driver->onFinished = [this](Test test) { m_news.finished.push_back(std::move(test)); };
    m_driver->onMeasured = [this](MouthSignals raw) { m_news.measured = std::move(raw); };
}

void Session::command(const std::function<void(Driver&)>& work)
{
    m_driverWorker.run([&] { work(*m_driver); });
}

void Session::setSimulated(const SubjectPlan& plan)
{
    if (m_simulator) {
        m_simulatorWorker.run([&] { m_simulator->firmware().setPlan(plan); });
    }
}

void Session::wakeOnClosure(std::function<void()> wake)
{
    m_driverWorker.run([&] { m_wake = std::move(wake); });
}

Session::News Session::look()
{
    News news;
    command([&](const Driver& driver) {
        news = std::exchange(m_news, {});
        news.status = driver.status();
        news.recent.intervalS = driver.intervalS();
        for (const MouthSample& sample : m_recent) {
            news.recent.append(sample);
        }
    });
    return news;
}

} // namespace pulmo::station
