#pragma once

#include "devices/spirometers/ListenReport.h"

/// The lung monitor of Vitalograph's 4000 family, which sends one frame of results after each blow. The layout is that
/// of two public programs that talk to it; no device was at hand.
namespace pulmo::vitalograph {

inline constexpr int usualBaudRate = 19200;

/// Finds the frames in a stream.
class FrameFinder {
public:
    /// Each from STX to its check byte, sound or not.
    std::vector<QByteArray> take(const QByteArray& bytes);

private:
    QByteArray m_frame;
};

bool hasRightCheckByte(const QByteArray& frame);

/// A result-only test, with the meter's serial number and quality flag. Throws Error for a frame that is not of type
/// F or G, or that holds no numbers.
Test testOf(const QByteArray& frame);

/// Stores each result, and only then acknowledges it, until `progress` says to stop. That is told how many have come.
/// A link that fails or is lost is opened again every 3 s.
ListenReport listen(Clinic& clinic, const QString& address, int baudRate, const Progress& progress);

} // namespace pulmo::vitalograph
