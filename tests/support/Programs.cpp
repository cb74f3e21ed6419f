#include "tests/support/Programs.h"

#include <QProcess>

#include <gtest/gtest.h>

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

} // namespace pulmo::test
