#pragma once

#include "core/records/Test.h"

namespace pulmo {

/// What an instrument's label, such as "PostBD FEV1" or "MMEF %pred", says of a value.
struct ValueLabel {
    std::optional<Index> index;
    std::optional<Stage> stage;
    bool isDerived = false; ///< A predicted value, a limit, a change, or a share of one of those.

    static ValueLabel of(const QString& text);
};

/// The unit that the size of a value proves, where none is given.
std::optional<double> valueBySize(Index index, double written);

/// Builds a result-only test from the values that another instrument reports. What it cannot use, it names in a note.
class ReportedValues {
public:
    explicit ReportedValues(Test test) : m_test(std::move(test)) {}

    Test& test() { return m_test; }
    bool has(Index index, Stage stage) const { return m_test.device[stage].values[index].has_value(); }
    void add(Index index, Stage stage, const QString& label, const QString& value, const QString& unit);
    /// Missing if no value could be used. `format` starts its identity.
    std::optional<Test> finish(const QString& format);

private:
    void completeRatio(IndexValues& values);

    Test m_test;
    PerStage<PerIndex<bool>> m_isDisputed;
};

} // namespace pulmo
