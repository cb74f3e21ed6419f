#include "reports/studies/StudyExport.h"

#include "core/clinic/studies/Studies.h"
#include "core/records/Strings.h"
#include "reports/exports/Csv.h"
#include "reports/exports/OcclusionColumns.h"
#include "reports/exports/OutputFile.h"

namespace pulmo {
namespace {

/// Where an entry stands in its study, in words.
struct StudyPlace {
    QString study;
    QString analysis;
    QString subject;
    QString group;
    QString condition;
    QString step;
    std::size_t stepNumber = 0;
    std::ptrdiff_t repeat = 0;
    Stage stage = Stage::Pre;
    bool simulated = false;
};

StudyPlace studyPlaceOf(const StudyFile& file, const StudyAnalysis& analysis, const StudyEntry& entry)
{
    const StudySubject& subject = file.subjects[entry.subject];
    const std::vector<const StudyEntry*> repeats = file.entriesAt(entry.subject, entry.condition, entry.step);
    return {file.study.name,
            analysis.name,
            subject.code,
            nameById(file.study.groups, subject.groupId),
            file.study.conditions[entry.condition].name,
            file.study.protocol[entry.step].name,
            entry.step + 1,
            std::ranges::find(repeats, &entry) - repeats.begin() + 1,
            entry.stage,
            entry.test.simulated || subject.patient.simulated};
}

/// Of the stage as a whole, if there is no occlusion.
SheetRow studyRowOf(const StudyPlace& place, const Review& review, const OcclusionReview* occlusion,
                    QStringList* headings = nullptr)
{
    const Test& test = review.test;
    SheetRow row(headings);
    row.add("study", place.study);
    row.add("analysis", place.analysis);
    row.add("subject", place.subject);
    row.add("group", place.group);
    row.add("condition", place.condition);
    row.add("step", static_cast<double>(place.stepNumber));
    row.add("step_name", place.step);
    row.add("repeat", static_cast<double>(place.repeat));
    row.add("test_id", test.id);
    row.add("stage", keyText(place.stage));
    row.add("taken_at", test.takenAt.toIso());
    // Any finer, and with the date it would give the birthday away.
    row.addRounded("age_years", test.ageYears ? std::optional(std::floor(*test.ageYears * 10) / 10) : std::nullopt);
    row.add("sex", test.body.sex ? keyText(*test.body.sex) : QString());
    row.addRounded("height_cm", test.body.heightCm);
    row.addRounded("weight_kg", test.body.weightKg);
    row.add("simulated", csvFlag(place.simulated));
    if (occlusion == nullptr) {
        addRintStageColumns(row, review, place.stage);
    } else {
        addOcclusionColumns(row, review, *occlusion, FreeText::LeftOut);
    }
    addReadingColumns(row, test.rintReading);
    return row;
}

} // namespace

int exportStudy(Clinic& clinic, const QString& studyId, const QString& analysisId, TableRows rows, const QString& path,
                const Progress& progress)
{
    const StudyFile file = Studies(clinic).open(studyId);
    const std::optional<std::size_t> position = positionById(file.analyses, analysisId);
    if (!position) {
        throw Error(Text::tr("The study no longer has that analysis."));
    }
    const StudyAnalysis& analysis = file.analyses[*position];
    const OcclusionReview none;
    QStringList headings;
    studyRowOf({}, {}, rows == TableRows::Occlusions ? &none : nullptr, &headings);
    SheetFile sheet(path, clinic.archiveAddress(), headings);
    const auto addRows = [&](const StudyEntry& entry, const Review& review) {
        const StudyPlace place = studyPlaceOf(file, analysis, entry);
        if (rows == TableRows::Tests) {
            sheet.add(studyRowOf(place, review, nullptr));
            return;
        }
        for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
            if (occlusion.stage == entry.stage) {
                sheet.add(studyRowOf(place, review, &occlusion));
            }
        }
    };
    StudyAnalyses(clinic).each(file, analysis, addRows, progress);
    const QByteArray bytes = sheet.finish();
    Studies(clinic).release(AuditAction::Export, file);
    writeOutputFile(path, bytes);
    return sheet.rowCount();
}

} // namespace pulmo
