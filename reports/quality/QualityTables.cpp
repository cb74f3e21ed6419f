#include "reports/quality/QualityTables.h"

#include "reports/wording/Names.h"

namespace pulmo {

namespace {

constexpr int goodTestsTargetPercent = 80;
constexpr int fewestTestsToJudge = 5;
constexpr QLatin1String talliedGrades("ABCDEUF");

TextTable tallyTable(const QStringList& headings)
{
    TextTable table;
    for (const QString& heading : headings) {
        table.columns.push_back({heading, false});
    }
    for (const QString& heading :
         {Text::tr("Tests"), Text::tr("FEV1 A or B"), Text::tr("FVC A or B"), Text::tr("Both A or B")}) {
        table.columns.push_back({heading});
    }
    for (const char grade : talliedGrades) {
        table.columns.push_back({QString(QChar(grade))});
    }
    table.columns.push_back({Text::tr("Remark"), false});
    return table;
}

/// Rounded down, so that a share under the target never reads as the target.
QString shareOfTests(int count, const GradeTally& tally)
{
    return QString("%1 %").arg(100 * count / tally.tests);
}

void addTallyRow(TextTable& table, std::vector<TextTable::Cell> cells, const GradeTally& tally)
{
    const bool isLow = tally.tests >= fewestTestsToJudge && 100 * tally.goodBoth < goodTestsTargetPercent * tally.tests;
    cells.push_back({QString::number(tally.tests)});
    cells.push_back({shareOfTests(tally.goodFev1, tally)});
    cells.push_back({shareOfTests(tally.goodFvc, tally)});
    cells.push_back({shareOfTests(tally.goodBoth, tally), isLow ? TextTable::Tone::Flagged : TextTable::Tone::Strong});
    for (const char grade : talliedGrades) {
        const auto counted = tally.byWorseGrade.find(QChar(grade));
        if (counted == tally.byWorseGrade.end()) {
            cells.push_back({"0", TextTable::Tone::Quiet});
        } else {
            cells.push_back({QString::number(counted->second)});
        }
    }
    cells.push_back({isLow ? Text::tr("Under %1 %").arg(goodTestsTargetPercent) : QString(), TextTable::Tone::Flagged});
    table.rows.push_back(std::move(cells));
}

/// `month` is empty in a table that has no such column.
void addOperatorRows(TextTable& table, const OperatorTallies& tallies, const QString& month)
{
    bool isFirst = true;
    const auto add = [&](const TextTable::Cell& who, const GradeTally& tally) {
        std::vector<TextTable::Cell> cells;
        if (!month.isEmpty()) {
            cells.push_back({std::exchange(isFirst, false) ? month : QString(), TextTable::Tone::Strong});
        }
        cells.push_back(who);
        addTallyRow(table, std::move(cells), tally);
    };
    if (tallies.byOperator.size() > 1) {
        add({Text::tr("All operators"), TextTable::Tone::Strong}, tallies.all);
    }
    for (const auto& [name, tally] : tallies.byOperator) {
        if (!name.isEmpty()) {
            add({name}, tally);
        }
    }
    if (const auto unnamed = tallies.byOperator.find({}); unnamed != tallies.byOperator.end()) {
        add({Text::tr("Operator not recorded"), TextTable::Tone::Quiet}, unnamed->second);
    }
}

} // namespace

QString describePeriod(QualityPeriod period)
{
    return QString("%1 – %2").arg(formatDate(period.first), formatDate(period.last));
}

QString describeCalibrationLog(const std::vector<SyringeCheck>& checks)
{
    if (checks.empty()) {
        return Text::tr("No check was logged in this period. Run the syringe check on the Spirometry screen.");
    }
    std::map<SyringeOutcome, int> counts;
    std::set<QDate> days;
    for (const SyringeCheck& check : checks) {
        ++counts[check.result().outcome()];
        days.insert(check.at.date);
    }
    return Text::tr("Days with a check: %1. Passed: %2. Failed: %3. Incomplete: %4. A check passes if every stroke of "
                    "the 3 L syringe is within 3 %, at low, medium and high flow.")
        .arg(days.size())
        .arg(counts[SyringeOutcome::Passed])
        .arg(counts[SyringeOutcome::Failed])
        .arg(counts[SyringeOutcome::Incomplete]);
}

QString describeStatistics(const QualityStatistics& statistics)
{
    const GradeTally& all = statistics.whole.all;
    if (all.tests == 0) {
        return Text::tr("No spirometry was graded in the clinic in this period.");
    }
    return Text::tr("Graded spirometry tests in the clinic: %1. Grade A or B in both FEV1 and FVC: %2 (%3).")
        .arg(all.tests)
        .arg(all.goodBoth)
        .arg(shareOfTests(all.goodBoth, all));
}

QString statisticsLegend()
{
    return Text::tr("Each test counts once, by its grades before a bronchodilator if it has them. Columns A to F count "
                    "tests by the worse of their two grades. A share under %1 % is marked if it rests on %2 tests or "
                    "more. Grades also depend on the patients, so compare operators with caution.")
        .arg(goodTestsTargetPercent)
        .arg(fewestTestsToJudge);
}

TextTable operatorTable(const QualityStatistics& statistics)
{
    TextTable table = tallyTable({Text::tr("Operator")});
    addOperatorRows(table, statistics.whole, {});
    return table;
}

TextTable monthTable(const QualityStatistics& statistics)
{
    TextTable table = tallyTable({Text::tr("Month"), Text::tr("Operator")});
    for (auto month = statistics.byMonth.end(); month != statistics.byMonth.begin();) {
        --month;
        const QString name = displayLocale().standaloneMonthName(month->first.month(), QLocale::ShortFormat);
        addOperatorRows(table, month->second, QString("%1 %2").arg(name).arg(month->first.year()));
    }
    return table;
}

} // namespace pulmo
