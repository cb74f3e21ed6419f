#pragma once

#include "core/formats/messages/ValueIndexLabels.h"

namespace pulmo {

/// One value of oscillometry, a walk, mouth pressures, a score or FeNO, as another system wrote it.
struct ReportedValueIndex {
    ValueIndexLabel meaning;
    QString label;
    QString value;
    QString unit;

    /// False for another value, and for one after a bronchodilator in a kind that has no stages.
    bool isReadable() const;
    /// Only oscillometry has them, so only it can be a step of a challenge.
    bool hasStages() const;
};

/// Collects a test of each kind that it is given values of. What it cannot use, it names in a note.
class ReportedValueIndices {
public:
    /// For one that is readable.
    void add(const ReportedValueIndex& reported);
    /// Each starts as `common`, and has no identity yet. Notes on the kinds that make no test go to `leftOut`.
    std::vector<Test> finish(const Test& common, QStringList& leftOut) const;

private:
    struct OfKind {
        PerStage<Values> values;
        PerStage<std::set<std::string_view>> disputed;
        QStringList labels; ///< Of the values that it holds.
        QStringList notes;
    };

    std::map<TestKind, OfKind> m_kinds;
};

/// Into a test of its kind and day that has none of its values, or else as a test of its own.
void joinValueTest(std::vector<Test>& tests, const Test& test);
/// For stored values, of which a source sends some anew and takes others back.
void correctValueIndices(Values& stored, const Values& given, const std::vector<std::string>& takenBack);

} // namespace pulmo
