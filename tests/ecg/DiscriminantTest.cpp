#include "core/ecg/Discriminant.h"
#include "core/ecg/CrossValidation.h"
#include "tests/support/Shared.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace pulmo;
using namespace pulmo::test;

namespace {

void expectWithinMillionth(double actual, double expected)
{
    EXPECT_NEAR(actual, expected, 1e-6 * std::abs(expected));
}

void expectWithinMillionth(const std::vector<double>& actual, const QJsonValue& expected)
{
    ASSERT_EQ(std::ssize(actual), expected.toArray().size());
    for (int i = 0; i < std::ssize(actual); ++i) {
        expectWithinMillionth(actual[i], expected[i].toDouble());
    }
}

void expectWithinMillionth(const NumberRows& actual, const QJsonValue& expected)
{
    ASSERT_EQ(std::ssize(actual), expected.toArray().size());
    for (int i = 0; i < std::ssize(actual); ++i) {
        expectWithinMillionth(actual[i], expected[i]);
    }
}

class KnownDiscriminant : public testing::Test {
protected:
    void SetUp() override
    {
        REQUIRE_SHARED()
        expected = QJsonDocument::fromJson(readAll(sharedPath("ecg/discriminant/expected_model.json")));
        groupNames = expected["groups"].toVariant().toStringList();
        const QString table = readAll(sharedPath("ecg/discriminant/features.csv"));
        columns = table.section('\n', 0, 0).trimmed().split(',').mid(3);
        sizes.resize(groupNames.size());
        for (const Record& record : recordsOf(table)) {
            std::vector<double>& row = rowOf[record["record"]];
            for (const QString& column : columns) {
                row.push_back(record[column].toDouble());
            }
            if (record["role"] == "train") {
                rows.push_back(row);
                ++sizes.at(groups.emplace_back(groupNames.indexOf(record["group"])));
            }
        }
        fit = fitStepwise(rows, groups, 4);
    }

    void expectEveryF(const std::vector<VariableF>& actual, const QJsonValue& wanted) const
    {
        EXPECT_EQ(std::ssize(actual), wanted.toObject().size());
        for (const VariableF& candidate : actual) {
            expectWithinMillionth(candidate.f, wanted[columns[candidate.variable]].toDouble());
        }
    }

    QJsonDocument expected;
    QStringList groupNames, columns;
    QMap<QString, std::vector<double>> rowOf;
    NumberRows rows;
    std::vector<int> groups, sizes;
    StepwiseFit fit;
};

} // namespace

TEST_F(KnownDiscriminant, TakesTheSameStepsWithEveryF)
{
    ASSERT_EQ(std::ssize(fit.steps), expected["steps"].toArray().size());
    for (int i = 0; i < std::ssize(fit.steps); ++i) {
        const DiscriminantStep& step = fit.steps[i];
        const QJsonValue wanted = expected["steps"][i];
        EXPECT_EQ(QStringList({"enter", "remove", "stop"})[static_cast<int>(step.action)], wanted["action"].toString());
        expectEveryF(step.toEnter, wanted["f_to_enter"]);
        expectEveryF(step.toRemove, wanted["f_to_remove"]);
        if (step.action != DiscriminantStep::Action::Stop) {
            EXPECT_EQ(columns[step.chosen.variable], wanted["variable"].toString());
            expectWithinMillionth(step.chosen.f, wanted["f"].toDouble());
            expectWithinMillionth(step.wilksLambda, wanted["wilks_lambda_after"].toDouble());
        }
    }
}

TEST_F(KnownDiscriminant, EndsWithTheSameModel)
{
    const Discriminant& model = fit.discriminant;
    expectWithinMillionth(model.wilksLambda, expected["wilks_lambda"].toDouble());
    expectWithinMillionth(model.centroids, expected["centroids"]);
    expectWithinMillionth(model.covariance, expected["pooled_covariance"]);
    expectWithinMillionth(model.coefficients, expected["classification_coefficients"]);
    expectWithinMillionth(model.constants, expected["classification_constants_equal_priors"]);
    expectWithinMillionth(centroidDistances(model), expected["centroid_d2"]);
    expectWithinMillionth(fitStepwise(rows, groups, 4, {.fToEnter = 0, .fToRemove = 0}).discriminant.wilksLambda,
                          expected["wilks_lambda_all_variables"].toDouble());
}

