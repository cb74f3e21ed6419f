#include "core/formats/Readers.h"
#include "core/kinds/spirometry/ModelReview.h"
#include "core/records/Strings.h"
#include "core/spirometry/Simulator.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Shared.h"

#include <random>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// By small steps of the flow, and not by the model's own volume.
double litresBy(const FlowModel& model, double timeS)
{
    constexpr int steps = 20'000;
    double litres = 0;
    for (int i = 0; i < steps; ++i) {
        litres += model.flowAt(timeS * (i + 0.5) / steps) * timeS / steps;
    }
    return litres;
}

void expectMatches(const FlowModel& model, const ModelInputs& inputs)
{
    EXPECT_NEAR(litresBy(model, model.endS) / inputs.fvcL, 1, 0.001);
    EXPECT_NEAR(litresBy(model, model.timeZeroS + 1) / inputs.fev1L, 1, 0.001);
    EXPECT_NEAR(model.flowAt(FlowModel::peakS) / inputs.pef, 1, 1e-6);
    EXPECT_NEAR(M_PI / model.omega, inputs.fitS.value_or(M_PI / model.omega), 1e-9);
    EXPECT_EQ(std::abs((model.endS - model.timeZeroS) / inputs.fetS - 1) <= 0.01, model.status == ModelStatus::Ok);
}

} // namespace

TEST(FlowModelFit, GivesTheExpectedValuesWithinATenthOfAPerCent)
{
    REQUIRE_SHARED()
    const std::vector<Record> rows = recordsOf(readAll(sharedPath("spirometry-model/expected.csv")));
    ASSERT_GT(rows.size(), 40U);
    for (const Record& row : rows) {
        SCOPED_TRACE(row["case"].toStdString());
        const ModelInputs inputs{row["fvc_l"].toDouble(), row["fev1_l"].toDouble(), row["pef_l_s"].toDouble(),
                                 row["fet_s"].toDouble(),
                                 row["fit_s"].isEmpty() ? std::nullopt : std::optional(row["fit_s"].toDouble())};
        const FlowModel model = fitInMode(inputs, fromKeyText<ModelMode>(row["mode"]).value());
        ASSERT_EQ(keyText(model.status), row["status"]);
        if (!model.hasFit()) {
            continue;
        }
        for (const FlowParameter parameter : allFlowParameters) {
            EXPECT_NEAR(model.parameters()[parameter].value() / row[keyText(parameter)].toDouble(), 1, 0.001)
                << keyOf(parameter);
        }
        EXPECT_NEAR(-model.tailFlow, row["const"].toDouble(), 0.001);
        if (row["mode"] == "measured") {
            EXPECT_NEAR(model.timeZeroS / row["t0_s"].toDouble(), 1, 0.001);
            EXPECT_NEAR((model.endS - model.timeZeroS) / row["flow_end_s"].toDouble(), 1, 0.001);
        }
    }
}

TEST(FlowModelFit, GivesThePapersFourExamples)
{
    // With the paper's own slips: +1.11 in the women's PEF, and the 70-year-olds 1.45 m tall.
    const auto woman = [](double m, double y) {
        return ModelInputs{4.43 * m - 0.026 * y - 2.89, 3.95 * m - 0.025 * y - 2.60, 5.50 * m - 0.030 * y + 1.11};
    };
    const auto man = [](double m, double y) {
        return ModelInputs{5.76 * m - 0.026 * y - 4.34, 4.30 * m - 0.029 * y - 2.49, 6.14 * m - 0.043 * y + 0.15};
    };
    const std::vector<std::pair<ModelInputs, std::array<double, 6>>> examples{
        {woman(1.95, 25), {8.31, 3.26, -2.32, -11.71, 16.21, 2.49}},
        {woman(1.45, 70), {5.24, 6.11, -6.79, -4.71, 17.82, 5.89}},
        {man(1.95, 25), {8.29, 2.65, -1.59, -13.81, 14.76, 1.94}},
        {man(1.45, 70), {4.53, 4.13, -2.04, -9.17, 11.06, 3.59}}};
    for (const auto& [inputs, printed] : examples) {
        for (std::size_t i = 0; i < printed.size(); ++i) {
            // The last value is the one that no reading of the paper gives.
            EXPECT_NEAR(fitAsPublished(inputs).parameters().values[i].value() / printed[i], 1,
                        printed[i] == 3.59 ? 0.017 : 0.0025);
        }
    }
}

