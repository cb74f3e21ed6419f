#pragma once

#include "core/formats/text/Dates.h"
#include "core/formats/text/Table.h"
#include "core/records/Patient.h"

namespace pulmo {

// Whom a file says it is of, so that it can be checked against the chosen patient. A name that the file does not split
// stands whole as the family name. Each function throws InputError if the file names two people.

/// By lines such as "Patient ID: 1002", "Name,John Smith" or "Peak flow diary of John Smith". Empty if they name
/// nobody.
Patient patientNamedIn(const QString& lines, std::optional<DateOrder> order = {});

/// By the lines around a table of samples, and by its columns.
Patient patientNamedIn(const Table& samples, std::optional<DateOrder> order = {});

/// What both say of one person.
Patient joinedClaims(Patient one, const Patient& other);

} // namespace pulmo
