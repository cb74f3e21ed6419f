#pragma once

#include <QString>

#include <functional>
#include <memory>

namespace pulmo::cli {

/// Takes orders over MLLP, where this computer's settings say so, until the result goes. Its lines name no patient.
std::shared_ptr<void> listenForOrders(const QString& archiveAddress, const std::function<void(const QString&)>& log);

} // namespace pulmo::cli
