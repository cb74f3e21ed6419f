#include "core/occlusion/Occlusion.h"
#include "core/signal/Series.h"
#include "tests/support/Occlusions.h"

#include <QProcess>
#include <QTemporaryDir>

#include <numbers>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// By the whole hertz, from 1.
std::vector<Complex> sharedImpedance(const QString& file)
{
    std::vector<Complex> table;
    for (const Record& row : sharedOcclusionTable(file)) {
        table.emplace_back(row["real"].toDouble(), row["imag"].toDouble());
    }
    return table;
}

/// The norm of the difference over that of the truth, in the reliable band.
double impedanceError(const Occlusion& occlusion, const std::function<Complex(double)>& truthAt)
{
    double difference = 0;
    double size = 0;
    for (const ImpedancePoint& point : occlusion.impedance) {
        difference += point.reliable ? std::norm(point.impedance - truthAt(point.frequencyHz)) : 0;
        size += point.reliable ? std::norm(truthAt(point.frequencyHz)) : 0;
    }
    return std::sqrt(difference / size);
}

struct Errors {
    std::vector<double> rrs, raw, impedance, antiresonance;

    void expectWithinTargets() const
    {
        EXPECT_LT(median(rrs), 0.04);
        EXPECT_LT(median(raw), 0.07);
        EXPECT_LT(median(impedance), 0.08);
        EXPECT_LT(median(antiresonance), 0.03);
        std::printf("Median errors of %zu: Rrs %.4f, Raw %.4f, impedance %.4f, antiresonance %.4f\n", rrs.size(),
                    median(rrs), median(raw), median(impedance), median(antiresonance));
    }
};

} // namespace

TEST(ForwardModel, HasTheImpedanceThatNgspiceGives)
{
    REQUIRE_SHARED();
    double worst = 0;
    for (const auto& [name, anatomy] : {std::pair{"adult_healthy", anatomyOf(175, Condition::Healthy)},
                                        {"adult_central", anatomyOf(175, Condition::Narrowed)},
                                        {"adult_peripheral", anatomyOf(175, Condition::PeripherallyNarrowed)},
                                        {"adult_stiff", anatomyOf(175, Condition::Stiff)},
                                        {"child_healthy", anatomyOf(110, Condition::Healthy)},
                                        {"child_obstructed", anatomyOf(110, Condition::Narrowed)}}) {
        const Airways airways(anatomy);
        const std::vector<Complex> table = sharedImpedance(QString("impedance/%1.csv").arg(name));
        ASSERT_EQ(table.size(), 500U);
        for (std::size_t i = 0; i < table.size(); ++i) {
            worst = std::max(worst, std::abs(airways.impedanceAt(static_cast<double>(i + 1)) / table[i] - 1.0));
        }
        EXPECT_LT(worst, 0.01) << name;
    }
    std::printf("Largest error: %.6f\n", worst);
}

TEST(ForwardModel, HasTheTransientThatNgspiceGives)
{
    REQUIRE_SHARED();
    const QTemporaryDir folder;
    QProcess ngspice;
    ngspice.setWorkingDirectory(folder.path());
    ngspice.setStandardOutputFile(QProcess::nullDevice());
    ngspice.setStandardErrorFile(QProcess::nullDevice());
    ngspice.start("ngspice", {"-b", sharedPath("occlusion/adult_transient.cir")});
    ASSERT_TRUE(ngspice.waitForFinished(240'000));

    // The drive that the netlist states.
    const auto eased = [](double t, double from) {
        return 0.5 - 0.5 * std::cos(std::numbers::pi * std::clamp((t - from) / 0.008, 0.0, 1.0));
    };
    ForwardModel model{Airways(Anatomy())};
    MouthSignals ours{ForwardModel::stepS};
    while (ours.timeOf(ours.size()) < 3.84) {
        const double t = ours.timeOf(ours.size()) + ForwardModel::stepS / 2;
        ours.append(model.step(
            {-0.991213 * (0.5 - 0.5 * std::cos(std::numbers::pi * t / 2)), 1 - eased(t, 3.429) + eased(t, 3.529)}));
    }
    const QByteArrayList lines = readAll(folder.filePath("transient.txt")).trimmed().split('\n');
    ASSERT_GT(lines.size(), 70'000);
    for (const Range windowS : {Range{0, 3.838}, Range{3.42, 3.58}}) {
        std::array<double, 2> differences{};
        std::array<double, 2> sizes{};
        for (const QByteArray& line : lines) {
            const QByteArrayList cells = line.simplified().split(' ');
            const double t = cells[0].toDouble();
            for (std::size_t channel = 0; channel < 2 && windowS.contains(t); ++channel) {
                const double theirs = cells[channel == 0 ? 1 : 3].toDouble();
                differences[channel] += std::pow(
                    valueAt(channel == 0 ? ours.pressure : ours.flow, t / ForwardModel::stepS - 0.5) - theirs, 2);
                sizes[channel] += theirs * theirs;
            }
        }
        const double pressure = std::sqrt(differences[0] / sizes[0]);
        const double flow = std::sqrt(differences[1] / sizes[1]);
        EXPECT_LT(pressure, 0.02);
        EXPECT_LT(flow, 0.02);
        std::printf("RMS error from %.2f s: pressure %.5f, flow %.5f\n", windowS.low, pressure, flow);
    }
}

TEST(ModelFit, RecoversTheSharedSubjects)
{
    REQUIRE_SHARED();
    const std::vector<Record> expected = sharedOcclusionTable("expected.csv");
    const std::vector<Record> parameters = sharedOcclusionTable("parameters.csv");
    const std::vector<Record> others = sharedOcclusionTable("occlusions.csv");
    auto other = others.begin();
    Errors errors;
    for (std::size_t i = 0; i < expected.size(); ++i) {
        const std::vector<Complex> truth = sharedImpedance(parameters[i]["impedance_file"]);
        for (const Occlusion& occlusion :
             analyseOcclusions(sharedTrace(expected[i]["file"]), {parameters[i]["height"].toDouble()})) {
            EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::Rrs), (*other++)["eit_rrs"].toDouble()), 0.01)
                << "against scipy's fit";
            if (expected[i]["acceptable"] != "1") {
                continue;
            }
            errors.rrs.push_back(errorAgainst(occlusion.valueOf(Quantity::Rrs), expected[i]["rrs_true"].toDouble()));
            errors.raw.push_back(errorAgainst(occlusion.valueOf(Quantity::Raw), expected[i]["raw_true"].toDouble()));
            errors.antiresonance.push_back(
                errorAgainst(occlusion.valueOf(Quantity::Antiresonance), expected[i]["antiresonance_hz"].toDouble()));
            if (parameters[i]["fs"] == "2000") {
                errors.impedance.push_back(impedanceError(
                    occlusion, [&](double hertz) { return truth.at(static_cast<std::size_t>(hertz) - 1); }));
            }
        }
    }
    EXPECT_EQ(other, others.end());
    errors.expectWithinTargets();
}

