#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QStringList>

#include <functional>

namespace pulmo::test {

struct Finished {
    int status = -1;
    QByteArray out;
    QString err;

    QJsonValue operator[](const char* key) const { return QJsonDocument::fromJson(out).object().value(key); }
};

/// Runs a program with no display, and waits for it.
Finished run(const QString& program, const QStringList& arguments, const QStringList& environment = {});
Finished pulmoCommand(const QStringList& arguments, const QStringList& environment = {});

/// As poppler reads it, with every run of white space as one blank.
QString pdfText(const QString& path);

/// On loopback.
int freePort();
/// Polls for up to a minute.
bool comesTrue(const std::function<bool()>& condition);

/// A program in the background, whose output goes to a file. It ends with this object, or with the process.
class RunningProgram {
public:
    RunningProgram(const QString& program, const QStringList& arguments, QString logPath);
    ~RunningProgram() { stop(); }
    RunningProgram(const RunningProgram&) = delete;
    RunningProgram& operator=(const RunningProgram&) = delete;

    QString log() const;
    /// Throws Error if it ends, or a minute passes, before its log has the words.
    void awaitWords(const QString& words);
    void signal(int number) const;
    void crash();
    /// Returns its exit status.
    int stop();
    int awaitEnd();

private:
    QProcess m_process;
    QString m_logPath;
};

} // namespace pulmo::test
