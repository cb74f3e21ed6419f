#pragma once

#include <QString>

namespace pulmo {

/// The address with no password in its user part or its query. A file's path stays as it is.
QString withoutSecrets(const QString& address);

/// The database password in a postgresql:// URL, wherever it stands. Empty if there is none.
QString passwordIn(const QString& address);

/// Where PostgreSQL's client library looks for passwords.
QString passwordFilePath();

/// Puts the URL's password into that file, in place of an earlier one for the same server, database and user.
/// Throws Error.
void keepInPasswordFile(const QString& address);

} // namespace pulmo