TEST(ModelFit, RecoversRandomSubjectsWithinItsStatedUncertainty)
{
    std::mt19937 random(3);
    const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
    Errors errors;
    std::vector<double> amplitudes;
    int covered = 0;
    for (std::uint32_t seed = 1; seed <= 20; ++seed) {
        const Anatomy anatomy{between(100, 190), between(0.7, 1.1), between(0.5, 1.1), between(1, 2)};
        const Airways truth(anatomy);
        const Occlusion occlusion =
            analyseOcclusions(simulatedRun({.anatomy = anatomy, .valveTimeS = between(0.005, 0.012), .seed = seed}),
                              {anatomy.heightCm})
                .at(0);
        const ModelFit fit = occlusion.fit.value_or(ModelFit());
        double peakHz = 80;
        for (int hertz = 80; hertz < 400; ++hertz) {
            peakHz = truth.impedanceAt(hertz).real() > truth.impedanceAt(peakHz).real() ? hertz : peakHz;
        }
        errors.rrs.push_back(errorAgainst(fit.model.totalResistance(), truth.totalResistance()));
        errors.raw.push_back(errorAgainst(fit.model[Element::Raw], truth.airwayResistance()));
        errors.impedance.push_back(impedanceError(occlusion, [&](double hertz) { return truth.impedanceAt(hertz); }));
        errors.antiresonance.push_back(errorAgainst(occlusion.valueOf(Quantity::Antiresonance), peakHz));
        amplitudes.push_back(errorAgainst(occlusion.antiresonances.at(0).amplitude, truth.impedanceAt(peakHz).real()));
        covered +=
            std::abs(fit.model.totalResistance() - truth.totalResistance()) < 2 * fit.resistanceDeviation() ? 1 : 0;
        EXPECT_FALSE(fit.isPoor());
        EXPECT_EQ(fit.basisOf(Element::Rt), Basis::Assumed);
        EXPECT_EQ(fit.basisOf(Element::Cu), Basis::Loose);
    }
    errors.expectWithinTargets();
    EXPECT_LT(median(amplitudes), 0.1);
    EXPECT_GE(covered, 16);
    std::printf("Amplitude: %.4f. Within 2 SD: %d\n", median(amplitudes), covered);
}

TEST(Spectra, MarkWhatTheRateCannotSupport)
{
    const Occlusion at500 = analyseOcclusions(simulatedRun({}, 2000)).at(0);
    ASSERT_EQ(at500.impedance.size(), 116U);
    for (const ImpedancePoint& point : at500.impedance) {
        EXPECT_EQ(point.reliable, point.frequencyHz <= 150);
    }
    EXPECT_FALSE(at500.antiresonances.at(0).reliable);
    const Occlusion at333 = analyseOcclusions(simulatedRun({}, 3000)).at(0);
    EXPECT_EQ(at333.impedance.back().frequencyHz, 166);
    EXPECT_LT(impedanceError(at333, [](double hertz) { return Airways(Anatomy()).impedanceAt(hertz); }), 0.15);
    EXPECT_TRUE(at333.antiresonances.empty());
}

TEST(Spectra, ShowTheFrequencyAndThePowerOfAnOscillation)
{
    MouthSignals mouth = textbookOcclusion();
    for (std::size_t i = 400; i < 600; ++i) {
        const double t = mouth.timeOf(i - 400);
        mouth.pressure[i] =
            0.02 + (i > 400 ? 0.2 + t : 0) + 0.1 * std::exp(-t / 0.006) * std::sin(2 * std::numbers::pi * 160 * t);
    }
    const PowerPoint peak = std::ranges::max(analyseOcclusions(mouth).at(0).oscillation, {}, &PowerPoint::density);
    EXPECT_NEAR(peak.frequencyHz, 160, 4);
    // At its peak the transform of a decaying sine is half its amplitude times its time constant.
    EXPECT_LT(errorAgainst(peak.density, 2 * std::pow(0.1 * 0.006 / 2, 2) / 0.064), 0.05);
}
