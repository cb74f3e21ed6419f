#include "core/clinic/studies/StudyAnalyses.h"

#include "core/archive/studies/StudyStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/studies/Studies.h"
#include "core/records/Strings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QThread>

#include <atomic>
#include <future>

namespace pulmo {
namespace {

using CachedResults = StudyStore::CachedResults;

Error analysisStopped()
{
    return Error(Text::tr("Stopped. Nothing was changed."));
}

QString resultsStampOf(const Test& test)
{
    return QString("%1/%2").arg(analysisVersion).arg(test.revision);
}

Review reviewBy(const StudyAnalysis& analysis, Test test)
{
    RintReading reading = analysis.reading.value_or(test.rintReading);
    if (!reading.equation) {
        reading.equation = test.rintReading.equation;
    }
    test.rintReading = std::move(reading);
    return review(std::move(test));
}

QJsonObject stageResultJson(const Review& review, Stage stage)
{
    const std::vector<const OcclusionReview*> counted = countedOcclusions(review.interrupter.occlusions, stage);
    QJsonObject values;
    for (const Quantity quantity : allQuantities) {
        QJsonArray ofOcclusions;
        for (const OcclusionReview* occlusion : counted) {
            if (const std::optional<double> value = occlusion->analysis.valueOf(quantity)) {
                ofOcclusions.append(*value);
            }
        }
        values[keyText(quantity)] = ofOcclusions;
    }
    QJsonArray settings;
    for (const Trial& trial : review.test.trials) {
        if (const std::optional<RunSetup>& setup = trial.as<Run>().setup; setup && trial.stage == stage) {
            settings.append(toJson(setup->settings));
        }
    }
    const RintStage part = review.interrupter.stages[stage].value_or(RintStage());
    QJsonArray phases;
    for (const RintOfPhase& phase : part.phases) {
        phases.append(keyText(phase.phase));
    }
    return {{"values", values},
            {"average", keyText(review.test.rintReading.average)},
            {"least_kept", review.test.rintReading.leastKept},
            {"phases", phases},
            {"settings", settings}};
}

EntryResult entryResultFrom(const QJsonObject& json)
{
    EntryResult result;
    result.average = fromKeyText<Average>(json["average"].toString()).value_or(result.average);
    result.leastKept = json["least_kept"].toInt();
    for (const auto& [phase, key] : keysOf(BreathPhase{})) {
        if (json["phases"].toArray().contains(toQString(key))) {
            result.phases.push_back(phase);
        }
    }
    for (const Quantity quantity : allQuantities) {
        const QJsonArray values = json["values"][keyText(quantity)].toArray();
        for (const auto& value : values) {
            result.occlusions[quantity].push_back(value.toDouble());
        }
    }
    const QJsonArray settings = json["settings"].toArray();
    for (const auto& ofRun : settings) {
        result.settings.push_back(occlusionSettingsFromJson(ofRun.toObject()));
    }
    return result;
}

/// A test that some analyses have yet to see.
struct AnalysisJob {
    QString testId;
    std::vector<const StudyAnalysis*> analyses;
    std::vector<CachedResults> results; ///< One for each, once it is done.
};

void doAnalysisJob(AccessControl& access, AnalysisJob& job)
{
    const Test test = access.loadTest(Right::RunTests, job.testId).test;
    for (const StudyAnalysis* analysis : job.analyses) {
        const Review reviewed = reviewBy(*analysis, test);
        QJsonObject json;
        for (const Stage stage : bothStages) {
            json[keyText(stage)] = stageResultJson(reviewed, stage);
        }
        job.results.push_back({resultsStampOf(test), QJsonDocument(json).toJson(QJsonDocument::Compact)});
    }
}

/// On up to four cores. This thread takes its share, and is the only one to report progress.
void doAnalysisJobs(Clinic& clinic, std::vector<AnalysisJob>& jobs, const Progress& progress)
{
    const int total = static_cast<int>(jobs.size());
    std::atomic<int> next = 0;
    const auto work = [&](Clinic& own, const Progress& report) {
        try {
            for (int job = next++; job < total; job = next++) {
                if (report && !report(job, total)) {
                    throw analysisStopped();
                }
                doAnalysisJob(own.access(), jobs[static_cast<std::size_t>(job)]);
            }
        } catch (...) {
            next = total;
            throw;
        }
    };
    std::vector<std::future<void>> others;
    for (int thread = 1; thread < std::min({QThread::idealThreadCount(), 4, total}); ++thread) {
        others.push_back(std::async(std::launch::async, [&work, sessionToken = clinic.sessionToken()] {
            Clinic own(sessionToken);
            work(own, {});
        }));
    }
    work(clinic, progress);
    for (std::future<void>& other : others) {
        other.get();
    }
}

void saveAnalysisJobs(Archive& archive, const std::vector<AnalysisJob>& jobs)
{
    StudyStore store(archive.database());
    for (const AnalysisJob& job : jobs) {
        // It may have been erased meanwhile.
        for (std::size_t i = 0; i < job.analyses.size() && archive.tests().exists(job.testId); ++i) {
            store.saveResults(job.analyses[i]->id, job.testId, job.results[i]);
        }
    }
}

/// Each once, though both of its stages may be in the study.
std::vector<const Test*> distinctTestsOf(const StudyFile& file)
{
    std::vector<const Test*> tests;
    for (const StudyEntry& entry : file.entries) {
        if (tests.empty() || tests.back()->id != entry.test.id) {
            tests.push_back(&entry.test);
        }
    }
    return tests;
}

} // namespace

StudyResults StudyAnalyses::results(const QString& studyId, const Progress& progress)
{
    const Grant grant = m_access.grant(Right::RunTests);
    StudyResults all{Studies(m_clinic).open(studyId)};
    const StudyFile& file = all.file;
    QHash<QString, QHash<QString, CachedResults>> cached;
    for (const StudyAnalysis& analysis : file.analyses) {
        cached[analysis.id] = StudyStore(grant.archive().database()).results(analysis.id);
    }
    std::vector<AnalysisJob> jobs;
    for (const Test* test : distinctTestsOf(file)) {
        AnalysisJob job{test->id};
        for (const StudyAnalysis& analysis : file.analyses) {
            if (cached[analysis.id].value(test->id).stamp != resultsStampOf(*test)) {
                job.analyses.push_back(&analysis);
            }
        }
        if (!job.analyses.empty()) {
            jobs.push_back(std::move(job));
        }
    }
    doAnalysisJobs(m_clinic, jobs, progress);
    for (const AnalysisJob& job : jobs) {
        for (std::size_t i = 0; i < job.analyses.size(); ++i) {
            cached[job.analyses[i]->id][job.testId] = job.results[i];
        }
    }
    try {
        if (!jobs.empty()) {
            Transaction transaction = grant.archive().writeInPassing();
            saveAnalysisJobs(grant.archive(), jobs);
            transaction.commit();
        }
    } catch (const Error&) {
        // An archive that cannot be written can still be read, only more slowly.
    }
    for (const StudyAnalysis& analysis : file.analyses) {
        AnalysisResults& results = all.byAnalysis.emplace_back();
        for (const StudyEntry& entry : file.entries) {
            const QJsonDocument json = QJsonDocument::fromJson(cached[analysis.id][entry.test.id].json);
            results.push_back(entryResultFrom(json[keyText(entry.stage)].toObject()));
        }
    }
    return all;
}

StudyAnalysis StudyAnalyses::reanalyse(const QString& studyId, const QString& name, const RintReading& reading,
                                       const Progress& progress)
{
    const Grant grant = m_access.grant(Right::RunTests);
    validate(reading);
    const StudyAnalysis analysis{newId(), studyName(name, Text::tr("Name the analysis.")), reading, Timestamp::now(),
                                 m_clinic.user().name};
    const auto requireNewName = [&](const std::vector<StudyAnalysis>& others) {
        if (std::ranges::any_of(others, [&](const auto& other) { return fold(other.name) == fold(analysis.name); })) {
            throw Error(Text::tr("The study has an analysis of that name already."));
        }
    };
    const StudyFile file = Studies(m_clinic).open(studyId);
    requireNewName(file.analyses);
    std::vector<AnalysisJob> jobs;
    for (const Test* test : distinctTestsOf(file)) {
        jobs.push_back({test->id, {&analysis}});
    }
    doAnalysisJobs(m_clinic, jobs, progress);

    Transaction transaction = m_access.write();
    StudyStore store(grant.archive().database());
    requireNewName(store.analyses(store.byId(studyId).id));
    store.addAnalysis(studyId, analysis);
    saveAnalysisJobs(grant.archive(), jobs);
    m_access.record({.action = AuditAction::Change, .detail = "study-analysis"});
    transaction.commit();
    return analysis;
}

void StudyAnalyses::remove(const QString& studyId, const QString& analysisId)
{
    StudyStore store(m_access.grant(Right::RunTests).archive().database());
    Transaction transaction = m_access.write();
    if (!positionById(store.analyses(studyId), analysisId)) {
        throw Error(Text::tr("Only a reanalysis can be deleted."));
    }
    store.removeAnalysis(analysisId);
    m_access.record({.action = AuditAction::Change, .detail = "study-analysis"});
    transaction.commit();
}

void StudyAnalyses::each(const StudyFile& file, const StudyAnalysis& analysis,
                         const std::function<void(const StudyEntry&, const Review&)>& take, const Progress& progress)
{
    m_access.require(Right::Print);
    Review reviewed;
    int done = 0;
    for (const StudyEntry& entry : file.entries) {
        if (progress && !progress(done++, static_cast<int>(file.entries.size()))) {
            throw analysisStopped();
        }
        if (reviewed.test.id != entry.test.id) {
            reviewed = reviewBy(analysis, m_access.loadTest(Right::Print, entry.test.id).test);
        }
        if (reviewed.test.patientId != entry.test.patientId) {
            throw Conflict();
        }
        take(entry, reviewed);
    }
}

} // namespace pulmo
