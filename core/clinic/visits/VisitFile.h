#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// The tests of one visit, for the one report that covers them.
struct VisitFile {
    std::vector<CaseFile> tests; ///< In the order of the report. Never empty.

    const CaseFile& first() const { return tests.front(); }
    /// Sorted.
    QStringList testIds() const;
    /// That of the first test, if just these tests were signed together and none has changed since.
    std::optional<Signature> currentSignature() const;
    /// The test that a draft about the visit is kept with: the one stored first, which no later test displaces.
    QString draftHolder() const { return testIds().front(); }
};

/// Those of the timeline that go on one report with the file's test, itself among them, in the report's order. None
/// for a home test, a withdrawn one or one in the tray.
std::vector<TestEntry> testsOfVisitReport(const CaseFile& file);

/// Whether its last signature was on a visit's report, and that visit still has several tests.
bool isSignedWithVisit(const CaseFile& file);

/// Throws Error if the test has no visit with a second test.
VisitFile openVisit(Clinic& clinic, const QString& testId);

/// The tests that this one stands on a signed report with, if that is current. It may be among them.
QStringList signedTogetherWith(const Grant& grant, const Test& test);
/// Gives each of these that is still signed together with `changedId` a new revision, since their report and its
/// interpretation no longer hold.
void outdateVisitReport(const Grant& grant, const QStringList& testIds, const QString& changedId);
/// Gives a new revision to each signed test whose interpretation drew on the one that was `before`, if that has since
/// left the visit or reads otherwise.
void outdateTestsDrawingOn(const Grant& grant, const StoredEntry& before);

} // namespace pulmo
