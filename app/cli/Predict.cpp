#include "app/cli/AddedColumns.h"
#include "app/cli/LungTables.h"
#include "app/cli/TestFlags.h"
#include "core/formats/lists/SubjectTable.h"
#include "core/formats/text/SubjectWords.h"
#include "core/records/Json.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/Names.h"

#include <QJsonArray>

namespace pulmo::cli {
namespace {

class Predictor {
public:
    Predictor(QString path, const QString& sheet, const InterpretationSettings& reading,
              std::optional<Group> commonGroup)
        : m_path(std::move(path)), m_subjects(loadFile(m_path), sheet),
          m_first(*findReferenceSet(reading.referenceSet.toStdString())),
          m_second(findReferenceSet(reading.secondSet.toStdString())), m_commonGroup(commonGroup),
          m_indices(m_subjects.indices())
    {
        if (!m_subjects.hasGroups() && m_first.groupGap(commonGroup) != MissingReason::None) {
            throw InputError(Text::tr("%1 needs a column \"ethnicity\", or --ethnicity with one of its groups")
                                 .arg(nameOf(m_first)));
        }
        tellOfGliCodes(m_subjects, m_path);
        if (commonGroup && m_subjects.hasGroups()) {
            checkCommonGroup();
        }
        for (const QString& title : m_subjects.unclearTitles()) {
            tell(Text::tr("%1: the column %2 is not used. To use it, head it with the index and its unit alone.")
                     .arg(m_path, quotedExcerpt(title)));
        }
        for (const IndexInfo& info : allIndices) {
            if (m_subjects.indices().empty() && isCovered(info.index)) {
                m_indices.push_back(info.index);
            }
        }
        for (const Index index : m_indices) {
            if (!isCovered(index)) {
                tell(Text::tr("%1 has no equation for %2, so its cells stay empty. --second-reference may supply it.")
                         .arg(nameOf(m_first), keyText(index)));
            }
        }
        for (const Index index : m_indices) {
            for (const char* suffix : {"_predicted", "_lln", "_z", "_percent"}) {
                m_added << keyText(index) + suffix;
            }
        }
    }

    void printFor(const Call& call) const
    {
        const AddedColumns added{m_added, [this](std::size_t row) { return compute(row); },
                                 [this](std::size_t column) { return m_subjects.isNumeric(column); }};
        printWithColumns(call, table(), added, {{"reference", toQString(m_first.description().key)}});
    }

private:
    const Table& table() const { return m_subjects.table(); }
    /// It fills the empty cells of the table's own column.
    void checkCommonGroup() const
    {
        std::size_t others = 0;
        for (std::size_t row = 0; row < table().rowCount(); ++row) {
            const std::optional<Group> own = parseGroup(m_subjects.row(row).groupText);
            others += own && own != m_commonGroup ? 1 : 0;
        }
        if (others == table().rowCount()) {
            throw InputError(Text::tr("every row gives another ethnicity than --ethnicity; leave the flag out"));
        }
        if (others > 0) {
            tell(Text::tr("%1: rows that give their own ethnicity keep it.").arg(m_path));
        }
    }

    bool isCovered(Index index) const
    {
        return m_first.covers(index) || (m_second != nullptr && m_second->covers(index));
    }

    QJsonArray compute(std::size_t position) const
    {
        SubjectTable::Row row = m_subjects.row(position);
        if (row.subject && row.groupText.isEmpty()) {
            row.subject->group = m_commonGroup;
        }
        QStringList causes;
        QJsonArray values;
        for (const Index index : m_indices) {
            const Prediction prediction = row.subject ? predict(index, *row.subject, m_first, m_second) : Prediction();
            const std::optional<Norm>& norm = prediction.norm;
            const std::optional<double> measured = row.measured[index];
            const std::optional<double> limit = norm ? norm->lowerLimit() : std::nullopt;
            values << toJson(norm ? std::optional(norm->predicted) : std::nullopt) << toJson(limit)
                   << toJson(norm && measured ? std::optional(norm->zScore(*measured)) : std::nullopt)
                   << toJson(norm && measured ? std::optional(norm->percentOfPredicted(*measured)) : std::nullopt);
            if (prediction.gap == MissingReason::GroupMissing && !row.groupText.isEmpty()) {
                causes << Text::tr("the ethnicity %1 is not a known group").arg(quotedExcerpt(row.groupText));
            } else if (norm && !limit) {
                causes << Text::tr("the lower limit of %1 falls to zero or below").arg(keyText(index));
            } else if (norm && !prediction.set->studiedAt(row.subject->heightCm)) {
                causes << Text::tr("the height is outside those that %1 studied").arg(nameOf(*prediction.set));
            } else if (row.subject && !norm && prediction.gap != MissingReason::IndexNotCovered) {
                causes << describeGap(prediction, index, *row.subject);
            }
        }
        causes.removeDuplicates();
        for (const QString& cause : std::as_const(causes)) {
            row.problems.emplace_back(cause, table().lineOf(position));
        }
        for (const InputError& problem : row.problems) {
            tell(problem.describe(m_path));
        }
        return values;
    }

    QString m_path;
    SubjectTable m_subjects;
    const ReferenceSet& m_first;
    const ReferenceSet* m_second;
    std::optional<Group> m_commonGroup;
    std::vector<Index> m_indices;
    QStringList m_added;
};

Status runPredict(const Call& call)
{
    const QString path = call.operands(1, 1).front();
    const LungReferenceSet* lungSet = findLungReferenceSet(call.text("reference").toLower().toStdString());
    try {
        if (lungSet != nullptr) {
            call.allow({"second-reference", "ethnicity"}, false);
            predictLungs(call, path, *lungSet);
        } else {
            const InterpretationSettings reading = readingOf(call, {});
            Predictor(path, call.text("sheet"), reading, groupOf(call)).printFor(call);
        }
    } catch (const InputError& error) {
        throw Error(describeRefusal(error, path));
    }
    return Done;
}

} // namespace

Command predictCommand()
{
    QList<QCommandLineOption> flags = referenceFlags() << sheetFlag();
    flags.front().setDescription(
        Text::tr("%1 For lung volumes, gli-volumes; for transfer factor, gli-tlco.").arg(flags.front().description()));
    return {"predict", "TABLE", Text::tr("Add predicted values, limits and z-scores to a table of people"), flags,
            runPredict};
}

} // namespace pulmo::cli
