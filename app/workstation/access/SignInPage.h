#pragma once

#include "core/clinic/access/Authenticator.h"

class QWidget;

namespace pulmo::ui {

/// Asks for a user's password or, in an archive that has none yet, for the first account. `admit` is called later,
/// so it may replace the page.
QWidget* newSignInPage(Authenticator& authenticator, std::function<void(const SessionToken&)> admit);

void changePassword(QWidget* parent, Clinic& clinic);
/// Asks where a PostgreSQL archive is, until `open` does not throw or the user cancels. `known` is an address to start
/// from, and `why` says why it is asked for. Both may be empty.
bool askForServer(QWidget* parent, const QString& known, const QString& why,
                  const std::function<void(const QString& address)>& open);

} // namespace pulmo::ui
