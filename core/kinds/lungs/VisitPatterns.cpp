#include "core/kinds/lungs/VisitPatterns.h"

#include "core/kinds/lungs/LungKinds.h"

namespace pulmo {
namespace {

/// Whether that stage has what a pattern turns on.
bool bearsOnPattern(const TestEntry& entry, Stage stage)
{
    const Values& values = entry.summary.stages[stage].best;
    if (familyOf(entry.test) != TestKind::Spirometry) {
        return !values.empty();
    }
    return (values[Index::Fvc] || values[Index::Fev1Fvc]) && qualityStateOf(entry, stage) != QualityState::Failed;
}

/// The higher, the fitter to read a pattern from.
auto fitnessOf(const PatternSource& source)
{
    const bool hasMainValue =
        source.values()[LungIndex::Tlc] || source.values()[LungIndex::Tlco] || source.values()[Index::Fev1Fvc];
    return std::tuple(source.contradictions.isEmpty(), hasMainValue,
                      !isDoubtful(qualityStateOf(source.entry, source.stage)), source.stage == Stage::Pre,
                      source.entry.test.takenAt.toIso(), source.entry.test.id);
}

std::optional<PatternSource> patternSourceAmong(std::span<const TestEntry> tests, const TestKind& family)
{
    std::optional<PatternSource> fittest;
    for (const TestEntry& entry : tests) {
        const Test& test = entry.test;
        if (familyOf(test) != family || test.withdrawn || test.isRetracted() || test.atHome) {
            continue;
        }
        const Stage stage = bearsOnPattern(entry, Stage::Pre) ? Stage::Pre : Stage::Post;
        if (!bearsOnPattern(entry, stage)) {
            continue;
        }
        PatternSource source{entry, stage};
        if (family == TestKind::Volumes) {
            source.contradictions = contradictionsInVolumes(source.values());
        } else if (family == TestKind::Transfer) {
            source.contradictions = contradictionsInTransfer(source.values(), test.units);
        }
        if (!fittest || fitnessOf(source) > fitnessOf(*fittest)) {
            fittest = std::move(source);
        }
    }
    return fittest;
}

Score lungScoreOf(const std::optional<PatternSource>& source, LungIndex index)
{
    if (!source || !source->contradictions.isEmpty()) {
        return {};
    }
    return {Expectation{lungPredictionFor(index, source->entry.test).norm}.zScore(source->values()[index])};
}

void scoreSpirometry(VisitPatterns& patterns, const PatternSource& source)
{
    const TestEntry& entry = source.entry;
    const Predictions predictions = predictionsFor(entry.test, entry.test.reading);
    const IndexValues values = source.values().indices();
    patterns.scores.fev1 = {zScoreOf(Index::Fev1, values, predictions)};
    patterns.scores.fvc = {zScoreOf(Index::Fvc, values, predictions)};
    patterns.scores.fev1Fvc = {zScoreOf(Index::Fev1Fvc, values, predictions)};
    patterns.spirometryQuality = qualityStateOf(entry, source.stage);
    if (source.stage == Stage::Pre && bearsOnPattern(entry, Stage::Post)) {
        const IndexValues after = entry.summary.stages.post.best.indices();
        patterns.fvcAfterBronchodilator = {zScoreOf(Index::Fvc, after, predictions)};
        patterns.respondsToBronchodilator =
            bronchodilatorResponse(values, after, predictions).significant2022.value_or(false);
    }
}

} // namespace

VisitPatterns patternsOfVisit(std::span<const TestEntry> tests)
{
    VisitPatterns patterns;
    patterns.spirometry = patternSourceAmong(tests, TestKind::Spirometry);
    patterns.volumes = patternSourceAmong(tests, TestKind::Volumes);
    patterns.transfer = patternSourceAmong(tests, TestKind::Transfer);
    if (patterns.spirometry) {
        scoreSpirometry(patterns, *patterns.spirometry);
    }
    LungScores& scores = patterns.scores;
    scores.tlc = lungScoreOf(patterns.volumes, LungIndex::Tlc);
    scores.frc = lungScoreOf(patterns.volumes, LungIndex::Frc);
    scores.rv = lungScoreOf(patterns.volumes, LungIndex::Rv);
    scores.rvTlc = lungScoreOf(patterns.volumes, LungIndex::RvTlc);
    scores.tlco = lungScoreOf(patterns.transfer, LungIndex::Tlco);
    scores.va = lungScoreOf(patterns.transfer, LungIndex::Va);
    scores.kco = lungScoreOf(patterns.transfer, LungIndex::KcoSi);
    patterns.adjustedTlco = lungScoreOf(patterns.transfer, LungIndex::TlcoHb);
    if (!scores.tlco.isKnown()) {
        scores.tlco = patterns.adjustedTlco;
    }
    patterns.pattern = ventilatoryPatternOf(scores);
    patterns.volumePattern = volumePatternOf(scores);
    patterns.transferPattern = transferPatternOf(scores);
    return patterns;
}

VisitPatterns patternsAround(const Review& review)
{
    std::vector<TestEntry> tests = review.sameVisit;
    std::erase_if(tests, [&](const TestEntry& other) { return familyOf(other.test) == familyOf(review.test); });
    // A withdrawn test is still read on its own page.
    TestEntry& own = tests.emplace_back(TestEntry{review.test, review.summary()});
    own.test.withdrawn = false;
    own.test.flags.erase(TestFlag::Cancelled);
    return patternsOfVisit(tests);
}

} // namespace pulmo
