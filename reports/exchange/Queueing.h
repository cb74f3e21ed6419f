#pragma once

#include "core/clinic/exchange/Outbox.h"
#include "reports/exchange/Findings.h"

namespace pulmo {

// The steps that sending, exporting and following up share.

/// The signed report if it is current, and else one that is drawn now.
QByteArray reportToSend(Clinic& clinic, const CaseFile& file);

/// Of tests of one patient. A PDF that several share goes with the first of them. Throws Error.
std::vector<Findings> findingsOfAll(const std::vector<CaseFile>& files, const ExchangeSettings& settings,
                                    const std::function<QByteArray(const CaseFile&)>& report);

MessageContent messageOf(const std::vector<Findings>& tests, const ExchangeSettings& settings,
                         const OutgoingMessage& outgoing, const QString& pdfPath);

/// Queues the findings of those files, with what each must take back of its earlier messages.
std::vector<OutgoingMessage> queueFindings(Outbox& outbox, const std::vector<CaseFile>& files,
                                           std::vector<Findings> tests, Channel channel);

/// Puts first the ID under which the tests were ordered. A receiver may read only the first.
void addressAsOrdered(Outbox& outbox, std::vector<Findings>& tests, Channel channel);

} // namespace pulmo
