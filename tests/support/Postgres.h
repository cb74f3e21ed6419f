#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace pulmo::test {

/// A PostgreSQL server of its own on loopback, with one empty database. It ends with this object, or with the process.
class Postgres {
public:
    Postgres();
    ~Postgres();
    Postgres(const Postgres&) = delete;
    Postgres& operator=(const Postgres&) = delete;

    QString url() const;
    void start();
    /// At once, with no goodbye to its clients.
    void crash();

private:
    void makeCluster();
    void launch(QProcess& process, const QString& program, const QStringList& arguments) const;

    QTemporaryDir m_folder{"/tmp/pulmodesk-postgres-XXXXXX"};
    QProcess m_server;
    int m_port = 0;
};

} // namespace pulmo::test
