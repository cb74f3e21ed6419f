#pragma once

#include "core/formats/messages/ReportedLungValues.h"

namespace pulmo {

/// What an instrument's label, such as "PostBD FEV1" or "MMEF %pred", says of a value.
struct ValueLabel {
    std::optional<Index> index;
    std::optional<Stage> stage;
    bool isDerived = false;        ///< A predicted value, a limit, a change, or a share of one of those.
    bool isProvoked = false;       ///< After methacholine, exercise or the like, for which a test has no stage.
    bool isLoose = false;          ///< "FEV1%", which is the ratio to some makers and a share of predicted to others.
    std::optional<LungLabel> lung; ///< In place of `index`, for a lung volume or a value of transfer.

    static ValueLabel of(const QString& text);
    /// Of an order's title, which may say "post" of other things than a bronchodilator.
    static ValueLabel ofOrder(const QString& title);
    /// In a challenge, a value is provoked unless `text` calls it the baseline, or one from before.
    ValueLabel inChallenge(const QString& text) const;
    /// What this and another label of the same value say. Missing if they disagree.
    std::optional<ValueLabel> with(const ValueLabel& other) const;
    /// Missing unless it is the patient's own, measured value of lung volumes or of transfer in that examination.
    std::optional<LungLabel> lungIn(Examination examination) const;
};

/// Of a text that says nothing else, such as "pre", "after inhaler" or "15 min po leku".
std::optional<Stage> stageNamed(const QString& text);

/// Builds a result-only test from the values that another instrument reports. What it cannot use, it names in a note.
class ReportedValues {
public:
    explicit ReportedValues(Test test) : m_test(std::move(test)) {}

    Test& test() { return m_test; }
    bool has(Index index, Stage stage) const { return m_test.device[stage].values[index].has_value(); }
    bool isChallenge() const { return m_isChallenge; }
    /// `meaning` is what all the labels of the value say together, and `label` the one to name it by.
    void add(const ValueLabel& meaning, const QString& label, const QString& value, const QString& unit);
    /// The test of that kind that is being collected. `examination` is the one that its next value comes from.
    ReportedLungValues& lungs(const TestKind& kind, Examination examination);
    /// Further values of that kind form another test.
    void closeLungs(const TestKind& kind);
    void noteMislabelled(const QString& code, const QString& label);
    /// Missing if no value could be used. `format` starts its identity.
    std::optional<Test> finish(const QString& format);
    /// The same as a list, then any lung volumes and transfer, and last a provoked test with the values of a challenge,
    /// if there were any. Values after a bronchodilator are then the recovery from it.
    std::vector<Test> finishWithChallenge(const QString& format);

private:
    void addProvoked(const ValueLabel& meaning, const QString& label, const QString& value, const QString& unit);
    void shareSlowValues();
    void addLungTests(std::vector<Test>& tests, const QString& format);
    void completeRatio(IndexValues& values, std::optional<double> loose);

    Test m_test;
    PerStage<PerIndex<bool>> m_isDisputed;
    PerStage<std::optional<double>> m_looseRatio;
    QStringList m_unread;
    bool m_isChallenge = false;
    std::vector<Trial> m_provoked; ///< One for each value.
    std::map<TestKind, ReportedLungValues> m_lungs;
    std::vector<ReportedLungValues> m_closedLungs;
    bool m_volumesCameWithSpirometry = false;
};

} // namespace pulmo
