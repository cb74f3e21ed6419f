#pragma once

#include "core/clinic/exchange/ExchangeSettings.h"
#include "reports/exchange/Findings.h"

namespace pulmo {

// Each takes the tests of one patient: at least one.

/// An ORU^R01 of version 2.5.1, in UTF-8, with an OBR for each test.
QByteArray hl7Message(const std::vector<Findings>& tests, const ExchangeSettings& settings, const QString& controlId);

/// An R4 transaction: the Patient, and then each test's DiagnosticReport followed by its Observations. Posting it
/// twice stores it once, and a later version of a test replaces it.
QByteArray fhirBundle(const std::vector<Findings>& tests, const ExchangeSettings& settings);

/// A record of type 6310 for each test. One that has a PDF points to it at `pdfPath`.
QByteArray gdtMessage(const std::vector<Findings>& tests, const ExchangeSettings& settings, const QString& pdfPath);

} // namespace pulmo
