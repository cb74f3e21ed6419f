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

/// The user's roles do not allow it.
class Refusal : public Error {
public:
    using Error::Error;
};

/// Someone else changed the record after it was read.
class Conflict : public Error {
public:
    Conflict()
        : Error(Text::tr("Someone else changed this after you opened it, so nothing of yours was stored. "
                         "Open it again to see their change, and then repeat yours."))
    {
    }
};

} // namespace pulmo
