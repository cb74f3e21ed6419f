#pragma once

#include "core/formats/messages/Hl7Order.h"
#include "core/formats/messages/ReportedValueIndices.h"
#include "core/formats/messages/ReportedValues.h"

#include <functional>

namespace pulmo {

/// What one order says of oscillometry, a walk, mouth pressures, scores and FeNO.
class Hl7ValueIndices {
public:
    /// What a value's labels and its order say. Missing if they disagree.
    using Meaning = std::function<std::optional<ValueLabel>(const Hl7Segment&)>;

    Hl7ValueIndices(const Hl7Order& order, const Meaning& meaningOf);

    bool holds(const Hl7Segment& obx) const { return m_values.contains(&obx); }
    /// Whether its title names one of these kinds, and nothing else.
    bool isWholeOrder() const { return m_titled.has_value(); }
    /// Its tests, with no identity yet. `common` has a transmission. Notes on what makes no test go to `leftOut`.
    std::vector<Test> results(const Test& common, QStringList& leftOut) const;
    /// The values that it takes back correct one of `results` if that is of their kind, and else cancel a stored test.
    std::vector<Test> cancellations(const Test& common, std::vector<Test>& results) const;

private:
    const Hl7Order& m_order;
    std::optional<TestKind> m_titled;
    std::map<const Hl7Segment*, ReportedValueIndex> m_values;
};

} // namespace pulmo
