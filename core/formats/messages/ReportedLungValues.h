#pragma once

#include "core/formats/messages/LungLabels.h"
#include "core/records/Test.h"

namespace pulmo {

/// One value of lung volumes or of transfer, as another instrument wrote it.
struct ReportedLungValue {
    LungLabel meaning;
    Stage stage = Stage::Pre;
    QString label;
    QString value;
    QString unit;
};

const TestKind& kindHolding(LungIndex index);
/// The start of such a test's identity. It keeps the test apart from a spirometry that its source sent with it.
QString lungSourceOf(const QString& format, const TestKind& kind);
/// Of a test whose values are not spirometric.
QString identityOfValues(const QString& format, const Test& test);

/// Collects one test of lung volumes or of transfer. What it cannot use, it names in a note.
class ReportedLungValues {
public:
    explicit ReportedLungValues(const TestKind& kind) : m_test{.kind = kind} {}

    /// For the caller to give it a time and a transmission of its own, if it has those.
    Test& test() { return m_test; }
    bool has(LungIndex index, Stage stage) const;
    void add(const ReportedLungValue& reported);
    /// Whether it has a value that only its kind gives, and not just a VC or a haemoglobin.
    bool stands() const;
    /// Notes on what it was given, for one that does not stand.
    QStringList whyNoTest() const;
    /// With the patient, the device and whatever else it lacks from `common`.
    Test finish(const QString& format, const Test& common) const;

private:
    Test m_test;
    QStringList m_labels; ///< Of the values that it holds.
    PerStage<std::set<LungIndex>> m_disputed;
};

} // namespace pulmo
