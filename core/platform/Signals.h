#pragma once

namespace pulmo {

/// From now on, a signal to end only makes isStopRequested() true.
void catchStopSignals();
bool isStopRequested();

/// From now on, writing to a peer that has gone fails instead of ending the program.
void ignoreBrokenPipes();

/// Has this process told to end when its parent does. Safe between fork and exec.
void stopWithParent();

} // namespace pulmo
