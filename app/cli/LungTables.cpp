// `pulmo predict` for lung volumes and transfer factor, and `pulmo interpret`.
#include "app/cli/LungTables.h"

#include "app/cli/AddedColumns.h"
#include "app/cli/TestFlags.h"
#include "core/formats/lists/LungColumns.h"
#include "core/kinds/lungs/LungValues.h"
#include "core/records/Json.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/Names.h"
#include "reports/wording/lungs/LungPatternText.h"

namespace pulmo::cli {
namespace {

/// A table of people with their spirometry, lung volumes and transfer factor.
class PeopleWithLungs {
public:
    PeopleWithLungs(const Call& call, const QString& path)
        : m_path(path), m_subjects(loadFile(path), call.text("sheet")), m_lungs(m_subjects.table())
    {
        tellOfGliCodes(m_subjects, path);
    }

    struct Row : SubjectTable::Row {
        Values lungs;
    };

    const SubjectTable& subjects() const { return m_subjects; }
    const LungColumns& lungs() const { return m_lungs; }

    void printWith(const Call& call, const QStringList& headings,
                   const std::function<QJsonArray(Row&, QStringList&)>& compute, const QJsonObject& json) const
    {
        const auto computeRow = [&](std::size_t position) {
            Row row{m_subjects.row(position)};
            if (row.subject) {
                row.lungs = m_lungs.row(position, row.problems);
            }
            QStringList causes;
            QJsonArray values = compute(row, causes);
            QStringList lines;
            for (const QString& cause : std::as_const(causes)) {
                row.problems.emplace_back(cause, m_subjects.table().lineOf(position));
            }
            for (const InputError& problem : row.problems) {
                lines << problem.describe(m_path);
            }
            lines.removeDuplicates();
            std::ranges::for_each(lines, tell);
            return values;
        };
        const auto isNumeric = [&](std::size_t column) {
            return m_subjects.isNumeric(column) || m_lungs.holds(column);
        };
        printWithColumns(call, m_subjects.table(), {headings, computeRow, isNumeric}, json);
    }

private:
    QString m_path;
    SubjectTable m_subjects;
    LungColumns m_lungs;
};

/// Those that the table gives or that follow from them, or else all that the set has.
std::vector<LungIndex> indicesToPredict(const LungColumns& columns, const LungReferenceSet& set)
{
    using enum LungIndex;
    std::vector<LungIndex> indices = columns.indices();
    const auto has = [&](LungIndex index) { return std::ranges::count(indices, index) > 0; };
    if (has(Rv) && has(Tlc) && !has(RvTlc)) {
        indices.push_back(RvTlc);
    }
    for (const auto& [factor, kco, adjusted] : {std::tuple{Tlco, KcoSi, TlcoHb}, {Dlco, KcoTrad, DlcoHb}}) {
        if (has(factor) && has(Va) && !has(kco)) {
            indices.push_back(kco);
        }
        if (has(factor) && has(Hb) && !has(adjusted)) {
            indices.push_back(adjusted);
        }
    }
    std::erase_if(indices, [&](LungIndex index) {
        const bool isAdjusted = index == TlcoHb || index == DlcoHb;
        return !set.hasEquation(isAdjusted ? Tlco : index);
    });
    if (indices.empty()) {
        for (const LungIndexInfo& info : allLungIndices) {
            if (set.hasEquation(info.index)) {
                indices.push_back(info.index);
            }
        }
    }
    return indices;
}

/// A value whose column is there but empty stays missing, and is not worked out from the others.
Values completedForPrediction(const PeopleWithLungs::Row& row, const std::vector<LungIndex>& given)
{
    Values values = row.lungs;
    completeVolumes(values);
    completeTransfer(values);
    if (row.subject) {
        adjustForHaemoglobin(values, row.subject->sex, row.subject->ageYears);
    }
    for (const LungIndex index : given) {
        values.set(keyOf(index), row.lungs[index]);
    }
    return values;
}

TestEntry entryOfRow(const TestKind& kind, const Subject& subject, const InterpretationSettings& reading, Values values)
{
    TestEntry entry;
    entry.test.kind = kind;
    entry.test.body = {.sex = subject.sex, .heightCm = subject.heightCm, .group = subject.group};
    entry.test.ageYears = subject.ageYears;
    entry.test.reading = reading;
    entry.test.units = values[LungIndex::Dlco] || values[LungIndex::DlcoHb] ? UnitSystem::Traditional : UnitSystem::Si;
    if (kind == TestKind::Volumes) {
        completeVolumes(values);
    } else if (kind == TestKind::Transfer) {
        completeTransfer(values);
        adjustForHaemoglobin(values, subject.sex, subject.ageYears);
    }
    entry.summary.stages.pre = {.best = std::move(values), .supported = true};
    return entry;
}

VisitPatterns patternsOfRow(const PeopleWithLungs::Row& row, const Subject& subject,
                            const InterpretationSettings& reading)
{
    using enum LungIndex;
    Values spirometry;
    spirometry.set(row.measured);
    Values volumes;
    Values transfer;
    for (const LungIndexInfo& info : allLungIndices) {
        (isOfTransfer(info.index) ? transfer : volumes).set(info.column, row.lungs[info.index]);
    }
    std::vector<TestEntry> tests{entryOfRow(TestKind::Spirometry, subject, reading, spirometry)};
    if (volumes[Tlc] || volumes[Frc] || volumes[Rv] || volumes[RvTlc]) {
        tests.push_back(entryOfRow(TestKind::Volumes, subject, reading, volumes));
    }
    if (transfer[Tlco] || transfer[Dlco] || transfer[TlcoHb] || transfer[DlcoHb] || transfer[KcoSi] ||
        transfer[KcoTrad]) {
        tests.push_back(entryOfRow(TestKind::Transfer, subject, reading, transfer));
    }
    return patternsOfVisit(tests);
}

template <typename Enum>
QJsonValue keyOrNull(std::optional<Enum> value)
{
    return value ? QJsonValue(keyText(*value)) : QJsonValue();
}

const QStringList interpretedHeadings{"pattern", "volume_pattern", "tlco_pattern",  "tlco_severity", "fev1_z",
                                      "fvc_z",   "fev1_fvc_z",     "tlc_z",         "rv_tlc_z",      "tlco_z",
                                      "va_z",    "kco_z",          "interpretation"};

QJsonArray interpretedCells(const VisitPatterns& patterns)
{
    const LungScores& scores = patterns.scores;
    QJsonArray cells{keyOrNull(patterns.pattern), keyOrNull(patterns.volumePattern),
                     keyOrNull(patterns.transferPattern),
                     scores.tlco.isNotLow() ? QJsonValue("normal") : keyOrNull(scores.tlco.severity())};
    for (const Score& score :
         {scores.fev1, scores.fvc, scores.fev1Fvc, scores.tlc, scores.rvTlc, scores.tlco, scores.va, scores.kco}) {
        cells << toJson(score.z);
    }
    return cells << textOrNull(describeVisitPatterns(patterns).join(' '));
}

/// Why a test of the row gives no score.
QStringList gapsInRow(const VisitPatterns& patterns, const Subject& subject)
{
    QStringList causes;
    if (patterns.spirometry) {
        const Test& test = patterns.spirometry->entry.test;
        causes << describeGap(predictionFor(Index::Fvc, test, test.reading), Index::Fvc, subject);
    }
    if (patterns.volumes) {
        causes << patterns.volumes->contradictions << describeGap(predictLung(LungIndex::Tlc, subject), {}, subject);
    }
    if (patterns.transfer) {
        causes << patterns.transfer->contradictions << describeGap(predictLung(LungIndex::Tlco, subject), {}, subject);
    }
    causes.removeAll(QString());
    return causes;
}

void interpretPeople(const Call& call, const QString& path)
{
    const InterpretationSettings reading = readingOf(call, {});
    const std::optional<Group> commonGroup = groupOf(call);
    const PeopleWithLungs people(call, path);
    if (people.subjects().indices().empty() && people.lungs().indices().empty()) {
        throw InputError(Text::tr("the table has no column of measured values, such as fev1_l, fvc_l, tlc_l or tlco"));
    }
    const auto compute = [&](PeopleWithLungs::Row& row, QStringList& causes) {
        if (!row.subject) {
            return interpretedCells({});
        }
        Subject subject = *row.subject;
        subject.group = row.groupText.isEmpty() ? commonGroup : subject.group;
        if (row.measured[Index::Fvc] && row.measured[Index::Fev1] > row.measured[Index::Fvc]) {
            row.measured = {};
        }
        const VisitPatterns patterns = patternsOfRow(row, subject, reading);
        causes << gapsInRow(patterns, subject);
        return interpretedCells(patterns);
    };
    people.printWith(call, interpretedHeadings, compute, {{"reference", reading.referenceSet}});
}

Status runInterpret(const Call& call)
{
    const QString path = call.operands(1, 1).front();
    try {
        interpretPeople(call, path);
    } catch (const InputError& error) {
        throw Error(describeRefusal(error, path));
    }
    return Done;
}

} // namespace

void tellOfGliCodes(const SubjectTable& subjects, const QString& path)
{
    if (subjects.hasGliCodes()) {
        tell(Text::tr("%1: sex and ethnic are read by the GLI's codes. Sex 1 is male and 2 female; ethnic 1 is "
                      "Caucasian, 2 African American, 3 North East Asian, 4 South East Asian and 5 other.")
                 .arg(path));
    }
}

void predictLungs(const Call& call, const QString& path, const LungReferenceSet& set)
{
    const PeopleWithLungs people(call, path);
    const std::vector<LungIndex> given = people.lungs().indices();
    const std::vector<LungIndex> indices = indicesToPredict(people.lungs(), set);
    QStringList headings;
    for (const LungIndex index : indices) {
        for (const char* suffix : {"_predicted", "_lln", "_uln", "_z", "_percent"}) {
            headings << toQString(lungInfoOf(index).stem) + suffix;
        }
    }
    const auto compute = [&](const PeopleWithLungs::Row& row, QStringList& causes) {
        const Values values = completedForPrediction(row, given);
        QJsonArray cells;
        for (const LungIndex index : indices) {
            const Prediction prediction = row.subject ? predictLung(index, *row.subject) : Prediction();
            const std::optional<Norm>& norm = prediction.norm;
            const Expectation expected = Expectation::of(norm, Limit::Both);
            const std::optional<double> measured = values[index];
            cells << toJson(norm ? std::optional(norm->predicted) : std::nullopt) << toJson(expected.lowerLimit)
                  << toJson(expected.upperLimit) << toJson(expected.zScore(measured))
                  << toJson(norm && measured ? std::optional(norm->percentOfPredicted(*measured)) : std::nullopt);
            if (row.subject && !norm) {
                causes << describeGap(prediction, {}, *row.subject);
            }
        }
        return cells;
    };
    people.printWith(call, headings, compute, {{"reference", toQString(set.description().key)}});
}

Command interpretCommand()
{
    return {"interpret", "TABLE",
            Text::tr("Add the patterns of spirometry, lung volumes and transfer factor to a table of people"),
            referenceFlags() << sheetFlag(), runInterpret};
}

} // namespace pulmo::cli
