#pragma once

#include "app/cli/Command.h"
#include "core/records/lab/Challenge.h"

namespace pulmo::cli {

QCommandLineOption agentFlag();
std::optional<Agent> agentOf(const Call& call);

/// What an import is told of a challenge whose file does not say what was given.
class DoseFlags {
public:
    static QList<QCommandLineOption> options();
    /// Throws UsageError unless they are given together, and for one file.
    DoseFlags(const Call& call, qsizetype fileCount);

    /// Throws Error if they are given, and the tests do not hold exactly one challenge that they fit.
    void applyTo(std::vector<Test>& tests) const;

private:
    std::optional<Agent> m_agent;
    std::vector<double> m_doses;
    bool m_addsUp;
};

} // namespace pulmo::cli
