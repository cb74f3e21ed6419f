#pragma once

#include "core/records/lab/LineSensor.h"
#include "devices/spirometers/FlowSensor.h"
#include <deque>
#include <map>

namespace pulmo {

/// The numbers of one line, without the labels and units among them.
std::vector<double> numbersOfLine(const QByteArray& line, bool hasDecimalComma);
/// The numbers and whatever stands between them.
QStringList wordsOfLine(const QByteArray& line, bool hasDecimalComma);

/// Reads a line sensor. A wrong rate would scale every volume, so the lines are also counted against the clock.
class LineReader final : public FlowSensor {
public:
    explicit LineReader(LineSensor sensor) : m_sensor(std::move(sensor)) {}

    void reset(double nowS) override;
    std::vector<double> take(const QByteArray& bytes, double nowS) override;
    SensorIdentity identity() const override;
    double intervalS() const override { return 1 / m_sensor.rateHz; }
    Readiness readiness(double nowS) const override;
    void zero() override;
    void begin() override;
    Capture end() override;

private:
    /// Missing for a line that stands for no sample.
    std::optional<double> flowOfLine(const QByteArray& line);
    /// What the clock shows of the rate since that second, if it is not the set one.
    QString rateProblem(int fromSecond) const;

    struct Link {
        double openedS = 0;
        std::optional<double> heardS;
        std::optional<double> sampledS;
        QByteArray line;
        bool isSimulated = false;
        std::size_t numbersPerLine = 0;
        int likeLines = 0; ///< In a row, with that many numbers.
        int badLines = 0;  ///< In a row.
        double samples = 0;
        std::deque<double> lastSecond;
        std::optional<double> zero;
        /// By second, the arrival that lagged least behind its sample. Delays on the way only ever add to the lag.
        struct Arrival {
            double atS;
            double lagS;
        };
        std::map<int, Arrival> promptest;
    };

    LineSensor m_sensor;
    Link m_link;
    std::optional<int> m_beganInSecond;
    std::vector<double> m_recorded;
    int m_bridged = 0;
    bool m_hasGap = false;
};

} // namespace pulmo
