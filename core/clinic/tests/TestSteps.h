#pragma once

#include "core/clinic/Clinic.h"

// The steps on tests that several operations share. Each that reaches the archive takes a grant, or gets its own.

namespace pulmo {

/// Newest first. Summaries that are out of date are made anew.
std::vector<TestEntry> timelineOf(const Grant& grant, const QString& patientId);

/// Makes the test the patient's, at the age that they then had. The test's own measurements come first.
void attachTo(Test& test, const Patient& patient);

/// Stores the test as its next revision, with a fresh summary, and records what was done to it.
void storeTest(const Grant& grant, Test& test, const QString& change, const QString& auditWord);

/// The same, but the tests that it was signed together with stay signed.
void storeRevision(const Grant& grant, Test& test, const QString& change, const QString& auditWord);

/// Checks the right and the revision.
GrantedTest loadToChange(AccessControl& access, const TestRef& ref, Right right);

/// One transaction. `edit` changes the test and says what it did, or returns nothing if there was nothing to do.
void changeTest(AccessControl& access, const TestRef& ref, Right right, const QString& auditWord,
                const std::function<QString(const Grant&, Test&)>& edit);

} // namespace pulmo
