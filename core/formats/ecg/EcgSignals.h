#pragma once

#include "core/ecg/Ecg.h"

#include <QStringList>

namespace pulmo {

// A record may hold other voltages than the heart's: brain waves, eye movements, muscles.

/// Whether the name says that it is an ECG: a lead, standard or not, or "ECG" and more.
bool namesHeartSignal(const QString& name);

/// For each of a record's voltages, whether its name lets it be an ECG lead.
std::vector<bool> mayBeLeads(const QStringList& names);

/// Takes out the signals that neither are named as an ECG nor show QRS complexes, and returns their names.
QStringList dropSignalsWithNoBeats(Ecg& ecg);

} // namespace pulmo
