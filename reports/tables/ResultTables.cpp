#include "reports/tables/ResultTables.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"
#include "reports/wording/spirometry/FurtherText.h"

namespace pulmo {
namespace {

using Tone = TextTable::Tone;
using Cells = std::vector<TextTable::Cell>;

/// The arrow says "low" where colour and weight do not print.
TextTable::Cell valueCell(Index index, std::optional<double> value, std::optional<double> z, Tone usual)
{
    const QString text = formatValue(index, value);
    return z && *z < lowerLimitZ ? TextTable::Cell{"↓ " + text, Tone::Flagged} : TextTable::Cell{text, usual};
}

TextTable::Cell zCell(std::optional<double> z)
{
    return {z ? formatNumber(z, 2) : QString(), z && *z < lowerLimitZ ? Tone::Flagged : Tone::Plain};
}

bool isBySecondSet(const Review& review, Index index)
{
    const Prediction& prediction = review.predictions[index];
    return prediction.norm && toQString(prediction.set->description().key) != review.test.reading.referenceSet;
}

class ResultRows {
public:
    ResultRows(const CaseFile& file, const std::vector<Index>& indices, bool showsPredicted)
        : m_file(file), m_review(file.review), m_indices(indices), m_showsPredicted(showsPredicted),
          m_hasReference(std::ranges::any_of(indices, [&](Index index) { return normOf(index).has_value(); }))
    {
    }

    bool showsChange() const
    {
        return m_review.stages.pre && m_review.stages.post && !m_review.test.flags.contains(TestFlag::Provoked);
    }
    bool hasReference() const { return m_hasReference; }

    ResultTable table() const
    {
        ResultTable table{{columns()}};
        for (const Index index : m_indices) {
            Cells cells{{nameWithUnit(index, m_file.settings.flowNames) + (isBySecondSet(m_review, index) ? " †" : ""),
                         toneOf(index)}};
            PerStage<std::optional<double>>& zScores = table.zScores.emplace_back();
            for (const Stage stage : bothStages) {
                if (const std::optional<StageReview>& part = m_review.stages[stage]) {
                    zScores[stage] = zScoreOf(index, part->best, m_review.predictions);
                    addStage(cells, index, stage, zScores[stage]);
                }
            }
            if (showsChange()) {
                addChange(cells, index);
            }
            table.text.rows.push_back(std::move(cells));
        }
        return table;
    }

private:
    static Tone toneOf(Index index) { return index <= Index::Fev1Fvc ? Tone::Strong : Tone::Plain; }
    const std::optional<Norm>& normOf(Index index) const { return m_review.predictions[index].norm; }
    std::optional<double> valueOf(Index index, Stage stage) const
    {
        const std::optional<StageReview>& part = m_review.stages[stage];
        return part ? part->best[index] : std::nullopt;
    }

    /// ATS 2017 leaves out the per cent of a ratio, which is mistaken for the ratio itself.
    std::optional<double> percentOfPredicted(Index index, std::optional<double> value) const
    {
        const std::optional<Norm>& norm = normOf(index);
        const bool hasPercent = norm && value && infoOf(index).measure != Measure::Fraction;
        return hasPercent ? std::optional(norm->percentOfPredicted(*value)) : std::nullopt;
    }

    std::vector<TextTable::Column> columns() const
    {
        std::vector<TextTable::Column> columns{{"", false}};
        const auto add = [&](bool applies, const QString& heading) {
            if (applies) {
                columns.push_back({heading});
            }
        };
        for (const Stage stage : bothStages) {
            if (m_review.stages[stage]) {
                const bool hasLimits = m_hasReference && stage == m_review.firstStage();
                columns.push_back({m_review.stages.post ? nameOf(stage) : Text::tr("Value")});
                add(hasLimits, Text::tr("LLN"));
                add(m_hasReference, "z");
                add(m_hasReference, Text::tr("%pred"));
                add(hasLimits && m_showsPredicted, Text::tr("Pred"));
            }
        }
        add(showsChange(), Text::tr("Change"));
        add(showsChange(), "Δ%");
        add(showsChange() && m_hasReference, "Δ" + Text::tr("%pred"));
        return columns;
    }

