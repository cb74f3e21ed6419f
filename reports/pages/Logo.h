#pragma once

#include <QByteArray>
#include <QString>

namespace pulmo {

/// The picture in that file as a PNG, made small enough to be kept in the settings and in every signed report.
/// Throws Error if it is no picture, or an outsize one.
QByteArray readLogo(const QString& path);

} // namespace pulmo
