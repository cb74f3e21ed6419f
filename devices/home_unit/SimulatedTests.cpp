#include "devices/home_unit/SimulatedTests.h"

#include "core/occlusion/simulation/SimulatedSubject.h"
#include "core/spirometry/Simulator.h"

namespace pulmo::home_unit {
namespace {

/// On the scale of `lungsOf`. A decline costs about 1 % of FEV1 in ten days, so that a short series shows it.
/// An exacerbation builds up over five days, and is at its worst on the series' last day but two.
double severityOn(const TestSeries& series, int day)
{
    const double toWorst = series.days - 3 - day;
    double added = 0;
    if (series.course == Outlook::SlowDecline) {
        added = 0.0015 * day;
    } else if (series.course == Outlook::Exacerbation) {
        added = 0.35 * std::clamp(toWorst >= 0 ? 1 - toWorst / 5 : 1 + toWorst / 12, 0.0, 1.0);
    }
    return std::min(0.3 + added, 0.95);
}

std::vector<PulseTrain> blowsOf(const Subject& subject, double severity, const Ambient& ambient, std::mt19937& random)
{
    std::uniform_real_distribution<double> spread(0.975, 1);
    const Lungs lungs = lungsOf(subject, LungKind::Obstructive, severity).scaled(spread(random) + 0.012);
    std::vector<PulseTrain> blows;
    while (blows.size() < 3) {
        Recording blow =
            simulateBlow({.lungs = lungs.scaled(spread(random)), .seed = static_cast<std::uint32_t>(random())});
        for (double& flow : blow.samples) {
            flow = flowAtSensor(flow, ambient);
        }
        blows.push_back(pulsesOf(blow));
    }
    return blows;
}

ExternalRecord oximetryOf(double severity, std::mt19937& random)
{
    QByteArray csv = "# Simulated by PulmoDesk\nminute,spo2_percent,pulse_per_min\n";
    for (int minute = 0; minute < 10; ++minute) {
        csv += QString("%1,%2,%3\n")
                   .arg(minute)
                   .arg(std::lround(99 - 9 * severity) - static_cast<long>(random() % 2))
                   .arg(68 + random() % 9)
                   .toLatin1();
    }
    return {"Pulse oximeter", "oximetry.csv", csv};
}

TestKind kindOfInventedTest(int position)
{
    if (position % 15 == 5) {
        return TestKind::Interrupter;
    }
    if (position % 15 == 9) {
        return TestKind::External;
    }
    return TestKind::Spirometry;
}

} // namespace

UnitRecord simulatedTest(const TestSeries& series, int day, const UnitTime& clock)
{
    const Patient& patient = series.patient;
    const QDate date = series.lastDay.addDays(day + 1 - series.days);
    std::mt19937 random(crc32(QString(patient.id + date.toString(Qt::ISODate)).toUtf8()));
    UnitTime takenAt =
        UnitTime::of({date, QTime(7, 0).addSecs(static_cast<int>(random() % 7200)), 60 * clock.offsetMinutes});
    takenAt.seconds = date == clock.timestamp().date ? clock.seconds : takenAt.seconds;
    takenAt.wasSet = clock.wasSet;
    UnitRecord record{0, takenAt, series.temperatureC, series.pressureKpa, patient.id, patient.label()};

    const Subject subject{patient.body.sex.value_or(Sex::Female),
                          std::clamp(decimalAge(patient.birthDate, date).value_or(55), 4.0, 90.0),
                          std::clamp(patient.body.heightCm.value_or(168), 100.0, 200.0)};
    const double severity = severityOn(series, day) + std::normal_distribution(0.0, 0.015)(random);
    if (series.kind == TestKind::Interrupter) {
        record.content = simulateExperiment({.anatomy = {subject.heightCm, 1 - 0.35 * severity, 1 - 0.5 * severity},
                                             .irregular = true,
                                             .seed = static_cast<std::uint32_t>(random())},
                                            {.intervalUs = 2000, .firstBreath = 1, .breaths = 4});
    } else if (series.kind == TestKind::External) {
        record.content = oximetryOf(severity, random);
    } else {
        record.content = blowsOf(subject, severity, {series.temperatureC, series.pressureKpa}, random);
    }
    return record;
}

void stockWithTests(Memory& memory, int count)
{
    const QDate yesterday = memory.clock().timestamp().date.addDays(-1);
    const std::array<Patient, 3> patients{
        {{"invented-1", "Marsh", "Edith", yesterday.addYears(-67), {Sex::Female, 161}},
         {"invented-2", "Zieliński", "Paweł", yesterday.addYears(-52), {Sex::Male, 179}},
         {"invented-3", "Varga", "Lili", yesterday.addYears(-9), {Sex::Female, 134}}}};
    for (int i = 0; i < count; ++i) {
        const auto turn = static_cast<std::size_t>(i % 3);
        const TestKind kind = kindOfInventedTest(i);
        memory.add(simulatedTest({patients[turn], kind, keysOf(Outlook{})[turn].first, yesterday, (count + 2) / 3},
                                 i / 3, memory.clock()));
    }
}

} // namespace pulmo::home_unit
