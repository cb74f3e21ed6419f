#pragma once

#include <QString>

#include <optional>

namespace pulmo {

/// The account that the program runs under.
struct SystemUser {
    quint64 number = 0;
    std::optional<QString> name; ///< Missing if the system lists no such account, as in some containers.
};

/// Not from the environment, which its owner can set to any name.
SystemUser systemUser();

/// From now on only this user may open what the program creates, also through a library.
void keepNewFilesPrivate();

} // namespace pulmo
