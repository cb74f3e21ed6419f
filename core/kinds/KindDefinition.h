#pragma once

#include "core/kinds/Parameter.h"
#include "core/records/Error.h"
#include "core/records/Test.h"

namespace pulmo {

struct Review;

/// Which of a test's settings its reading follows: none, a part of `Test::reading`, or `Test::rintReading`.
enum class ReadBy { Nothing, ReferenceSets, OscillometrySet, RintSettings };

struct KindTraits {
    bool hasResults = true;   ///< Without them it has no report, message or signature.
    bool hasStages = false;   ///< Its values can come before or after a bronchodilator.
    bool joinsTrials = false; ///< Several files can form one test.
    bool isGraded = false;    ///< The analysis says whether its quality supports interpretation.
    bool feedsAlerts = false;
    bool isExperimental = false;
    bool hasLetterGrade = false;  ///< A report of it can carry a quality grade from A to F.
    bool isWithoutCurves = false; ///< Others of its family have them.
    ReadBy readBy = ReadBy::Nothing;
};

/// All that the core knows of one kind of test. The defaults serve a kind that is only a set of values.
class KindDefinition {
public:
    virtual ~KindDefinition() = default;

    virtual TestKind kind() const = 0;
    /// Tests of one family measure the same things.
    virtual TestKind family() const { return kind(); }
    virtual QString name() const = 0;
    virtual KindTraits traits() const { return {}; }
    /// Its part of the catalogue, in the order of a report.
    virtual const std::vector<Parameter>& parameters() const = 0;
    /// The one that stands for the test in a list, and whose trend is shown first. Null if the kind has none.
    virtual const Parameter* headline(const Test& test) const;

    /// Those whose trends give an overview of a patient.
    virtual std::vector<const Parameter*> overview() const;

    /// Whether a test of this kind can have that trial.
    virtual bool holds(const Trial& /*trial*/) const { return false; }
    /// Adds what follows from values that were typed. Throws Error if they contradict each other.
    virtual void complete(Values& /*values*/) const {}

    /// Fills in the kind's own part of a review.
    virtual void analyse(Review& /*review*/) const {}
    virtual Summary summarise(const Review& review) const;
    /// For the person as they were at that test, by the reference sets of `reading`.
    virtual Expectation expectation(const Parameter& /*parameter*/, const TestEntry& /*entry*/,
                                    const InterpretationSettings& /*reading*/) const
    {
        return {};
    }
    /// Where the parameter's limits come from, in a sentence.
    virtual QString describeLimits(const Parameter& parameter) const;
    /// What the values mean, for a test that has nothing else.
    virtual QStringList interpret(const TestEntry& /*entry*/) const { return {}; }
};

/// Of a test that has values and no recordings.
Summary summaryOfReportedValues(const Test& test);

} // namespace pulmo
