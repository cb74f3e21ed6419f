#include "tests/support/Postgres.h"

#include "core/records/Error.h"
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

#include <QDir>

#include <csignal>
#include <sys/prctl.h>
#include <unistd.h>

namespace pulmo::test {

namespace {

constexpr uid_t nobody = 65534; // The server refuses to run as root.

/// Empty where the server is not installed as Debian has it.
QString newestPostgresVersion()
{
    const QStringList installed = QDir("/usr/lib/postgresql").entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name);
    return installed.isEmpty() ? QString() : installed.last();
}

bool copyCluster(const QString& from, const QString& to)
{
    return QProcess::execute("cp", {"-a", from, to}) == 0;
}

} // namespace

Postgres::Postgres()
{
    if (geteuid() == 0 && chown(qPrintable(m_folder.path()), nobody, nobody) != 0) {
        throw Error("The server's folder cannot be handed over.");
    }
    // initdb takes longer than most tests, so the first one keeps a copy of the empty cluster for the others.
    const QString data = m_folder.filePath("data");
    const QString kept = QString(PULMO_BIN_DIR "/../empty-postgres-%1-%2").arg(newestPostgresVersion()).arg(geteuid());
    if (!QFileInfo::exists(kept)) {
        makeCluster();
        const QTemporaryDir part(kept + ".XXXXXX");
        if (part.isValid() && copyCluster(data, part.filePath("data"))) {
            QDir().rename(part.filePath("data"), kept);
        }
    } else if (!copyCluster(kept, data)) {
        throw Error("The empty cluster cannot be copied from " + kept);
    }
    m_port = freePort();
    start();
}

void Postgres::makeCluster()
{
    const QString password = writeFile(m_folder.filePath("password"), "p@ss word");
    QFile::setPermissions(password, QFile::ReadOwner | QFile::ReadOther);
    QProcess setUp;
    launch(setUp, "initdb",
           {"-D", "data", "-U", "pulmo", "--pwfile", password, "-A", "scram-sha-256", "-E", "UTF8", "--locale",
            "C.UTF-8", "--no-sync"});
    if (!setUp.waitForFinished(120'000) || setUp.exitCode() != 0) {
        throw Error("initdb failed: " + setUp.errorString() + setUp.readAll());
    }
}

Postgres::~Postgres()
{
    crash();
}

QString Postgres::url() const
{
    return "postgresql://pulmo:p%40ss%20word@127.0.0.1:" + QString::number(m_port) + "/postgres";
}

void Postgres::launch(QProcess& process, const QString& program, const QStringList& arguments) const
{
    const QString version = newestPostgresVersion();
    process.setWorkingDirectory(m_folder.path());
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setChildProcessModifier([] {
        if (geteuid() == 0 && (setgid(nobody) != 0 || setuid(nobody) != 0)) {
            _exit(1);
        }
        prctl(PR_SET_PDEATHSIG, SIGQUIT);
    });
    process.start(version.isEmpty() ? program : "/usr/lib/postgresql/" + version + "/bin/" + program, arguments);
}

void Postgres::start()
{
    // Silent but for its start, since nobody empties the pipe later.
    launch(m_server, "postgres",
           {"-D", "data", "-h", "127.0.0.1", "-p", QString::number(m_port), "-k", "", "-c", "fsync=off", "-c",
            "log_min_messages=log", "-c", "shared_buffers=16MB"});
    QByteArray log;
    while (!log.contains("ready to accept connections")) {
        if (!m_server.waitForReadyRead(60'000)) {
            throw Error("PostgreSQL did not start: " + log);
        }
        log += m_server.readAll();
    }
}

void Postgres::crash()
{
    if (m_server.state() == QProcess::Running) {
        kill(static_cast<pid_t>(m_server.processId()), SIGQUIT);
        m_server.waitForFinished();
    }
}

} // namespace pulmo::test
