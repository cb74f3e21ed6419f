#pragma once

#include "core/spirometry/Recording.h"
#include <QByteArray>
#include <QString>

namespace pulmo {

struct SensorIdentity {
    QString model;
    QString serial; ///< What its syringe checks are logged under.
    QString setup;  ///< What turns its signal into flow, where that can be changed.
    bool simulated = false;
};

/// What a sensor gave between begin() and end(). Its texts are notices.
struct Capture {
    Recording recording; ///< As at the sensor, not at BTPS.
    QString flaw;        ///< Why its values cannot be trusted. Empty if they can.
    QString note;
};

struct Readiness {
    enum class State { Ready, Starting, NeedsZero, Faulty };

    State state = State::Ready;
    QString problem; ///< Why nothing can be recorded now. Empty when it is ready.
};

/// One kind of sensor's side of a live link. It does no I/O, and is told the time in seconds.
class FlowSensor {
public:
    virtual ~FlowSensor() = default;

    /// The link is new, and nothing that was learnt of the device holds.
    virtual void reset(double nowS) = 0;
    /// Returns the flows that these bytes complete, in L/s. Called without bytes too, several times a second.
    virtual std::vector<double> take(const QByteArray& bytes, double nowS) = 0;
    /// What is to be written to the device.
    virtual QByteArray outgoing() { return {}; }

    virtual SensorIdentity identity() const = 0;
    virtual double intervalS() const = 0;
    /// If it measures them.
    virtual std::optional<Ambient> ambient() const { return std::nullopt; }
    virtual Readiness readiness(double nowS) const = 0;
    QString problem(double nowS) const { return readiness(nowS).problem; }

    /// Takes the last second as no flow. Throws Error if that was not still.
    virtual void zero() {}
    virtual void begin() = 0;
    virtual Capture end() = 0;
};

} // namespace pulmo
