#pragma once

#include <QString>

namespace pulmo {

/// For a file of a known format that is not read: what it is, and what to do. Empty for any other file.
QString describeOtherFormat(const QByteArray& bytes);

/// The same by its name, for the formats whose content is not published. Only for a file that is no text.
QString describeOtherSuffix(const QString& fileName);

} // namespace pulmo
