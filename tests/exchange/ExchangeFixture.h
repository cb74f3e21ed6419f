#pragma once

#include "reports/exchange/Dispatch.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

#include <QDir>
#include <QJsonArray>

namespace pulmo::test {

/// Debian's own, which sees Debian's python3-hl7.
inline const QString python = "/usr/bin/python3";
inline const QString peerScript = PULMO_SOURCE_DIR "/tests/peers/peer.py";
inline const QString awkwardName = R"(O'Brien|^~\& Żółć)";

/// A patient with an awkward name, and a test of the textbook blow: FVC 4.4 L, and 10 % more after a bronchodilator.
class ExchangeFixture : public ClinicFixture {
protected:
    static pulmo::Test preAndPost()
    {
        pulmo::Test test = curves({1, 0.99, 0.98, 1.1, 1.09, 1.08});
        test.takenAt = {{2024, 6, 1}, {9, 30}, 7200};
        test.reading.referenceSet = "ecsc1993";
        for (std::size_t i = 3; i < 6; ++i) {
            test.trials[i].stage = Stage::Post;
        }
        return test;
    }

    Finished command(const QStringList& arguments, const QStringList& environment = {}) const
    {
        return pulmoCommand(arguments + QStringList{"--json", "--archive", path}, environment);
    }

    QString exported(const QString& id, const QString& format, const QStringList& environment = {}) const
    {
        QString out = folder.filePath(id + '.' + format);
        const Finished finished = command({"export", "--test", id, "--format", format, "--out", out}, environment);
        EXPECT_EQ(finished.status, 0) << finished.err.toStdString();
        return out;
    }

    /// A real Polish locale, with its decimal comma, and a zone far away.
    QStringList foreignEnvironment() const
    {
        const QString locales = newFolder("locales");
        if (QDir(locales).isEmpty()) {
            EXPECT_EQ(run("localedef", {"-i", "pl_PL", "-f", "UTF-8", locales + "/pl_PL.UTF-8"}).status, 0);
        }
        return {"LOCPATH=" + locales, "LC_ALL=pl_PL.UTF-8", "LANGUAGE=pl", "TZ=NZST-13"};
    }

    QString newFolder(const QString& name) const
    {
        QDir(folder.path()).mkdir(name);
        return folder.filePath(name);
    }

    Patient patient = addPatient("100", awkwardName, "=1+1");
    QString testId = take(preAndPost(), patient.id).test.id;
};

} // namespace pulmo::test
