#pragma once

#include "app/server/Http.h"
#include "app/server/Inbox.h"

namespace pulmo::server {

inline constexpr auto unitTestRoute = "/api/v1/units/*/tests/*";
inline constexpr auto unitConfigurationRoute = "/api/v1/units/*/configuration";

Response takeUnitTest(Inbox& inbox, const Request& request);
Response giveUnitConfiguration(Inbox& inbox, const Request& request);

} // namespace pulmo::server
