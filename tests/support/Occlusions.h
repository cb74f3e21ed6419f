#pragma once

#include "core/occlusion/simulation/SimulatedSubject.h"
#include "core/records/Test.h"
#include "tests/support/Fixtures.h"

namespace pulmo::test {

/// An occlusion that can be worked by hand, at 2 kHz. 0.5 L/s is stopped from 0.2 to 0.3 s, and the pressure rises
/// in straight lines through 0, 0.3, 0.206 and 0.3 kPa at 0, 5, 6 and 100 ms, all times `scale`.
MouthSignals textbookOcclusion(double scale = 1);

/// From the forward model, with one closure in each breath from the first.
MouthSignals simulatedRun(const SubjectPlan& plan = {}, int intervalUs = 500, int breaths = 1);

/// A trace in ../shared/occlusion, read without the reader under test.
MouthSignals sharedTrace(const QString& file);
std::vector<Record> sharedOcclusionTable(const QString& file);

/// With the usual headings.
QByteArray csvOf(const MouthSignals& mouth);
Test interrupterTest(const std::vector<MouthSignals>& runs, QDate date = {2024, 6, 1});

/// As a share of `truth`.
double errorAgainst(std::optional<double> value, double truth);

} // namespace pulmo::test
