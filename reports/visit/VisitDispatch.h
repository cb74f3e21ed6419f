#pragma once

#include "core/clinic/visits/VisitFile.h"
#include "core/records/OutgoingMessage.h"

namespace pulmo {

/// Signs the visit's tests as they were read, and in the same transaction queues them as one message for every channel
/// that is set up. With no text of the physician's own, the automatic interpretation is signed.
void signAndDispatch(Clinic& clinic, const VisitFile& visit, const QString& physicianText = {});
/// The report that signing would keep now. It makes the same checks, and stores nothing.
QByteArray reportToBeSigned(Clinic& clinic, const VisitFile& visit, const QString& physicianText);

/// The signed report if it is current, and else one drawn now.
QByteArray visitPdf(Clinic& clinic, const VisitFile& visit);
/// Audits, for each test, that the report leaves as paper or a file.
void releaseVisit(Clinic& clinic, const VisitFile& visit, AuditAction how);
/// Audits the export and writes it. Throws Error.
void exportMessage(Clinic& clinic, const VisitFile& visit, Channel channel, const QString& path);

} // namespace pulmo
