#pragma once

#include <QString>

namespace pulmo {

/// Of the running program's own file, behind any links. Known before there is an application object.
QString programFolder();

} // namespace pulmo
