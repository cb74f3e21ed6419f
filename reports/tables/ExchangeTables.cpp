#include "reports/tables/ExchangeTables.h"

#include "reports/exchange/Dispatch.h"
#include "reports/wording/Names.h"

#include <numeric>

namespace pulmo {

namespace {

TextTable::Cell stateCell(const OutboxLine& line)
{
    using enum TextTable::Tone;
    const OutgoingMessage& outgoing = line.outgoing;
    switch (outgoing.state) {
    case DeliveryState::Refused:
        return {outgoing.awaitsConfirmation() ? Text::tr("Patient in doubt") : Text::tr("Refused"), Flagged};
    case DeliveryState::Waiting:
        if (outgoing.isStuck()) {
            return {Text::tr("Stuck"), Flagged};
        }
        return {Text::tr("Waiting"), Strong};
    case DeliveryState::TakenBack:
        return {Text::tr("Not sent"), Quiet};
    case DeliveryState::Delivered:
        break;
    }
    if (line.isMisfiled) {
        return {Text::tr("Wrong patient"), Flagged};
    }
    if (outgoing.recalledAt.isValid()) {
        return {Text::tr("Removed"), line.isOutdated ? Flagged : Quiet};
    }
    return {Text::tr("Delivered"), line.isOutdated ? Flagged : Plain};
}

QString remarkOn(const OutboxLine& line)
{
    if (line.isMisfiled && line.isWithdrawnSince) {
        return Text::tr("The test is no longer this patient's, and a withdrawal was delivered. Check that their record "
                        "no longer shows it, and confirm that.");
    }
    if (line.isMisfiled) {
        return Text::tr("The test is no longer this patient's, but their record still holds it. Remove it there, and "
                        "confirm that.");
    }
    if (line.isOutdated) {
        return Text::tr("The test has changed since. Sign it or send it again.");
    }
    if (line.isWithdrawnSince && line.outgoing.state == DeliveryState::Delivered && !line.outgoing.isWithdrawal()) {
        return Text::tr("A withdrawal has been delivered since.");
    }
    if (line.outgoing.recalledAt.isValid()) {
        return Text::tr("Its removal from this patient's record was confirmed on %1.")
            .arg(formatDate(line.outgoing.recalledAt.date));
    }
    if (line.outgoing.state == DeliveryState::TakenBack) {
        return Text::tr("Taken back, or replaced by a newer message.");
    }
    return line.outgoing.problem;
}

QString describeMessage(const OutgoingMessage& outgoing)
{
    if (!outgoing.status) {
        return {};
    }
    switch (*outgoing.status) {
    case ResultStatus::Preliminary:
        return Text::tr("Unsigned result");
    case ResultStatus::Final:
        return Text::tr("Signed result");
    case ResultStatus::Corrected:
        return Text::tr("Corrected result");
    case ResultStatus::Withdrawn:
        break;
    }
    return Text::tr("Withdrawal");
}

QString nameOf(RowAction action)
{
    switch (action) {
    case RowAction::Stored:
        return Text::tr("New entry");
    case RowAction::Duplicate:
        return Text::tr("Already stored");
    case RowAction::Unassigned:
        return Text::tr("To the tray");
    case RowAction::Corrected:
        return Text::tr("Corrects a stored entry");
    case RowAction::Refused:
        break;
    }
    return Text::tr("Left out");
}

TextTable::Tone rowOutcomeTone(const RowOutcome& outcome)
{
    if (!outcome.reason.isEmpty()) {
        return TextTable::Tone::Flagged;
    }
    if (outcome.action == RowAction::Duplicate) {
        return TextTable::Tone::Quiet;
    }
    return TextTable::Tone::Plain;
}

QStringList listRowTexts(const ListRow& row, bool isDiary)
{
    if (isDiary) {
        const std::optional<double> pef = row.values[Index::Pef];
        return {formatTime(row.takenAt), formatNumber(pef ? std::optional(60 * *pef) : pef, 0),
                formatNumber(row.values[Index::Fev1], 2), formatNumber(row.values[Index::Fvc], 2)};
    }
    return {row.patient.number(), row.patient.name(), formatDate(row.patient.birthDate),
            describeBody(row.patient.body, {})};
}

} // namespace

TextTable outboxTable(const std::vector<OutboxLine>& lines)
{
    TextTable table{{{Text::tr("Queued"), false},
                     {Text::tr("Patient"), false},
                     {Text::tr("Born"), false},
                     {Text::tr("Test"), false},
                     {Text::tr("Content"), false},
                     {Text::tr("Format"), false},
                     {Text::tr("State"), false},
                     {Text::tr("Tries")},
                     {Text::tr("Remark"), false}}};
    for (const OutboxLine& line : lines) {
        table.rows.push_back({{formatTime(line.outgoing.queuedAt)},
                              {line.patient.label()},
                              {formatDate(line.patient.birthDate)},
                              {line.kindName + ", " + formatDate(line.takenAt.date)},
                              {describeMessage(line.outgoing)},
                              {nameOf(line.outgoing.channel)},
                              stateCell(line),
                              {QString::number(line.outgoing.tries)},
                              {remarkOn(line)}});
    }
    return table;
}

TextTable listTable(const List& list, const std::vector<RowOutcome>& outcomes, std::size_t most)
{
    const bool isDiary = list.kind == ListKind::Diary;
    TextTable table{{{Text::tr("Line")}}};
    if (isDiary) {
        table.columns.insert(table.columns.end(),
                             {{Text::tr("Date"), false}, {"PEF (L/min)"}, {"FEV1 (L)"}, {"FVC (L)"}});
    } else {
        table.columns.insert(table.columns.end(), {{Text::tr("ID"), false},
                                                   {Text::tr("Patient"), false},
                                                   {Text::tr("Born"), false},
                                                   {Text::tr("Details"), false}});
    }
    table.columns.push_back({Text::tr("Outcome"), false});
    std::vector<std::size_t> order(outcomes.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_partition(order.begin(), order.end(), [&](std::size_t i) { return !outcomes[i].reason.isEmpty(); });
    order.resize(std::min(most, order.size()));
    for (const std::size_t i : order) {
        const ListRow& row = list.rows[i];
        const RowOutcome& outcome = outcomes[i];
        std::vector<TextTable::Cell>& cells = table.rows.emplace_back(1, TextTable::Cell{QString::number(row.line)});
        for (const QString& text : listRowTexts(row, isDiary)) {
            cells.push_back({text});
        }
        cells.push_back({joinPresent({nameOf(outcome.action), outcome.reason}, ": "), rowOutcomeTone(outcome)});
    }
    return table;
}

QString describeOutcomes(const std::vector<RowOutcome>& outcomes)
{
    const auto count = [&](RowAction action) {
        return QString::number(std::ranges::count(outcomes, action, &RowOutcome::action));
    };
    const QString counts = Text::tr("New: %1. Already stored: %2. To the Unassigned tray: %3. Left out: %4.")
                               .arg(count(RowAction::Stored), count(RowAction::Duplicate), count(RowAction::Unassigned),
                                    count(RowAction::Refused));
    const QString corrected = count(RowAction::Corrected);
    return corrected == "0" ? counts : counts + ' ' + Text::tr("Corrected: %1.").arg(corrected);
}

} // namespace pulmo
