#pragma once

#include "core/clinic/backup/RestoreEffects.h"
#include "core/clinic/patients/PatientCopies.h"

#include <QJsonObject>

namespace pulmo {

/// A heading over the lines of a list.
struct Listing {
    QString heading;
    QStringList lines;
    bool needsAction = false;
};

QString toPlainText(const std::vector<Listing>& listings);

/// What needs a person comes first. Never empty.
std::vector<Listing> describeEffects(const RestoreEffects& effects);
QJsonObject effectsJson(const RestoreEffects& effects);

/// Never empty.
std::vector<Listing> describeCopies(const PatientCopies& copies);
QJsonObject copiesJson(const PatientCopies& copies);

/// Empty if there are none.
QString describeFutureBackups(const QStringList& paths);

} // namespace pulmo
