#pragma once

#include "core/clinic/monitoring/HomeDevices.h"
#include "devices/home_unit/UnitCodec.h"
#include "devices/transport/ByteStream.h"

namespace pulmo::home_unit {

/// What to do once the unit has answered. With none of these, it is only registered.
struct SyncJob {
    bool download = true;
    bool configure = true;
    bool setClock = true;
    /// A unit that is new is registered only if this is set: one on a cable is in the clinic's own hands.
    bool mayRegister = true;
};

struct SyncReport {
    std::optional<HomeDevice> unit; ///< Missing if none answered.
    bool isNew = false;
    Intake intake;
    int leftOnUnit = 0;
    qint64 clockErrorS = 0;
    bool wasConfigured = false;
    bool clockWasSet = false;
    qint64 bytes = 0; ///< Of the tests that were fetched.
    QString failure;  ///< Empty if all went well.

    /// A line for each thing that was done, and last the failure.
    QStringList describe(Clinic& clinic) const;
};

/// Whether the unit's patients have changed since it was last told. One that has never had a patient here may be
/// another clinic's, and keeps its own.
bool needsConfiguration(const HomeDevice& unit);

/// The same by every way that it can arrive, so that it is stored once.
QString identityOf(const QString& serial, const Entry& entry);
/// The test in a unit's bytes, with a doubt if the unit's clock was plainly wrong.
Test testOfEntry(const QString& serial, const Entry& entry, const QByteArray& bytes, qint64 clockErrorS);

/// A failure is reported and not thrown, since what was stored before it stays stored. The unit is told to drop a
/// test only after the archive has committed it. Progress counts bytes.
SyncReport sync(Clinic& clinic, const QString& address, const SyncJob& job = {}, const Progress& progress = {});

} // namespace pulmo::home_unit
