#pragma once

#include "core/clinic/access/Grant.h"

namespace pulmo {

/// Remembers the visits of patients' signed tests across a merge or its undo, which can give a day other details.
class SignedVisits {
public:
    SignedVisits(const Grant& grant, const QStringList& patientIds);

    /// Gives each test whose visit is now another a new revision, so that it shows as changed since signing.
    void markChanged(const Grant& grant) const;

private:
    struct AsSigned {
        QString testId;
        int revision = 0;
        QString visitId;
    };

    std::vector<AsSigned> m_tests;
};

} // namespace pulmo
