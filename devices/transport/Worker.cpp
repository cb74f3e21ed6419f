#include "devices/transport/Worker.h"

namespace pulmo {

Worker::Worker()
{
    m_context.moveToThread(&m_thread);
    m_thread.start();
}

Worker::~Worker()
{
    m_thread.quit();
    m_thread.wait();
}

void Worker::run(const std::function<void()>& work)
{
    runOnThreadOf(m_context, work);
}

void runOnThreadOf(QObject& context, const std::function<void()>& work)
{
    std::exception_ptr failure;
    QMetaObject::invokeMethod(
        &context,
        [&] {
            try {
                work();
            } catch (...) {
                failure = std::current_exception();
            }
        },
        Qt::BlockingQueuedConnection);
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace pulmo
