#pragma once

#include "core/records/Test.h"
#include "devices/transport/ByteStream.h"

#include <QElapsedTimer>
#include <QTimer>

#include <deque>

namespace pulmo {

/// An electrocardiograph that prints a line for each sample, with a number for each lead.
struct EcgDevice {
    QStringList columns =
        QString("I II III aVR aVL aVF V1 V2 V3 V4 V5 V6").split(' '); ///< "-" stands for one that is no lead.
    double rateHz = 500;
    double millivoltsPerUnit = 0.001;
    int baudRate = 921600;
};

/// Never blocks, and opens a lost link again. A wrong rate would scale every interval, so lines are counted against the
/// clock.
class EcgRecorder {
public:
    /// Throws Error for a device that makes no sense.
    EcgRecorder(const QString& port, EcgDevice device);
    EcgRecorder(const EcgRecorder&) = delete;
    EcgRecorder& operator=(const EcgRecorder&) = delete;

    /// Why nothing can be recorded now. Empty when it is ready.
    QString problem() const;
    bool isSimulated() const { return m_link.isSimulated; }
    /// Up to ten seconds.
    Ecg latest() const { return ecgOf(m_latest); }

    /// Throws Error if it is not ready.
    void start(double seconds);
    /// A recording also ends by itself: at its length, and when the device falls silent.
    void stop();
    /// Missing while nothing is being recorded.
    std::optional<double> recordedSeconds() const;
    /// The recording that has ended, once. It has no trial if it lasted under a second.
    std::optional<Test> takeFinished() { return std::exchange(m_finished, std::nullopt); }

private:
    double nowS() const { return static_cast<double>(m_clock.nsecsElapsed()) / 1e9; }
    void take(const QByteArray& bytes);
    void takeLine(const QByteArray& line);
    void tick();
    QString rateProblem() const;
    Ecg ecgOf(const std::deque<double>& frames) const;

    struct Link {
        bool isOpen = false;
        bool isSimulated = false;
        QByteArray line;
        int lines = 0;
        int badInARow = 0;
        std::size_t lastWidth = 0;
        qsizetype lastWords = 0;
        qsizetype usualWords = 0; ///< As in the last two lines that agreed.
        std::optional<double> heardS;
        double arrivedS = 0;
        double countedFromS = 0;
        qint64 counted = 0;
        int silentTicks = 0;
    };

    EcgDevice m_device;
    Link m_link;
    QString m_failure;
    std::deque<double> m_latest; ///< Line after line, in mV.
    std::deque<double> m_recorded;
    std::size_t m_wanted = 0;
    Test m_test;
    int m_lostLines = 0;
    std::optional<Test> m_finished;
    QElapsedTimer m_clock;
    QTimer m_timer;
    std::unique_ptr<ByteStream> m_stream;
};

} // namespace pulmo
