#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/studies/StudyFile.h"

namespace pulmo {

/// What an analysis makes of one stage of a test.
struct EntryResult {
    PerQuantity<std::vector<double>> occlusions; ///< The values that its averages are taken over.
    Average average = Average::Median;
    int leastKept = 0;
    std::vector<BreathPhase> phases;         ///< Of those values.
    std::vector<OcclusionSettings> settings; ///< Of those of its runs that say.

    std::optional<double> valueOf(Quantity quantity) const
    {
        return Statistics::of(occlusions[quantity]).average(average);
    }
    bool hasEnough(Quantity quantity) const { return std::ssize(occlusions[quantity]) >= leastKept; }
};

/// One for each entry of the StudyFile.
using AnalysisResults = std::vector<EntryResult>;

struct StudyResults {
    StudyFile file;
    std::vector<AnalysisResults> byAnalysis;
};

/// Analyses a study's tests, which it never changes. A job that is stopped or fails throws Error.
class StudyAnalyses {
public:
    explicit StudyAnalyses(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// By every analysis. Tests that are new, or have changed, are analysed first.
    StudyResults results(const QString& studyId, const Progress& progress = {});
    /// Adds an analysis of all the tests with these settings, whole or not at all.
    StudyAnalysis reanalyse(const QString& studyId, const QString& name, const RintReading& reading,
                            const Progress& progress = {});
    /// Any but the first.
    void remove(const QString& studyId, const QString& analysisId);

    /// Each entry in turn, with all that the analysis gives of its test.
    void each(const StudyFile& file, const StudyAnalysis& analysis,
              const std::function<void(const StudyEntry&, const Review&)>& take, const Progress& progress = {});

private:
    Clinic& m_clinic;
    AccessControl& m_access;
};

} // namespace pulmo