    void addStage(Cells& cells, Index index, Stage stage, std::optional<double> z) const
    {
        const std::optional<double> value = valueOf(index, stage);
        cells.push_back(valueCell(index, value, z, toneOf(index)));
        if (!m_hasReference) {
            return;
        }
        const std::optional<Norm>& norm = normOf(index);
        const std::optional<double> percent = percentOfPredicted(index, value);
        const bool isFirst = stage == m_review.firstStage();
        if (isFirst) {
            cells.push_back({norm ? formatValue(index, norm->lowerLimit()) : QString()});
        }
        cells.push_back(zCell(z));
        cells.push_back({percent ? formatNumber(percent, 0) : QString()});
        if (isFirst && m_showsPredicted) {
            cells.push_back({norm ? formatValue(index, norm->predicted) : QString(), Tone::Quiet});
        }
    }

    void addChange(Cells& cells, Index index) const
    {
        const std::optional<double> before = valueOf(index, Stage::Pre);
        const std::optional<double> after = valueOf(index, Stage::Post);
        std::optional<double> change;
        std::optional<double> percent;
        if (before && after) {
            change = *after - *before;
            if (*before > 0 && infoOf(index).measure != Measure::Fraction) {
                percent = 100 * *change / *before;
            }
        }
        const auto add = [&](std::optional<double> value, int decimals) {
            cells.push_back({value ? formatSigned(value, decimals) : QString()});
        };
        add(change, std::min(2, parameterOf(index).decimals));
        add(percent, 1);
        if (m_hasReference) {
            add(percentOfPredicted(index, change), 1);
        }
    }

