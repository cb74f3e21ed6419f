#include "reports/tables/ClinicTables.h"

#include "core/kinds/QualityState.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/QualityText.h"
#include "reports/wording/SoundText.h"
#include "reports/wording/clinic/AuditWords.h"

#include <map>

namespace pulmo {

namespace {

using CellTone = TextTable::Tone;

/// For a test that is a set of values: those outside their limits.
TextTable::Cell limitsCell(const TestEntry& entry, Stage stage)
{
    const KindDefinition& kind = kindOf(entry.test);
    QStringList outside;
    bool hasLimits = false;
    for (const Parameter& parameter : kind.parameters()) {
        const std::optional<double> value = entry.summary.stages[stage].best[parameter.key];
        if (!value || !parameter.isShownIn(entry.test.units)) {
            continue;
        }
        const Expectation expected = kind.expectation(parameter, entry, entry.test.reading);
        hasLimits = hasLimits || expected.norm.has_value();
        if (expected.isLow(*value)) {
            outside << "↓ " + parameter.name();
        } else if (expected.isHigh(*value)) {
            outside << "↑ " + parameter.name();
        }
    }
    if (outside.isEmpty()) {
        return hasLimits ? TextTable::Cell{Text::tr("Normal range")} : TextTable::Cell{"–", CellTone::Quiet};
    }
    const QString more = outside.size() > 1 ? Text::tr("%1 more").arg(outside.size() - 1) : QString();
    return {joinPresent({outside.front(), more}, " · "), CellTone::Flagged};
}

/// With a question mark where the quality is poor.
TextTable::Cell patternCell(const TestEntry& entry)
{
    const Stage stage = entry.summary.stages.pre == Summary::OfStage() ? Stage::Post : Stage::Pre;
    if (!followsTemplate(entry.test) && !traitsOf(entry.test).isGraded) {
        return limitsCell(entry, stage);
    }
    const IndexValues values = entry.summary.stages[stage].best.indices();
    const Predictions predictions = predictionsFor(entry.test, entry.test.reading);
    const std::optional<Impairment> found = classify(values, predictions);
    const QualityState quality = qualityStateOf(entry, stage);
    if (!found || entry.test.atHome || quality == QualityState::Failed) {
        return {"–", CellTone::Quiet};
    }
    const QStringList names{Text::tr("Normal range"), Text::tr("Obstruction"), Text::tr("Low FVC"),
                            Text::tr("Obstruction, low FVC"), Text::tr("Low FEV1")};
    const Index index = found->pattern == Pattern::PossibleRestriction ? Index::Fvc : Index::Fev1;
    return {QString("%1%2 · %3 z %4")
                .arg(names[static_cast<int>(found->pattern)], quality == QualityState::Poor ? "?" : "",
                     indexName(index), formatSigned(zScoreOf(index, values, predictions), 1)),
            found->pattern == Pattern::Normal ? CellTone::Plain : CellTone::Flagged};
}

CellTone urgencyTone(Urgency urgency)
{
    switch (urgency) {
    case Urgency::Today:
        return CellTone::Flagged;
    case Urgency::Soon:
        return CellTone::Strong;
    case Urgency::Routine:
        break;
    }
    return CellTone::Quiet;
}

TextTable::Cell alertStateCell(const Alert& alert)
{
    if (alert.episode.ended) {
        return {Text::tr("Over"), CellTone::Quiet};
    }
    if (alert.acknowledged) {
        return {Text::tr("Acknowledged")};
    }
    return {Text::tr("Open", "a state"), CellTone::Flagged};
}

QString describeAccountState(const Account& account)
{
    if (!account.active) {
        return Text::tr("Not active");
    }
    if (account.isDemo) {
        return Text::tr("Demo, with no password");
    }
    return Text::tr("Active");
}

} // namespace

QString mainValueOf(const TestEntry& entry)
{
    return presentationOf(entry.test).headline(entry);
}

TextTable wordTable(const QStringList& headings)
{
    TextTable table;
    for (const QString& heading : headings) {
        table.columns.push_back({heading, false});
    }
    return table;
}

TextTable alertTable(const std::vector<Worklist::Warning>& alerts)
{
    TextTable table = wordTable(
        {Text::tr("Priority"), Text::tr("Patient"), Text::tr("Born"), Text::tr("Alert"), Text::tr("Details")});
    for (const auto& [patient, alert] : alerts) {
        const Urgency urgency = alert.episode.urgency();
        table.rows.push_back({{nameOf(urgency), urgencyTone(urgency)},
                              {patient.label(), CellTone::Strong},
                              {formatDate(patient.birthDate), CellTone::Quiet},
                              {alert.episode.ended ? Text::tr("Past fall") : titleOf(alert)},
                              {explain(alert)}});
    }
    return table;
}

TextTable unreviewedTable(const std::vector<Worklist::Tests>& tests)
{
    TextTable table = wordTable({Text::tr("Patient"), Text::tr("Born"), Text::tr("Where"), Text::tr("Latest"),
                                 Text::tr("Result"), Text::tr("Pattern"), Text::tr("Quality")});
    for (const auto& [patient, latest, count] : tests) {
        const QString notAtHome = latest.test.isTyped() ? Text::tr("Typed in") : Text::tr("Clinic");
        table.rows.push_back({{patient.label(), CellTone::Strong},
                              {formatDate(patient.birthDate), CellTone::Quiet},
                              {latest.test.atHome ? Text::tr("Home (%1)").arg(count) : notAtHome},
                              {formatDate(latest.test.takenAt.date)},
                              {mainValueOf(latest)},
                              patternCell(latest),
                              {joinPresent({describeGrades(latest.test, latest.summary),
                                            latest.test.simulated ? Text::tr("simulated") : QString()},
                                           " · "),
                               CellTone::Quiet}});
    }
    return table;
}

TextTable trayTable(const std::vector<TestEntry>& tests)
{
    TextTable table = wordTable({Text::tr("Tested"), Text::tr("Reason")});
    for (const TestEntry& entry : tests) {
        table.rows.push_back({{formatDate(entry.test.takenAt.date)}, {inWords(entry.test.unassignedReason)}});
    }
    return table;
}

TextTable alertHistoryTable(const std::vector<Alert>& alerts)
{
    TextTable table = wordTable({Text::tr("Raised"), Text::tr("Alert"), Text::tr("State"), Text::tr("Why")});
    for (const Alert& alert : alerts) {
        const std::optional<Remark>& seen = alert.acknowledged;
        const TextTable::Cell state = alertStateCell(alert);
        table.rows.push_back(
            {{formatDate(timeOfDayNumber(alert.episode.raised).date)},
             {titleOf(alert)},
             state,
             {joinPresent(
                 {explain(alert),
                  seen ? QString("%1, %2: %3").arg(seen->author, formatDate(seen->at.date), seen->text) : QString()},
                 "\n")}});
    }
    return table;
}

TextTable eventTable(const std::vector<CareEvent>& events)
{
    TextTable table = wordTable({Text::tr("Date"), Text::tr("Event")});
    for (const CareEvent& event : events) {
        table.rows.push_back({{formatDate(event.date)}, {QString("%1 (%2)").arg(describeEvent(event), event.author)}});
    }
    return table;
}

TextTable weeklyTable(const PatientTrend& course, QDate from)
{
    constexpr std::array shown{Index::Fev1, Index::Fvc, Index::Pef};
    TextTable table{{{Text::tr("Week from"), false}, {Text::tr("Good-quality tests")}}};
    std::map<QDate, PerIndex<std::vector<double>>, std::greater<>> weeks;
    for (const Index index : shown) {
        table.columns.push_back({QString("%1 (%2)").arg(indexName(index), unitName(index))});
        for (const Measurement& sitting : soundSittingsOf(course.measurements(index, Setting::Home))) {
            if (const QDate date = timeOfDayNumber(sitting.day).date; date >= from) {
                weeks[std::max(from, date.addDays(1 - date.dayOfWeek()))][index].push_back(sitting.value.value_or(0));
            }
        }
    }
    for (const auto& [monday, values] : weeks) {
        auto& cells = table.rows.emplace_back(std::vector<TextTable::Cell>{
            {formatDate(monday)}, {QString::number(std::max(values[Index::Fev1].size(), values[Index::Pef].size()))}});
        for (const Index index : shown) {
            cells.push_back(
                {formatValue(index, values[index].empty() ? std::nullopt : std::optional(middleOf(values[index])))});
        }
    }
    return table;
}

TextTable accountTable(const std::vector<Account>& accounts)
{
    TextTable table =
        wordTable({Text::tr("User name"), Text::tr("Name", "of a person"), Text::tr("State"), Text::tr("Roles")});
    for (const Account& account : accounts) {
        QStringList roles;
        for (const AccountRole role : account.roles) {
            roles << nameOf(role);
        }
        const CellTone tone = account.active ? CellTone::Plain : CellTone::Quiet;
        table.rows.push_back({{account.login, tone},
                              {account.name, tone},
                              {describeAccountState(account), tone},
                              {roles.join(", "), tone}});
    }
    return table;
}

TextTable auditTable(const std::vector<AuditLine>& lines)
{
    TextTable table = wordTable({Text::tr("No."), Text::tr("Time"), Text::tr("Who"), Text::tr("What"),
                                 Text::tr("Patient"), Text::tr("Details")});
    for (const auto& [entry, who, patient, detail] : lines) {
        const QDateTime at = entry.at.toLocalTime();
        const bool standsOut = entry.action == AuditAction::OpenWithReason || entry.action == AuditAction::Refused ||
                               entry.action == AuditAction::SignInFailed;
        table.rows.push_back(
            {{QString::number(entry.number), CellTone::Quiet},
             {formatDate(at.date()) + at.toString(", HH:mm:ss")},
             {who},
             {nameOf(entry.action), standsOut ? CellTone::Flagged : CellTone::Plain},
             {patient},
             {joinPresent({describeAuditDetail(detail),
                           entry.testId.isEmpty() ? QString() : Text::tr("test …%1").arg(entry.testId.right(8)),
                           entry.note},
                          " · ")}});
    }
    return table;
}

} // namespace pulmo
