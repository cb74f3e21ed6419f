#pragma once

#include <QStringList>

namespace pulmo {

/// Notes, reasons and history are stored in the language of whoever caused them. This finds such a sentence in the
/// translation's source, and says it in the current language. Other text, such as a person's own, stays as it is.
QString restated(const QString& stored);
QStringList restated(QStringList stored);

} // namespace pulmo