    const CaseFile& m_file;
    const Review& m_review;
    const std::vector<Index>& m_indices;
    bool m_showsPredicted;
    bool m_hasReference;
};

bool isMeasured(const Review& review, Index index)
{
    const auto& [pre, post] = review.stages;
    return (pre && pre->best[index]) || (post && post->best[index]);
}

bool hasNoBlows(const Review& review)
{
    const auto& [pre, post] = review.stages;
    return (pre || post) && (!pre || pre->hasNoBlows()) && (!post || post->hasNoBlows());
}

/// Young children empty their lungs within a second, so FEV0.75 is read for them.
bool readsFev075(const Review& review)
{
    return review.test.ageYears && *review.test.ageYears <= 7;
}

/// The main ones, and then those of `further` that were measured.
std::vector<Index> withMainIndices(const Review& review, const std::vector<Index>& further)
{
    std::vector<Index> indices{Index::Fvc, Index::Fev1, Index::Fev1Fvc};
    if (hasNoBlows(review)) {
        indices = {isMeasured(review, Index::Mvv) && !isMeasured(review, Index::Vc) ? Index::Mvv : Index::Vc};
    }
    for (const Index index : further) {
        if (isMeasured(review, index) && std::ranges::count(indices, index) == 0) {
            indices.push_back(index);
        }
    }
    return indices;
}

QString valuesInLine(const CaseFile& file, Index index)
{
    QStringList values;
    for (const Stage stage : bothStages) {
        if (const std::optional<StageReview>& part = file.review.stages[stage]) {
            values << formatValue(index, part->best[index]);
        }
    }
    return joinPresent({indexName(index, file.settings.flowNames), values.join(" → "), unitName(index)}, " ");
}

} // namespace

QString nameWithUnit(Index index, FlowNames names)
{
    return joinPresent({indexName(index, names), unitName(index).isEmpty() ? "" : '(' + unitName(index) + ')'}, " ");
}

std::vector<Index> reportedIndices(const Review& review, Extent extent)
{
    std::vector<Index> further{Index::Pef, Index::Fef2575, Index::Fet};
    if (extent == Extent::Full) {
        further = {Index::Pef,   Index::Fef25, Index::Fef50, Index::Fef75, Index::Fef2575, Index::Fet,
                   Index::Fev05, Index::Fivc,  Index::Pif,   Index::Fif25, Index::Fif50,   Index::Fif75};
    }
    if (readsFev075(review)) {
        further.insert(further.begin(), {Index::Fev075, Index::Fev075Fvc});
    } else if (extent == Extent::Full) {
        further.insert(further.begin(), {Index::Fev6, Index::Fev1Fev6});
    }
    further.insert(further.end(), {Index::Vc, Index::Fev1Vc, Index::Ic, Index::Erv, Index::Vt, Index::Mvv});
    return withMainIndices(review, further);
}

ResultTable resultTable(const CaseFile& file, Extent extent)
{
    const std::vector<Index> indices = reportedIndices(file.review, extent);
    const ResultRows rows(file, indices, extent == Extent::Full);
    ResultTable table = rows.table();
    if (extent == Extent::Brief && rows.showsChange() && rows.hasReference()) {
        table.text.columns.pop_back();
        for (Cells& cells : table.text.rows) {
            cells.pop_back();
        }
    }
    return table;
}

std::vector<Index> printedIndices(const Review& review, const std::vector<Index>& wanted)
{
    std::vector<Index> further = wanted;
    if (!readsFev075(review)) {
        std::erase_if(further, [](Index index) { return index == Index::Fev075 || index == Index::Fev075Fvc; });
    }
    // A home meter may give little else.
    if (review.test.atHome || !isMeasured(review, Index::Fvc)) {
        further.insert(further.end(), {Index::Fev6, Index::Fev1Fev6, Index::Pef});
    }
    std::ranges::sort(further);
    return withMainIndices(review, further);
}

PrintedResults printedResults(const CaseFile& file, const std::vector<Index>& wanted, bool showsPredicted)
{
    const Review& review = file.review;
    const std::vector<Index> chosen = printedIndices(review, wanted);
    const std::size_t mainCount = withMainIndices(review, {}).size();
    const bool hasReference = ResultRows(file, chosen, showsPredicted).hasReference();
    PrintedResults printed;
    std::vector<Index> inTable;
    for (const Index index : chosen) {
        if (inTable.size() < mainCount || review.predictions[index].norm || !hasReference) {
            inTable.push_back(index);
        } else {
            printed.withoutReference << valuesInLine(file, index);
        }
    }
    printed.withoutReference << furtherIndicesOf(file, false);
    const ResultRows rows(file, inTable, showsPredicted);
    printed.table = rows.table();
    printed.usesSecondSet = std::ranges::any_of(inTable, [&](Index index) { return isBySecondSet(review, index); });
    QStringList key;
    if (hasReference) {
        key << Text::tr("↓ Below the lower limit of normal (LLN).");
    }
    if (hasReference && review.stages.post) {
        key << Text::tr("● Pre, ◇ post.");
    }
    if (rows.showsChange()) {
        key << (hasReference
                    ? Text::tr("Δ% is the change in per cent of the value before, Δ%pred of the predicted one.")
                    : Text::tr("Δ% is the change in per cent of the value before."));
    }
    printed.key = key.join(' ');
    return printed;
}

TextTable historyTable(const std::vector<TestEntry>& tests, const InterpretationSettings& reading)
{
    constexpr std::array shown{Index::Fvc, Index::Fev1, Index::Fev1Fvc};
    TextTable table{{{Text::tr("Date"), false}}};
    for (const Index index : shown) {
        table.columns.insert(table.columns.end(), {{nameWithUnit(index, FlowNames::Fef)}, {"z"}});
    }
    table.columns.insert(table.columns.end(), {{Text::tr("Post FEV1 (L)")}, {Text::tr("Grades"), false}});
    for (const auto& [test, summary, isOutline] : tests) {
        const Predictions predictions = predictionsFor(test, reading);
        const auto& [pre, post] = summary.stages;
        Cells cells{{formatDate(test.takenAt.date) + (test.simulated ? Text::tr(" (simulated)") : QString())}};
        for (const Index index : shown) {
            const std::optional<double> z = zScoreOf(index, pre.best.indices(), predictions);
            cells.insert(cells.end(), {valueCell(index, pre.best[index], z, Tone::Plain), zCell(z)});
        }
        cells.insert(cells.end(),
                     {{formatValue(Index::Fev1, post.best[Index::Fev1])}, {describeGrades(test, summary)}});
        table.rows.push_back(std::move(cells));
    }
    return table;
}

TextTable visitHistoryTable(const CaseFile& file, std::vector<TestEntry> visits)
{
    const Review& review = file.review;
    visits.insert(visits.begin(), {review.test, review.summary()});
    TextTable table = historyTable(visits, review.test.reading);
    table.rows.front().front() = {review.test.atHome ? Text::tr("This test, at home") : Text::tr("This test"),
                                  Tone::Strong};
    for (std::size_t column = table.columns.size(); column-- > 1;) {
        const auto isBlank = [&](const Cells& cells) {
            return cells[column].text.isEmpty() || cells[column].text == formatNumber({}, 0);
        };
        if (std::ranges::all_of(table.rows, isBlank)) {
            const auto offset = static_cast<std::ptrdiff_t>(column);
            table.columns.erase(table.columns.begin() + offset);
            for (Cells& cells : table.rows) {
                cells.erase(cells.begin() + offset);
            }
        }
    }
    return table;
}

} // namespace pulmo
