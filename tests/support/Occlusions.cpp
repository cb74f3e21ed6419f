#include "tests/support/Occlusions.h"

namespace pulmo::test {

MouthSignals textbookOcclusion(double scale)
{
    MouthSignals mouth{0.0005};
    for (int i = 0; i < 800; ++i) {
        const double ms = (i - 400) / 2.0;
        const bool closed = ms >= 0 && ms < 100;
        const double rise = ms <= 5 ? 0.06 * ms : ms <= 6 ? 0.3 - 0.094 * (ms - 5) : 0.2 + 0.001 * ms;
        mouth.append({0.02 + (closed ? scale * rise : 0), closed ? 0 : 0.5, closed});
    }
    return mouth;
}

MouthSignals simulatedRun(const SubjectPlan& plan, int intervalUs, int breaths)
{
    return simulateExperiment(plan, {.intervalUs = intervalUs, .firstBreath = 1, .breaths = breaths});
}

std::vector<Record> sharedOcclusionTable(const QString& file)
{
    return recordsOf(readAll(sharedPath("occlusion/" + file)));
}

MouthSignals sharedTrace(const QString& file)
{
    const std::vector<Record> rows = sharedOcclusionTable(file);
    MouthSignals mouth{rows.at(1)["time_s"].toDouble()};
    for (const Record& row : rows) {
        mouth.append({row["pressure_kpa"].toDouble(), row["flow_l_s"].toDouble(), row["valve"] == "1"});
    }
    return mouth;
}

QByteArray csvOf(const MouthSignals& mouth)
{
    QByteArray csv = "time_s,pressure_kpa,flow_l_s,valve\n";
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        csv +=
            QString::asprintf("%.4f,%.6f,%.6f,%d\n", mouth.timeOf(i), mouth.pressure[i], mouth.flow[i], mouth.valve[i])
                .toLatin1();
    }
    return csv;
}

Test interrupterTest(const std::vector<MouthSignals>& runs, QDate date)
{
    Test test{.kind = TestKind::Interrupter, .takenAt = {date}};
    for (const MouthSignals& mouth : runs) {
        test.trials.push_back({.source = "run", .payload = Run{std::make_shared<const MouthSignals>(mouth)}});
    }
    return test;
}

double errorAgainst(std::optional<double> value, double truth)
{
    return value ? std::abs(*value / truth - 1) : HUGE_VAL;
}

} // namespace pulmo::test