TEST_F(KnownDiscriminant, GivesEveryCaseItsDistancesAndPosteriors)
{
    const std::vector<Record> cases = recordsOf(readAll(sharedPath("ecg/discriminant/expected_cases.csv")));
    ASSERT_EQ(cases.size(), 112U);
    for (const Record& wanted : cases) {
        const std::vector<double> distances = squaredDistances(fit.discriminant, rowOf[wanted["record"]]);
        for (int group = 0; group < 4; ++group) {
            const QString& name = groupNames[group];
            expectWithinMillionth(distances[group], wanted["d2_" + name].toDouble());
            expectWithinMillionth(posteriorsOf(distances)[group], wanted["p_equal_" + name].toDouble());
            expectWithinMillionth(posteriorsOf(distances, sizes)[group], wanted["p_proportional_" + name].toDouble());
        }
        EXPECT_EQ(groupNames[likeliestGroup(posteriorsOf(distances))], wanted["verdict_equal"]);
    }
}

TEST_F(KnownDiscriminant, HasCentredCanonicalVariatesOfUnitSpreadWithinGroups)
{
    const NumberRows between = centroidDistances(fit.discriminant);
    const CanonicalVariates variates = canonicalVariates(between, sizes);
    expectWithinMillionth(variates.eigenvalues, expected["canonical_eigenvalues"]);
    for (int axis = 0; axis < 3; ++axis) {
        double sum = 0, squares = 0;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const double place = canonicalCoordinates(variates, squaredDistances(fit.discriminant, rows[i]))[axis];
            sum += place;
            squares += std::pow(place - canonicalCoordinates(variates, between[groups[i]])[axis], 2);
        }
        EXPECT_NEAR(sum, 0, 1e-6);
        expectWithinMillionth(squares / (100 - 4), 1);
    }
}

TEST(StepwiseSelection, PassesOverConstantAndRepeatedColumns)
{
    const NumberRows rows{{0.1, 1, 2}, {0.1, 2, 4}, {0.1, 3, 6}, {0.1, 7, 14}, {0.1, 8, 16}, {0.1, 9, 18}};
    const StepwiseFit fit = fitStepwise(rows, std::array{0, 0, 0, 1, 1, 1}, 2, {.fToEnter = 0, .fToRemove = 0});
    EXPECT_EQ(fit.discriminant.variables, std::vector{1});
    expectWithinMillionth(fit.discriminant.wilksLambda, 4.0 / 58);
    expectWithinMillionth(fit.steps.front().chosen.f, 54);
}

TEST(StepwiseSelection, ChoosesNothingWeakUnlessToldToKeepOne)
{
    const NumberRows rows{{1}, {5}, {2}, {6}};
    const std::array groups{0, 0, 1, 1};
    EXPECT_TRUE(fitStepwise(rows, groups, 2).discriminant.variables.empty());
    EXPECT_EQ(fitStepwise(rows, groups, 2, {.keepsOneVariable = true}).discriminant.variables.size(), 1U);
    EXPECT_TRUE(fitStepwise(rows, groups, 3, {.keepsOneVariable = true}).discriminant.variables.empty());
}

TEST(FoldsByPatient, DealEachGroupInTurnAndKeepAPatientTogether)
{
    EXPECT_EQ(foldsByPatient(std::array{0, 1, 0, 0, 1, 0}, std::array{0, 1, 2, 3, 4, 5}, 3),
              (std::vector{0, 0, 1, 2, 1, 0}));
    EXPECT_EQ(foldsByPatient(std::array{0, 0, 0, 0, 1, 1}, std::array{0, 1, 2, 1, 3, 0}, 3),
              (std::vector{1, 0, 2, 0, 0, 1}));
}

TEST(HeldOutFigures, MatchAWorkedExample)
{
    std::vector<HeldOutVerdict> cases;
    for (const auto& [group, first] : {std::pair{0, 0.9}, {0, 0.7}, {0, 0.4}, {1, 0.4}, {1, 0.2}}) {
        const int number = static_cast<int>(cases.size());
        cases.push_back({number, number, number, group, first > 0.5 ? 0 : 1, {first, 1 - first}});
    }
    const EcgValidation figures = validationOf(cases, 2);
    EXPECT_EQ(figures.matrix, (std::vector<std::vector<int>>{{2, 1}, {0, 2}}));
    expectWithinMillionth(figures.accuracy, 0.8);
    expectWithinMillionth(figures.balancedAccuracy, 5.0 / 6);
    expectWithinMillionth(figures.macroAuc, 5.5 / 6);
    expectWithinMillionth(figures.meanTopPosterior, 0.72);
    expectWithinMillionth(figures.largestGroupRate, 0.6);
    EXPECT_NEAR(figures.accuracyLow, 0.3755, 1e-4);
    EXPECT_NEAR(figures.accuracyHigh, 0.9638, 1e-4);
}
