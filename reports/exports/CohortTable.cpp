#include "reports/exports/CohortTable.h"

#include "reports/exports/Csv.h"

#include <QJsonArray>

namespace pulmo {

namespace {

void addIdentified(SheetRow& row, const CohortRow& of)
{
    const Test& test = of.entry.test;
    row.add("patient_id", of.patient.id);
    row.add("patient_identifier", of.patient.number());
    row.add("family_name", of.patient.familyName);
    row.add("given_name", of.patient.givenName);
    row.add("birth_date", of.patient.birthDate.toString(Qt::ISODate));
    row.add("diagnosis", of.patient.diagnosis);
    row.add("test_id", test.id);
    row.add("taken_at", test.takenAt.toIso());
    row.addRounded("age_years", test.ageYears);
}

/// No date, no id, and no free text.
void addPseudonymous(SheetRow& row, const CohortRow& of)
{
    const std::optional<double> age = of.entry.test.ageYears;
    row.add("pseudonym", of.pseudonym);
    row.add("day", static_cast<double>(of.day));
    row.addRounded("age_years", age ? std::optional(std::floor(*age * 10) / 10) : std::nullopt);
}

void addPersonColumns(SheetRow& row, const CohortChoice& choice, const CohortRow& of)
{
    const Test& test = of.entry.test;
    if (choice.hasPseudonyms()) {
        addPseudonymous(row, of);
    } else {
        addIdentified(row, of);
    }
    row.add("sex", test.body.sex ? keyText(*test.body.sex) : QString());
    row.addRounded("height_cm", test.body.heightCm);
    row.addRounded("weight_kg", test.body.weightKg);
    row.add("ethnicity", test.body.group ? keyText(*test.body.group) : QString());
    row.add("kind", test.kind.key());
    row.add("at_home", csvFlag(test.atHome));
    row.add("simulated", csvFlag(test.simulated || of.patient.simulated));
}

void addValueColumns(SheetRow& row, const KindDefinition& kind, const Values& values)
{
    const bool isExperimental = kind.traits().isExperimental;
    for (const Parameter& parameter : kind.parameters()) {
        if (isExperimental) {
            row.addRounded("experimental_" + parameter.key, values[parameter.key]);
        } else {
            row.addRounded(parameter.key, values[parameter.key]);
        }
    }
}

void addStageColumns(SheetRow& row, const Test& test, const Summary::OfStage& stage)
{
    using enum Index;
    const bool isBodySettled = !test.flags.contains(TestFlag::OtherBody);
    row.add("fev1_grade", stage.fev1Grade());
    row.add("fvc_grade", stage.fvcGrade());
    const bool isJudged = traitsOf(test).isGraded && stage != Summary::OfStage();
    row.add("quality_supports_interpretation", isJudged ? csvFlag(stage.supported) : QString());
    for (const Index index : {Fvc, Fev1, Fev1Fvc, Fev075, Fev6, Pef, Fef25, Fef50, Fef75, Fef2575, Fet, Fivc, Vc}) {
        const std::optional<double> value = stage.best[index];
        row.addRounded(infoOf(index).column, value);
        if (index <= Fev1Fvc || index == Fef2575) {
            const std::optional<Norm> norm =
                value && isBodySettled ? predictionFor(index, test, test.reading).norm : std::nullopt;
            row.addRounded(infoOf(index).key, norm ? std::optional(norm->zScore(value.value_or(0))) : std::nullopt,
                           "_z");
            if (index <= Fev1) {
                row.addRounded(infoOf(index).key,
                               norm ? std::optional(norm->percentOfPredicted(value.value_or(0))) : std::nullopt,
                               "_percent");
            }
        }
    }
    for (const KindDefinition* kind : allKinds()) {
        if (kind->traits().hasStages && kind->family() != TestKind::Spirometry) {
            addValueColumns(row, *kind, stage.best);
        }
    }
}

void addColumnsOfAllKinds(SheetRow& row, const TestEntry& entry)
{
    const Test& test = entry.test;
    const Summary& summary = entry.summary;
    const InterpretationSettings reading =
        traitsOf(test).readBy == ReadBy::ReferenceSets ? test.reading : InterpretationSettings{{}};
    row.add("reference_set", reading.referenceSet);
    row.add("second_reference_set", reading.secondSet);
    for (const Stage stage : bothStages) {
        row.setEnding(stageEndingOf(stage));
        addStageColumns(row, test, summary.stages[stage]);
    }
    row.setEnding({});
    for (const KindDefinition* kind : allKinds()) {
        if (!kind->traits().hasStages) {
            addValueColumns(row, *kind, summary.stages.pre.best);
        }
    }
    row.add("typed", csvFlag(test.isTyped()));
    addBtpsColumns(row, summary);
}

std::vector<SheetRow> cohortRowsOf(const CohortChoice& choice, TableRows rows, const CohortRow& of,
                                   QStringList* headings = nullptr)
{
    std::vector<SheetRow> one(1, SheetRow(headings));
    addPersonColumns(one.front(), choice, of);
    if (choice.kind) {
        one.front().add("typed", csvFlag(of.entry.test.isTyped()));
        return kindRowsOf(of, one.front(), rows);
    }
    addColumnsOfAllKinds(one.front(), of.entry);
    return one;
}

QStringList cohortHeadings(const CohortChoice& choice, TableRows rows)
{
    if (rows == TableRows::Occlusions && !(choice.kind && hasOcclusionRows(*choice.kind))) {
        throw Error(Text::tr("Only interrupter tests have a row for each occlusion."));
    }
    TestEntry empty;
    empty.test.kind = choice.kind.value_or(empty.test.kind);
    QStringList headings;
    cohortRowsOf(choice, rows, {Patient(), empty}, &headings);
    return headings;
}

QJsonValue jsonOfCell(const SheetCell& cell)
{
    if (const double* number = std::get_if<double>(&cell)) {
        return *number;
    }
    const QString* text = std::get_if<QString>(&cell);
    return text != nullptr && !text->isEmpty() ? QJsonValue(*text) : QJsonValue();
}

} // namespace

CohortFile cohortFile(Clinic& clinic, const CohortChoice& choice, TableRows rows, const QString& name,
                      const Progress& progress)
{
    SheetFile sheet(name, clinic.archiveAddress(), cohortHeadings(choice, rows));
    const auto addRows = [&](const CohortRow& of) {
        for (const SheetRow& row : cohortRowsOf(choice, rows, of)) {
            sheet.add(row);
        }
    };
    const int tests = Cohort(clinic).each(choice, addRows, progress);
    const QByteArray bytes = sheet.finish();
    return {bytes, tests, sheet.rowCount()};
}

QJsonObject cohortJson(Clinic& clinic, const CohortChoice& choice, TableRows rows)
{
    const QStringList headings = cohortHeadings(choice, rows);
    QJsonArray records;
    const int tests = Cohort(clinic).each(choice, [&](const CohortRow& of) {
        for (const SheetRow& row : cohortRowsOf(choice, rows, of)) {
            QJsonObject record;
            qsizetype column = 0;
            for (const SheetCell& cell : row.cells()) {
                record.insert(headings.at(column++), jsonOfCell(cell));
            }
            records.append(record);
        }
    });
    return {{"test_count", tests}, {"row_count", records.size()}, {"rows", records}};
}

} // namespace pulmo
