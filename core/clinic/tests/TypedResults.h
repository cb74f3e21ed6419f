#pragma once

#include "core/clinic/Clinic.h"
#include "core/kinds/Kinds.h"

namespace pulmo {

/// A result from a report on paper.
struct TypedResult {
    TestKind kind = TestKind::Spirometry;
    Timestamp takenAt;
    PerStage<Values> values;
    Demographics body; ///< As the report has it. What is missing is taken from the patient's record.
    QString source;    ///< The laboratory or the instrument.
    QString grade;     ///< Of a spirometry, from A to F, if the report gives one.
    std::optional<TestFile> document;
};

/// Those with a parameter that can be typed.
std::vector<const KindDefinition*> typedKinds();
/// A PDF or a picture, to keep with a typed result. Throws Error for any other file.
TestFile readDocument(const QString& path);

class TypedResults {
public:
    explicit TypedResults(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// The test that it would become, for showing its limits while it is typed. Its values are not checked.
    Test draft(const QString& patientId, const TypedResult& result);
    /// Throws Error if it is not plausible, or is stored already.
    Test enter(const QString& patientId, TypedResult result);

private:
    Clinic& m_clinic;
    AccessControl& m_access;
};

} // namespace pulmo
