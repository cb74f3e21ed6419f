#pragma once

#include <sched.h>

/// For this thread, and those that it starts. The benchmarks otherwise keep to one.
inline void useEveryCore()
{
    cpu_set_t cores;
    CPU_ZERO(&cores);
    for (int core = 0; core < CPU_SETSIZE; ++core) {
        CPU_SET(core, &cores);
    }
    sched_setaffinity(0, sizeof cores, &cores);
}
