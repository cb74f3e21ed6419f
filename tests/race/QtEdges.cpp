// Qt is not instrumented and waits on futexes, so ThreadSanitizer cannot see the order that it gives to threads.
// The linker sends our calls through here, and each edge is tied to its own semaphore, thread or call.

#include <QSemaphore>
#include <QThread>

#include <cerrno>
#include <cstdarg>
#include <cstring>
#include <dlfcn.h>
#include <memory>
#include <pthread.h>
#include <sched.h>

using Slot = QtPrivate::QSlotObjectBase;

extern "C" {
void __tsan_acquire(void* address);
void __tsan_release(void* address);
void AnnotateIgnoreWritesBegin(const char* file, int line);
void AnnotateIgnoreWritesEnd(const char* file, int line);
}

// Declares Qt's function as real##name and begins its wrapper. CMakeLists.txt reads the symbols from these lines.
#define WRAP(symbol, Result, name, ...)                                                                                \
    Result real##name(__VA_ARGS__) __asm__("__real_" #symbol);                                                         \
    Result wrap##name(__VA_ARGS__) __asm__("__wrap_" #symbol);                                                         \
    Result wrap##name(__VA_ARGS__)

namespace {

thread_local bool isStartingOwnThread = false;

struct Unwatched {
    Unwatched() { AnnotateIgnoreWritesBegin(__FILE__, __LINE__); }
    ~Unwatched() { AnnotateIgnoreWritesEnd(__FILE__, __LINE__); }
};

void unwatchRestOfThread()
{
    thread_local const Unwatched rest;
}

bool acquireIf(bool happened, void* address)
{
    if (happened) {
        __tsan_acquire(address);
    }
    return happened;
}

/// Stands for a call on its way to another thread.
class PostedCall : public Slot {
public:
    PostedCall(Slot* call, void* ending) : Slot(&PostedCall::dispatch), m_call(call), m_ending(ending) {}

private:
    static void dispatch(int operation, Slot* slot, QObject* receiver, void** arguments, bool* /*result*/)
    {
        __tsan_acquire(slot);
        auto* self = static_cast<PostedCall*>(slot);
        if (operation == Call) {
            self->m_call->call(receiver, arguments);
            if (self->m_ending != nullptr) {
                __tsan_release(self->m_ending);
            }
            __tsan_release(slot);
        } else if (operation == Destroy) {
            self->m_call->destroyIfLastRef();
            delete self;
        }
    }

    Slot* m_call;
    void* m_ending; ///< What the caller waits on, if it does.
};

} // namespace

WRAP(_ZN10QSemaphore7releaseEi, void, Release, QSemaphore* self, int count)
{
    __tsan_release(self);
    realRelease(self, count);
}

WRAP(_ZN10QSemaphore7acquireEi, void, Acquire, QSemaphore* self, int count)
{
    realAcquire(self, count);
    __tsan_acquire(self);
}

WRAP(_ZN10QSemaphore10tryAcquireEii, bool, TryAcquire, QSemaphore* self, int count, int timeoutMs)
{
    return acquireIf(realTryAcquire(self, count, timeoutMs), self);
}

WRAP(_ZN7QThread5startENS_8PriorityE, void, Start, QThread* self, QThread::Priority priority)
{
    QObject::connect(self, &QThread::finished, [self] {
        __tsan_release(self);
        unwatchRestOfThread(); // Qt tidies up after this signal, and before `wait` returns.
    });
    isStartingOwnThread = true;
    realStart(self, priority);
    isStartingOwnThread = false;
}

WRAP(_ZN7QThread4waitE14QDeadlineTimer, bool, Wait, QThread* self, QDeadlineTimer deadline)
{
    return acquireIf(realWait(self, deadline), self);
}

WRAP(_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv, bool, Invoke,
     QObject* receiver, Slot* call, Qt::ConnectionType type, void* result)
{
    if (type == Qt::DirectConnection || receiver->thread() == QThread::currentThread()) {
        return realInvoke(receiver, call, type, result);
    }
    const auto ending = type == Qt::BlockingQueuedConnection ? std::make_unique<char>() : nullptr;
    Slot* posted = new PostedCall(call, ending.get());
    __tsan_release(posted);
    const Unwatched posting; // Qt makes its event after that release, and the other thread frees it.
    const bool isPosted = realInvoke(receiver, posted, type, result);
    acquireIf(ending != nullptr, ending.get());
    return isPosted;
}

// The threads that Qt starts for itself (HTTP, images, the file dialog) meet ours inside Qt, where no wrapper reaches.
// They go unwatched, and so would any work of ours that was given to a QThreadPool.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*routine)(void*),
                              void* argument) noexcept
{
    static const auto create = reinterpret_cast<decltype(&pthread_create)>(dlsym(RTLD_NEXT, "pthread_create"));
    Dl_info origin{};
    if (isStartingOwnThread || dladdr(reinterpret_cast<void*>(routine), &origin) == 0 ||
        std::strstr(origin.dli_fname, "libQt6Core") == nullptr) {
        return create(thread, attributes, routine, argument);
    }
    using Start = std::pair<void* (*)(void*), void*>;
    const auto unwatched = [](void* start) {
        unwatchRestOfThread();
        const std::unique_ptr<Start> own(static_cast<Start*>(start));
        return own->first(own->second);
    };
    auto* start = new (std::nothrow) Start(routine, argument);
    return start == nullptr ? EAGAIN : create(thread, attributes, unwatched, start);
}

// QProcess lends its memory to the child. ThreadSanitizer takes that for a fork, and would stop watching the parent.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int clone(int (*routine)(void*), void* stack, int flags, void* argument, ...) noexcept
{
    static const auto real = reinterpret_cast<decltype(&clone)>(dlsym(RTLD_NEXT, "clone"));
    std::va_list rest;
    va_start(rest, argument);
    int* descriptor = va_arg(rest, int*);
    va_end(rest);
    return real(routine, stack, flags & ~(CLONE_VM | CLONE_VFORK), argument, descriptor);
}
