#pragma once

#include "core/clinic/Clinic.h"
#include "core/monitoring/ControlChart.h"
#include "core/records/lab/SyringeCheck.h"

#include <map>

namespace pulmo {

struct QualityPeriod {
    QDate first;
    QDate last;

    bool contains(QDate day) const { return day >= first && day <= last; }
};

/// Graded tests, each counted once.
struct GradeTally {
    int tests = 0;
    int goodFev1 = 0; ///< Graded A or B.
    int goodFvc = 0;
    int goodBoth = 0;
    std::map<QChar, int> byWorseGrade;

    void add(const Summary::OfStage& graded);
};

struct OperatorTallies {
    GradeTally all;
    std::map<QString, GradeTally> byOperator; ///< The empty name stands for tests with no operator.
};

struct QualityStatistics {
    QualityPeriod period;
    bool simulated = false; ///< Simulated tests are counted only in a period with no real ones.
    OperatorTallies whole;
    std::map<QDate, OperatorTallies> byMonth; ///< By its first day.
};

inline constexpr std::array controlledIndices{Index::Fev1, Index::Fvc};

struct ControlTest {
    QString testId;
    Timestamp takenAt;
    std::array<double, controlledIndices.size()> values{};
    QString grades;
    QString operatorName;
};

/// One biological control on one instrument.
struct ControlSeries {
    Patient person;
    QString instrument;
    bool simulated = false;
    std::vector<ControlTest> tests; ///< Oldest first.
    int leftOut = 0;                ///< For their quality.
    std::array<ControlChart, controlledIndices.size()> charts;
};

/// How the laboratory itself performs.
class QualityControl {
public:
    explicit QualityControl(Clinic& clinic) : m_access(clinic.access()) {}

    /// Newest first.
    std::vector<SyringeCheck> calibrationLog(const QString& device, QualityPeriod period);
    /// Counts over all patients, and names none.
    QualityStatistics statistics(QualityPeriod period, const Progress& progress = {});
    /// Of the controls whose results the user may see, since their last new baseline.
    std::vector<ControlSeries> controls();

private:
    AccessControl& m_access;
};

} // namespace pulmo
