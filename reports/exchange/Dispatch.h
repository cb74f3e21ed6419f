#pragma once

#include "core/clinic/exchange/Outbox.h"

namespace pulmo {

// Each takes the signed report if it is current, and else draws one, which needs the application's thread to be free.

/// Audits the export and writes it. GDT's PDF goes beside it, under the same name. Throws Error.
void exportMessage(Clinic& clinic, const CaseFile& file, Channel channel, const QString& path);

/// Puts the test in the outbox for each channel, or for none. Throws Error.
std::vector<OutgoingMessage> dispatch(Clinic& clinic, const QString& testId, const std::vector<Channel>& channels);

/// Signs the test, and in the same transaction queues it for every channel that is set up and can take it.
/// With no text of the physician's own, the automatic interpretation is signed.
void signAndDispatch(Clinic& clinic, const Test& test, const QString& physicianText = {});
/// The report that signing would keep now. It makes the same checks, and stores nothing.
QByteArray reportToBeSigned(Clinic& clinic, const Test& test, const QString& physicianText);

/// Queues what a practice system is waiting for, and returns how many tests that is.
int answerPracticeOrders(Clinic& clinic);

QString nameOf(Channel channel);

} // namespace pulmo
