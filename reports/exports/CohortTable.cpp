#include "reports/exports/CohortTable.h"

#include "reports/exports/Csv.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/Workbook.h"

namespace pulmo {

namespace {

/// Far finer than any instrument, and it halves the file.
SheetCell roundedCell(std::optional<double> value)
{
    return value && std::isfinite(*value) ? SheetCell(std::round(*value * 1e4) / 1e4) : SheetCell();
}

/// The cells of one row, and if asked their headings, so that the two cannot come apart.
class CohortColumns {
public:
    CohortColumns(const CohortChoice& choice, const CohortRow& row, QStringList* headings = nullptr)
        : m_headings(headings)
    {
        const Test& test = row.entry.test;
        const Summary& summary = row.entry.summary;
        if (choice.hasPseudonyms()) {
            addPseudonymous(row);
        } else {
            addIdentified(row);
        }
        add("sex", test.body.sex ? keyText(*test.body.sex) : QString());
        add("height_cm", roundedCell(test.body.heightCm));
        add("weight_kg", roundedCell(test.body.weightKg));
        add("ethnicity", test.body.group ? keyText(*test.body.group) : QString());
        add("kind", test.kind.key());
        add("at_home", csvFlag(test.atHome));
        add("simulated", csvFlag(test.simulated || row.patient.simulated));
        const InterpretationSettings reading =
            familyOf(test) == TestKind::Spirometry ? test.reading : InterpretationSettings{{}};
        add("reference_set", reading.referenceSet);
        add("second_reference_set", reading.secondSet);
        for (const Stage stage : bothStages) {
            m_ending = stage == Stage::Post ? "_post" : "";
            addStage(test, summary.stages[stage]);
        }
        m_ending = "";
        for (const KindDefinition* kind : allKinds()) {
            if (!kind->traits().hasStages) {
                addValues(*kind, summary.stages.pre.best);
            }
        }
        add("typed", csvFlag(test.isTyped()));
        add("btps_expired_gas_c", roundedCell(summary.expiredGasC));
        add("btps_room_factor_for_expiration", csvFlag(summary.roomFactorAt.has_value()));
    }

    std::vector<SheetCell> cells;

private:
    void add(std::string_view heading, SheetCell cell, const char* suffix = "")
    {
        if (m_headings != nullptr) {
            *m_headings << toQString(heading) + m_ending + suffix;
        }
        cells.push_back(std::move(cell));
    }

    void addIdentified(const CohortRow& row)
    {
        const Test& test = row.entry.test;
        add("patient_id", row.patient.id);
        add("patient_identifier", row.patient.number());
        add("family_name", row.patient.familyName);
        add("given_name", row.patient.givenName);
        add("birth_date", row.patient.birthDate.toString(Qt::ISODate));
        add("diagnosis", row.patient.diagnosis);
        add("test_id", test.id);
        add("taken_at", test.takenAt.toIso());
        add("age_years", roundedCell(test.ageYears));
    }

    /// No date, no id, and no free text.
    void addPseudonymous(const CohortRow& row)
    {
        const std::optional<double> age = row.entry.test.ageYears;
        add("pseudonym", row.pseudonym);
        add("day", static_cast<double>(row.day));
        add("age_years", roundedCell(age ? std::optional(std::floor(*age * 10) / 10) : std::nullopt));
    }

    void addStage(const Test& test, const Summary::OfStage& stage)
    {
        using enum Index;
        const bool isBodySettled = !test.flags.contains(TestFlag::OtherBody);
        add("fev1_grade", stage.fev1Grade());
        add("fvc_grade", stage.fvcGrade());
        const bool isJudged = traitsOf(test).isGraded && stage != Summary::OfStage();
        add("quality_supports_interpretation", isJudged ? csvFlag(stage.supported) : QString());
        for (const Index index : {Fvc, Fev1, Fev1Fvc, Fev075, Fev6, Pef, Fef25, Fef50, Fef75, Fef2575, Fet, Fivc, Vc}) {
            const std::optional<double> value = stage.best[index];
            add(infoOf(index).column, roundedCell(value));
            if (index <= Fev1Fvc || index == Fef2575) {
                const std::optional<Norm> norm =
                    value && isBodySettled ? predictionFor(index, test, test.reading).norm : std::nullopt;
                add(infoOf(index).key, norm ? roundedCell(norm->zScore(value.value_or(0))) : SheetCell(), "_z");
                if (index <= Fev1) {
                    add(infoOf(index).key,
                        norm ? roundedCell(norm->percentOfPredicted(value.value_or(0))) : SheetCell(), "_percent");
                }
            }
        }
        for (const KindDefinition* kind : allKinds()) {
            if (kind->traits().hasStages && kind->family() != TestKind::Spirometry) {
                addValues(*kind, stage.best);
            }
        }
    }

    void addValues(const KindDefinition& kind, const Values& values)
    {
        for (const Parameter& parameter : kind.parameters()) {
            add(kind.traits().isExperimental ? "experimental_" + parameter.key : parameter.key,
                roundedCell(values[parameter.key]));
        }
    }

    QStringList* m_headings;
    const char* m_ending = "";
};

QByteArray csvRowOf(const std::vector<SheetCell>& cells)
{
    QStringList texts;
    texts.reserve(std::ssize(cells));
    for (const SheetCell& cell : cells) {
        if (const double* number = std::get_if<double>(&cell)) {
            texts << csvNumber(*number);
        } else if (const QString* text = std::get_if<QString>(&cell)) {
            texts << *text;
        } else {
            texts << QString();
        }
    }
    return csvRow(texts);
}

} // namespace

int exportCohort(Clinic& clinic, const CohortChoice& choice, const QString& path, const Progress& progress)
{
    QStringList headings;
    const CohortColumns ofNobody(choice, {Patient(), TestEntry()}, &headings);
    std::optional<Workbook> book;
    if (path.endsWith(".xlsx", Qt::CaseInsensitive)) {
        book.emplace(WorkFolder::placeFor(clinic.archiveAddress()), headings);
    }
    QByteArray csv = "\xef\xbb\xbf" + csvRow(headings);
    const int rows = Cohort(clinic).each(
        choice,
        [&](const CohortRow& row) {
            const CohortColumns columns(choice, row);
            if (book) {
                book->add(columns.cells);
            } else {
                csv += csvRowOf(columns.cells);
            }
        },
        progress);
    writeOutputFile(path, book ? book->finish() : csv);
    return rows;
}

} // namespace pulmo
