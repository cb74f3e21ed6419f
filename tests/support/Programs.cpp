#include "tests/support/Programs.h"

#include "core/records/Error.h"
#include "tests/support/Shared.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QThread>

#include <csignal>
#include <gtest/gtest.h>
#include <netinet/in.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <unistd.h>

namespace pulmo::test {

Finished run(const QString& program, const QStringList& arguments, const QStringList& environment)
{
    QProcess process;
    process.start("env", QStringList{"-u", "DISPLAY", "-u", "QT_QPA_PLATFORM"} + environment + QStringList{program} +
                             arguments);
    EXPECT_TRUE(process.waitForFinished(120'000)) << program.toStdString();
    EXPECT_EQ(process.exitStatus(), QProcess::NormalExit);
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

Finished pulmoCommand(const QStringList& arguments, const QStringList& environment)
{
    return run(PULMO_BIN_DIR "/pulmo", arguments, environment);
}

QString pdfText(const QString& path)
{
    return QString(run("pdftotext", {"-layout", path, "-"}).out).simplified();
}

int freePort()
{
    sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    const int probe = socket(AF_INET, SOCK_STREAM, 0);
    const bool found = bind(probe, reinterpret_cast<sockaddr*>(&address), size) == 0 &&
                       getsockname(probe, reinterpret_cast<sockaddr*>(&address), &size) == 0;
    close(probe);
    return found ? ntohs(address.sin_port) : 0;
}

bool comesTrue(const std::function<bool()>& condition)
{
    for (const QDeadlineTimer deadline(60'000); !deadline.hasExpired(); QThread::msleep(10)) {
        if (condition()) {
            return true;
        }
    }
    return false;
}

RunningProgram::RunningProgram(const QString& program, const QStringList& arguments, QString logPath)
    : m_logPath(std::move(logPath))
{
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    m_process.setStandardOutputFile(m_logPath);
    m_process.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    m_process.start(program, arguments);
    if (!m_process.waitForStarted()) {
        throw Error(program + ": " + m_process.errorString());
    }
}

QString RunningProgram::log() const
{
    return readAll(m_logPath);
}

void RunningProgram::awaitWords(const QString& words)
{
    comesTrue([&] {
        return log().contains(words) || m_process.state() == QProcess::NotRunning || m_process.waitForFinished(0);
    });
    if (!log().contains(words)) {
        throw Error(QString("%1 never said \"%2\": %3").arg(m_process.program(), words, log()));
    }
}

void RunningProgram::signal(int number) const
{
    if (m_process.processId() > 0) {
        kill(static_cast<pid_t>(m_process.processId()), number);
    }
}

void RunningProgram::crash()
{
    signal(SIGKILL);
    awaitEnd();
}

int RunningProgram::stop()
{
    signal(SIGTERM);
    return awaitEnd();
}

int RunningProgram::awaitEnd()
{
    m_process.waitForFinished(120'000);
    return m_process.state() == QProcess::NotRunning && m_process.exitStatus() == QProcess::NormalExit
               ? m_process.exitCode()
               : -1;
}

} // namespace pulmo::test
