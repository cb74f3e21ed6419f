#include "app/workstation/spirometry/Chimes.h"

#include <QApplication>
#include <QProcess>
#include <QStandardPaths>
#include <QTimer>
#include <QtEndian>

#include <cmath>
#include <numbers>

namespace pulmo::ui {
namespace {

constexpr int chimeRateHz = 22050;
constexpr int toneMs = 140;
constexpr int toneAndRestMs = 220;

/// One channel of 16 bits.
QByteArray samplesOfTones(int tones)
{
    constexpr double pitchHz = 880;
    constexpr double fadeS = 0.01; // A tone that starts at once clicks.
    QByteArray one;
    for (int i = 0; i < chimeRateHz * toneAndRestMs / 1000; ++i) {
        const double timeS = static_cast<double>(i) / chimeRateHz;
        const double loudness = std::clamp(std::min(timeS, toneMs / 1000.0 - timeS) / fadeS, 0.0, 1.0);
        const qint16_le sample(
            static_cast<qint16>(16000 * loudness * std::sin(2 * std::numbers::pi * pitchHz * timeS)));
        one.append(reinterpret_cast<const char*>(&sample), sizeof sample);
    }
    return one.repeated(tones);
}

/// A program that plays those samples from its input, and its arguments. Empty if there is none.
QStringList soundPlayer()
{
    const QString rate = QString("--rate=%1").arg(chimeRateHz);
    const QList<QStringList> players{{"paplay", "--raw", "--format=s16le", "--channels=1", rate},
                                     {"aplay", "--quiet", "--file-type=raw", "--format=S16_LE", "--channels=1", rate}};
    for (const QStringList& player : players) {
        if (!QStandardPaths::findExecutable(player.front()).isEmpty()) {
            return player;
        }
    }
    return {};
}

void ringBell(int tones)
{
    for (int i = 0; i < tones; ++i) {
        QTimer::singleShot(i * toneAndRestMs, qApp, &QApplication::beep);
    }
}

} // namespace

int Chimes::tonesDue(const LiveBreath& live)
{
    if (live.cue() != Cue::Emptied) {
        reset(); // What seemed to be the blow may have been a quiet breath before it.
        return 0;
    }
    const bool isPlateauNew = !std::exchange(m_hasMarkedPlateau, true);
    const bool isLongEnough = live.exercise() == Exercise::Forced && live.blownS() >= LiveBreath::longEnoughS;
    if (isLongEnough && !std::exchange(m_hasMarkedTime, true)) {
        return 2;
    }
    return isPlateauNew ? 1 : 0;
}

void Chimes::play(int tones)
{
    const QStringList command = soundPlayer();
    if (command.isEmpty()) {
        ringBell(tones);
        return;
    }
    auto* player = new QProcess(this);
    connect(player, &QProcess::finished, this, [player, tones](int status) {
        if (status != 0) {
            ringBell(tones);
        }
        player->deleteLater();
    });
    player->start(command.front(), command.mid(1));
    player->write(samplesOfTones(tones));
    player->closeWriteChannel();
}

} // namespace pulmo::ui
