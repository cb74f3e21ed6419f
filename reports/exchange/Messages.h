#pragma once

#include "core/clinic/exchange/ExchangeSettings.h"
#include "reports/exchange/Findings.h"

namespace pulmo {

/// An ORU^R01 of version 2.5.1, in UTF-8.
QByteArray hl7Message(const Findings& findings, const ExchangeSettings& settings, const QString& controlId);

/// An R4 transaction. Posting it twice stores it once, and a later version of the test replaces it.
QByteArray fhirBundle(const Findings& findings, const ExchangeSettings& settings);

/// A record of type 6310, which points to the PDF at `pdfPath`.
QByteArray gdtMessage(const Findings& findings, const ExchangeSettings& settings, const QString& pdfPath);

} // namespace pulmo
