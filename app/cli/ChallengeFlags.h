#pragma once

#include "app/cli/Command.h"
#include "core/records/lab/Challenge.h"

namespace pulmo::cli {

QCommandLineOption agentFlag();
std::optional<Agent> agentOf(const Call& call);

} // namespace pulmo::cli
