#pragma once

#include <QCoreApplication>
#include <QString>

#include <stdexcept>

namespace pulmo {

/// The translation context of text that belongs to no widget.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

/// A failure with a message for the user.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace pulmo