TEST(FlowModelFit, ErrorsAndPatternsAreThoseOfTheNotes)
{
    IndexValues values;
    values[Index::Fvc] = 6.242;
    values[Index::Fev1] = 5.17;
    values[Index::Pef] = 11.048;
    const ModelAnalysis analysis = analyseModel(values, nullptr, ModelInputs{6.242, 5.17, 11.048}, {ModelMode::Paper});
    const ChangePatterns patterns = analysis.patterns.value();
    const std::array<std::array<double, 4>, 6> notes{{{3.00, 0, 0, 0},
                                                      {4.24, 25.00, 0, 25.00},
                                                      {9.70, 49.86, 0, 49.86},
                                                      {3.10, -16.59, 0, -16.59},
                                                      {5.78, -3.20, 17.82, 15.44},
                                                      {5.21, 18.60, 13.33, 34.89}}};
    for (std::size_t i = 0; i < notes.size(); ++i) {
        EXPECT_NEAR(100 * analysis.deviations.values[i].value() / std::abs(analysis.reference.values[i].value()),
                    notes[i][0], 0.01);
        EXPECT_NEAR(100 * patterns.restrictive.values[i].value(), notes[i][1], 0.01);
        EXPECT_NEAR(100 * patterns.obstructive.values[i].value(), notes[i][2], 0.01);
        EXPECT_NEAR(100 * patterns.mixed.values[i].value(), notes[i][3], 0.01);
    }
    EXPECT_NEAR(analyseModel(values, nullptr, {}, {ModelMode::Paper, 0.06}).deviations[FlowParameter::AIn].value(),
                0.06 * 8.286, 1e-6);
    EXPECT_EQ(analyseModel(values, nullptr, {}, {}).model.status, ModelStatus::MissingInput);
}

TEST(FlowModelFit, AnyInputsAreMatchedOrRefused)
{
    std::mt19937 random(1);
    const auto within = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
    int fitted = 0;
    for (int i = 0; i < 200; ++i) {
        const double fvcL = within(0.4, 7);
        const ModelInputs inputs{fvcL, fvcL * within(0.15, 1.02), fvcL * within(0.3, 3.5), within(0.8, 20),
                                 within(0.3, 4)};
        if (const FlowModel model = fitToMeasured(inputs, i % 2 == 0 ? 0 : within(0, 0.3)); model.hasFit()) {
            ++fitted;
            expectMatches(model, inputs);
        }
    }
    EXPECT_GT(fitted, 100);
}

TEST(FlowModelFit, TheTwoExponentialTailFollowsSevereObstruction)
{
    // Flow of 3 exp(-4 t) + 0.5 exp(-0.25 t), after a rise of 0.1 s.
    const Blow blow =
        analyseBlow(sampled(
                        [](double t) {
                            return t < 0.1 ? 35 * t : 3 * std::exp(-4 * (t - 0.1)) + 0.5 * std::exp(-0.25 * (t - 0.1));
                        },
                        100, 12))
            .value();
    const ModelAnalysis constant = analyseModel(blow.values, &blow, {}, {});
    const ModelAnalysis decaying = analyseModel(blow.values, &blow, {}, {ModelMode::TwoExponential});
    EXPECT_NEAR(decaying.model.tailDecay, 0.25, 0.02);
    EXPECT_NEAR(decaying.model.decay, 4, 0.5);
    EXPECT_LT(decaying.residualL.value(), constant.residualL.value() / 10);
    expectMatches(decaying.model, decaying.inputs);
}

TEST(FlowModelFit, EveryRealLoopGetsAFitOrAReason)
{
    REQUIRE_SHARED()
    std::map<ModelStatus, int> counts;
    std::vector<double> residuals;
    int withFit = 0;
    for (const Record& row : recordsOf(readAll(sharedPath("spirometry/full-loops/expected.csv")))) {
        SCOPED_TRACE(row["file"].toStdString());
        const ModelAnalysis analysis =
            reviewModel(review(readTestFile(sharedPath("spirometry/full-loops/" + row["file"])).tests.at(0)),
                        Stage::Pre, {})
                .analysis;
        ++counts[analysis.model.status];
        withFit += analysis.inputs.fitS ? 1 : 0;
        if (analysis.model.hasFit()) {
            expectMatches(analysis.model, analysis.inputs);
            residuals.push_back(100 * analysis.residualL.value() / analysis.inputs.fvcL);
        }
    }
    for (const auto& [status, count] : counts) {
        std::cout << keyOf(status) << ": " << count << '\n';
    }
    std::cout << "With a measured FIT: " << withFit << ". RMS residual in % of FVC: median " << median(residuals)
              << ", worst " << std::ranges::max(residuals) << '\n';
    EXPECT_FALSE(counts.contains(ModelStatus::MissingInput));
    EXPECT_GT(residuals.size(), 50U);
}
