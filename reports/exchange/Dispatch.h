#pragma once

#include "core/clinic/exchange/Outbox.h"

namespace pulmo {

/// A batch is for a server that limits a transaction's size, and resolves references within a batch, as Medplum does.
enum class FhirBundleType { Transaction, Batch };

// Each takes the signed report if it is current, and else draws one, which needs the application's thread to be free.

/// Audits the export and writes it. GDT's PDF goes beside it, under the same name. Throws Error.
void exportMessage(Clinic& clinic, const CaseFile& file, Channel channel, const QString& path);
/// Tests of one patient as one message, such as those of a visit. A PDF that they share is in it once, with the first.
/// A `jointReport` stands in for each test's own, for a visit that is not signed.
void exportMessage(Clinic& clinic, const std::vector<CaseFile>& files, Channel channel, const QString& path,
                   const QByteArray& jointReport = {}, FhirBundleType bundleType = FhirBundleType::Transaction);

/// Puts the test in the outbox for each channel, or for none. Throws Error.
std::vector<OutgoingMessage> dispatch(Clinic& clinic, const QString& testId, const std::vector<Channel>& channels);
/// The same for tests that go as one message, though in GDT as a file each. Later corrections go test by test.
/// If all are signed it draws nothing, so it can run in the transaction that signs them, on files opened there.
std::vector<OutgoingMessage> dispatch(Clinic& clinic, const std::vector<CaseFile>& files,
                                      const std::vector<Channel>& channels, const QByteArray& jointReport = {});

/// Signs the test, and in the same transaction queues it for every channel that is set up and can take it.
/// With no text of the physician's own, the automatic interpretation is signed.
void signAndDispatch(Clinic& clinic, const Test& test, const QString& physicianText = {});
/// The report that signing would keep now. It makes the same checks, and stores nothing.
QByteArray reportToBeSigned(Clinic& clinic, const Test& test, const QString& physicianText);

/// Queues what a practice system is waiting for, and returns how many tests that is.
int answerPracticeOrders(Clinic& clinic);

QString nameOf(Channel channel);

} // namespace pulmo
