#pragma once

#include <QJsonArray>
#include <QJsonObject>

#include <vector>

namespace pulmo {

/// Medplum's limit.
inline constexpr qsizetype mostUpdates = 50;

/// The updates of one of our bundles, for the server's Patient of that id, as transactions to be sent in order.
///
/// A test that fits one transaction is never divided. For a larger one, the first transaction marks the report as
/// partial, and the last completes it. In between, an old value is never live beside a new one.
std::vector<QJsonArray> transactionsOf(const QJsonObject& bundle, const QString& patientId);

} // namespace pulmo
