#include "core/platform/Signals.h"

#include <csignal>
#include <initializer_list>
#include <sys/prctl.h>

namespace pulmo {

namespace {

volatile std::sig_atomic_t hasStopSignal = 0;

} // namespace

void catchStopSignals()
{
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        std::signal(number, [](int) { hasStopSignal = 1; });
    }
}

bool isStopRequested()
{
    return hasStopSignal != 0;
}

void ignoreBrokenPipes()
{
    std::signal(SIGPIPE, SIG_IGN);
}

void stopWithParent()
{
    prctl(PR_SET_PDEATHSIG, SIGTERM);
}

} // namespace pulmo
