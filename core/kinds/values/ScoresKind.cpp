#include "core/kinds/values/ValueKinds.h"
#include "core/reference/ValueIndex.h"

namespace pulmo {
namespace {

Parameter scoreParameter(const char* key, const char* label, Limit limit)
{
    return {.key = key,
            .label = label,
            .ucum = "{score}",
            .loinc = findValueIndex(key)->loinc,
            .decimals = 0,
            .plausible = findValueIndex(key)->plausible,
            .limit = limit};
}

QString describeCat(double score)
{
    if (score < 10) {
        return Text::tr("CAT is %1 of 40: low impact.");
    }
    if (score <= 20) {
        return Text::tr("CAT is %1 of 40: medium impact.");
    }
    return score <= 30 ? Text::tr("CAT is %1 of 40: high impact.") : Text::tr("CAT is %1 of 40: very high impact.");
}

QString describeAct(double score)
{
    if (score <= 19) {
        return Text::tr("ACT is %1 of 25: asthma is not well controlled.");
    }
    return score < 25 ? Text::tr("ACT is %1 of 25: asthma is well controlled.")
                      : Text::tr("ACT is %1 of 25: asthma is totally controlled.");
}

QString describeChildhoodAct(double score)
{
    return score <= 19 ? Text::tr("Childhood ACT is %1 of 27: asthma is not well controlled.")
                       : Text::tr("Childhood ACT is %1 of 27: asthma is well controlled.");
}

QString describeMmrc(double grade)
{
    return grade >= 2 ? Text::tr("mMRC is %1 of 4, which counts as more breathless.")
                      : Text::tr("mMRC is %1 of 4, which counts as less breathless.");
}

/// With a place for the score. Empty if the questionnaire is meant for that age, or the age is not known.
QString whyNotBanded(const Parameter& parameter, std::optional<double> years)
{
    if (!years) {
        return {};
    }
    if (parameter.key == "act" && *years < 12) {
        return Text::tr("ACT is %1 of 25. It is not banded, because it is meant for ages from 12 years.");
    }
    if (parameter.key == "childhood_act" && (*years < 4 || *years >= 12)) {
        return Text::tr("Childhood ACT is %1 of 27. It is not banded, because it is meant for ages 4 to 11 years.");
    }
    return {};
}

/// Totals only. The questionnaires' wording belongs to their publishers.
class ScoresKind final : public KindDefinition {
public:
    TestKind kind() const override { return TestKind("scores"); }
    QString name() const override { return Text::tr("Symptom scores"); }
    const Parameter* headline(const Test& test) const override { return firstGivenParameter(*this, test); }
    std::vector<const Parameter*> overview() const override
    {
        return {&parameters()[0], &parameters()[1], &parameters()[2]};
    }

    const std::vector<Parameter>& parameters() const override
    {
        static const std::vector<Parameter> all{
            scoreParameter("cat", "CAT", Limit::Upper), scoreParameter("act", "ACT", Limit::Lower),
            scoreParameter("childhood_act", QT_TRANSLATE_NOOP("Text", "Childhood ACT"), Limit::Lower),
            scoreParameter("mmrc", "mMRC", Limit::Upper)};
        return all;
    }

    void complete(Values& values) const override
    {
        for (const Parameter& parameter : parameters()) {
            if (const double score = values[parameter.key].value_or(0); score != std::round(score)) {
                throw Error(Text::tr("%1 is a whole number.").arg(parameter.name()));
            }
        }
    }

    Expectation expectation(const Parameter& parameter, const TestEntry& entry,
                            const InterpretationSettings& /*reading*/) const override
    {
        if (!whyNotBanded(parameter, entry.test.ageYears).isEmpty()) {
            return {};
        }
        if (parameter.limit == Limit::Lower) {
            return {.lowerLimit = 20};
        }
        return {.upperLimit = parameter.key == "cat" ? 9 : 1};
    }

    QString describeLimits(const Parameter& /*parameter*/) const override
    {
        return Text::tr("CAT from 10, mMRC from 2 and ACT under 20 are marked. These are cut-offs for decisions, not "
                        "limits of normal. A change of 2 in CAT matters.");
    }

    QStringList interpret(const TestEntry& entry) const override
    {
        const Values& values = entry.summary.stages.pre.best;
        const std::array describers{describeCat, describeAct, describeChildhoodAct, describeMmrc};
        QStringList sentences;
        for (std::size_t i = 0; i < describers.size(); ++i) {
            if (const std::optional<double> score = values[parameters()[i].key]) {
                const QString unbanded = whyNotBanded(parameters()[i], entry.test.ageYears);
                sentences << (unbanded.isEmpty() ? describers[i](*score) : unbanded).arg(*score);
            }
        }
        return {sentences.join(' ')};
    }
};

} // namespace

const KindDefinition& scoresKind()
{
    static const ScoresKind kind;
    return kind;
}

} // namespace pulmo
