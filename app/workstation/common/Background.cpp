#include "app/workstation/common/Background.h"

#include "core/records/Error.h"

#include <QEventLoop>
#include <QGuiApplication>
#include <QProgressDialog>
#include <QScopedValueRollback>
#include <QThread>
#include <QTimer>

#include <atomic>

namespace pulmo::ui {
namespace {

bool isInWaitForWork = false; // Only the application's thread uses it.

} // namespace

bool isWaitingForWork()
{
    return isInWaitForWork;
}

void runInBackground(QWidget* parent, const QString& what, const std::function<void(const Progress&)>& work,
                     int unnoticedMs)
{
    std::atomic<int> done = 0;
    std::atomic<int> total = 0;
    std::atomic<bool> stopped = false;
    std::exception_ptr failure;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            work([&](int doneNow, int totalNow) {
                done = doneNow;
                total = totalNow;
                return !stopped;
            });
        } catch (...) {
            failure = std::current_exception();
        }
    }));
    thread->start();
    // Short work is simply waited for, so that no dialog flashes and nothing else runs meanwhile.
    if (!thread->wait(unnoticedMs)) {
        const QScopedValueRollback waiting(isInWaitForWork, true);
        QProgressDialog dialog(what, Text::tr("Stop"), 0, 0, parent);
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.setAutoReset(false);
        dialog.setMinimumWidth(360);
        QObject::connect(&dialog, &QProgressDialog::canceled, &dialog, [&] { stopped = true; });
        dialog.show();
        QEventLoop loop;
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &loop, [&] {
            if (!stopped) {
                dialog.setMaximum(total);
                dialog.setValue(done);
            }
        });
        poll.start(30);
        while (!thread->isFinished() && !stopped) {
            loop.processEvents(QEventLoop::WaitForMoreEvents);
        }
        // Stop hides the dialog at once; no input may get through until the work has ended.
        while (!thread->wait(30)) {
            loop.processEvents(QEventLoop::ExcludeUserInputEvents);
        }
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

void waitWithoutInput(const std::function<bool()>& isDone)
{
    if (isDone()) {
        return;
    }
    const QScopedValueRollback waiting(isInWaitForWork, true);
    QEventLoop loop;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &loop, [&] {
        if (isDone()) {
            loop.quit();
        }
    });
    poll.start(2);
    QGuiApplication::setOverrideCursor(Qt::BusyCursor);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    // A loop ends early when the program is told to quit, and the work may still need this thread.
    while (!isDone()) {
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    }
    QGuiApplication::restoreOverrideCursor();
}

void runWithoutInput(const std::function<void()>& work)
{
    std::exception_ptr failure;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            work();
        } catch (...) {
            failure = std::current_exception();
        }
    }));
    thread->start();
    waitWithoutInput([&] { return thread->isFinished(); });
    thread->wait();
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace pulmo::ui
