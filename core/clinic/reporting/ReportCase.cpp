#include "core/clinic/reporting/ReportCase.h"

#include "core/records/Error.h"

namespace pulmo {
namespace {

bool hasMainValues(const TestEntry& entry)
{
    const auto& [pre, post] = entry.summary.stages;
    return pre.best[Index::Fev1] || pre.best[Index::Fvc] || post.best[Index::Fev1];
}

} // namespace

ReportTemplate templateFor(const CaseFile& file)
{
    return templateFor(file.settings, file.review.test.ageYears);
}

std::vector<TestEntry> earlierVisits(const CaseFile& file)
{
    const Test& test = file.review.test;
    std::vector<TestEntry> visits;
    for (TestEntry& entry : file.earlierTests()) {
        const QDate day = entry.test.takenAt.date;
        if (entry.test.atHome || (day == test.takenAt.date && !test.atHome)) {
            continue;
        }
        if (visits.empty() || visits.back().test.takenAt.date != day) {
            visits.push_back(std::move(entry));
        } else if (!hasMainValues(visits.back()) && hasMainValues(entry)) {
            visits.back() = std::move(entry);
        }
    }
    return visits;
}

void chooseTemplate(Clinic& clinic, CaseFile& file, const QString& keyOrName)
{
    file.settings.reportTemplate = findTemplate(file.settings, keyOrName).key;
    loadEarlierCurves(clinic.access().grant(Right::SeeResults, file.review.test.patientId), file);
}

void loadEarlierCurves(const Grant& grant, CaseFile& file)
{
    if (file.earlierCurves || !file.review.test.hasCurves() || !templateFor(file).showsEarlierCurve) {
        return;
    }
    for (const TestEntry& visit : earlierVisits(file)) {
        try {
            const Review earlier = review(grant.archive().tests().load(visit.test.id));
            if (std::ranges::any_of(earlier.trials, [](const auto& trial) { return trial.isBest && trial.blow; })) {
                file.earlierCurves = std::make_shared<const Review>(earlier);
                return;
            }
        } catch (const Error&) {
            // A damaged earlier test must not keep this one from opening. Its own screen and the check report it.
            return;
        }
    }
}

} // namespace pulmo
