#pragma once

#include "core/clinic/visits/VisitFile.h"

namespace pulmo {

/// What the layers above add to a signing. The first two are called before the write lock is taken.
struct SigningSteps {
    /// What to keep with one test's signature.
    std::function<QByteArray(const VisitFile& all, const CaseFile& one)> state;
    /// The one report, which is kept with each test.
    std::function<QByteArray(const VisitFile& all)> render;
    /// Part of the transaction.
    std::function<void()> afterwards;
};

/// Signs all the tests of a visit, or none. It is a Conflict if the visit's tests are not just these, at these
/// revisions. Returns the first test's signature.
Signature signVisit(Clinic& clinic, const std::vector<TestRef>& refs, const SigningSteps& steps);
/// The report that `signVisit` would keep now. It makes the same checks, and stores nothing.
QByteArray drawnForSigning(Clinic& clinic, const std::vector<TestRef>& refs, const SigningSteps& steps);

} // namespace pulmo
