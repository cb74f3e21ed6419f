// Whatever a reader accepts can be opened, exported, checked and backed up.
#include "core/acoustic/SoundSimulator.h"
#include "core/formats/curves/RecordingChecks.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/sound/SoundFile.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Occlusions.h"
#include "tests/support/Programs.h"

#include <random>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class AcceptedFiles : public ClinicFixture {
protected:
    /// Through the program, as a user would.
    void expectUsable(const QString& file, const QStringList& formats = {"pdf", "csv", "json", "hl7", "fhir", "gdt"})
    {
        SCOPED_TRACE(file.toStdString());
        const Finished imported = command({"import", "--patient", patient.id, file});
        ASSERT_EQ(imported.status, 0) << imported.err.toStdString();
        const QString id = imported["tests"][0]["id"].toString();
        for (const QString& format : formats) {
            const Finished exported =
                command({"export", "--test", id, "--format", format, "--out", folder.filePath("out")});
            EXPECT_EQ(exported.status, 0) << format.toStdString() << ": " << exported.err.toStdString();
        }
    }

    void expectSoundBackup(int tests)
    {
        const Finished backup = command({"archive", "backup", folder.filePath("backup")});
        EXPECT_EQ(backup.status, 0) << backup.err.toStdString();
        EXPECT_EQ(backup["test_count"].toInt(), tests);
    }

    Finished command(const QStringList& words) const
    {
        return pulmoCommand(words + QStringList{"--json", "--archive", path});
    }

    /// A spike each second on every lead, as WFDB.
    QString ecgFile(int leads, int rateHz, qint64 frames)
    {
        const QString name = QString("ecg%1").arg(++m_made);
        std::vector<qint16> samples;
        for (qint64 frame = 0; frame < frames; ++frame) {
            const double fromPeakS = static_cast<double>(frame % rateHz) / rateHz - 0.5;
            samples.insert(samples.end(), static_cast<std::size_t>(leads),
                           static_cast<qint16>(std::max(0.0, 200 - 5000 * std::abs(fromPeakS)) + m_made));
        }
        writeFile(folder.filePath(name + ".dat"),
                  QByteArray(reinterpret_cast<const char*>(samples.data()), 2 * std::ssize(samples)));
        QString header = QString("%1 %2 %3 %4\n").arg(name).arg(leads).arg(rateHz).arg(frames);
        for (const QString& lead : QString("II V1 I III aVR aVL aVF V2 V3 V4 V5 V6").split(' ').first(leads)) {
            header += QString("%1.dat 16 200/mV 16 0 0 0 0 %2\n").arg(name, lead);
        }
        return writeFile(folder.filePath(name + ".hea"), header.toUtf8());
    }

    /// The textbook blow, and then no flow.
    QString curveFile(int rateHz, qint64 samples)
    {
        QByteArray text = "Sampling rate: " + QByteArray::number(rateHz) + " Hz\nFlow (L/s)\n";
        for (qint64 i = 0; i < samples; ++i) {
            const double timeS = static_cast<double>(i) / rateHz;
            text += QByteArray::number(timeS < 8 ? textbook::flowAt(timeS) : 0, 'g', 4) + '\n';
        }
        return writeFile(folder.filePath(QString("curve%1.csv").arg(++m_made)), text);
    }

    QString runFile(int closures)
    {
        const MouthSignals one = textbookOcclusion(1 + 0.01 * ++m_made);
        MouthSignals all{one.intervalS};
        while (closures-- > 0) {
            all.pressure.insert(all.pressure.end(), one.pressure.begin(), one.pressure.end());
            all.flow.insert(all.flow.end(), one.flow.begin(), one.flow.end());
            all.valve.insert(all.valve.end(), one.valve.begin(), one.valve.end());
        }
        return writeFile(folder.filePath(QString("run%1.csv").arg(m_made)), csvOf(all));
    }

    QString soundFile(int rateHz, double seconds)
    {
        Sound sound = simulateBlowSound(
            {.ratio = 0.8, .rateHz = static_cast<double>(rateHz), .seed = static_cast<unsigned>(++m_made)});
        sound.samples.resize(static_cast<std::size_t>(seconds * rateHz));
        return writeFile(folder.filePath(QString("sound%1.wav").arg(m_made)), encodeWav(sound, false));
    }

    /// Evenly over the orders of magnitude.
    int between(double low, double high)
    {
        return static_cast<int>(low * std::pow(high / low, std::uniform_real_distribution<>()(m_random)));
    }

    Patient patient = addPatient();

private:
    std::mt19937 m_random{20261224};
    int m_made = 0;
};

} // namespace

TEST_F(AcceptedFiles, OfRandomRatesAndLengths)
{
    constexpr int rounds = 3;
    for (int round = 0; round < rounds; ++round) {
        const int ecgRate = between(50, 20000);
        expectUsable(ecgFile(between(1, 13), ecgRate, qint64{ecgRate} * between(1, 20)));
        const int curveRate = between(20, 20000);
        expectUsable(curveFile(curveRate, qint64{curveRate} * between(8, 60)));
        expectUsable(runFile(between(1, 60)));
        expectUsable(soundFile(between(4000, 192000), between(6, 20)));
    }
    expectSoundBackup(4 * rounds);
}

TEST_F(AcceptedFiles, TheLongestEcgLead)
{
    expectUsable(ecgFile(1, 250, mostEcgSamples), {"pdf"});
    expectSoundBackup(1);
}

TEST_F(AcceptedFiles, TheLongestCurveAndTheMostSamples)
{
    expectUsable(curveFile(20, 20LL * 1800));
    expectUsable(curveFile(20000, mostTrialSamples), {"pdf", "hl7"});
    expectSoundBackup(2);
}

TEST_F(AcceptedFiles, TheMostClosuresAndTheLongestSound)
{
    expectUsable(runFile(600), {"pdf", "csv"});
    expectUsable(soundFile(192000, mostSoundSeconds), {"pdf", "file"});
    expectSoundBackup(2);
}

TEST_F(AcceptedFiles, TheMostTrials)
{
    NddExport most{.id = "100",
                   .lastName = patient.familyName,
                   .firstName = patient.givenName,
                   .birthDate = "1984-06-01",
                   .gender = "Male",
                   .scales = {}};
    for (int trial = 0; trial < 100; ++trial) {
        most.scales.push_back(1 - 0.002 * trial);
    }
    QString xml = most.xml();
    // The fixture gives each trial its number as its second.
    for (int number = 60; number <= 100; ++number) {
        xml.replace(QString("09:30:%1<").arg(number), QTime(9, 30).addSecs(number).toString() + '<');
    }
    expectUsable(writeFile(folder.filePath("most.xml"), xml.toUtf8()));
    expectSoundBackup(1);
}
