#pragma once

#include "core/acoustic/SoundSimulator.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/formats/sound/SoundFile.h"
#include "devices/transport/Http.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

#include <QJsonArray>

namespace pulmo::test {

inline QByteArray blowSound(double ratio, unsigned seed)
{
    return encodeWav(simulateBlowSound({.ratio = ratio, .seed = seed}), false);
}

/// An archive, and `pulmo serve` on it as a process of its own.
class ServerFixture : public ClinicFixture {
protected:
    void serve(const QStringList& flags = {})
    {
        daemon.reset();
        daemon.emplace(PULMO_BIN_DIR "/pulmo",
                       QStringList{"serve", "--archive", path, "--listen", QString("127.0.0.1:%1").arg(port)} + flags,
                       folder.filePath("server.log"));
        daemon->awaitWords("Serving on");
    }

    QString url() const { return QString("http://127.0.0.1:%1").arg(port); }
    Finished command(const QStringList& arguments) const
    {
        return pulmoCommand(arguments + QStringList{"--json", "--archive", path});
    }

    int port = freePort();
    std::optional<RunningProgram> daemon;
};

} // namespace pulmo::test
