#pragma once

#include "core/spirometry/LiveBreath.h"

#include <QObject>

namespace pulmo::ui {

/// One tone when a breath out reaches its plateau, and two when a blow has lasted 15 s.
class Chimes : public QObject {
public:
    using QObject::QObject;

    /// For a new recording.
    void reset() { m_hasMarkedPlateau = m_hasMarkedTime = false; }
    /// Each chime falls due once. Between them it is 0.
    int tonesDue(const LiveBreath& live);
    /// Through the desktop's sound player. Without one that works, it is the system's bell.
    void play(int tones);

private:
    bool m_hasMarkedPlateau = false;
    bool m_hasMarkedTime = false;
};

} // namespace pulmo::ui
