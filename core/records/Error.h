#pragma once

#include "core/platform/Error.h"

namespace pulmo {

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
