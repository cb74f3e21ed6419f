#pragma once

#include <QString>

#include <optional>

class QWidget;

namespace pulmo::ui {

/// For a device's port or address. Missing if the user cancels.
std::optional<QString> askAddress(QWidget* parent);

} // namespace pulmo::ui
