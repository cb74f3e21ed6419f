#pragma once

#include <QString>

namespace pulmo {

/// Whether a program on this computer has the file open for writing. False also where the system does not tell: for
/// another user's file, and on a network share. It opens the file, so it must not be given an open archive.
bool isKnownToBeWritten(const QString& path);

} // namespace pulmo
