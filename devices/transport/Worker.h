#pragma once

#include <QThread>

#include <functional>

namespace pulmo {

/// From another thread. Waits for the work, and rethrows its failure.
void runOnThreadOf(QObject& context, const std::function<void()>& work);

/// A thread with an event loop, for objects that must be made, used and destroyed on it.
class Worker {
public:
    Worker();
    ~Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    void run(const std::function<void()>& work);

private:
    QThread m_thread;
    QObject m_context;
};

} // namespace pulmo
