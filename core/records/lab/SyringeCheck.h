#pragma once

#include "core/records/Timestamp.h"
#include "core/spirometry/Syringe.h"

namespace pulmo {

/// A check of one flow sensor against a 3 L syringe.
struct SyringeCheck {
    QString device; ///< A home unit's serial number, or a line sensor's name.
    QString setup;  ///< What turned its signal into flow. A check says nothing of another setup.
    Timestamp at;
    QString author;
    bool simulated = false;
    Recording recording;

    SyringeResult result() const { return checkSyringe(recording); }
};

} // namespace pulmo
