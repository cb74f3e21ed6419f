#pragma once

#include "devices/record_system/fhir/FhirServer.h"

namespace pulmo {

/// Has an id, or else a problem.
struct ServerPatient {
    QString id;
    QString problem;
    QString doubtMark; ///< Set if a person can settle it. It differs once the details differ, on either side.
};

/// Finds the server's Patient for ours, and creates one only if the server knows none of that ID. One who has the ID
/// and another birth date or name is taken only if their mark is among `confirmedMarks`.
ServerPatient findOrCreatePatient(FhirServer& server, const QJsonObject& ours, const QStringList& confirmedMarks);

} // namespace pulmo
